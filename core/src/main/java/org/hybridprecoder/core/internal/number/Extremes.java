package org.hybridprecoder.core.internal.number;

import java.util.function.IntToDoubleFunction;

/**
 * Limits, and the places of the largest and the least of some values. Of equal values the first
 * counts.
 */
public final class Extremes {
  private Extremes() {}

  /** The nearest value from low to high; low if they cross. */
  public static double clamp(double value, double low, double high) {
    return Math.max(low, Math.min(high, value));
  }

  /** The index of the largest of so many values. */
  public static int argMax(int count, IntToDoubleFunction value) {
    int best = 0;
    double most = value.applyAsDouble(0);
    for (int k = 1; k < count; k++) {
      double own = value.applyAsDouble(k);
      if (own > most) {
        best = k;
        most = own;
      }
    }
    return best;
  }

  /** The index of the least. */
  public static int argMin(int count, IntToDoubleFunction value) {
    return argMax(count, k -> -value.applyAsDouble(k));
  }
}
