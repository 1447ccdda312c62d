package org.hybridprecoder.design.internal;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.model.PowerLimit;

/** A power limit of 1 mW as a smooth function of the precoder, for descents. */
public final class Power {
  private Power() {}

  /**
   * The gradient of half the limited power, whose inner product with the precoder is that power.
   * The strongest element is a soft maximum of their powers e, (mean e^p)^(1/p).
   */
  public static Dense load(PowerLimit limit, Dense precoder, double sharpness) {
    if (limit == PowerLimit.PEAK) {
      return load(PowerLimit.ELEMENT, entries(precoder), sharpness).reshaped(precoder.rows);
    }
    double[] powers = precoder.rowEnergies();
    double strongest = Arrays.stream(powers).max().orElseThrow();
    double exponent = limit == PowerLimit.TOTAL ? 1 : sharpness;
    double[] weights =
        Arrays.stream(powers).map(power -> Math.pow(power / strongest, exponent - 1)).toArray();
    double mean = MathArrays.linearCombination(weights, powers) / (strongest * powers.length);
    return precoder.copy().scaleRows(MathArrays.scale(Math.pow(mean, 1 / exponent - 1), weights));
  }

  /** A limit on the peak is one on the elements of a single pilot that holds all entries. */
  private static Dense entries(Dense precoder) {
    return precoder.reshaped(precoder.rows * precoder.columns);
  }

  /**
   * A digital precoder that uses all that the limit allows: under an element limit, every element
   * sends its full share, and under one on the peak it does in every pilot.
   */
  public static Dense filled(PowerLimit limit, Dense precoder) {
    return limit == PowerLimit.PEAK
        ? filled(PowerLimit.ELEMENT, entries(precoder)).reshaped(precoder.rows)
        : precoder.copy().scaleRows(gains(limit, precoder));
  }

  /** The gradient by a digital precoder, from that by its {@link #filled} form. */
  public static Dense back(PowerLimit limit, Dense precoder, Dense byFilled) {
    if (limit == PowerLimit.PEAK) {
      return back(PowerLimit.ELEMENT, entries(precoder), entries(byFilled)).reshaped(precoder.rows);
    }
    Dense filled = filled(limit, precoder);
    return byFilled
        .copy()
        .add(-1, filled.scaleRows(pooled(limit, byFilled.realInnerByRow(filled))))
        .scaleRows(gains(limit, precoder));
  }

  private static double[] gains(PowerLimit limit, Dense precoder) {
    return Arrays.stream(pooled(limit, precoder.rowEnergies()))
        .map(power -> 1 / Math.sqrt(power + Double.MIN_NORMAL))
        .toArray();
  }

  /** For each element, the sum over the whole array, as that element's own limit sees it. */
  public static double[] pooled(PowerLimit limit, double[] byElement) {
    double sum = Arrays.stream(byElement).sum();
    return Arrays.stream(byElement)
        .map(own -> limit == PowerLimit.TOTAL ? sum : byElement.length * own)
        .toArray();
  }
}
