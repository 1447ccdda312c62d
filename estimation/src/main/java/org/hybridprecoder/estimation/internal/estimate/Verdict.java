package org.hybridprecoder.estimation.internal.estimate;

/**
 * All that one snapshot says.
 *
 * @param variance of the point, in rad²
 * @param snr the snapshot's own, as the measurement counts it
 * @param rivalled whether a distant point fits nearly as well
 * @param misfit whether noise alone could fit as well, or a point outside the regions fits far
 *     better
 * @param left the share of the energy that a plain fit leaves
 * @param curvatureVariance that of 1 over the range, in 1/m²; 0 unless the range is unknown
 * @param noise the variance that a plain fit leaves, at unit length
 * @param freedom the snapshot's own residuals behind that; 0 for a calibrated device, which knows
 *     its noise
 */
public record Verdict(
    Fit fit,
    double variance,
    double snr,
    boolean rivalled,
    boolean misfit,
    boolean onEdge,
    double left,
    double curvatureVariance,
    double noise,
    int freedom) {
  /** This verdict, for a snapshot that noise alone could fit as well. */
  public Verdict asMisfit() {
    return new Verdict(
        fit, variance, snr, rivalled, true, onEdge, left, curvatureVariance, noise, freedom);
  }
}
