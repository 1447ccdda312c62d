package org.hybridprecoder.estimation.internal.error;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * What a phone sends back of the pilots: which of them were the strongest, and their powers in
 * whole decibels, as for the RSRP of 3GPP TS 38.133, 10.1.6.
 *
 * @param count how many, K
 * @param detector what it measures of each; not a coherent one
 */
public record BeamReport(int count, Detector detector) {
  /** One decibel as a step in the natural logarithm of an amplitude. */
  public static final double DECIBEL = Math.log(10) / 20;

  /** The variance that rounding to that step Δ gives a size of 1, as complex noise: 2 Δ²/12. */
  public static final double ROUNDING = DECIBEL * DECIBEL / 6;

  /** That variance, or 0 for a calibrated device, whose misfit includes the rounding. */
  double rounding() {
    return detector == Detector.POWER ? ROUNDING : 0;
  }

  boolean hasFloor() {
    return detector == Detector.LEVELS_OVER_FLOOR;
  }

  /** The detector as it is before any floor is taken out, which only the reported beams show. */
  Detector bare() {
    return hasFloor() ? Detector.LEVELS : detector;
  }

  /** What the beams are ranked by: the size of an entry, or a calibrated device's real level. */
  double level(Dense pilots, int column, int m) {
    double re = pilots.re[column][m];
    double im = pilots.im[column][m];
    return detector == Detector.POWER ? Math.sqrt(re * re + im * im + PowerReceiver.TINY) : re;
  }

  /** The places of the K + 1 highest levels, or of all if they are fewer; the highest first. */
  int[] ranked(double[] levels) {
    int[] order = new int[Math.min(count + 1, levels.length)];
    for (int m = 0; m < levels.length; m++) {
      int place = Math.min(m, order.length);
      for (; place > 0 && levels[order[place - 1]] < levels[m]; place--) {
        if (place < order.length) {
          order[place] = order[place - 1];
        }
      }
      if (place < order.length) {
        order[place] = m;
      }
    }
    return order;
  }

  /** The places of the beams that are reported. */
  int[] strongest(double[] levels) {
    return Arrays.copyOf(ranked(levels), Math.min(count, levels.length));
  }

  /**
   * The report of a row of noisy pilots: real levels, with NaN for the beams that it leaves out.
   * The path loss is unknown, so the steps of the rounding lie anywhere.
   */
  public Dense draw(Dense received, RandomGenerator random) {
    double[] levels = new double[received.columns];
    Arrays.setAll(levels, m -> level(received, m, 0));
    Dense report = new Dense(1, levels.length);
    Stream.of(report.re).forEach(entry -> entry[0] = Double.NaN);
    double offset = random.nextDouble();
    for (int m : strongest(levels)) {
      report.re[m][0] =
          rounding() == 0
              ? levels[m]
              : Math.exp(DECIBEL * (Math.rint(Math.log(levels[m]) / DECIBEL + offset) - offset));
    }
    return report;
  }
}
