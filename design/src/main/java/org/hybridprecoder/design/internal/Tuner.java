package org.hybridprecoder.design.internal;

import java.util.List;
import java.util.Optional;
import org.hybridprecoder.core.internal.check.Friends;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * One scenario's hardware, for a caller that has an objective of its own and knows only a noisy
 * gradient of it.
 */
public interface Tuner {
  /** How the designer of the API makes one for a scenario. */
  interface Access<D, S> extends Friends.Access<D> {
    Tuner tuner(D designer, S scenario);
  }

  /** Beams at the scenario's power, with the settings of any phase shifters. */
  record Sent(Transmitter transmitter, Optional<Decomposition> hybrid) {}

  /** A descent of the hardware's settings. Not thread-safe. */
  interface Run {
    /** What it sends now, at the scenario's power. */
    Shifters shifters();

    /**
     * Takes a step against a gradient by those weights. {@code time} rises from 0 to 1 over the
     * run.
     */
    void step(Dense byWeights, double time);

    /** The design, after the step at the time 1. */
    Sent result();
  }

  /** Steered beams of all spreads, from the narrowest on. */
  List<Sent> steered();

  /** Begins a descent at some beams of this hardware. */
  Run from(Sent start);
}
