package org.hybridprecoder.estimation.internal.estimate;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * All that one snapshot says.
 *
 * @param snr the snapshot's own, as the measurement counts it
 * @param rivalled whether a distant point fits nearly as well
 * @param misfit whether noise alone could fit as well, or a point outside the regions fits far
 *     better
 * @param left the share of the energy that a plain fit leaves
 * @param noise the variance that a plain fit leaves, at unit length
 * @param freedom the snapshot's own residuals behind that; 0 for a calibrated device, which knows
 *     its noise
 * @param law of all points. This and the misfit are dear, and must be asked for before the
 *     appraiser takes another snapshot
 */
public record Verdict(
    Fit fit,
    Uncertainty spread,
    double snr,
    boolean rivalled,
    BooleanSupplier misfit,
    boolean onEdge,
    double left,
    double noise,
    int freedom,
    Supplier<StudentLaw> law) {
  /** This verdict, for a snapshot that noise alone could fit as well. */
  public Verdict asMisfit() {
    return new Verdict(fit, spread, snr, rivalled, () -> true, onEdge, left, noise, freedom, law);
  }
}
