package org.hybridprecoder.core.internal.linalg;

import org.hybridprecoder.core.ComplexMatrix;

/**
 * Real coordinates in which the trace inner product of Hermitian matrices is the dot product: the n
 * diagonal entries, then √2 Re and √2 Im of each entry below the diagonal, column by column. A
 * diagonal matrix has only the first n.
 */
public final class Coordinates {
  public static final double ROOT_TWO = Math.sqrt(2);

  private Coordinates() {}

  /** How many coordinates a matrix of this size has. */
  public static int count(int size, boolean diagonal) {
    return diagonal ? size : size * size;
  }

  /** Overwrites a vector with the coordinates of the matrix whose lower triangle is given. */
  public static void pack(Dense matrix, double[] out) {
    int next = matrix.rows;
    for (int j = 0; j < matrix.rows; j++) {
      out[j] = matrix.re[j][j];
      for (int i = j + 1; i < matrix.rows; i++) {
        out[next++] = ROOT_TWO * matrix.re[j][i];
        out[next++] = ROOT_TWO * matrix.im[j][i];
      }
    }
  }

  /** Overwrites a matrix with the Hermitian one that has these coordinates. */
  public static Dense unpack(double[] coordinates, Dense out) {
    int next = out.rows;
    for (int j = 0; j < out.rows; j++) {
      out.set(j, j, coordinates[j], 0);
      for (int i = j + 1; i < out.rows; i++) {
        double re = coordinates[next++] * (ROOT_TWO / 2);
        double im = coordinates[next++] * (ROOT_TWO / 2);
        out.set(i, j, re, im);
        out.set(j, i, re, -im);
      }
    }
    return out;
  }

  /**
   * The linear map from X to all 2 × 2 matrices [u v]ᴴ X [u v]: rows 4k to 4k + 3 give constraint
   * k's uᴴXu, vᴴXv, √2 Re vᴴXu and √2 Im vᴴXu, for an X of {@code count} coordinates.
   */
  public static double[][] constraintRows(ComplexMatrix u, ComplexMatrix v, int count) {
    double[][] rows = new double[4 * u.columns()][count];
    constraintRows(Dense.of(u), Dense.of(v), rows);
    return rows;
  }

  /** Overwrites the rows of that map; their length says whether X is diagonal. */
  public static void constraintRows(Dense u, Dense v, double[][] rows) {
    for (int k = 0; k < u.columns; k++) {
      double[] ur = u.re[k];
      double[] ui = u.im[k];
      double[] vr = v.re[k];
      double[] vi = v.im[k];
      int next = u.rows;
      for (int j = 0; j < u.rows; j++) {
        onDiagonal(ur[j], ui[j], vr[j], vi[j], rows, 4 * k, j);
        for (int i = j + 1; i < u.rows && next < rows[0].length; i++) {
          offDiagonal(ur[j], ui[j], vr[j], vi[j], ur[i], ui[i], vr[i], vi[i], rows, 4 * k, next);
          next += 2;
        }
      }
    }
  }

  /**
   * For a row p = (a, b): writes p E pᴴ to one place in four consecutive rows, one for each 2 × 2
   * basis matrix E.
   */
  public static void onDiagonal(
      double ar, double ai, double br, double bi, double[][] rows, int first, int at) {
    rows[first][at] = ar * ar + ai * ai;
    rows[first + 1][at] = br * br + bi * bi;
    rows[first + 2][at] = ROOT_TWO * (ar * br + ai * bi);
    rows[first + 3][at] = ROOT_TWO * (ai * br - ar * bi);
  }

  /**
   * For rows p = (a, b) and q = (c, d): writes √2 Re and √2 Im of q E pᴴ to two places in four
   * consecutive rows.
   */
  public static void offDiagonal(
      double ar,
      double ai,
      double br,
      double bi,
      double cr,
      double ci,
      double dr,
      double di,
      double[][] rows,
      int first,
      int at) {
    double daRe = dr * ar + di * ai;
    double daIm = di * ar - dr * ai;
    double cbRe = cr * br + ci * bi;
    double cbIm = ci * br - cr * bi;
    rows[first][at] = ROOT_TWO * (cr * ar + ci * ai);
    rows[first][at + 1] = ROOT_TWO * (ci * ar - cr * ai);
    rows[first + 1][at] = ROOT_TWO * (dr * br + di * bi);
    rows[first + 1][at + 1] = ROOT_TWO * (di * br - dr * bi);
    rows[first + 2][at] = daRe + cbRe;
    rows[first + 2][at + 1] = daIm + cbIm;
    rows[first + 3][at] = cbIm - daIm;
    rows[first + 3][at + 1] = daRe - cbRe;
  }

  /** Receives one entry on or below the diagonal of a real symmetric matrix. */
  @FunctionalInterface
  public interface Entry {
    /** The entry at (row, column), with row ≥ column, gains {@code factor} times a coordinate. */
    void add(int coordinate, int row, int column, double factor);
  }

  /**
   * Describes [Re X, −Im X; Im X, Re X], the real matrix of size 2n that is positive semidefinite
   * exactly when X is.
   */
  public static void embed(int size, Entry entry) {
    int next = size;
    for (int j = 0; j < size; j++) {
      entry.add(j, j, j, 1);
      entry.add(j, size + j, size + j, 1);
      for (int i = j + 1; i < size; i++, next += 2) {
        entry.add(next, i, j, 1 / ROOT_TWO);
        entry.add(next, size + i, size + j, 1 / ROOT_TWO);
        entry.add(next + 1, size + i, j, 1 / ROOT_TWO);
        entry.add(next + 1, size + j, i, -1 / ROOT_TWO);
      }
    }
  }
}
