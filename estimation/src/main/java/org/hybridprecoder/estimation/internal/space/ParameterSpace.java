package org.hybridprecoder.estimation.internal.space;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.Spherical;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.manifold.Readout;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.near.Goal;
import org.hybridprecoder.core.near.Place;
import org.hybridprecoder.core.near.Range;

/**
 * What is unknown of one user, and how far apart two guesses are. The bound, the search for
 * sidelobes, the objective and the estimator know a user only through this. Implementations are
 * immutable.
 *
 * <p>All errors are in one unit, which for angles is the radian. The axes must be at right angles
 * in it.
 */
public interface ParameterSpace {
  /**
   * One unknown.
   *
   * @param name as results spell it
   * @param low its least value in the user's region
   * @param high its largest
   * @param beamwidth the change over which the response changes wholly, where that is least
   * @param period after which it repeats; infinite if it does not
   */
  record Coordinate(String name, double low, double high, double beamwidth, double period) {
    /** The extent of the user's region. */
    public double width() {
      return high - low;
    }
  }

  /** That of a sector or a patch; refuses one in which the array's response is not known. */
  static ParameterSpace of(AntennaArray array, UserRegion region) {
    return AngleSpace.of(array, region);
  }

  /** The space of a region at a range, which is a further coordinate unless it is known. */
  static ParameterSpace of(AntennaArray array, UserRegion region, Range range, Goal goal) {
    AngleSpace nearest = AngleSpace.of(Spherical.focused(array, range.fromM()), region);
    return range.isKnown() ? nearest : NearSpace.of(array, nearest, range, goal);
  }

  /** One to three. */
  List<Coordinate> coordinates();

  /** Their number. */
  default int dimension() {
    return coordinates().size();
  }

  /** The middle of the user's region. */
  default Point middle() {
    return Point.of(
        dimension(), axis -> (coordinates().get(axis).low() + coordinates().get(axis).high()) / 2);
  }

  /** The number of elements that send. */
  int ports();

  /**
   * A <i>sample</i>: each port's response at a point, and beside it its derivative along each axis,
   * per unit of error.
   */
  Dense sample(Point point);

  /** This space at a multiple of the frequency. */
  default ParameterSpace detuned(double ratio) {
    throw new BadInputException("bandwidth-mhz does not apply to this " + noun());
  }

  /** The share of a response's energy by which the real one may differ from it. */
  default double misfit() {
    return 0;
  }

  /** Present if the ports are a calibrated device's beams. */
  default Optional<Readout> readout() {
    return Optional.empty();
  }

  /** The error that one unit of a coordinate is, at a point. */
  double scale(Point point, int axis);

  /** The error of taking one point for another. */
  double distance(Point first, Point second);

  /** Where a beam goes that is meant for a point, which may lie outside the region. */
  default Point steerable(Point wanted) {
    return wanted;
  }

  /**
   * The region with what lies around it, from where pilots may come although nobody is meant to be
   * there.
   */
  default ParameterSpace surroundings() {
    return this;
  }

  /** The direction in which a point lies. */
  Direction direction(Point point);

  /** The point that a direction stands for. */
  Point point(Direction direction);

  /** A point with its range; that is infinite in the far field. */
  default Place place(Point point) {
    return new Place(direction(point), Double.POSITIVE_INFINITY);
  }

  /** The point that a place stands for. */
  default Point point(Place place) {
    return point(place.direction());
  }

  /** How many of the users are near a point, for each unit of its coordinates; 1 on average. */
  default double density(Point point) {
    return 1;
  }

  /** How many of the coordinates are angles. They come first. */
  default int angles() {
    return dimension();
  }

  /**
   * These coordinates, with errors that count the curvature of the wavefront alone, in 1/m; empty
   * unless the range is unknown.
   */
  default Optional<ParameterSpace> ofCurvature() {
    return Optional.empty();
  }

  /** A point's angles in degrees, for a message. */
  default String name(Point point) {
    String all =
        IntStream.range(0, angles())
            .mapToObj(axis -> Numbers.degrees(point.along(axis)))
            .collect(Collectors.joining(", "));
    return angles() == 1 ? all : "(" + all + ")";
  }

  /** All its coordinates with their units, likewise. */
  default String where(Point point) {
    return name(point) + " deg";
  }

  /** An error in the unit of results. */
  default double shown(double error) {
    return Math.toDegrees(error);
  }

  /** That unit. */
  default String unit() {
    return "deg";
  }

  /** What the region is called in a message. */
  default String noun() {
    return "region";
  }
}
