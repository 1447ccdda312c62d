package org.hybridprecoder.estimation.internal.estimate;

import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.numerics.internal.linalg.Dense;

/**
 * What a user measured once, as its receiver sees it.
 *
 * @param pilots one column, with 0 where a pilot is missing
 * @param missing their indices
 * @param beside the energy that was received outside the column's space, where no point sends any
 * @param freedom how many real numbers were measured, less those of the gain and the angles
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
public record Snapshot(Dense pilots, int[] missing, double beside, int freedom) {
  /**
   * Of pilots with these missing. A coherent receiver measures two numbers of each, and has two of
   * the gain to find.
   */
  public static Snapshot of(Dense pilots, int[] missing, MeasurementModel measurement) {
    return new Snapshot(
        pilots,
        missing,
        0,
        (measurement.mixesPilots() ? 2 : 1) * (pilots.rows - missing.length - 1)
            - measurement.dimension());
  }

  /** The same measurement in other coordinates. */
  Snapshot as(Dense other, double alsoBeside) {
    return new Snapshot(other, missing, beside + alsoBeside, freedom);
  }

  /** The variance of the complex noise that leaves a residual. */
  double noise(double residual) {
    return 2 * (residual + beside) / Math.max(1, freedom);
  }
}
