package org.hybridprecoder.site;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.number.Extremes;

/**
 * The region of a station's directions that holds an area. A flat array cannot tell its two sides
 * apart, nor a line of elements the directions on a cone about it, so each direction counts as its
 * image in the region.
 */
final class FieldOfView {
  /**
   * A flat array is blind in its own plane, so the region ends so many degrees before that, and
   * before the poles.
   */
  private static final double CLEAR_DEG = 4;

  /** The least width along either angle, for a station that sees the area edge-on. */
  private static final double NARROWEST_DEG = 2;

  private final AntennaArray array;

  /** The azimuth that a flat array faces, or else the area's middle. */
  private final double middleDeg;

  /** Whether the elements lie in an upright plane, or in a level one. */
  private final boolean upright;

  private final boolean level;

  /** 1 if most of the area is above the station's own horizon, and −1 if it is below. */
  private final double side;

  /** Whether the array tells only an azimuth. */
  private final boolean oneAngle;

  final UserRegion region;

  /** {@code seen} are directions all over the area. */
  FieldOfView(AntennaArray array, List<Direction> seen) {
    this.array = array;
    List<Direction> known = seen.stream().flatMap(own -> known(array, own).stream()).toList();
    if (known.isEmpty()) {
      throw new BadInputException(
          "its patterns cover no part of the area; check its bearing-deg and downtilt-deg");
    }
    double ahead = known.stream().mapToDouble(own -> Math.cos(own.azimuthRad())).sum();
    double left = known.stream().mapToDouble(own -> Math.sin(own.azimuthRad())).sum();
    upright = isFlat(0) || isFlat(1);
    level = isFlat(2);
    side = Math.copySign(1, known.stream().mapToDouble(Direction::elevationRad).sum());
    if (array.positions().isEmpty()) {
      middleDeg = (array.coverage().fromDeg() + array.coverage().toDeg()) / 2;
    } else if (isFlat(0)) {
      middleDeg = ahead >= 0 ? 0 : 180;
    } else {
      middleDeg = isFlat(1) ? Math.copySign(90, left) : Math.toDegrees(Math.atan2(left, ahead));
    }
    boolean inItsPlane =
        level && known.stream().allMatch(own -> Math.abs(own.elevationDeg()) < CLEAR_DEG);
    oneAngle =
        inItsPlane
            || !Response.spansElevation(array)
            || Response.onItsCone(array, known.get(0)).isPresent();
    region = region(seen);
  }

  /** A direction as an estimator of the array takes it; empty where the array has no data. */
  static Optional<Direction> known(AntennaArray array, Direction direction) {
    OptionalDouble cone = Response.onItsCone(array, direction);
    return Response.known(
        array, cone.isPresent() ? new Direction(cone.getAsDouble(), 0) : direction);
  }

  private boolean isFlat(int axis) {
    return array
        .positions()
        .filter(all -> Stream.of(all).allMatch(own -> Math.abs(own[axis] - all[0][axis]) < 1e-3))
        .isPresent();
  }

  /** Of a {@link #known} direction. */
  Direction image(Direction direction) {
    double off = Math.IEEEremainder(direction.azimuthDeg() - middleDeg, 360);
    double front = upright && Math.abs(off) > 90 ? Math.copySign(180, off) - off : off;
    return Direction.ofDegrees(
        middleDeg + front,
        level ? side * Math.abs(direction.elevationDeg()) : direction.elevationDeg());
  }

  /** The region of some of those directions. */
  UserRegion region(List<Direction> seen) {
    List<Direction> images =
        seen.stream().flatMap(own -> known(array, own).stream()).map(this::image).toList();
    double reach =
        upright ? 90 - CLEAR_DEG : Math.min(179.9, Math.toDegrees(array.coverage().widthRad()) / 2);
    Sector azimuths = span(images, Direction::azimuthDeg, middleDeg - reach, middleDeg + reach);
    if (oneAngle) {
      return azimuths;
    }
    double steepest = 90 - CLEAR_DEG;
    Sector elevations =
        span(
            images,
            Direction::elevationDeg,
            level && side > 0 ? CLEAR_DEG : -steepest,
            level && side < 0 ? -CLEAR_DEG : steepest);
    return new Patch(azimuths, elevations.fromDeg(), elevations.toDeg());
  }

  /** Of one angle, to a hundredth of a degree, between two limits. */
  private static Sector span(
      List<Direction> images, ToDoubleFunction<Direction> angleDeg, double least, double most) {
    DoubleSummaryStatistics range = images.stream().mapToDouble(angleDeg).summaryStatistics();
    double from = Extremes.clamp(range.getMin(), least, most - NARROWEST_DEG);
    double to = Extremes.clamp(range.getMax(), from + NARROWEST_DEG, most);
    return new Sector(Math.ceil(100 * from) / 100, Math.floor(100 * to) / 100);
  }
}
