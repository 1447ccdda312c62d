package org.hybridprecoder.calibration.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.hybridprecoder.calibration.internal.device.Coverage;
import org.hybridprecoder.calibration.internal.device.Observation;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.spline.Knots;
import org.hybridprecoder.core.internal.spline.Spline;

/**
 * Where a sweep's rows lie, and what follows from that for the knots and the coverage. Angles are
 * in radians.
 */
final class Sampling {
  /** With fewer, a fifth of them cannot be left out to judge a fit. */
  private static final int FEWEST_AZIMUTHS = 8;

  private static final int FEWEST_ELEVATIONS = 3;

  /** Angles closer than this are one angle, written twice with different rounding. */
  private static final double SAME = Math.toRadians(0.0051);

  private static final double TURN = 2 * Math.PI;

  /**
   * The fit of a whole circle goes on this far past both ends, on copies of the rows, so that the
   * ends meet.
   */
  private static final double OVERLAP = Math.PI / 6;

  /**
   * The patterns reach past the rows by so many of their spacings, but at most by this share of the
   * range.
   */
  private static final double SLACK_STEPS = 4;

  private static final double MOST_SLACK = 0.02;

  /**
   * For one angle and for two. With so many knots a beamwidth, cubics follow a lobe to -100 dB and
   * to -80 dB.
   */
  private static final double[] KNOTS_A_BEAMWIDTH = {16, 8};

  /** For one angle and for two. A fit in two takes the square of this in time. */
  private static final int[] MOST_KNOTS = {1500, 3000};

  /** The rows, with their azimuths in one run. */
  final List<Observation> observations;

  final int dimension;
  private final boolean circle;

  /** The different values of each angle, ascending. */
  private final List<double[]> values;

  Sampling(List<Observation> given) {
    double[] around =
        distinct(
            given.stream()
                .mapToDouble(observation -> Math.IEEEremainder(observation.point()[0], TURN)),
            SAME);
    double[] elevations =
        distinct(given.stream().mapToDouble(observation -> observation.point()[1]), SAME);
    require(around.length, FEWEST_AZIMUTHS, "azimuth", "");
    dimension = elevations.length > 1 ? 2 : 1;
    if (dimension > 1) {
      require(elevations.length, FEWEST_ELEVATIONS, "elevation", ", or one alone");
    }
    double[] gaps =
        IntStream.range(0, around.length)
            .mapToDouble(
                k ->
                    k == 0
                        ? around[0] + TURN - around[around.length - 1]
                        : around[k] - around[k - 1])
            .toArray();
    int after = new ArrayRealVector(gaps, false).getMaxIndex();
    // The largest of n random gaps is about ln n times their mean.
    circle =
        gaps[after]
            <= Math.min(OVERLAP, 2 * Math.log(gaps.length) * TURN / gaps.length + 10 * SAME);
    double start = circle ? -Math.PI : startOfRun(given, around[after] - gaps[after] / 2);
    observations =
        given.stream()
            .map(
                observation ->
                    observation.at(
                        observation.point()[0]
                            - TURN * Math.floor((observation.point()[0] - start) / TURN)))
            .toList();
    values =
        List.of(
            distinct(
                observations.stream().mapToDouble(observation -> observation.point()[0]), SAME),
            elevations);
  }

  /**
   * The middle of the largest gap, by as many turns as keep the user's own numbers if those are one
   * run, and otherwise 0 inside.
   */
  private static double startOfRun(List<Observation> given, double gap) {
    DoubleSummaryStatistics own =
        given.stream().mapToDouble(observation -> observation.point()[0]).summaryStatistics();
    double below = gap + TURN * Math.floor((own.getMin() - gap) / TURN);
    return own.getMax() < below + TURN ? below : gap - TURN * Math.ceil(gap / TURN);
  }

  private static void require(int count, int least, String angle, String otherwise) {
    if (count < least) {
      throw new BadInputException(
          (count == 1
                  ? "the true " + angle + " is constant"
                  : "too few angles: the rows have " + count + " different true " + angle + "s")
              + ", and a calibration needs at least "
              + least
              + otherwise);
    }
  }

  /** The values in order, without those that follow one of them by less than a width. */
  static double[] distinct(DoubleStream all, double width) {
    DoubleStream.Builder kept = DoubleStream.builder();
    double last = Double.NEGATIVE_INFINITY;
    for (double value : all.sorted().toArray()) {
      if (value - last > width) {
        kept.add(value);
        last = value;
      }
    }
    return kept.build().toArray();
  }

  private double low(int axis) {
    return values.get(axis)[0];
  }

  private double high(int axis) {
    return values.get(axis)[values.get(axis).length - 1];
  }

  /** The step between neighbouring values that so many per cent stay below. */
  private double spacing(int axis, double percent) {
    double[] own = values.get(axis);
    return StatUtils.percentile(
        IntStream.range(1, own.length).mapToDouble(k -> own[k] - own[k - 1]).toArray(), percent);
  }

  private double slack(int axis) {
    return Math.min(MOST_SLACK * (high(axis) - low(axis)), SLACK_STEPS * spacing(axis, 90))
        + 2 * SAME;
  }

  /** Some rows, and on a whole circle the copies of those near its ends. */
  List<Observation> padded(List<Observation> some) {
    return !circle
        ? some
        : Stream.concat(
                some.stream(),
                some.stream()
                    .filter(observation -> Math.abs(observation.point()[0]) > Math.PI - OVERLAP)
                    .map(
                        observation ->
                            observation.at(
                                observation.point()[0]
                                    - Math.copySign(TURN, observation.point()[0]))))
            .toList();
  }

  /** The azimuth of the row that a point stands for, which is another only for a copy. */
  double original(double[] point) {
    return circle && (point[0] < -Math.PI || point[0] >= Math.PI)
        ? point[0] - Math.copySign(TURN, point[0])
        : point[0];
  }

  /** A point half way from a row's to its neighbours. */
  double[] between(double[] point) {
    return IntStream.range(0, dimension)
        .mapToDouble(
            axis ->
                point[axis]
                    + Math.copySign(
                        spacing(axis, 50) / 2, (low(axis) + high(axis)) / 2 - point[axis]))
        .toArray();
  }

  /**
   * Whether its angles leave no steps wider than some, so that they are no coarse grid, even one
   * that jitters.
   */
  boolean isDense(List<Double> widths) {
    return IntStream.range(0, dimension)
        .allMatch(
            axis ->
                distinct(Arrays.stream(values.get(axis)), widths.get(axis)).length
                            * 2
                            * widths.get(axis)
                        > high(axis) - low(axis)
                    && spacing(axis, 50) < widths.get(axis));
  }

  /** Whether rows at the ends have neighbours on both sides. */
  boolean isCircle() {
    return circle;
  }

  /**
   * Knots for patterns of some beamwidths, which are 0 if unknown. More than two for each row's
   * angle would be left open.
   */
  List<Knots> knots(List<Double> beamwidths) {
    List<Double> wanted =
        IntStream.range(0, dimension)
            .mapToObj(
                axis ->
                    Math.max(
                        spacing(axis, 50) / 2,
                        beamwidths.get(axis) / KNOTS_A_BEAMWIDTH[dimension - 1]))
            .toList();
    return knots(
        wanted, dimension == 1 ? MOST_KNOTS[0] : Math.min(MOST_KNOTS[1], 2 * observations.size()));
  }

  /** Knots for patterns of some beamwidths, for a model that is known between the rows too. */
  List<Knots> knotsOfAModel(List<Double> beamwidths) {
    return knots(
        beamwidths.stream().map(own -> own / KNOTS_A_BEAMWIDTH[dimension - 1]).toList(),
        MOST_KNOTS[dimension - 1]);
  }

  private List<Knots> knots(List<Double> steps, int most) {
    List<Knots> wanted =
        IntStream.range(0, dimension)
            .mapToObj(
                axis -> {
                  boolean whole = circle && axis == 0;
                  double low = whole ? -Math.PI - OVERLAP : low(axis) - slack(axis);
                  double high = whole ? Math.PI + OVERLAP : high(axis) + slack(axis);
                  return new Knots(
                      low, high, (int) Math.min(most, Math.ceil((high - low) / steps.get(axis))));
                })
            .toList();
    double share = Math.min(1, Math.pow((double) most / Spline.size(wanted), 1.0 / dimension));
    return wanted.stream()
        .map(own -> new Knots(own.low(), own.high(), (int) Math.max(4, share * own.intervals())))
        .toList();
  }

  /** The runs of azimuths between gaps that no fit can bridge. A few stray rows make no run. */
  Coverage coverage(double beamwidth) {
    double[] azimuths = values.get(0);
    double widest = Math.max(beamwidth, 4 * spacing(0, 90));
    List<UserRegion> regions = new ArrayList<>();
    int first = 0;
    for (int k = 1; k <= azimuths.length; k++) {
      if (k == azimuths.length || azimuths[k] - azimuths[k - 1] > widest) {
        if (k - first >= FEWEST_AZIMUTHS) {
          regions.add(
              region(azimuths[first], azimuths[k - 1], circle && k - first == azimuths.length));
        }
        first = k;
      }
    }
    return new Coverage(
        regions.isEmpty() || regions.size() > Checks.MAX_USERS
            ? List.of(region(low(0), high(0), circle))
            : List.copyOf(regions),
        IntStream.range(0, dimension)
            .mapToObj(axis -> Math.toDegrees(slack(axis) - 2 * SAME))
            .toList());
  }

  private UserRegion region(double from, double to, boolean whole) {
    Sector azimuths = whole ? new Sector(-180, 180) : outwards(from, to, 360);
    if (dimension == 1) {
      return azimuths;
    }
    DoubleSummaryStatistics own =
        observations.stream()
            .filter(
                observation ->
                    observation.point()[0] >= from && observation.point()[0] <= to + SAME)
            .mapToDouble(observation -> observation.point()[1])
            .summaryStatistics();
    Sector elevations =
        own.getMax() > own.getMin()
            ? outwards(own.getMin(), own.getMax(), 89.99)
            : outwards(low(1), high(1), 89.99);
    return new Patch(azimuths, elevations.fromDeg(), elevations.toDeg());
  }

  /** To hundredths of a degree. */
  private static Sector outwards(double from, double to, double furthestDeg) {
    return new Sector(
        Math.max(-furthestDeg, Math.floor(100 * Math.toDegrees(from) + 1e-6) / 100),
        Math.min(furthestDeg, Math.ceil(100 * Math.toDegrees(to) - 1e-6) / 100));
  }

  /** The share of a coverage that has no row within about a beamwidth. */
  double unfounded(Coverage coverage, List<Double> beamwidths) {
    double[] spacing =
        IntStream.range(0, dimension).mapToDouble(axis -> spacing(axis, 90)).toArray();
    Function<double[], List<Long>> cell =
        point ->
            IntStream.range(0, dimension)
                .mapToObj(
                    axis ->
                        Math.round(
                            point[axis] / Math.max(2 * beamwidths.get(axis), 1.5 * spacing[axis])))
                .toList();
    Set<List<Long>> filled =
        observations.stream()
            .map(observation -> cell.apply(observation.point()))
            .collect(Collectors.toSet());
    int steps = 30;
    int empty = 0;
    for (UserRegion region : coverage.regions()) {
      Sector across = region.spans().get(0);
      Sector up = region.spans().get(dimension - 1);
      for (int k = 0; k < steps * steps; k++) {
        double azimuth = across.fromRad() + across.widthRad() * (k % steps + 0.5) / steps;
        double elevation = up.fromRad() + up.widthRad() * (Math.floorDiv(k, steps) + 0.5) / steps;
        empty += filled.contains(cell.apply(new double[] {azimuth, elevation})) ? 0 : 1;
      }
    }
    return (double) empty / (steps * steps * coverage.regions().size());
  }
}
