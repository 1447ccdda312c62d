package org.hybridprecoder.core.internal.scan;

import java.util.List;

/**
 * How far apart the responses of two angles must be, for a design whose bound is σ.
 *
 * <p>The estimator takes one angle for another, Δ away, with probability about Q(δ/2σ), where δ is
 * the turn that would change the response as much. That adds Q Δ² to the mean squared error, once
 * for each of about n rival angles. Holding the sum to about 3% of σ² needs δ² = 8σ² ln(3nΔ²/σ²),
 * so δ is 9σ to 12σ in practice. Near angles cannot be that far apart; they must keep half the
 * distance that the bound promises, δ = Δ/2.
 *
 * @param aebRad the design's bound σ
 * @param rivals the number n of angles that could be mistaken for one
 */
public record Separation(double aebRad, double rivals) {
  /** Counts one rival for every two beamwidths of the widest sector. */
  public static Separation of(double aebRad, List<SectorGrid> grids) {
    return new Separation(
        aebRad,
        Math.max(1, grids.stream().mapToDouble(SectorGrid::beamwidths).max().orElseThrow() / 2));
  }

  /** δ², the weight w of the constraint between two angles this far apart. */
  public double weight(double apartRad) {
    double ratio = apartRad / aebRad;
    return Math.min(
        apartRad * apartRad / 4,
        8 * aebRad * aebRad * Math.log(3 * rivals * Math.max(1, ratio * ratio)));
  }
}
