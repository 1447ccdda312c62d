package org.hybridprecoder.core.internal.spline;

import java.util.Arrays;
import java.util.List;

/** The products of B-splines that are not zero at a point. The last axis counts fastest. */
final class Stencil {
  /** Their numbers, ascending. */
  final int[] indices;

  /** Their values, and then their slopes along each axis. */
  final double[][] weights;

  Stencil(List<Knots> axes, double[] point) {
    int dimension = axes.size();
    double[][] values = new double[dimension][Knots.OVERLAP];
    double[][] slopes = new double[dimension][Knots.OVERLAP];
    int[] first = new int[dimension];
    Arrays.setAll(first, a -> axes.get(a).at(point[a], values[a], slopes[a]));
    indices = new int[dimension == 1 ? Knots.OVERLAP : Knots.OVERLAP * Knots.OVERLAP];
    weights = new double[1 + dimension][];
    if (dimension == 1) {
      Arrays.setAll(indices, k -> first[0] + k);
      weights[0] = values[0];
      weights[1] = slopes[0];
      return;
    }
    Arrays.setAll(
        indices,
        k -> (first[0] + k / Knots.OVERLAP) * axes.get(1).count() + first[1] + k % Knots.OVERLAP);
    weights[0] = products(values[0], values[1]);
    weights[1] = products(slopes[0], values[1]);
    weights[2] = products(values[0], slopes[1]);
  }

  private static double[] products(double[] slow, double[] fast) {
    double[] all = new double[slow.length * fast.length];
    Arrays.setAll(all, k -> slow[k / Knots.OVERLAP] * fast[k % Knots.OVERLAP]);
    return all;
  }
}
