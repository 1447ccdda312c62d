package org.hybridprecoder.design.internal.floor;

import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.HermitianEigen;
import org.hybridprecoder.estimation.internal.error.Fisher;

/**
 * The bound that no precoder within a power limit can beat over the continuous regions.
 *
 * <p>Under an element limit, give each element a price D > 0, with a mean of 1. Every allowed
 * precoder F then has ‖√D F‖² ≤ P, so the floor for the total power holds with each element's
 * response divided by its √D. Any prices prove a floor.
 */
public final class Floor {
  /** What is known before any proof. */
  static final Floor NONE = new Floor(Double.POSITIVE_INFINITY);

  private final double limit;

  private Floor(double limit) {
    this.limit = limit;
  }

  /**
   * The tighter of this floor and the one that some multipliers prove. Any do, wherever they came
   * from: no precoder of unit power has more information than the largest eigenvalue of W = C Cᴴ.
   *
   * @param cuts C, with a column √λ (u − cv) for each direction, or two as in {@link Fisher#cuts},
   *     and Σ λ = 1
   */
  Floor tightenedBy(Dense cuts) {
    return new Floor(
        Math.min(
            limit,
            HermitianEigen.valuesOf(
                cuts.columns <= cuts.rows ? cuts.gram() : cuts.times(cuts.adjoint()))[0]));
  }

  /** The information t that no precoder of 1 mW exceeds at its worst angle. */
  public double limit() {
    return limit;
  }
}
