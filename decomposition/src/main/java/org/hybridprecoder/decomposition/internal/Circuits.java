package org.hybridprecoder.decomposition.internal;

import org.hybridprecoder.core.internal.check.Friends;
import org.hybridprecoder.decomposition.AnalogNetwork;
import org.hybridprecoder.decomposition.internal.hardware.Circuit;

/** The kernels' way to a network's circuit, which its API hides. */
public final class Circuits {
  private static final Circuit.Access<AnalogNetwork> NETWORKS = Friends.of(AnalogNetwork.class);

  private Circuits() {}

  public static Circuit of(AnalogNetwork network) {
    return NETWORKS.circuit(network);
  }
}
