package org.hybridprecoder.core.model;

/**
 * The angle error bound (AEB) at one angle.
 *
 * @param angleRad the true angle of departure
 * @param aebRad the least standard deviation of an unbiased estimate; infinite where the angle
 *     cannot be estimated
 */
public record AngleBound(double angleRad, double aebRad) {
  /** The true angle, in degrees. */
  public double angleDeg() {
    return Math.toDegrees(angleRad);
  }

  /** The bound, in degrees. */
  public double aebDeg() {
    return Math.toDegrees(aebRad);
  }

  /** Whether the pilots say anything about this angle. */
  public boolean estimable() {
    return Double.isFinite(aebRad);
  }
}
