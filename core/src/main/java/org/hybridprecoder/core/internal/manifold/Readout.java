package org.hybridprecoder.core.internal.manifold;

/**
 * How a calibrated device's readings compare with its patterns.
 *
 * @param complex whether the patterns have phases
 * @param exponent the power of a reading's size that they hold: 1 for amplitudes, and 2 for powers.
 *     It is the one under which the misfit is most alike in strong and weak beams
 * @param floor whether each snapshot sits on a noise floor of its own
 * @param inflation the squared errors over what the residuals alone suggest. Misfit is alike in
 *     neighbouring beams, so it averages out less than noise
 * @param blur the variance, in rad², of errors that do not grow with the residual at all, such as
 *     those of the true angles
 */
public record Readout(
    boolean complex, double exponent, boolean floor, double inflation, double blur) {
  /**
   * Misfit has longer tails than noise, and causes about as many mistakes as this many times its
   * variance would. The rest of the inflation only adds to the local error.
   */
  private static final double TAILS = 2;

  /** Of complex pilots. */
  public static final Readout COMPLEX = new Readout(true, 1, false, 1, 0);

  /** Of their sizes. */
  public static final Readout AMPLITUDES = levels(1, false);

  /** Of real levels, before their errors are known. */
  public static Readout levels(double exponent, boolean floor) {
    return new Readout(false, exponent, floor, 1, 0);
  }

  /** This readout with another inflation and blur of its errors. */
  public Readout with(double otherInflation, double otherBlur) {
    return new Readout(complex, exponent, floor, otherInflation, otherBlur);
  }

  /**
   * The variance of the white noise that stands for the misfit in predictions, in the patterns'
   * units.
   */
  public double noise() {
    return Math.min(TAILS, inflation);
  }

  /** What the patterns hold of a size. */
  public double level(double size) {
    return exponent == 1
        ? size
        : exponent == 2
            ? size * size
            : exponent == 0.5 ? Math.sqrt(size) : Math.pow(size, exponent);
  }
}
