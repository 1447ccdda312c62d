package org.hybridprecoder.decomposition.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.hybridprecoder.core.internal.check.Friends;
import org.hybridprecoder.decomposition.AnalogNetwork;
import org.hybridprecoder.decomposition.internal.hardware.Circuit;

/** The kernels' way to a network's circuit, which its API hides. */
public final class Circuits {
  private static final VarHandle CIRCUIT =
      Friends.field(MethodHandles.lookup(), AnalogNetwork.class, "circuit");

  private Circuits() {}

  public static Circuit of(AnalogNetwork network) {
    return (Circuit) CIRCUIT.get(network);
  }
}
