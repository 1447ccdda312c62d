package org.hybridprecoder.core.internal;

/** Gives the kernels an array's {@link Manifold} without putting it in the API. */
public abstract class Steerable {
  final Manifold manifold;

  protected Steerable(Manifold manifold) {
    this.manifold = manifold;
  }
}
