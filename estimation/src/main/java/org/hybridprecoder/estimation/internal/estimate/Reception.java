package org.hybridprecoder.estimation.internal.estimate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * One sending of the pilots, as the user reports it.
 *
 * @param pilots one column, with 0 where a pilot is missing
 * @param missing their indices
 * @param ceiling the size that no missing pilot exceeded; infinite if nothing is known of them
 * @param noise the variance of the thermal noise, where a band has shown it; otherwise 0
 * @param prior what other snapshots say of the noise
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Reception(
    Dense pilots, int[] missing, double ceiling, double noise, NoisePrior prior) {
  /** Whose noise is not known. */
  public Reception(Dense pilots, int[] missing, double ceiling) {
    this(pilots, missing, ceiling, 0, NoisePrior.NONE);
  }

  private static final int[] NONE = {};

  /** With all pilots. */
  public static Reception whole(Dense pilots) {
    return new Reception(pilots, NONE, Double.POSITIVE_INFINITY);
  }

  /**
   * Of a column in which NaN marks any real levels that were weaker than the rest. It overwrites
   * those.
   */
  public static Reception ofStrongest(Dense pilots) {
    double[] levels = pilots.re[0];
    if (!Double.isNaN(StatUtils.sum(levels))) {
      return whole(pilots);
    }
    int[] missing =
        IntStream.range(0, levels.length).filter(m -> Double.isNaN(levels[m])).toArray();
    double ceiling =
        Arrays.stream(levels).filter(level -> !Double.isNaN(level)).min().orElseThrow();
    Arrays.stream(missing).forEach(m -> levels[m] = 0);
    return new Reception(pilots, missing, ceiling);
  }
}
