package org.hybridprecoder.design;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.Dense;
import org.hybridprecoder.core.internal.HermitianEigen;

/** Turns a factor of the covariance Z into M pilots. */
final class Pilots {
  private Pilots() {}

  /** Leaves the pilots beyond the factor's columns silent. */
  static ComplexMatrix padded(ComplexMatrix factor, int pilots) {
    return ComplexMatrix.of(
        factor.rows(), pilots, (n, m) -> m < factor.columns() ? factor.get(n, m) : Complex.ZERO);
  }

  /**
   * Spreads a factor of at most M columns over M pilots. Z is unchanged by orthonormal rows on the
   * right, and with orthogonal columns and DFT rows every pilot gets the same power.
   */
  static ComplexMatrix spread(ComplexMatrix factor, int pilots) {
    Dense principal = HermitianEigen.principal(Dense.of(factor), 0);
    ComplexMatrix rows =
        ComplexMatrix.of(
            principal.columns,
            pilots,
            (r, m) -> ComplexUtils.polar2Complex(1, -2 * Math.PI * (r * m % pilots) / pilots));
    ComplexMatrix spread = principal.toMatrix().times(rows);
    return spread.times(factor.norm() / spread.norm());
  }
}
