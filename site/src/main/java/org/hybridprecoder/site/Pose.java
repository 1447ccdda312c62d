package org.hybridprecoder.site;

import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.RotationOrder;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.FastMath;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.internal.check.Checks;

/**
 * Where a station is, and how it is turned. Its own axes, in which an array faces +x, turn by
 * Rz(bearing) · Ry(downtilt) · Rx(slant), as in 3GPP TR 38.901, 7.1. Immutable.
 */
public final class Pose {
  private final Position at;
  private final double bearingDeg;
  private final double downtiltDeg;
  private final double slantDeg;

  /** From the station's axes to the site's. */
  private final Rotation rotation;

  /**
   * Takes the three angles in degrees.
   *
   * @param at the mean of the elements' positions
   * @param bearingDeg counter-clockwise from +x, seen from above
   * @param downtiltDeg positive if it looks down; 90 on a ceiling
   * @param slantDeg about its boresight
   */
  public Pose(Position at, double bearingDeg, double downtiltDeg, double slantDeg) {
    this.at = at;
    this.bearingDeg = Checks.range("bearing-deg", bearingDeg, -360, 360);
    this.downtiltDeg = Checks.range("downtilt-deg", downtiltDeg, -180, 180);
    this.slantDeg = Checks.range("slant-deg", slantDeg, -360, 360);
    rotation =
        new Rotation(
            RotationOrder.ZYX,
            RotationConvention.VECTOR_OPERATOR,
            Math.toRadians(bearingDeg),
            Math.toRadians(downtiltDeg),
            Math.toRadians(slantDeg));
  }

  /** The mean of the elements' positions. */
  public Position at() {
    return at;
  }

  /** The bearing, in degrees. */
  public double bearingDeg() {
    return bearingDeg;
  }

  /** The downtilt, in degrees. */
  public double downtiltDeg() {
    return downtiltDeg;
  }

  /** The slant, in degrees. */
  public double slantDeg() {
    return slantDeg;
  }

  /** The direction of a position, in the station's own axes. */
  public Direction towards(Position user) {
    Vector3D own = rotation.applyInverseTo(user.vector().subtract(at.vector()));
    return new Direction(
        FastMath.atan2(own.getY(), own.getX()),
        FastMath.atan2(own.getZ(), Math.sqrt(own.getX() * own.getX() + own.getY() * own.getY())));
  }

  /** The unit vector of one of the station's directions, in the site's axes. */
  Position unit(double azimuthRad, double elevationRad) {
    Vector3D unit = rotation.applyTo(new Vector3D(azimuthRad, elevationRad));
    return new Position(unit.getX(), unit.getY(), unit.getZ());
  }

  /** This pose with so many degrees more of bearing. */
  Pose turned(double byDeg) {
    return new Pose(at, Math.IEEEremainder(bearingDeg + byDeg, 360), downtiltDeg, slantDeg);
  }
}
