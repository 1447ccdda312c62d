package org.hybridprecoder.core.internal.linalg;

/** The inner loops of products with a conjugate transpose. None allocates. */
public final class InnerProducts {
  private InnerProducts() {}

  /**
   * Overwrites the first rows of two columns of {@code out} with those of leftᴴ right. A 2 × 2
   * block loads half as much as four inner products.
   */
  static void projectTwo(Dense left, int rows, Dense right, int first, int second, Dense out) {
    double[] xr = right.re[first];
    double[] xi = right.im[first];
    double[] yr = right.re[second];
    double[] yi = right.im[second];
    for (int k = 0; k < rows; k += 2) {
      int l = Math.min(k + 1, rows - 1);
      double[] ar = left.re[k];
      double[] ai = left.im[k];
      double[] br = left.re[l];
      double[] bi = left.im[l];
      double axRe = 0;
      double axIm = 0;
      double bxRe = 0;
      double bxIm = 0;
      double ayRe = 0;
      double ayIm = 0;
      double byRe = 0;
      double byIm = 0;
      for (int i = 0; i < xr.length; i++) {
        axRe += ar[i] * xr[i] + ai[i] * xi[i];
        axIm += ar[i] * xi[i] - ai[i] * xr[i];
        ayRe += ar[i] * yr[i] + ai[i] * yi[i];
        ayIm += ar[i] * yi[i] - ai[i] * yr[i];
        bxRe += br[i] * xr[i] + bi[i] * xi[i];
        bxIm += br[i] * xi[i] - bi[i] * xr[i];
        byRe += br[i] * yr[i] + bi[i] * yi[i];
        byIm += br[i] * yi[i] - bi[i] * yr[i];
      }
      out.set(k, first, axRe, axIm);
      out.set(l, first, bxRe, bxIm);
      out.set(k, second, ayRe, ayIm);
      out.set(l, second, byRe, byIm);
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
