package org.hybridprecoder.estimation.internal.space;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.Spherical;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.near.Goal;
import org.hybridprecoder.core.near.Place;
import org.hybridprecoder.core.near.Range;

/**
 * The angles of a user in the near field, and the <i>curvature</i> of its wavefront: 1 over its
 * range in metres. The response changes evenly with that, and an infinite range is 0.
 */
final class NearSpace implements ParameterSpace {
  /**
   * A coordinate that does not count has this weight, in beamwidths. It is unknown all the same,
   * and its variance adds a millionth of a millionth.
   */
  private static final double NUISANCE = 1e-6;

  /** The surroundings reach so many beamwidths past one angle, past two, and past the curvature. */
  private static final double[] AROUND = {12, 2};

  private static final double NEARER = 1.5;

  /** What an error is. */
  private enum Metric {
    POSITION,
    ANGLE,
    CURVATURE
  }

  private final AntennaArray array;

  /** At the least range, where the beams are narrowest. */
  private final AngleSpace directions;

  private final Coordinate curvature;
  private final List<Coordinate> coordinates;
  private final Metric metric;

  /**
   * The middle one of the rates at which the elements' phases change with the curvature. It is
   * taken out, so that the samples interpolate well.
   */
  private final double commonRate;

  private NearSpace(
      AntennaArray array, AngleSpace directions, double least, double most, Metric metric) {
    this.array = array;
    this.directions = directions;
    this.metric = metric;
    DoubleSummaryStatistics rates = new DoubleSummaryStatistics();
    for (Point point : Lattice.of(directions, axis -> 3).points()) {
      Dense sample = Spherical.sample(array, directions.direction(point), 1, most);
      double faint = sample.energy(0) / sample.rows / 100;
      for (int n = 0; n < sample.rows; n++) {
        double re = sample.re[0][n];
        double im = sample.im[0][n];
        if (re * re + im * im > faint) {
          // The rate of the phase of a is Im(a* a′) / |a|².
          rates.accept((re * sample.im[2][n] - im * sample.re[2][n]) / (re * re + im * im));
        }
      }
    }
    commonRate = rates.getCount() == 0 ? 0 : (rates.getMin() + rates.getMax()) / 2;
    // No range is nearer than the array's size.
    curvature =
        new Coordinate(
            "curvature",
            least,
            most,
            Math.min(
                2 * Math.PI / Math.max(Double.MIN_NORMAL, rates.getMax() - rates.getMin()),
                2 * nearest()),
            Double.POSITIVE_INFINITY);
    coordinates = Stream.concat(directions.coordinates().stream(), Stream.of(curvature)).toList();
  }

  static NearSpace of(AntennaArray array, AngleSpace directions, Range range, Goal goal) {
    return new NearSpace(
        array,
        directions,
        1 / range.toM(),
        1 / range.fromM(),
        goal == Goal.POSITION ? Metric.POSITION : Metric.ANGLE);
  }

  private double nearest() {
    return 1 / (Spherical.sizeWavelengths(array) * Spherical.wavelength(array));
  }

  @Override
  public List<Coordinate> coordinates() {
    return coordinates;
  }

  @Override
  public int angles() {
    return directions.dimension();
  }

  /** Users are spread evenly over a finite range, and otherwise over its curvatures. */
  @Override
  public double density(Point point) {
    return curvature.low() > 0
        ? curvature.low() * curvature.high() / Math.pow(point.along(angles()), 2)
        : 1;
  }

  @Override
  public int ports() {
    return array.size();
  }

  @Override
  public double misfit() {
    return directions.misfit();
  }

  @Override
  public Dense sample(Point point) {
    double bend = point.along(angles());
    Dense plain = Spherical.sample(array, direction(point), angles(), bend);
    plain.addColumn(1 + angles(), 0, -commonRate, plain, 0);
    double cos = Math.cos(commonRate * bend);
    double sin = Math.sin(commonRate * bend);
    Dense sample = new Dense(plain.rows, plain.columns);
    for (int c = 0; c < plain.columns; c++) {
      double unit = c == 0 ? 1 : weight(point, c - 1);
      sample.addColumn(c, cos / unit, -sin / unit, plain, c);
    }
    return sample;
  }

  /** The error that a radian of arc is, or one unit of the curvature. */
  private double weight(Point point, int axis) {
    boolean angle = axis < angles();
    double radiansPerCurvature = coordinates.get(0).beamwidth() / curvature.beamwidth();
    return switch (metric) {
      case POSITION -> {
        double range = 1 / point.along(angles());
        // A turn in the azimuth at a known elevation moves the user on a smaller circle.
        yield !angle
            ? range * range
            : angles() == 1 ? range * Math.cos(direction(point).elevationRad()) : range;
      }
      case ANGLE -> angle ? 1 : NUISANCE * radiansPerCurvature;
      case CURVATURE -> angle ? NUISANCE / radiansPerCurvature : 1;
    };
  }

  @Override
  public double scale(Point point, int axis) {
    return weight(point, axis) * (axis < angles() ? directions.scale(point, axis) : 1);
  }

  @Override
  public double distance(Point first, Point second) {
    if (metric == Metric.POSITION) {
      return place(first).apartM(place(second));
    }
    double turn = weight(first, 0) * directions.distance(first, second);
    double bend = weight(first, angles()) * (first.along(angles()) - second.along(angles()));
    return Math.sqrt(turn * turn + bend * bend);
  }

  /** The subcarriers must keep their phases against each other, so they share the common rate. */
  @Override
  public ParameterSpace detuned(double ratio) {
    return new NearSpace(this, Response.detuned(array, ratio));
  }

  private NearSpace(NearSpace same, AntennaArray other) {
    array = other;
    directions = same.directions;
    curvature = same.curvature;
    coordinates = same.coordinates;
    metric = same.metric;
    commonRate = same.commonRate;
  }

  @Override
  public Point steerable(Point wanted) {
    // A beam may focus anywhere beyond the array's size, and a position's weight needs a finite
    // range.
    return directions
        .steerable(wanted)
        .with(
            angles(),
            Math.max(
                NUISANCE * curvature.beamwidth(), Math.min(nearest(), wanted.along(angles()))));
  }

  @Override
  public ParameterSpace surroundings() {
    return new NearSpace(
        array,
        directions.around(AROUND[angles() - 1]),
        Math.max(0, curvature.low() - NEARER * curvature.beamwidth()),
        Math.min(nearest(), curvature.high() + NEARER * curvature.beamwidth()),
        Metric.ANGLE);
  }

  @Override
  public Optional<ParameterSpace> ofCurvature() {
    return Optional.of(
        new NearSpace(array, directions, curvature.low(), curvature.high(), Metric.CURVATURE));
  }

  @Override
  public Direction direction(Point point) {
    return directions.direction(point);
  }

  /** At the middle of the curvatures. */
  @Override
  public Point point(Direction direction) {
    return directions.point(direction).with(angles(), (curvature.low() + curvature.high()) / 2);
  }

  @Override
  public Place place(Point point) {
    return new Place(direction(point), 1 / point.along(angles()));
  }

  /** A range on an edge stays there, whatever the rounding. */
  @Override
  public Point point(Place place) {
    double bend = 1 / place.rangeM();
    return directions
        .point(place.direction())
        .with(
            angles(),
            DoubleStream.of(curvature.low(), curvature.high())
                .filter(edge -> Math.abs(bend - edge) <= 1e-12 * edge)
                .findFirst()
                .orElse(bend));
  }

  @Override
  public String where(Point point) {
    return name(point)
        + " deg, "
        + (point.along(angles()) > 0
            ? Numbers.rounded(1 / point.along(angles()), 4) + " m"
            : "far away");
  }

  @Override
  public double shown(double error) {
    return metric == Metric.ANGLE ? Math.toDegrees(error) : error;
  }

  @Override
  public String unit() {
    return metric == Metric.ANGLE ? "deg" : metric == Metric.POSITION ? "m" : "1/m";
  }

  @Override
  public String toString() {
    return coordinates.stream()
            .limit(angles())
            .map(own -> Numbers.degrees(own.low()) + ".." + Numbers.degrees(own.high()))
            .collect(Collectors.joining(" by "))
        + " deg from "
        + Numbers.rounded(1 / curvature.high(), 4)
        + " m on";
  }
}
