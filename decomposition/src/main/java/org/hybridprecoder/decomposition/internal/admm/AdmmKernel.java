package org.hybridprecoder.decomposition.internal.admm;

import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.decomposition.internal.hardware.Alphabet;

/**
 * The three ADMM updates as one. With P = F_RF − U, they are F̃ = offset + P gain, and then P ←
 * round(2F̃ − P) − F̃ + P. Its loops run along the rows, so HotSpot vectorises them.
 */
final class AdmmKernel {
  /** Rows do not interact, so a block of this many runs all its iterations inside the cache. */
  static final int BLOCK_ROWS = 512;

  record State(Alphabet alphabet, Dense offset, Dense gain, Dense pull, Dense auxiliary) {}

  private AdmmKernel() {}

  /**
   * Overwrites a range of rows of P and F̃. It stops early once the squared change of P is below
   * {@code settled}.
   */
  static void iterate(State state, int from, int to, int iterations, double settled) {
    Dense offset = state.offset().rowRange(from, to);
    Dense pull = state.pull().rowRange(from, to);
    Dense auxiliary = new Dense(pull.rows, pull.columns);
    double[] roundRe = new double[pull.rows];
    double[] roundIm = new double[pull.rows];
    double change = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < iterations && change >= settled; iteration++) {
      auxiliary.assign(offset).addProduct(pull, state.gain());
      change = 0;
      for (int c = 0; c < pull.columns; c++) {
        change +=
            update(
                state.alphabet(),
                auxiliary.re[c],
                auxiliary.im[c],
                pull.re[c],
                pull.im[c],
                roundRe,
                roundIm);
      }
    }
    state.pull().assignRows(from, pull);
    state.auxiliary().assignRows(from, auxiliary);
  }

  /** Updates P from F̃, and returns the squared change. */
  private static double update(
      Alphabet alphabet,
      double[] auxRe,
      double[] auxIm,
      double[] pullRe,
      double[] pullIm,
      double[] roundRe,
      double[] roundIm) {
    double change = 0;
    for (int n = 0; n < roundRe.length; n++) {
      alphabet.round(2 * auxRe[n] - pullRe[n], 2 * auxIm[n] - pullIm[n], roundRe, roundIm, n);
      double re = roundRe[n] - auxRe[n];
      double im = roundIm[n] - auxIm[n];
      pullRe[n] += re;
      pullIm[n] += im;
      change += re * re + im * im;
    }
    return change;
  }
}
