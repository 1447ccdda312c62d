package org.hybridprecoder.core.internal;

/** The inner loops of complex matrix products. None allocates. */
public final class Kernels {
  private Kernels() {}

  /** Adds (ar + j ai) x to y, over a range of entries. */
  public static void axpy(
      double ar, double ai, double[] xr, double[] xi, double[] yr, double[] yi, int from, int to) {
    for (int i = from; i < to; i++) {
      double real = xr[i];
      double imaginary = xi[i];
      yr[i] += ar * real - ai * imaginary;
      yi[i] += ar * imaginary + ai * real;
    }
  }

  /** Adds a x + b y + c z + d w to out, over a range; small enough for HotSpot to vectorise. */
  public static void addFour(
      double[] out,
      double a,
      double[] x,
      double b,
      double[] y,
      double c,
      double[] z,
      double d,
      double[] w,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      out[i] += (a * x[i] + b * y[i]) + (c * z[i] + d * w[i]);
    }
  }

  /** Adds the matrix times the vector x to y. */
  public static void combine(Dense matrix, double[] xr, double[] xi, double[] yr, double[] yi) {
    double[][] re = matrix.re;
    double[][] im = matrix.im;
    int k = 0;
    for (; k + 1 < matrix.columns; k += 2) {
      int l = k + 1;
      addFour(yr, xr[k], re[k], -xi[k], im[k], xr[l], re[l], -xi[l], im[l], 0, matrix.rows);
      addFour(yi, xi[k], re[k], xr[k], im[k], xi[l], re[l], xr[l], im[l], 0, matrix.rows);
    }
    if (k < matrix.columns) {
      axpy(xr[k], xi[k], re[k], im[k], yr, yi, 0, matrix.rows);
    }
  }

  /** Overwrites y with the inner products of the matrix's first columns with x. */
  public static void project(
      Dense matrix, int columns, double[] xr, double[] xi, double[] yr, double[] yi) {
    // Two columns at a time: four independent sums hide the latency of addition.
    for (int k = 0; k < columns; k += 2) {
      int l = Math.min(k + 1, columns - 1);
      double[] ar = matrix.re[k];
      double[] ai = matrix.im[k];
      double[] br = matrix.re[l];
      double[] bi = matrix.im[l];
      double firstRe = 0;
      double firstIm = 0;
      double secondRe = 0;
      double secondIm = 0;
      for (int i = 0; i < matrix.rows; i++) {
        firstRe += ar[i] * xr[i] + ai[i] * xi[i];
        firstIm += ar[i] * xi[i] - ai[i] * xr[i];
        secondRe += br[i] * xr[i] + bi[i] * xi[i];
        secondIm += br[i] * xi[i] - bi[i] * xr[i];
      }
      yr[k] = firstRe;
      yi[k] = firstIm;
      yr[l] = secondRe;
      yi[l] = secondIm;
    }
  }
}
