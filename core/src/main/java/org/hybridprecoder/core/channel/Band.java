package org.hybridprecoder.core.channel;

import org.hybridprecoder.core.internal.check.Checks;

/**
 * Wideband pilots. Subcarrier k lies (k − (K − 1)/2) B/K from the array's carrier. The subcarriers
 * share the power evenly, and the delay is unknown.
 *
 * @param bandwidthMhz B
 * @param subcarriers K, at least 2
 */
public record Band(double bandwidthMhz, int subcarriers) {
  private static final int MOST_SUBCARRIERS = 1 << 14;

  /** Checks both. */
  public Band {
    Checks.range("bandwidth-mhz", Checks.positive("bandwidth-mhz", bandwidthMhz), 0, 1e9);
    Checks.count("subcarriers", subcarriers, 2, MOST_SUBCARRIERS);
  }

  /** How far a subcarrier, counted from 0, lies above the carrier, in MHz. */
  public double offsetMhz(int subcarrier) {
    return (subcarrier - (subcarriers - 1) / 2.0) * bandwidthMhz / subcarriers;
  }

  /**
   * 1/B: about the least difference of delays that it separates. Delays repeat after K of these.
   */
  public double resolutionNs() {
    return 1e3 / bandwidthMhz;
  }
}
