package org.hybridprecoder.estimation.internal.space;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The points of a parameter space that lie on lines along each axis, numbered with the first axis
 * fastest. Immutable; its arrays must not be changed.
 */
public final class Lattice {
  /** Each coordinate's values, ascending. */
  private final double[][] axes;

  private final double[] periods;
  private final double[] steps;

  /** The difference of the numbers of two neighbours along each axis, and then the size. */
  private final int[] strides;

  private Lattice(double[][] axes, double[] periods) {
    this.axes = axes;
    this.periods = periods;
    steps = new double[axes.length];
    strides = new int[axes.length + 1];
    strides[0] = 1;
    for (int a = 0; a < axes.length; a++) {
      steps[a] = (high(a) - low(a)) / Math.max(1, count(a) - 1);
      strides[a + 1] = strides[a] * count(a);
    }
  }

  /** Evenly spaced from edge to edge, with so many values along each axis. */
  public static Lattice of(ParameterSpace space, IntUnaryOperator count) {
    List<ParameterSpace.Coordinate> all = space.coordinates();
    return new Lattice(
        IntStream.range(0, all.size())
            .mapToObj(a -> between(all.get(a).low(), all.get(a).high(), count.applyAsInt(a)))
            .toArray(double[][]::new),
        all.stream().mapToDouble(ParameterSpace.Coordinate::period).toArray());
  }

  private static double[] between(double low, double high, int count) {
    return IntStream.range(0, count)
        .mapToDouble(k -> k == count - 1 ? high : low + k * (high - low) / (count - 1))
        .toArray();
  }

  /** This lattice with other values along one axis. */
  public Lattice with(int axis, double... values) {
    double[][] changed = axes.clone();
    changed[axis] = values;
    return new Lattice(changed, periods);
  }

  /** A lattice between these edges, with so many evenly spaced values along each axis. */
  public Lattice evenly(IntUnaryOperator count) {
    return new Lattice(
        IntStream.range(0, dimension())
            .mapToObj(a -> between(low(a), high(a), count.applyAsInt(a)))
            .toArray(double[][]::new),
        periods);
  }

  /** An even lattice with half the spacing. */
  public Lattice finer() {
    return evenly(axis -> 2 * count(axis) - 1);
  }

  /** The number of points. */
  public int size() {
    return strides[axes.length];
  }

  /** The number of axes. */
  public int dimension() {
    return axes.length;
  }

  /** The number of values along an axis. */
  public int count(int axis) {
    return axes[axis].length;
  }

  /** Those values. */
  public double[] values(int axis) {
    return axes[axis];
  }

  /** What a step along an axis adds to a point's number. */
  public int stride(int axis) {
    return strides[axis];
  }

  /** How many steps along an axis a point lies from the lower edge. */
  public int place(int index, int axis) {
    return axes.length == 1 ? index : index / strides[axis] % axes[axis].length;
  }

  /** One of the points. */
  public Point point(int index) {
    return new Point(
        axes[0][place(index, 0)],
        axes.length > 1 ? axes[1][place(index, 1)] : 0,
        axes.length > 2 ? axes[2][place(index, 2)] : 0);
  }

  /** All of them. */
  public List<Point> points() {
    return IntStream.range(0, size()).mapToObj(this::point).toList();
  }

  /** The lower edge along an axis. */
  public double low(int axis) {
    return axes[axis][0];
  }

  /** The upper edge. */
  public double high(int axis) {
    return axes[axis][axes[axis].length - 1];
  }

  /** The mean spacing. */
  public double step(int axis) {
    return steps[axis];
  }

  /** The nearest value between the edges. */
  public double inside(int axis, double value) {
    return value < low(axis) ? low(axis) : value > high(axis) ? high(axis) : value;
  }

  /** Whether a point lies between the edges. */
  public boolean contains(Point point) {
    return IntStream.range(0, dimension())
        .allMatch(axis -> inside(axis, point.along(axis)) == point.along(axis));
  }

  /** The number of the point that is nearest to one inside an even lattice. */
  public int nearest(Point point) {
    int index = 0;
    for (int a = 0; a < axes.length; a++) {
      index += strides[a] * (int) Math.round((point.along(a) - low(a)) / steps[a]);
    }
    return index;
  }

  /** Whether a point lies on an edge. A whole circle has none. */
  public boolean isOnEdge(Point point) {
    for (int a = 0; a < axes.length; a++) {
      if ((point.along(a) == low(a) || point.along(a) == high(a))
          && high(a) - low(a) < periods[a] - 1e-9) {
        return true;
      }
    }
    return false;
  }

  /** Whether two points are at most so many steps apart along every axis, the shorter way round. */
  public boolean areWithin(double count, Point first, Point second) {
    for (int a = 0; a < axes.length; a++) {
      double apart = Math.abs(first.along(a) - second.along(a));
      if (apart > count * steps[a] && periods[a] - apart > count * steps[a]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether no neighbour, straight or diagonal, has a lower value. Of equal neighbours the first
   * counts.
   */
  public boolean isDip(double[] values, int index) {
    return isBelowAll(values, index, index, 0);
  }

  /** Of the points that lie within a step of one along this axis and the later ones. */
  private boolean isBelowAll(double[] values, int index, int from, int axis) {
    int place = place(index, axis);
    int before = place > 0 ? from - strides[axis] : from;
    int after = place < axes[axis].length - 1 ? from + strides[axis] : from;
    if (isLower(values, before, index) || isLower(values, after, index)) {
      return false;
    }
    for (int k = before; k <= after && axis + 1 < axes.length; k += strides[axis]) {
      if (!isBelowAll(values, index, k, axis + 1)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isLower(double[] values, int other, int index) {
    return other < index ? values[other] <= values[index] : values[other] < values[index];
  }

  /** The numbers of the dips, lowest first. */
  public IntStream dips(double[] values) {
    return IntStream.range(0, values.length)
        .filter(k -> isDip(values, k))
        .boxed()
        .sorted(Comparator.comparingDouble(k -> values[k]))
        .mapToInt(Integer::intValue);
  }
}
