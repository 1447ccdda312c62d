package org.hybridprecoder.core.internal.measured;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Extremes;

/**
 * The directions of some measurements, in radians: how far they reach, how far apart they lie, and
 * where they leave holes. Immutable.
 */
public final class DirectionSet {
  /** The most directions whose neighbours are looked for. */
  private static final int ANCHORS = 1200;

  /** Directions closer than this are one, written twice. */
  private static final double SAME = 1e-4;

  /** A direction is known within so many steps of a measured one. */
  private static final double REACH = 1.5;

  /**
   * The azimuths run on from their largest gap, and that closes the circle if it is at most so many
   * steps.
   */
  private static final double CLOSING = 2.5;

  /** Two measurements that are neighbours along the azimuth, or along the elevation. */
  record Pair(int first, int second, int axis) {}

  final double[][] points;

  /** The unit vector of each. */
  final double[][] units;

  final List<Pair> pairs;
  private final double[] steps = new double[2];
  private final double[] low = new double[2];
  private final double[] high = new double[2];
  private final boolean circle;
  private final boolean[][] known;

  DirectionSet(double[] azimuthsDeg, double[] elevationsDeg) {
    double[] azimuths =
        Arrays.stream(azimuthsDeg)
            .map(
                angle ->
                    Math.toRadians(
                        Math.IEEEremainder(
                            Checks.range("measured azimuth", angle, -720, 720), 360)))
            .toArray();
    points =
        IntStream.range(0, azimuths.length)
            .mapToObj(
                k ->
                    new double[] {
                      azimuths[k],
                      Math.toRadians(Checks.range("measured elevation", elevationsDeg[k], -90, 90))
                    })
            .toArray(double[][]::new);
    units = Arrays.stream(points).map(point -> unit(point[0], point[1])).toArray(double[][]::new);
    int stride = (points.length + ANCHORS - 1) / ANCHORS;
    // An odd stride does not stay in one column of a grid.
    pairs =
        IntStream.iterate(0, k -> k < points.length, k -> k + (stride | 1))
            .parallel()
            .boxed()
            .flatMap(this::neighbours)
            .toList();
    for (int axis = 0; axis < 2; axis++) {
      int own = axis;
      double[] apart =
          pairs.stream()
              .filter(pair -> pair.axis() == own)
              .mapToDouble(pair -> apart(pair.first(), pair.second(), own))
              .toArray();
      if (apart.length == 0) {
        throw new BadInputException("the directions lie on one line, and two angles need an area");
      }
      steps[axis] = StatUtils.percentile(apart, 70);
    }
    // At the poles every azimuth is the same direction.
    double[] sorted =
        Arrays.stream(points)
            .filter(point -> Math.cos(point[1]) > SAME)
            .mapToDouble(point -> point[0])
            .sorted()
            .toArray();
    int after = Extremes.argMax(sorted.length, k -> gapBefore(sorted, k));
    circle = gapBefore(sorted, after) <= CLOSING * steps[0];
    double width = circle ? 2 * Math.PI : 2 * Math.PI - gapBefore(sorted, after);
    double middle = circle ? 0 : Math.IEEEremainder(sorted[after] + width / 2, 2 * Math.PI);
    low[0] = middle - width / 2;
    high[0] = middle + width / 2;
    low[1] = Arrays.stream(points).mapToDouble(point -> point[1]).min().orElseThrow();
    high[1] = Arrays.stream(points).mapToDouble(point -> point[1]).max().orElseThrow();
    known = new boolean[1 + cell(0, high[0])][1 + cell(1, high[1])];
    for (double[] point : points) {
      point[0] = Math.max(low[0], Math.min(high[0], turned(point[0])));
      mark(point);
    }
  }

  private static double gapBefore(double[] sorted, int k) {
    return k == 0 ? sorted[0] + 2 * Math.PI - sorted[sorted.length - 1] : sorted[k] - sorted[k - 1];
  }

  static double[] unit(double azimuth, double elevation) {
    return new double[] {
      Math.cos(elevation) * Math.cos(azimuth),
      Math.cos(elevation) * Math.sin(azimuth),
      Math.sin(elevation)
    };
  }

  private double apart(int first, int second, int axis) {
    double apart = Math.abs(points[first][axis] - points[second][axis]);
    return axis == 0 ? Math.min(apart, 2 * Math.PI - apart) : apart;
  }

  private Stream<Pair> neighbours(int anchor) {
    int[] nearest = {-1, -1};
    double[] least = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    double level = Math.cos(points[anchor][1]);
    for (int k = 0; k < points.length; k++) {
      double across = level * apart(anchor, k, 0);
      double up = apart(anchor, k, 1);
      int axis = across > up ? 0 : 1;
      double squared = across * across + up * up;
      if (squared > SAME * SAME && squared < least[axis]) {
        least[axis] = squared;
        nearest[axis] = k;
      }
    }
    return IntStream.range(0, 2)
        .filter(axis -> nearest[axis] >= 0)
        .mapToObj(axis -> new Pair(anchor, nearest[axis], axis));
  }

  /** Cells are a step wide, but no more than a thousand lie along an axis. */
  private double size(int axis) {
    return Math.max(steps[axis], (high[axis] - low[axis]) / 1000);
  }

  private int cell(int axis, double value) {
    return (int) Math.round((value - low[axis]) / size(axis));
  }

  private void mark(double[] point) {
    double across = REACH * Math.max(size(0), size(1)) / Math.max(SAME, Math.cos(point[1]));
    for (int i = Math.max(0, cell(0, Math.max(low[0], point[0] - across)));
        i <= cell(0, Math.min(high[0], point[0] + across));
        i++) {
      for (int j = cell(1, Math.max(low[1], point[1] - REACH * size(1)));
          j <= cell(1, Math.min(high[1], point[1] + REACH * size(1)));
          j++) {
        known[i][j] = true;
      }
    }
  }

  /** An azimuth, turned by whole circles to lie nearest to the data. */
  public double turned(double azimuth) {
    return azimuth - 2 * Math.PI * Math.rint((azimuth - (low[0] + high[0]) / 2) / (2 * Math.PI));
  }

  /** Whether a direction lies among the data. */
  public boolean knows(double azimuth, double elevation) {
    double own = turned(azimuth);
    return own >= low[0] - SAME
        && own <= high[0] + SAME
        && elevation >= low[1] - SAME
        && elevation <= high[1] + SAME
        && known[cell(0, Math.max(low[0], Math.min(high[0], own)))][
            cell(1, Math.max(low[1], Math.min(high[1], elevation)))];
  }

  /** The least azimuth, as axis 0, or the least elevation. */
  public double low(int axis) {
    return low[axis];
  }

  /** The largest. */
  public double high(int axis) {
    return high[axis];
  }

  /** The usual step along it. */
  public double step(int axis) {
    return steps[axis];
  }

  /** Whether the azimuths go all the way round. */
  boolean isCircle() {
    return circle;
  }
}
