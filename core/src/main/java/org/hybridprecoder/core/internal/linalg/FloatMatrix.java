package org.hybridprecoder.core.internal.linalg;

import java.util.Arrays;

/**
 * A complex matrix of moderate entries in single precision, which is ample for a sidelobe's height
 * and twice as fast. Immutable.
 */
public final class FloatMatrix {
  private final int rows;
  private final int columns;

  /**
   * The real and the imaginary part of each column in turn, for a whole number of pairs of columns.
   */
  private final float[][] parts;

  /** Rounds a copy of the matrix. */
  public FloatMatrix(Dense matrix) {
    rows = matrix.rows;
    columns = matrix.columns;
    parts = new float[4 * ((columns + 1) / 2)][rows];
    for (int c = 0; c < 2 * columns; c++) {
      double[] part = c % 2 == 0 ? matrix.re[c / 2] : matrix.im[c / 2];
      for (int k = 0; k < rows; k++) {
        parts[c][k] = (float) part[k];
      }
    }
  }

  /** The product with a matrix of any scale. */
  public Dense times(Dense right) {
    double norm = right.norm() + Double.MIN_NORMAL;
    Dense product = new Dense(rows, right.columns);
    float[] factors = new float[parts.length];
    float[] re = new float[rows];
    float[] im = new float[rows];
    for (int m = 0; m < right.columns; m++) {
      for (int c = 0; c < columns; c++) {
        factors[2 * c] = rounded(right.re[m][c] / norm);
        factors[2 * c + 1] = rounded(right.im[m][c] / norm);
      }
      combine(factors, rows, re, im);
      for (int k = 0; k < rows; k++) {
        product.set(k, m, norm * re[k], norm * im[k]);
      }
    }
    return product;
  }

  /** Products that underflow would be slow. */
  private static float rounded(double value) {
    return Math.abs(value) < 1e-20 ? 0 : (float) value;
  }

  /**
   * Overwrites the start of {@code squares} with the squared size of one row's inner product with
   * each earlier one. The scratch is as long as a column.
   */
  public float[] correlate(int row, float[] scratch, float[] squares) {
    float[] factors = new float[parts.length];
    for (int c = 0; c < parts.length; c++) {
      factors[c] = c % 2 == 0 ? parts[c][row] : -parts[c][row];
    }
    combine(factors, row, squares, scratch);
    for (int k = 0; k < row; k++) {
      squares[k] = squares[k] * squares[k] + scratch[k] * scratch[k];
    }
    return squares;
  }

  private void combine(float[] factors, int count, float[] re, float[] im) {
    Arrays.fill(re, 0, count, 0);
    Arrays.fill(im, 0, count, 0);
    for (int c = 0; c < parts.length; c += 4) {
      add(
          re,
          count,
          factors[c],
          parts[c],
          -factors[c + 1],
          parts[c + 1],
          factors[c + 2],
          parts[c + 2],
          -factors[c + 3],
          parts[c + 3]);
      add(
          im,
          count,
          factors[c + 1],
          parts[c],
          factors[c],
          parts[c + 1],
          factors[c + 3],
          parts[c + 2],
          factors[c + 2],
          parts[c + 3]);
    }
  }

  /** Small enough for HotSpot to vectorise. */
  private static void add(
      float[] sum,
      int count,
      float a,
      float[] w,
      float b,
      float[] x,
      float c,
      float[] y,
      float d,
      float[] z) {
    for (int k = 0; k < count; k++) {
      sum[k] += (a * w[k] + b * x[k]) + (c * y[k] + d * z[k]);
    }
  }
}
