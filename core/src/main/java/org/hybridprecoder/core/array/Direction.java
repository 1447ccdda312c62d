package org.hybridprecoder.core.array;

import org.apache.commons.math3.util.FastMath;

/**
 * Where a user is, as the array sees it: u = (cos el cos az, cos el sin az, sin el).
 *
 * @param azimuthRad the angle of departure in the horizontal plane, from +x towards +y
 * @param elevationRad the angle above that plane
 */
public record Direction(double azimuthRad, double elevationRad) {
  /** From both angles in degrees. */
  public static Direction ofDegrees(double azimuthDeg, double elevationDeg) {
    return new Direction(Math.toRadians(azimuthDeg), Math.toRadians(elevationDeg));
  }

  /** The azimuth, in degrees. */
  public double azimuthDeg() {
    return Math.toDegrees(azimuthRad);
  }

  /** The elevation, in degrees. */
  public double elevationDeg() {
    return Math.toDegrees(elevationRad);
  }

  /** The angle between this direction and another, along the great circle. */
  public double apartRad(Direction other) {
    double up = Math.sin((elevationRad - other.elevationRad) / 2);
    double across = Math.sin((azimuthRad - other.azimuthRad) / 2);
    double haversine =
        up * up + Math.cos(elevationRad) * Math.cos(other.elevationRad) * across * across;
    return 2 * FastMath.asin(Math.min(1, Math.sqrt(haversine)));
  }
}
