package org.hybridprecoder.estimation.internal.error;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.stat.StatUtils;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.FloatMatrix;
import org.hybridprecoder.estimation.internal.space.Lattice;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Region;

/**
 * Points of a sector between which the array's response turns by equal amounts. For a linear array
 * they are even in sin θ. Immutable.
 */
public final class EvenGrid {
  /**
   * The turn of the response in a step, in radians; a beamwidth has about 1.8. A parabola through
   * three points then misses a sidelobe's correlation by some thousandths.
   */
  private static final double TURN = 0.37;

  /** That makes about so many points a beamwidth, over a wide sector. */
  private static final double POINTS = 4.1;

  /** On fewer beams, sidelobes are few and cheap. */
  private static final double FEWEST_BEAMS = 8;

  /** Beyond so many points times elements, the response is not kept. */
  private static final double MOST_ENTRIES = 1 << 23;

  /**
   * Towards endfire the response stands still, and the steps are those of this share of its usual
   * speed.
   */
  private static final double SLOWEST = 0.3;

  /**
   * The share of a step over which the turn at an edge is taken. The error is often largest there.
   */
  private static final double AT_EDGE = 0.02;

  final Region region;

  /** After the {@link #size} even ones come two more, each just inside an edge. */
  final Point[] points;

  final int size;

  /** The error that the step from each point to its {@link #neighbour} is. */
  final double[] steps;

  /** The error that a whole step of the grid is, at each point. */
  final double[] widths;

  final double[] users;
  final double[] blindVariances;

  /** The response with a row for each point, and its conjugate with a column for each. */
  final FloatMatrix byElement;

  final FloatMatrix conjugate;

  private EvenGrid(Region region, List<Point> all) {
    this.region = region;
    size = all.size();
    points =
        Stream.concat(
                all.stream(),
                Stream.of(
                    towards(all.get(0), all.get(1)), towards(all.get(size - 1), all.get(size - 2))))
            .toArray(Point[]::new);
    ParameterSpace space = region.space();
    steps =
        IntStream.range(0, size)
            .mapToDouble(k -> space.distance(points[k], points[neighbour(k)]))
            .toArray();
    widths =
        IntStream.range(0, size)
            .mapToDouble(k -> steps[k] / (neighbour(k) < size ? 1 : AT_EDGE))
            .toArray();
    double mean = StatUtils.mean(widths);
    users =
        IntStream.range(0, size)
            .mapToDouble(k -> space.density(points[k]) * widths[k] / mean)
            .toArray();
    blindVariances = all.stream().mapToDouble(region::blindVariance).toArray();
    Dense steering = region.steering(List.of(points));

    byElement = new FloatMatrix(steering.transpose());
    conjugate = new FloatMatrix(steering.conjugate());
  }

  private static Point towards(Point edge, Point next) {
    return Point.of(edge.first() + AT_EDGE * (next.first() - edge.first()));
  }

  /** The point towards which the turn of the pilots is taken. */
  int neighbour(int point) {
    return point == 0 ? size : point == size - 1 ? size + 1 : point + 1;
  }

  /**
   * Whether a {@link UnionBound} can stand for a measurement's prediction, and pays. Of echoes it
   * sees the mean that the users' filter takes in.
   */
  public static boolean serves(MeasurementModel measurement) {
    List<Region> regions = measurement.regions();
    return measurement.dimension() == 1
        && measurement.mixesPilots()
        && measurement.tones().count() == 1
        && regions.stream()
            .allMatch(
                region ->
                    (measurement.filters() || !measurement.isUneven(region))
                        && region.space().readout().isEmpty()
                        && (double) region.size() * region.space().ports() <= MOST_ENTRIES)
        && regions.stream().anyMatch(region -> region.beams(0) >= FEWEST_BEAMS);
  }

  /** That of a region of such a measurement. */
  public static EvenGrid of(Region region) {
    return new EvenGrid(region, spread(region));
  }

  private static List<Point> spread(Region region) {
    Lattice grid = region.grid();
    Fisher fisher = new Fisher(region.space().ports());
    double[] speeds =
        grid.points().stream()
            .mapToDouble(
                point -> {
                  Dense sample = region.space().sample(point);
                  return region.space().scale(point, 0)
                      * Math.sqrt(
                          fisher.of(sample).information() / (sample.energy(0) + Double.MIN_NORMAL));
                })
            .toArray();
    double slowest = SLOWEST * StatUtils.mean(speeds);
    double[] turned = new double[speeds.length];
    for (int k = 1; k < turned.length; k++) {
      turned[k] = turned[k - 1] + grid.step(0) * Math.max(slowest, (speeds[k - 1] + speeds[k]) / 2);
    }
    double whole = turned[turned.length - 1];
    int count = (int) Math.max(4, Math.ceil(whole / TURN));
    UnivariateFunction angle = new LinearInterpolator().interpolate(turned, grid.values(0));
    return IntStream.rangeClosed(0, count)
        .mapToObj(k -> Point.of(angle.value(Math.min(whole, whole * k / count))))
        .toList();
  }

  /** Roughly the complex products for each pilot of a {@link UnionBound} with its gradient. */
  public static double work(Region region) {
    double points = POINTS * region.beams(0);
    return points * (2.0 * region.space().ports() + points);
  }
}
