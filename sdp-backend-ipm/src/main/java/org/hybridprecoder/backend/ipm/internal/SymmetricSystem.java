package org.hybridprecoder.backend.ipm.internal;

import java.util.Arrays;
import org.hybridprecoder.core.internal.number.Kernels;

/**
 * The Cholesky factor of I + M for a real positive semidefinite M, whose lower triangle is stored
 * by columns.
 */
final class SymmetricSystem {
  /** Columns that are updated together, so that they stay in the cache. */
  private static final int PANEL = 16;

  /** The share by which the diagonal is raised against rounding errors. */
  private static final double LIFT = 1e-15;

  final double[][] columns;

  SymmetricSystem(int size) {
    columns = new double[size][size];
  }

  /**
   * Adds sign times x xᵀ, for the vectors x in a range of a multiple of four, to some columns of a
   * lower triangle.
   */
  static void addOuterProducts(
      double[][] vectors,
      int from,
      int to,
      double sign,
      double[][] lower,
      int firstColumn,
      int endColumn) {
    for (int panel = firstColumn; panel < endColumn; panel += PANEL) {
      int panelEnd = Math.min(endColumn, panel + PANEL);
      for (int k = from; k < to; k += 4) {
        double[] a = vectors[k];
        double[] b = vectors[k + 1];
        double[] c = vectors[k + 2];
        double[] d = vectors[k + 3];
        for (int j = panel; j < panelEnd; j++) {
          Kernels.addFour(
              lower[j],
              sign * a[j],
              a,
              sign * b[j],
              b,
              sign * c[j],
              c,
              sign * d[j],
              d,
              j,
              lower.length);
        }
      }
    }
  }

  /** Overwrites M with the factor; false if rounding errors have made a pivot negative. */
  boolean factor() {
    int size = columns.length;
    for (int j = 0; j < size; j++) {
      columns[j][j] += 1 + LIFT * columns[j][j];
    }
    for (int j = 0; j < size; j++) {
      int panel = j - j % PANEL;
      if (j == panel) {
        addOuterProducts(columns, 0, panel, -1, columns, panel, Math.min(size, panel + PANEL));
      }
      addOuterProducts(columns, panel, j - j % 4, -1, columns, j, j + 1);
      double[] column = columns[j];
      for (int k = j - j % 4; k < j; k++) {
        Vectors.add(-columns[k][j], columns[k], column, j);
      }
      if (!(column[j] > 0)) {
        return false;
      }
      double pivot = Math.sqrt(column[j]);
      double inverse = 1 / pivot;
      for (int i = j + 1; i < size; i++) {
        column[i] *= inverse;
      }
      column[j] = pivot;
    }
    return true;
  }

  /**
   * Computes the factor of I + Σ x xᵀ by Householder reflections, four vectors at a time, and
   * spoils the vectors. It never forms the sum, so it loses half as many digits as {@link #factor}.
   */
  void factorFrom(double[][] vectors) {
    int size = columns.length;
    for (int j = 0; j < size; j++) {
      Arrays.fill(columns[j], 0);
      columns[j][j] = 1;
    }
    double[] along = new double[size];
    for (int k = 0; k < vectors.length; k += 4) {
      double[][] four = Arrays.copyOfRange(vectors, k, k + 4);
      Arrays.setAll(four, i -> four[i] == null ? new double[size] : four[i]);
      for (int j = 0; j < size; j++) {
        double[] column = columns[j];
        double energy = column[j] * column[j];
        for (double[] x : four) {
          energy += x[j] * x[j];
        }
        double length = Math.copySign(Math.sqrt(energy), column[j]);
        double head = column[j] + length;
        for (int i = j + 1; i < size; i++) {
          along[i] = head * column[i];
        }
        Kernels.addFour(
            along,
            four[0][j],
            four[0],
            four[1][j],
            four[1],
            four[2][j],
            four[2],
            four[3][j],
            four[3],
            j + 1,
            size);
        Vectors.add(-1 / length, along, column, j + 1);
        for (double[] x : four) {
          Vectors.add(-x[j] / (length * head), along, x, j + 1);
        }
        column[j] = -length;
      }
    }
  }

  /** Overwrites a right-hand side with the solution. */
  void solve(double[] x) {
    for (int j = 0; j < x.length; j++) {
      x[j] /= columns[j][j];
      Vectors.add(-x[j], columns[j], x, j + 1);
    }
    for (int j = x.length - 1; j >= 0; j--) {
      x[j] = (x[j] - Vectors.dot(columns[j], x, j + 1)) / columns[j][j];
    }
  }
}
