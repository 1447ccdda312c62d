package org.hybridprecoder.core.model;

import java.util.Arrays;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Dense;

/** What the power P of a precoder limits. */
public enum PowerLimit {
  /** All elements and pilots together send at most P. */
  TOTAL,
  /** No element sends more than P / N_Tx, summed over the pilots, as its own amplifier demands. */
  ELEMENT;

  /** The least P, in mW, at which a precoder keeps this limit. */
  public double powerMw(ComplexMatrix precoder) {
    return this == TOTAL
        ? Math.pow(precoder.norm(), 2)
        : precoder.rows() * Arrays.stream(Dense.of(precoder).rowEnergies()).max().orElseThrow();
  }
}
