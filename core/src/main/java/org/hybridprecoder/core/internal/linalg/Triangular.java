package org.hybridprecoder.core.internal.linalg;

import java.util.Arrays;
import org.hybridprecoder.core.internal.number.Kernels;

/** Cholesky factors of Hermitian matrices, and solves with them. */
public final class Triangular {
  private Triangular() {}

  /**
   * Overwrites a Hermitian matrix A with the lower triangle L of A = L Lᴴ.
   *
   * @return false if A is not positive definite; it is then spoilt
   */
  public static boolean cholesky(Dense matrix) {
    for (int j = 0; j < matrix.rows; j++) {
      double[] re = matrix.re[j];
      double[] im = matrix.im[j];
      for (int k = 0; k < j; k++) {
        Kernels.axpy(
            -matrix.re[k][j], matrix.im[k][j], matrix.re[k], matrix.im[k], re, im, j, matrix.rows);
      }
      if (!(re[j] > 0)) {
        return false;
      }
      Arrays.fill(re, 0, j, 0);
      Arrays.fill(im, 0, j + 1, 0);
      matrix.scaleColumn(j, 1 / Math.sqrt(re[j]));
    }
    return true;
  }

  /** Overwrites B with the solution X of L X = B, for a lower triangle L with a real diagonal. */
  public static Dense solveLower(Dense lower, Dense right) {
    for (int c = 0; c < right.columns; c++) {
      double[] re = right.re[c];
      double[] im = right.im[c];
      for (int k = 0; k < lower.rows; k++) {
        re[k] /= lower.re[k][k];
        im[k] /= lower.re[k][k];
        Kernels.axpy(-re[k], -im[k], lower.re[k], lower.im[k], re, im, k + 1, lower.rows);
      }
    }
    return right;
  }

  /**
   * Overwrites B with the solution X of U X = B; only the upper triangle of U, with a real
   * diagonal, is read.
   */
  public static Dense solveUpper(Dense upper, Dense right) {
    for (int c = 0; c < right.columns; c++) {
      double[] re = right.re[c];
      double[] im = right.im[c];
      for (int k = upper.rows - 1; k >= 0; k--) {
        re[k] /= upper.re[k][k];
        im[k] /= upper.re[k][k];
        Kernels.axpy(-re[k], -im[k], upper.re[k], upper.im[k], re, im, 0, k);
      }
    }
    return right;
  }

  /** Overwrites B with B L⁻ᴴ, for a lower triangle L with a real diagonal. */
  public static Dense divideByAdjoint(Dense left, Dense lower) {
    for (int c = 0; c < left.columns; c++) {
      for (int k = 0; k < c; k++) {
        left.addColumn(c, -lower.re[k][c], lower.im[k][c], left, k);
      }
      left.scaleColumn(c, 1 / lower.re[c][c]);
    }
    return left;
  }

  /** Overwrites B with B L⁻¹, for a lower triangle L with a real diagonal. */
  public static Dense divide(Dense left, Dense lower) {
    for (int c = left.columns - 1; c >= 0; c--) {
      for (int k = c + 1; k < left.columns; k++) {
        left.addColumn(c, -lower.re[c][k], -lower.im[c][k], left, k);
      }
      left.scaleColumn(c, 1 / lower.re[c][c]);
    }
    return left;
  }

  /** Of L Lᴴ, from Cholesky's factor L. */
  public static double logDeterminant(Dense factor) {
    double sum = 0;
    for (int m = 0; m < factor.rows; m++) {
      sum += 2 * Math.log(factor.re[m][m]);
    }
    return sum;
  }
}
