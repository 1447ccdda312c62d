package org.hybridprecoder.estimation.internal.estimate;

import java.util.Optional;
import java.util.function.Supplier;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.noise.Shifters;

/**
 * Estimates points from snapshots of unknown scale and SNR, and says how far each can be trusted.
 * Not thread-safe.
 */
public interface Appraiser {
  /** Two fits within this many deviations of each other are one. */
  double SAME = 3;

  /** Makes one for each thread. */
  static Supplier<Appraiser> of(MeasurementModel measurement, Shifters shifters) {
    return measurement
        .regions()
        .get(0)
        .space()
        .readout()
        .<Supplier<Appraiser>>map(
            readout -> new CalibratedFit(measurement, shifters, readout)::worker)
        .orElseGet(() -> new GoodnessOfFit(measurement, shifters)::worker);
  }

  /** Of pilots of unit length, which it overwrites; empty if too few are left. */
  Optional<Verdict> appraise(Reception received);
}
