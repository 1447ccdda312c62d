package org.hybridprecoder.estimation.internal.estimate;

/**
 * All that one snapshot says.
 *
 * @param variance of the direction, in rad²
 * @param snr the snapshot's own, as the link counts it
 * @param rivalled whether a distant direction fits nearly as well
 * @param misfit whether noise alone could fit as well, or a direction outside the regions fits far
 *     better
 */
public record Verdict(
    Fit fit, double variance, double snr, boolean rivalled, boolean misfit, boolean onEdge) {}
