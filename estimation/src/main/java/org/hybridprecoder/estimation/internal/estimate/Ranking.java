package org.hybridprecoder.estimation.internal.estimate;

import java.util.List;

/**
 * The points that fit a snapshot.
 *
 * @param fits the likeliest first; a residual over the noise is minus the log-likelihood, up to a
 *     constant
 * @param noise the variance of the complex noise that the best one leaves
 * @param significance the log-likelihood of the best one, less that of noise alone
 */
public record Ranking(List<Fit> fits, double noise, double significance) {
  /** The likeliest. */
  public Fit best() {
    return fits.get(0);
  }
}
