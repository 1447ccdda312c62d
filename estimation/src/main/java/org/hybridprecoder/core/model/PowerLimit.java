package org.hybridprecoder.core.model;

import org.apache.commons.math3.stat.StatUtils;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Dense;

/** What the power P of a precoder limits. */
public enum PowerLimit {
  /** All elements and pilots together send at most P. */
  TOTAL,
  /** No element sends more than P / N_Tx, summed over the pilots. */
  ELEMENT,

  /**
   * No element sends more than P / (N_Tx M) in any of the M pilots, as its own amplifier demands.
   */
  PEAK;

  /** The least P, in mW, at which a precoder keeps this limit. */
  public double powerMw(ComplexMatrix precoder) {
    return switch (this) {
      case TOTAL -> Math.pow(precoder.norm(), 2);
      case ELEMENT -> strongestRow(Dense.of(precoder));
      case PEAK -> strongestRow(Dense.of(precoder).reshaped(precoder.rows() * precoder.columns()));
    };
  }

  private static double strongestRow(Dense precoder) {
    return precoder.rows * StatUtils.max(precoder.rowEnergies());
  }
}
