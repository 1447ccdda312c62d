package org.hybridprecoder.estimation.internal.error;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * The probability w of each pilot to be among the K strongest. A noisy level passes the threshold t
 * with about w = 1 / (1 + exp((t − y) / τ)), and t is where these add up to K. Not thread-safe.
 */
final class ReportShares {
  /**
   * τ: a size has the deviation 1/√2, and the normal distribution function is within 0.01 of the
   * logistic one at 1.7 times its argument.
   */
  private static final double WIDTH = Math.sqrt(0.5) / 1.7;

  /** Newton's steps for the threshold end below this share of τ, mostly after three. */
  private static final double SETTLED = 1e-9;

  private static final int MOST_STEPS = 30;

  /** w, and 1 − w without its loss of digits. */
  private final double[] shares;

  private final double[] rests;
  private final BeamReport report;

  /** The levels y, on the scale on which noise and rounding together are equally strong. */
  private final double[] steady;

  ReportShares(BeamReport report, int pilots) {
    this.report = report;
    shares = new double[pilots];
    rests = new double[pilots];
    steady = new double[pilots];
  }

  /** The shares of some levels. The next call overwrites them. */
  double[] of(double[] levels) {
    int count = report.count();
    if (count >= levels.length) {
      Arrays.fill(shares, 1);
      return shares;
    }
    double rate = Math.sqrt(report.rounding());
    Arrays.setAll(steady, m -> rate == 0 ? levels[m] : FastMath.asinh(rate * levels[m]) / rate);
    int[] order = report.ranked(levels);
    double threshold = (steady[order[count - 1]] + steady[order[count]]) / 2;
    boolean[] strong = new boolean[levels.length];
    Arrays.stream(order, 0, count).forEach(m -> strong[m] = true);
    for (int round = 0; round < MOST_STEPS; round++) {
      double step = step(threshold, strong);
      if (Math.abs(step) < SETTLED) {
        break;
      }
      threshold += WIDTH * step;
    }
    return shares;
  }

  /**
   * Sets the shares, and gives Newton's step in units of τ. What the weak pilots gain must equal
   * what the strong ones lose, and the logarithm of that ratio is nearly linear in the threshold.
   */
  private double step(double threshold, boolean[] strong) {
    double[] moved = {Double.MIN_NORMAL, Double.MIN_NORMAL};
    double[] slopes = moved.clone();
    for (int m = 0; m < shares.length; m++) {
      double odds = Math.exp(-Math.abs(steady[m] - threshold) / WIDTH);
      shares[m] = (steady[m] > threshold ? 1 : odds) / (1 + odds);
      rests[m] = (steady[m] > threshold ? odds : 1) / (1 + odds);
      moved[strong[m] ? 1 : 0] += strong[m] ? rests[m] : shares[m];
      slopes[strong[m] ? 1 : 0] += shares[m] * rests[m];
    }
    return Math.log(moved[0] / moved[1]) / (slopes[0] / moved[0] + slopes[1] / moved[1]);
  }

  /** Adds the gradient by the last levels, from that by the logarithms of their shares. */
  void addGradient(double[] levels, double[] byLogShares, double[] byLevels) {
    double byThreshold = 0;
    double slopes = Double.MIN_NORMAL;
    for (int m = 0; m < shares.length; m++) {
      byThreshold -= byLogShares[m] * rests[m];
      slopes += shares[m] * rests[m];
    }
    for (int m = 0; m < shares.length; m++) {
      byLevels[m] +=
          rests[m]
              * (byLogShares[m] + shares[m] * byThreshold / slopes)
              / (WIDTH * Math.sqrt(1 + report.rounding() * levels[m] * levels[m]));
    }
  }
}
