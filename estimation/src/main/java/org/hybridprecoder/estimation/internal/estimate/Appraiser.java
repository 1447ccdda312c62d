package org.hybridprecoder.estimation.internal.estimate;

import java.util.Optional;
import java.util.function.Supplier;
import org.hybridprecoder.core.internal.manifold.Readout;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * Estimates points from snapshots of unknown scale and SNR, and says how far each can be trusted.
 * Not thread-safe.
 */
public interface Appraiser {

  /** Makes one for each thread. */
  static Supplier<Appraiser> of(MeasurementModel measurement, Shifters shifters) {
    Optional<Readout> device = measurement.regions().get(0).space().readout();
    return device.isPresent()
        ? new CalibratedFit(measurement, shifters, device.get())::worker
        : new GoodnessOfFit(measurement, shifters)::worker;
  }

  /** Of pilots of unit length, which it overwrites; empty if too few are left. */
  Optional<Verdict> appraise(Reception received);

  /** The law of a verdict alone, for which it may spare itself the rivals. */
  default Optional<StudentLaw> law(Reception received) {
    return appraise(received).map(verdict -> verdict.law().get());
  }
}
