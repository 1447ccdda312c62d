package org.hybridprecoder.estimation.internal.estimate;

/**
 * What is known of a snapshot's noise before its own residual is seen. It counts as so many further
 * real numbers of residual, which makes a scaled inverse chi-squared prior.
 *
 * @param variance of the complex noise, for pilots of unit length
 */
public record NoisePrior(double variance, int freedom) {
  /** Nothing is known. */
  public static final NoisePrior NONE = new NoisePrior(0, 0);

  /** The energy of those numbers. */
  double residual() {
    return variance * freedom / 2;
  }
}
