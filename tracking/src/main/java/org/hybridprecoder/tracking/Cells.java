package org.hybridprecoder.tracking;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathUtils;
import org.hybridprecoder.core.internal.number.Extremes;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.estimation.internal.space.Point;

/** How hypotheses cover a region, move in it and divide. Immutable. */
final class Cells {
  /** A new user's cells to a beamwidth, and the fewest along an axis, in one angle and in two. */
  private static final int[] DENSITY = {8, 4};

  private static final int[] FEWEST = {512, 48};

  /** From a car on a road to a walk without any memory. The readings select among these. */
  private static final double[] AGILITIES = {0.05, 0.25, 1};

  /**
   * The chance in a round that a user's agility changes, and the share of the cells that try it.
   */
  private static final double TURNS = 0.06;

  private static final double TRIED = 0.4;
  private static final double LOG_TURNED = Math.log(TURNS / TRIED);
  private static final double LOG_KEPT = Math.log((1 - TURNS) / (1 - TRIED));

  /** The share by which a moving user's gain varies in a round, squared. */
  private static final double FADING = 1e-3;

  /**
   * The largest gap between the drawn steps, as a share of their span, in one angle and in two.
   * With less, strong users fell into the gaps.
   */
  private static final double[] GAP = {0.4, 0.5};

  private static final Point STILL = Point.of(0);

  final ParameterSpace space;
  final int count;
  private final List<ParameterSpace.Coordinate> axes;
  private final int[] counts;
  private final double speedRad;

  Cells(ParameterSpace space, double speedRad) {
    this.space = space;
    this.speedRad = speedRad;
    axes = space.coordinates();
    counts =
        IntStream.range(0, axes.size())
            .map(
                axis ->
                    (int)
                        Math.max(
                            FEWEST[axes.size() - 1],
                            DENSITY[axes.size() - 1] * PatternTable.beamwidths(space, axis)))
            .toArray();
    count = IntStream.of(counts).reduce(1, (a, b) -> a * b);
  }

  boolean moves() {
    return speedRad > 0;
  }

  /** The side of a new user's cell along an axis. */
  double side(int axis) {
    return axes.get(axis).width() / counts[axis];
  }

  /** A new user, who is anywhere and at any speed; or one in so many of its cells, at random. */
  Hypothesis[] everywhere(Gain gain, int stride, RandomGenerator random) {
    Hypothesis[] all = new Hypothesis[count / stride];
    double log = -Math.log(all.length);
    for (int k = 0; k < all.length; k++) {
      int index = k * stride + random.nextInt(stride);
      Point at =
          Point.of(
              axes.size(),
              axis ->
                  axes.get(axis).low()
                      + side(axis)
                          * (0.5
                              + (axis == 0 ? index % counts[0] : Math.floorDiv(index, counts[0]))));
      all[k] =
          new Hypothesis(
              at, 1, moves() ? anyRate(random) : STILL, AGILITIES[k % AGILITIES.length], gain, log);
    }
    return all;
  }

  private Point anyRate(RandomGenerator random) {
    return Point.of(axes.size(), axis -> speedRad * (2 * random.nextDouble() - 1));
  }

  /** One round later. The cell grows over the gaps that the drawn steps leave. */
  Hypothesis moved(Hypothesis own, RandomGenerator random) {
    // Turns are drawn more often than they happen, and weigh less, so that some cells are ready for
    // one.
    boolean turns = random.nextDouble() < TRIED;
    double agility = turns ? AGILITIES[random.nextInt(AGILITIES.length)] : own.agility();
    Point drawn = anyRate(random);
    Point rate =
        Point.of(
            axes.size(),
            axis ->
                folded(own.rate().along(axis) + agility * drawn.along(axis), -speedRad, speedRad));
    double gap = 2 * agility * speedRad / side(0) * GAP[axes.size() - 1];
    return new Hypothesis(
        Point.of(axes.size(), axis -> inside(axis, own.at().along(axis) + rate.along(axis))),
        Math.max(own.size(), gap),
        rate,
        agility,
        own.gain().blurred(FADING),
        own.log() + (turns ? LOG_TURNED : LOG_KEPT));
  }

  private static double folded(double value, double low, double high) {
    return Extremes.clamp(
        value < low ? 2 * low - value : value > high ? 2 * high - value : value, low, high);
  }

  /** A whole circle has no edges. */
  private double inside(int axis, double value) {
    ParameterSpace.Coordinate own = axes.get(axis);
    return own.period() - own.width() < side(axis)
        ? MathUtils.reduce(value, own.period(), own.low()) + own.low()
        : Extremes.clamp(value, own.low(), own.high());
  }

  /**
   * One of some parts of a cell. Its gain was learnt at the cell's middle, where the beams' phases
   * differ by up to π a beamwidth.
   */
  Hypothesis part(Hypothesis whole, int part, int parts, double log) {
    if (parts == 1) {
      return whole.with(whole.gain(), log);
    }
    Point offset =
        Point.of(
            axes.size(),
            axis ->
                whole.size()
                    * side(axis)
                    * ((axis == 0 ? (part + 0.5) / parts : golden(0.5, part)) - 0.5));
    double turn = 0;
    for (int axis = 0; axis < axes.size(); axis++) {
      double beamwidths = offset.along(axis) / axes.get(axis).beamwidth();
      turn += Math.PI * Math.PI / 3 * beamwidths * beamwidths;
    }
    return new Hypothesis(
        Point.of(axes.size(), axis -> inside(axis, whole.at().along(axis) + offset.along(axis))),
        whole.size() / (axes.size() == 1 ? parts : Math.sqrt(parts)),
        moves()
            ? Point.of(
                axes.size(),
                axis -> folded(whole.rate().along(axis) + offset.along(axis), -speedRad, speedRad))
            : STILL,
        whole.agility(),
        whole.gain().blurred(turn),
        log);
  }

  /**
   * One point less another along an axis, the shorter way round if the region is over half a
   * circle.
   */
  double apart(Point point, Point from, int axis) {
    double difference = point.along(axis) - from.along(axis);
    ParameterSpace.Coordinate own = axes.get(axis);
    return 2 * own.width() > own.period()
        ? Math.IEEEremainder(difference, own.period())
        : difference;
  }

  /** Their squared distance, as on a plane. */
  double squared(Point point, Point from) {
    double sum = 0;
    for (int axis = 0; axis < axes.size(); axis++) {
      double along = apart(point, from, axis) * space.scale(from, axis);
      sum += along * along;
    }
    return sum;
  }

  /** That in beamwidths of the azimuth. */
  double beamwidthsSquared(Point point, Point from) {
    return squared(point, from) / (axes.get(0).beamwidth() * axes.get(0).beamwidth());
  }

  /** Multiples of the golden ratio, of which any number lie evenly between 0 and 1. */
  static double golden(double start, int index) {
    return (start + index * 0.6180339887498949) % 1;
  }

  /** A point some way from another. */
  Point shifted(Point from, double[] offsets) {
    return Point.of(axes.size(), axis -> inside(axis, from.along(axis) + offsets[axis]));
  }
}
