package org.hybridprecoder.estimation.internal.error;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * How far apart the reports of two points lie. Their levels a and b, at equal energies in their own
 * strongest beams, are confused when noise brings both to one report. With z = (a + b)/2, and the
 * level c that a pilot must pass among the others' z, each pilot takes the cheaper of two ways:
 *
 * <pre>d² = min((a − b)² + 4 (c − z)₊², 2 (a − c)₊² + 2 (b − c)₊²).</pre>
 *
 * In the first both report it at one level, and in the second neither does. So a user that reported
 * all of z + d/2 would confuse it as often with z − d/2. Not thread-safe.
 */
final class ReportedPair {
  private final BeamReport report;
  private final double[][] levels;
  private final int[][] strongest = new int[2][];
  private final double[] energies = new double[2];
  private final double[] middles;
  private final double[] differences;

  /** For each pilot, the one whose z is its c; −1 if it is always reported. */
  private final int[] passed;

  private final boolean[] leftOut;

  /** The factor on the rival's levels. */
  private double scale;

  ReportedPair(BeamReport report, int pilots) {
    this.report = report;
    levels = new double[2][pilots];
    middles = new double[pilots];
    differences = new double[pilots];
    passed = new int[pilots];
    leftOut = new boolean[pilots];
  }

  /** Takes the pilots of the truth and of the rival. */
  void of(Dense pair) {
    for (int side = 0; side < 2; side++) {
      take(pair, side);
    }
    double[] a = levels[0];
    double[] b = levels[1];
    scale = Math.sqrt(energies[0] / energies[1]);
    MathArrays.scaleInPlace(scale, b);
    Arrays.setAll(middles, m -> (a[m] + b[m]) / 2);
    int count = report.count();
    int[] order = report.ranked(middles);
    Arrays.fill(passed, count < a.length ? order[count - 1] : -1);
    for (int place = 0; place < count && count < a.length; place++) {
      passed[order[place]] = order[count];
    }
    for (int m = 0; m < a.length; m++) {
      double both = square(a[m] - b[m]) + 4 * square(shortfall(m));
      double neither = 2 * square(excess(0, m)) + 2 * square(excess(1, m));
      leftOut[m] = neither < both;
      differences[m] = Math.copySign(Math.sqrt(Math.min(both, neither)), a[m] - b[m]);
    }
  }

  private void take(Dense pair, int side) {
    double[] own = levels[side];
    Arrays.setAll(own, m -> report.level(pair, side, m));
    strongest[side] = report.strongest(own);
    if (report.hasFloor()) {
      double mean = Arrays.stream(strongest[side]).mapToDouble(m -> own[m]).average().orElseThrow();
      Arrays.setAll(own, m -> own[m] - mean);
    }
    energies[side] = Double.MIN_NORMAL;
    for (int m : strongest[side]) {
      energies[side] += square(own[m]);
    }
  }

  private static double square(double value) {
    return value * value;
  }

  private double threshold(int m) {
    return passed[m] < 0 ? Double.NEGATIVE_INFINITY : middles[passed[m]];
  }

  private double shortfall(int m) {
    return Math.max(0, threshold(m) - middles[m]);
  }

  private double excess(int side, int m) {
    return Math.max(0, levels[side][m] - threshold(m));
  }

  /** z + d/2 for the truth, on side 0, and z − d/2 for the rival. */
  double equivalent(int side, int m) {
    return middles[m] + (side == 0 ? 0.5 : -0.5) * differences[m];
  }

  /** Overwrites a gradient by those with that by the sizes of the last pair. */
  void back(double[][] by) {
    double[] byMiddles = MathArrays.ebeAdd(by[0], by[1]);
    for (int m = 0; m < middles.length; m++) {
      double bySquare = differences[m] == 0 ? 0 : (by[0][m] - by[1][m]) / (4 * differences[m]);
      double apart = levels[0][m] - levels[1][m];
      by[0][m] = bySquare * (leftOut[m] ? 4 * excess(0, m) : 2 * apart);
      by[1][m] = bySquare * (leftOut[m] ? 4 * excess(1, m) : -2 * apart);
      double byShortfall = leftOut[m] ? 0 : 8 * bySquare * shortfall(m);
      byMiddles[m] -= byShortfall;
      if (passed[m] >= 0) {
        byMiddles[passed[m]] += byShortfall - by[0][m] - by[1][m];
      }
    }
    double byLogScale = 0;
    for (int m = 0; m < middles.length; m++) {
      by[0][m] += byMiddles[m] / 2;
      by[1][m] += byMiddles[m] / 2;
      byLogScale += by[1][m] * levels[1][m];
    }
    // Both sides have the truth's energy by now.
    for (int side = 0; side < 2; side++) {
      for (int m : strongest[side]) {
        by[side][m] += (side == 0 ? 1 : -1) * byLogScale * levels[side][m] / energies[0];
      }
    }
    MathArrays.scaleInPlace(scale, by[1]);
  }
}
