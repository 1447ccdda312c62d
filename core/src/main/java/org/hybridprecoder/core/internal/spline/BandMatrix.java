package org.hybridprecoder.core.internal.spline;

import org.apache.commons.math3.util.MathArrays;

/**
 * A real symmetric matrix whose entries lie near its diagonal, and then its Cholesky factor.
 * Commons Math has only full ones.
 */
final class BandMatrix {
  /** The entry in row i and column i + d is {@code upper[i][d]}. */
  private final double[][] upper;

  /** Zeros, with room for entries up to {@code reach} from the diagonal. */
  BandMatrix(int size, int reach) {
    upper = new double[size][1 + reach];
  }

  /** Adds a multiple of v vᵀ, for a vector with some values at ascending indices. */
  void addOuter(int[] indices, double[] values, double factor) {
    for (int i = 0; i < indices.length; i++) {
      double[] row = upper[indices[i]];
      double own = factor * values[i];
      for (int j = i; j < indices.length; j++) {
        row[indices[j] - indices[i]] += own * values[j];
      }
    }
  }

  /** Overwrites the matrix A, with a ridge on its diagonal, by the upper triangle U of A = UᵀU. */
  BandMatrix factor(double ridge) {
    double[] shifted = new double[upper[0].length];
    for (int k = 0; k < upper.length; k++) {
      double[] pivot = upper[k];
      int reach = Math.min(pivot.length, upper.length - k);
      double root = Math.sqrt(Math.max(0, pivot[0]) + ridge);
      for (int d = 1; d < reach; d++) {
        pivot[d] /= root;
      }
      pivot[0] = root;
      for (int i = 1; i < reach; i++) {
        double[] row = upper[k + i];
        double own = pivot[i];
        // HotSpot vectorises a loop only if its arrays share one index.
        System.arraycopy(pivot, i, shifted, 0, reach - i);
        for (int d = 0; d < reach - i; d++) {
          row[d] -= own * shifted[d];
        }
      }
    }
    return this;
  }

  /** Overwrites the rows of B with those of the solution of A X = B, once A is factored. */
  void solve(double[][] rows) {
    for (int k = 0; k < upper.length; k++) {
      MathArrays.scaleInPlace(1 / upper[k][0], rows[k]);
      for (int d = 1; d < Math.min(upper[k].length, upper.length - k); d++) {
        add(rows[k + d], -upper[k][d], rows[k]);
      }
    }
    for (int k = upper.length - 1; k >= 0; k--) {
      for (int d = 1; d < Math.min(upper[k].length, upper.length - k); d++) {
        add(rows[k], -upper[k][d], rows[k + d]);
      }
      MathArrays.scaleInPlace(1 / upper[k][0], rows[k]);
    }
  }

  static void add(double[] to, double factor, double[] other) {
    for (int c = 0; c < to.length; c++) {
      to[c] += factor * other[c];
    }
  }
}
