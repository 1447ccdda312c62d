package org.hybridprecoder.estimation.internal.scan;

import java.util.List;
import java.util.stream.IntStream;
import org.hybridprecoder.core.array.Direction;

/**
 * Directions in rows of one elevation each, numbered row by row from the lowest. With one row, the
 * elevation is known. Immutable; its arrays must not be changed.
 */
public final class Lattice {
  /** In radians, ascending. */
  public final double[] azimuths;

  public final double[] elevations;

  public Lattice(double[] azimuths, double[] elevations) {
    this.azimuths = azimuths;
    this.elevations = elevations;
  }

  /** The number of directions. */
  public int size() {
    return azimuths.length * elevations.length;
  }

  /** The number of unknown angles: 1 or 2. */
  public int angles() {
    return Math.min(2, elevations.length);
  }

  /** One of them. */
  public Direction direction(int index) {
    return new Direction(azimuths[index % azimuths.length], elevations[index / azimuths.length]);
  }

  /** All of them. */
  public List<Direction> directions() {
    return IntStream.range(0, size()).mapToObj(this::direction).toList();
  }

  /** The azimuths as axis 0, and the elevations as axis 1. */
  public double[] axis(int axis) {
    return axis == 0 ? azimuths : elevations;
  }

  /** The lower edge along an axis. */
  public double low(int axis) {
    return axis(axis)[0];
  }

  /** The upper edge. */
  public double high(int axis) {
    return axis(axis)[axis(axis).length - 1];
  }

  /** The mean spacing; 0 for a known elevation. */
  public double step(int axis) {
    return (high(axis) - low(axis)) / Math.max(1, axis(axis).length - 1);
  }

  /** The nearest angle between the edges. */
  public double inside(int axis, double angleRad) {
    return Math.max(low(axis), Math.min(high(axis), angleRad));
  }

  /** Whether a direction's unknown angles lie between the edges. */
  public boolean contains(Direction direction) {
    return inside(0, direction.azimuthRad()) == direction.azimuthRad()
        && (angles() == 1 || inside(1, direction.elevationRad()) == direction.elevationRad());
  }

  /** The index of the direction that is nearest to one inside an even lattice. */
  public int nearest(Direction direction) {
    return steps(0, direction.azimuthRad())
        + (angles() == 1 ? 0 : azimuths.length * steps(1, direction.elevationRad()));
  }

  private int steps(int axis, double angleRad) {
    return (int) Math.round((angleRad - low(axis)) / step(axis));
  }

  /** Whether one of a direction's unknown angles lies on an edge. A whole circle has none. */
  public boolean isOnEdge(Direction direction) {
    return (high(0) - low(0) < 2 * Math.PI - 1e-9
            && (direction.azimuthRad() == low(0) || direction.azimuthRad() == high(0)))
        || (angles() == 2
            && (direction.elevationRad() == low(1) || direction.elevationRad() == high(1)));
  }

  /** The same edges with so many evenly spaced directions along each unknown angle. */
  public Lattice evenly(int across, int up) {
    return new Lattice(
        between(low(0), high(0), across),
        angles() == 1 ? elevations : between(low(1), high(1), up));
  }

  private static double[] between(double low, double high, int count) {
    return IntStream.range(0, count)
        .mapToDouble(k -> k == count - 1 ? high : low + k * (high - low) / (count - 1))
        .toArray();
  }

  /** An even lattice with half the spacing. */
  public Lattice finer() {
    return evenly(2 * azimuths.length - 1, 2 * elevations.length - 1);
  }

  /**
   * Whether no neighbour, straight or diagonal, has a lower value. Of equal neighbours the first
   * counts.
   */
  public boolean isDip(double[] values, int index) {
    int width = azimuths.length;
    int column = index % width;
    double here = values[index];
    if ((column > 0 && values[index - 1] <= here)
        || (column < width - 1 && values[index + 1] < here)) {
      return false;
    }
    for (int k = index - Math.min(1, column); k <= index + Math.min(1, width - 1 - column); k++) {
      if ((k >= width && values[k - width] <= here)
          || (k + width < values.length && values[k + width] < here)) {
        return false;
      }
    }
    return true;
  }
}
