package org.hybridprecoder.backend.ipm.internal;

/** Real vector operations, from an index to the end. */
final class Vectors {
  private Vectors() {}

  /** Adds factor times x to y. */
  static void add(double factor, double[] x, double[] y, int from) {
    for (int i = from; i < y.length; i++) {
      y[i] += factor * x[i];
    }
  }

  static double dot(double[] x, double[] y, int from) {
    double sum = 0;
    for (int i = from; i < y.length; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }
}
