package org.hybridprecoder.tracking;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.number.Rice;

/**
 * The Bessel terms of a phase whose density is proportional to exp(x cos φ), from tables that are
 * good to 1e-5.
 */
final class VonMises {
  /**
   * The tables are even in t = 1/(1 + x), in which both terms are smooth once their decay is taken
   * out.
   */
  private static final int STEPS = 512;

  private static final double[] NORMALISERS =
      table(x -> Rice.scaledBessel(0, x) * Math.sqrt(1 + x));
  private static final double[] DEFICITS = table(x -> (1 - Rice.besselRatio(x)) * (1 + x));

  private VonMises() {}

  private static double[] table(DoubleUnaryOperator term) {
    return IntStream.rangeClosed(0, STEPS + 1)
        .mapToDouble(k -> term.applyAsDouble(Math.max(0, STEPS / (k + 1e-4) - 1)))
        .toArray();
  }

  private static double at(double[] table, double t) {
    int k = (int) (t * STEPS);
    return table[k] + (t * STEPS - k) * (table[k + 1] - table[k]);
  }

  /** I₀(x) e⁻ˣ. */
  static double scaledNormaliser(double x) {
    double t = 1 / (1 + x);
    return at(NORMALISERS, t) * Math.sqrt(t);
  }

  /** I₁(x)/I₀(x). */
  static double meanCosine(double x) {
    double t = 1 / (1 + x);
    return 1 - at(DEFICITS, t) * t;
  }
}
