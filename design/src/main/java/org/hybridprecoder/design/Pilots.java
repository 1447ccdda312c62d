package org.hybridprecoder.design;

import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;

/** Turns a factor of the covariance Z into M pilots. */
final class Pilots {
  private Pilots() {}

  /** Leaves the pilots beyond the factor's columns silent. */
  static ComplexMatrix padded(ComplexMatrix factor, int pilots) {
    return ComplexMatrix.of(
        factor.rows(), pilots, (n, m) -> m < factor.columns() ? factor.get(n, m) : Complex.ZERO);
  }
}
