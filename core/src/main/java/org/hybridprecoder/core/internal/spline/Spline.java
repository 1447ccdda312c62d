package org.hybridprecoder.core.internal.spline;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Kernels;

/**
 * Several real functions of one or two variables, as sums of cubic B-splines. It must not be
 * changed.
 *
 * @param coefficients a row for each B-spline, with the last axis counting fastest, and a column
 *     for each function
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
public record Spline(List<Knots> axes, double[][] coefficients) {
  /** Refuses coefficients that do not fit the knots. */
  public Spline {
    Checks.count("axes of a spline", axes.size(), 1, 2);
    int count = size(axes);
    Checks.count("coefficients of a spline", coefficients.length, count, count);
    for (double[] row : coefficients) {
      Checks.count(
          "functions of a spline", row.length, coefficients[0].length, coefficients[0].length);
    }
  }

  /** The number of B-splines on some axes. */
  public static int size(List<Knots> axes) {
    return axes.stream().mapToInt(Knots::count).reduce(1, Math::multiplyExact);
  }

  /** One function with one value, over the range of some axes. */
  public static Spline constant(List<Knots> axes, double value) {
    List<Knots> fewest = axes.stream().map(own -> new Knots(own.low(), own.high(), 1)).toList();
    double[][] coefficients = new double[size(fewest)][];
    Arrays.setAll(coefficients, k -> new double[] {value});
    return new Spline(fewest, coefficients);
  }

  /** The number of functions. */
  public int functions() {
    return coefficients[0].length;
  }

  /** Their values at a point. Coordinates beyond its axes are not read. */
  public double[] at(double... point) {
    Stencil stencil = new Stencil(axes, point);
    return sum(stencil.indices, stencil.weights[0]);
  }

  /** The functions' values at a point, and then their slopes along each axis. */
  public double[][] withSlopes(double... point) {
    Stencil stencil = new Stencil(axes, point);
    return Arrays.stream(stencil.weights)
        .map(own -> sum(stencil.indices, own))
        .toArray(double[][]::new);
  }

  private double[] sum(int[] indices, double[] by) {
    double[] out = new double[functions()];
    for (int k = 0; k < indices.length; k += Knots.OVERLAP) {
      Kernels.addFour(
          out,
          by[k],
          coefficients[indices[k]],
          by[k + 1],
          coefficients[indices[k + 1]],
          by[k + 2],
          coefficients[indices[k + 2]],
          by[k + 3],
          coefficients[indices[k + 3]],
          0,
          out.length);
    }
    return out;
  }

  /**
   * A spline on these knots, with each row of coefficients changed. A linear map of those is that
   * of the functions.
   */
  public Spline map(UnaryOperator<double[]> change) {
    return new Spline(axes, Arrays.stream(coefficients).map(change).toArray(double[][]::new));
  }
}
