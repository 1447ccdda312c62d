package org.hybridprecoder.estimation.internal.estimate;

import org.apache.commons.math3.stat.StatUtils;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.error.BeamReport;
import org.hybridprecoder.estimation.internal.error.Detector;

/**
 * What a user measured once, as its receiver sees it.
 *
 * @param pilots one column, with 0 where a pilot is missing
 * @param missing their indices
 * @param ceiling what no missing pilot exceeded; infinite if nothing is known of them
 * @param beside the energy that was received outside the column's space, where no point sends any
 * @param freedom how many real numbers were measured, less those of the gain, the floor and the
 *     angles
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
public record Snapshot(
    Dense pilots, int[] missing, double ceiling, double beside, int freedom, NoisePrior prior) {
  /** Overwrites the received pilots. */
  public static Snapshot of(Reception received, Detector detector, int dimension) {
    Dense pilots = received.pilots();
    int[] missing = received.missing();
    boolean bounded = missing.length > 0 && Double.isFinite(received.ceiling());
    if (bounded) {
      // In a missing pilot's place, the ceiling is seen as the others are.
      pilots.set(missing[0], 0, received.ceiling(), 0);
    }
    detector.observable().see(pilots, missing);
    double ceiling = bounded ? pilots.re[0][missing[0]] : Double.POSITIVE_INFINITY;
    for (int m : missing) {
      pilots.set(m, 0, 0, 0);
    }
    return new Snapshot(
        pilots,
        missing,
        ceiling,
        0,
        detector.residuals(pilots.rows - missing.length, dimension),
        received.prior());
  }

  /** This measurement in other coordinates. */
  Snapshot as(Dense other, double alsoBeside) {
    return new Snapshot(other, missing, ceiling, beside + alsoBeside, freedom, prior);
  }

  /** This snapshot with other knowledge of its noise. */
  Snapshot with(NoisePrior other) {
    return new Snapshot(pilots, missing, ceiling, beside, freedom, other);
  }

  /** How many real numbers tell of the noise, with those of the prior. */
  int evidence() {
    return freedom + prior.freedom();
  }

  /** Their energy, if a fit leaves a residual. */
  double unexplained(double residual) {
    return residual + beside + prior.residual();
  }

  /** The log-likelihood of a fit less that of noise alone, each at its likeliest variance. */
  double significance(double residual) {
    return evidence()
        / 2.0
        * Math.log(unexplained(pilots.energy(0)) / (unexplained(residual) + Double.MIN_NORMAL));
  }

  /** Whether the missing pilots are known to have been weaker. */
  boolean isCensored() {
    return Double.isFinite(ceiling);
  }

  /** The number of pilots that were heard. */
  int heard() {
    return pilots.rows - missing.length;
  }

  /** The variance of the complex noise that leaves a residual. */
  double noise(double residual) {
    return 2 * unexplained(residual) / Math.max(1, evidence());
  }

  /**
   * Of sizes in whole decibels, the variance σ² = 2 (Δ²/12) mean|y|² that stands for their rounding
   * to the step Δ; otherwise 0. It is a floor on the noise, because a few rounded readings often
   * fit better by chance.
   */
  double rounding() {
    double largest = StatUtils.max(pilots.re[0]);
    for (double size : pilots.re[0]) {
      if (size > 0
          && Math.abs(Math.IEEEremainder(Math.log(size / largest) / BeamReport.DECIBEL, 1))
              > 1e-4) {
        return 0;
      }
    }
    return BeamReport.ROUNDING * pilots.energy(0) / heard();
  }
}
