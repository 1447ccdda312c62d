package org.hybridprecoder.core.internal.number;

import java.util.stream.IntStream;

/** The inner loops of complex arithmetic, on arrays of real and of imaginary parts. */
public final class Kernels {
  /** Up to this length, setting up a vectorised loop takes longer than a plain one runs. */
  private static final int SHORT = 8;

  /** A number whose squared size is below this, near underflow, counts as zero. */
  static final double PHASELESS = 1e-290;

  private static final Loops LOOPS = Loops.fastest();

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

  /** Overwrites out with a x + b y; it may be either of them. */
  public static void blend(double a, double[] x, double b, double[] y, double[] out) {
    LOOPS.blend(a, x, b, y, out, 0);
  }

  /** Scales each entry to size 1; zero becomes 1. */
  public static void normalise(double[] re, double[] im) {
    LOOPS.normalise(re, im, 0);
  }

  /** Writes a number, scaled to size 1, at one index of two arrays; 1 for zero. */
  public static void putPhasor(double re, double im, double[] outRe, double[] outIm, int index) {
    double energy = re * re + im * im;
    double scale = 1 / Math.sqrt(energy);
    outRe[index] = energy > PHASELESS ? re * scale : 1;
    outIm[index] = energy > PHASELESS ? im * scale : 0;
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

  /** Adds a matrix, indexed [column][row], times the vector x to y. */
  public static void combine(
      double[][] re, double[][] im, double[] xr, double[] xi, double[] yr, double[] yi) {
    int rows = re.length == 0 ? 0 : re[0].length;
    if (rows <= SHORT) {
      combineShort(re, im, xr, xi, yr, yi, rows);
      return;
    }
    int k = 0;
    for (; k + 1 < re.length; k += 2) {
      LOOPS.addTwo(re, im, k, xr, xi, yr, yi, 0);
    }
    if (k < re.length) {
      axpy(xr[k], xi[k], re[k], im[k], yr, yi, 0, rows);
    }
  }

  private static void combineShort(
      double[][] re, double[][] im, double[] xr, double[] xi, double[] yr, double[] yi, int rows) {
    for (int r = 0; r < rows; r++) {
      double real = yr[r];
      double imaginary = yi[r];
      for (int k = 0; k < re.length; k++) {
        real += xr[k] * re[k][r] - xi[k] * im[k][r];
        imaginary += xi[k] * re[k][r] + xr[k] * im[k][r];
      }
      yr[r] = real;
      yi[r] = imaginary;
    }
  }

  /** Adds a real matrix, indexed [column][row], times the vector x to y. */
  public static void combine(double[][] matrix, double[] x, double[] y) {
    int c = 0;
    for (; c + 4 <= matrix.length; c += 4) {
      addFour(
          y,
          x[c],
          matrix[c],
          x[c + 1],
          matrix[c + 1],
          x[c + 2],
          matrix[c + 2],
          x[c + 3],
          matrix[c + 3],
          0,
          y.length);
    }
    for (; c < matrix.length; c++) {
      blend(1, y, x[c], matrix[c], y);
    }
  }

  /** Whether so many complex products are worth threads. */
  public static boolean isLarge(long products) {
    return products >= 1 << 20;
  }

  /**
   * Adds left times right to out; all are indexed [column][row]. Each column is one task, so the
   * result does not depend on the threads.
   */
  public static void addProduct(
      double[][] leftRe,
      double[][] leftIm,
      double[][] rightRe,
      double[][] rightIm,
      double[][] outRe,
      double[][] outIm) {
    if (outRe.length > 0 && isLarge((long) outRe[0].length * outRe.length * leftRe.length)) {
      IntStream.range(0, outRe.length)
          .parallel()
          .forEach(c -> combine(leftRe, leftIm, rightRe[c], rightIm[c], outRe[c], outIm[c]));
      return;
    }
    for (int c = 0; c < outRe.length; c++) {
      combine(leftRe, leftIm, rightRe[c], rightIm[c], outRe[c], outIm[c]);
    }
  }

  /** The Frobenius norm of a matrix, also where its square would overflow or underflow. */
  public static double norm(double[][] re, double[][] im) {
    double energy = energy(re, im, 1);
    double scale = energy < 1e-280 ? 0x1p600 : energy > 1e280 ? 0x1p-600 : 1;
    return Math.sqrt(scale == 1 ? energy : energy(re, im, scale)) / scale;
  }

  private static double energy(double[][] re, double[][] im, double scale) {
    double sum = 0;
    for (int c = 0; c < re.length; c++) {
      double column = 0;
      for (int r = 0; r < re[c].length; r++) {
        double real = scale * re[c][r];
        double imaginary = scale * im[c][r];
        column += real * real + imaginary * imaginary;
      }
      sum += column;
    }
    return sum;
  }
}
