package org.hybridprecoder.core.model;

import org.hybridprecoder.core.array.Direction;

/**
 * The Cramér-Rao bound in one direction, as a whole and along each angle. All are infinite where
 * the direction cannot be estimated.
 *
 * @param direction the true one
 * @param aebRad the least RMS angle between it and an unbiased estimate; with a known elevation,
 *     the bound on the azimuth
 * @param azimuthAebRad the least standard deviation of the azimuth, of which only a share cos el
 *     counts in the whole
 * @param elevationAebRad that of the elevation; 0 if it is known
 */
public record DirectionBound(
    Direction direction, double aebRad, double azimuthAebRad, double elevationAebRad) {
  /** The whole bound, in degrees. */
  public double aebDeg() {
    return Math.toDegrees(aebRad);
  }

  /** The azimuth, with the whole bound. */
  public AngleBound atAzimuth() {
    return new AngleBound(direction.azimuthRad(), aebRad);
  }
}
