package org.hybridprecoder.estimation.internal.region;

import org.hybridprecoder.numerics.internal.linalg.Dense;

/** A small step from a direction, in radians of arc along each angle. */
public record Offset(double acrossRad, double upRad) {
  /** No step. */
  public static final Offset NONE = new Offset(0, 0);

  /** Its size. */
  public double length() {
    return Math.sqrt(acrossRad * acrossRad + upRad * upRad);
  }

  /** Its part along axis 0 or 1. */
  public double along(int axis) {
    return axis == 0 ? acrossRad : upRad;
  }

  /** The sample there, to first order in the pilots. */
  public Dense extrapolate(Dense sample) {
    if (length() == 0) {
      return sample;
    }
    Dense moved = sample.copy();
    for (int c = 1; c < sample.columns; c++) {
      moved.addColumn(0, along(c - 1), 0, sample, c);
    }
    return moved;
  }

  /** Overwrites a gradient by that sample with the gradient by the first. */
  public Dense back(Dense gradient) {
    for (int c = 1; c < gradient.columns && length() > 0; c++) {
      gradient.addColumn(c, along(c - 1), 0, gradient, 0);
    }
    return gradient;
  }
}
