package org.hybridprecoder.core.internal.number;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;

/** The size of a complex number ν in noise of variance 1, which has Rice's distribution. */
public final class Rice {
  /**
   * Below this argument the Bessel functions come from their power series, and above from the
   * asymptotic one. Both are then good to 1e-12.
   */
  private static final double LARGE = 15;

  /** From this size on, the information's expansion in 1/ν² is good to 1e-6. */
  private static final double STRONG = 8;

  /** The most by which {@link #stabilised} stays below the size. */
  public static final double MOST_LOST = 0.615;

  private static final double STEP = 1.0 / 32;
  private static final int NODES = (int) (STRONG / STEP);

  /** The weight's cubic in each step, and its integral up to each. */
  private static final double[][] CUBICS;

  private static final double[] INTEGRALS = new double[NODES + 1];

  static {
    double[] sizes = IntStream.rangeClosed(0, NODES + 16).mapToDouble(k -> k * STEP).toArray();
    CUBICS =
        Arrays.stream(
                new SplineInterpolator()
                    .interpolate(
                        sizes,
                        Arrays.stream(sizes).map(size -> Math.sqrt(integrated(size) / 2)).toArray())
                    .getPolynomials())
            .map(cubic -> Arrays.copyOf(cubic.getCoefficients(), 4))
            .toArray(double[][]::new);
    for (int k = 0; k < NODES; k++) {
      INTEGRALS[k + 1] = INTEGRALS[k] + integral(k, STEP);
    }
  }

  private Rice() {}

  /**
   * The mean square of the score 2 (r I₁/I₀ − ν), by the midpoint rule over the six deviations
   * about ν.
   */
  private static double integrated(double size) {
    int points = 400;
    double from = Math.max(0, size - 6);
    double width = (size + 6 - from) / points;
    double sum = 0;
    for (int k = 0; k < points; k++) {
      double r = from + (k + 0.5) * width;
      double score = 2 * (r * besselRatio(2 * r * size) - size);
      sum += score * score * density(r, size) * width;
    }
    // The rule misses this much at r = 0, where the density has a slope (Euler and Maclaurin).
    return from > 0 ? sum : sum - width * width / 3 * size * size * Math.exp(-size * size);
  }

  /** The density of the noisy size at r. */
  public static double density(double r, double size) {
    return 2 * r * Math.exp(-(r - size) * (r - size)) * scaledBessel(0, 2 * r * size);
  }

  /** exp(−x) I(x), for the modified Bessel function of order 0 or 1. */
  public static double scaledBessel(int order, double x) {
    double term = x < LARGE ? (order == 0 ? 1 : x / 2) : 1;
    double sum = term;
    for (int k = 1; Math.abs(term) > 1e-13 * sum && (x < LARGE || k < 2 * LARGE); k++) {
      term *=
          x < LARGE
              ? x * x / (4.0 * k * (k + order))
              : ((2.0 * k - 1) * (2 * k - 1) - 4 * order) / (8 * k * x);
      sum += term;
    }
    return x < LARGE ? sum * Math.exp(-x) : sum / Math.sqrt(2 * Math.PI * x);
  }

  /** I₁(x) / I₀(x): the mean cosine of the noisy phase, at x = 2rν. */
  public static double besselRatio(double x) {
    return scaledBessel(1, x) / scaledBessel(0, x);
  }

  /**
   * √(I/2), where I is Fisher's information on ν. It rises from 0 to 1, which is what a coherent
   * receiver has.
   */
  public static double weight(double size) {
    if (size >= STRONG) {
      double small = 1 / (size * size);
      return 1 - small / 8 - 5 * small * small / 128;
    }
    int k = (int) (size / STEP);
    double[] c = CUBICS[k];
    double x = size - k * STEP;
    return c[0] + x * (c[1] + x * (c[2] + x * c[3]));
  }

  /** Its derivative. */
  public static double weightSlope(double size) {
    if (size >= STRONG) {
      double small = 1 / (size * size);
      return small / size * (0.25 + 5 * small / 32);
    }
    int k = (int) (size / STEP);
    double[] c = CUBICS[k];
    double x = size - k * STEP;
    return c[1] + x * (2 * c[2] + 3 * x * c[3]);
  }

  /**
   * Its integral from 0: the scale on which two sizes are as hard to tell apart as two real numbers
   * in the same noise.
   */
  public static double stabilised(double size) {
    int k = (int) (Math.min(size, STRONG) / STEP);
    return INTEGRALS[k]
        + (size < STRONG ? integral(k, size - k * STEP) : tail(size) - tail(STRONG));
  }

  private static double tail(double size) {
    return size + 1 / (8 * size) + 5 / (384 * size * size * size);
  }

  private static double integral(int k, double x) {
    double[] c = CUBICS[k];
    return x * (c[0] + x * (c[1] / 2 + x * (c[2] / 3 + x * c[3] / 4)));
  }
}
