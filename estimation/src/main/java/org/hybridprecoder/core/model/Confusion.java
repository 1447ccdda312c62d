package org.hybridprecoder.core.model;

import org.hybridprecoder.core.internal.number.Angles;

/**
 * Two distant angles of one sector that the estimator might take for each other. The bound is
 * local, and cannot see this.
 *
 * @param angleRad the true angle
 * @param otherRad the angle for which it is taken
 * @param probability of that mistake, if these were the only two candidates
 * @param excess what this and all other mistakes of the true angle add to the mean squared error,
 *     as a multiple of the squared bound there
 */
public record Confusion(double angleRad, double otherRad, double probability, double excess) {
  /** An excess above this makes a sector ambiguous: the RMSE then lies 5% above the bound. */
  private static final double TOLERATED = 0.1;

  /** Whether the mistake is likely enough to spoil what the bound promises at this angle. */
  public boolean ambiguous() {
    return excess > TOLERATED;
  }

  /** What the mistake adds to the mean squared error, in square radians. */
  public double addedVariance() {
    return probability * Math.pow(Angles.apart(angleRad, otherRad), 2);
  }
}
