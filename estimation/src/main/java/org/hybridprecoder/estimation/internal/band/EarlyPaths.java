package org.hybridprecoder.estimation.internal.band;

import java.util.List;
import org.hybridprecoder.core.channel.Band;
import org.hybridprecoder.core.internal.scatter.Cluster;

/**
 * When a peak before the strongest one is the direct path. Delays repeat after K/B, so with few
 * subcarriers a channel's late echoes wrap around, and seem to come first.
 *
 * @param share of the strongest peak's power, from which on an earlier one is taken
 */
public record EarlyPaths(double share) {
  /** The direct path leads the strongest by less than this share of the delays' period. */
  public static final double LEAD = 0.25;

  /**
   * A path 15 dB below the strongest is taken for the direct one, unless echoes could be so strong.
   */
  private static final double STRONG = 0.03;

  /** A Rayleigh echo exceeds so many times its mean power once in a million snapshots: ln 10⁶. */
  private static final double FADE = 14;

  /** Among some clusters of echoes. */
  public static EarlyPaths of(List<Cluster> clusters, Band band) {
    double periodNs = band.subcarriers() * band.resolutionNs();
    double wrapped =
        clusters.stream()
            .mapToDouble(cluster -> cluster.power() * cluster.wrapped(periodNs, LEAD * periodNs))
            .sum();
    return new EarlyPaths(Math.max(STRONG, Math.min(1, FADE * wrapped)));
  }

  /** Whether wrapped echoes would hide a direct path that more subcarriers would find. */
  public boolean isCrowded() {
    return share > STRONG;
  }
}
