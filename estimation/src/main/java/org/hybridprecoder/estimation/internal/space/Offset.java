package org.hybridprecoder.estimation.internal.space;

import org.hybridprecoder.core.internal.linalg.Dense;

/** A small step from a point, in the error's unit along each axis. */
public record Offset(Point step) {
  /** No step. */
  public static final Offset NONE = new Offset(Point.of(0));

  /** Its size. */
  public double length() {
    return Math.sqrt(
        step.first() * step.first() + step.second() * step.second() + step.third() * step.third());
  }

  /** The sample there, to first order in the pilots. */
  public Dense extrapolate(Dense sample) {
    if (length() == 0) {
      return sample;
    }
    Dense moved = sample.copy();
    for (int c = 1; c < sample.columns; c++) {
      moved.addColumn(0, step.along(c - 1), 0, sample, c);
    }
    return moved;
  }

  /** Overwrites a gradient by that sample with the gradient by the first. */
  public Dense back(Dense gradient) {
    for (int c = 1; c < gradient.columns && length() > 0; c++) {
      gradient.addColumn(c, step.along(c - 1), 0, gradient, 0);
    }
    return gradient;
  }
}
