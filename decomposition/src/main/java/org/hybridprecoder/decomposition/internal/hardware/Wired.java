package org.hybridprecoder.decomposition.internal.hardware;

/** Gives the kernels an analog network's {@link Circuit} without putting it in the API. */
public abstract class Wired {
  final Circuit circuit;

  protected Wired(Circuit circuit) {
    this.circuit = circuit;
  }
}
