package org.hybridprecoder.estimation.internal.space;

import java.util.function.IntToDoubleFunction;

/** A place in a {@link ParameterSpace}. Coordinates that the space does not have are 0. */
public record Point(double first, double second, double third) {
  /** From one to three coordinates. */
  public static Point of(double... coordinates) {
    return of(coordinates, 0, coordinates.length);
  }

  /** From so many entries of an array. */
  public static Point of(double[] values, int from, int count) {
    return new Point(
        values[from], count > 1 ? values[from + 1] : 0, count > 2 ? values[from + 2] : 0);
  }

  /** From a function of each axis. */
  public static Point of(int dimension, IntToDoubleFunction coordinate) {
    return new Point(
        coordinate.applyAsDouble(0),
        dimension > 1 ? coordinate.applyAsDouble(1) : 0,
        dimension > 2 ? coordinate.applyAsDouble(2) : 0);
  }

  /** Its coordinate along an axis, counted from 0. */
  public double along(int axis) {
    return axis == 0 ? first : axis == 1 ? second : third;
  }

  /** This point with one other coordinate. */
  public Point with(int axis, double value) {
    return new Point(
        axis == 0 ? value : first, axis == 1 ? value : second, axis == 2 ? value : third);
  }
}
