package org.hybridprecoder.core.internal.scatter;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Echoes that arrive together, at a delay after the direct path that is spread evenly over an
 * interval.
 *
 * @param rays with powers that add up to 1
 * @param power of all, over that of the direct path
 */
public record Cluster(List<Echo> rays, double power, double fromNs, double toNs) {
  /** Of an interval of delays, for each resolution of the band that it spans. */
  private static final int SAMPLES = 8;

  private static final int MOST_SAMPLES = 4096;

  /**
   * The share of its power that falls on the direct path's delay, for so many subcarriers that
   * together resolve a time.
   */
  public double unseparated(double resolutionNs, int subcarriers) {
    return mean(
        resolutionNs,
        delayNs -> {
          double phase = Math.PI * delayNs / resolutionNs;
          double below = subcarriers * Math.sin(phase / subcarriers);
          return Math.abs(below) < 1e-9 ? 1 : Math.pow(Math.sin(phase) / below, 2);
        });
  }

  /**
   * The share of its power that seems to come up to some time before the direct path, because
   * delays repeat after a period.
   */
  public double wrapped(double periodNs, double leadNs) {
    return mean(leadNs, delayNs -> delayNs % periodNs > periodNs - leadNs ? 1 : 0);
  }

  /** Over its delays, of a function that changes within some time. */
  private double mean(double withinNs, DoubleUnaryOperator function) {
    int samples = (int) Math.min(MOST_SAMPLES, SAMPLES * (1 + (toNs - fromNs) / withinNs));
    return IntStream.range(0, samples)
        .mapToDouble(k -> function.applyAsDouble(fromNs + (toNs - fromNs) * (k + 0.5) / samples))
        .average()
        .orElseThrow();
  }
}
