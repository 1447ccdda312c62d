package org.hybridprecoder.design.internal;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Basis;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.HermitianEigen;

/** Turns a factor of the covariance Z into M pilots. */
public final class Pilots {
  private Pilots() {}

  /** Leaves the pilots beyond the factor's columns silent. */
  public static ComplexMatrix padded(ComplexMatrix factor, int pilots) {
    return ComplexMatrix.of(
        factor.rows(), pilots, (n, m) -> m < factor.columns() ? factor.get(n, m) : Complex.ZERO);
  }

  /**
   * Spreads a factor of at most M columns over M pilots. Z is unchanged by orthonormal rows on the
   * right, and with orthogonal columns and DFT rows every pilot gets the same power.
   */
  public static ComplexMatrix spread(ComplexMatrix factor, int pilots) {
    Dense principal = HermitianEigen.principal(Dense.of(factor), 0);
    ComplexMatrix rows =
        ComplexMatrix.of(
            principal.columns,
            pilots,
            (r, m) -> ComplexUtils.polar2Complex(1, -2 * Math.PI * (r * m % pilots) / pilots));
    ComplexMatrix spread = principal.toMatrix().times(rows);
    return spread.times(factor.norm() / spread.norm());
  }

  /**
   * Spreads a factor G over the pilots as the G U nearest to another precoder, so that the distance
   * between the two means something. U is the polar factor of Gᴴ F, the orthogonal Procrustes
   * solution.
   */
  public static ComplexMatrix alignedWith(Dense factor, ComplexMatrix other) {
    Dense overlap = Dense.of(other).scale(1 / other.norm()).adjointTimes(factor);
    Dense right = HermitianEigen.of(overlap.gram()).vectors();
    Dense left = overlap.times(right);
    Dense spare = Dense.identity(overlap.rows);
    Basis basis = new Basis(overlap.rows, overlap.columns);
    for (int c = 0, next = 0; c < overlap.columns; c++) {
      // A direction that the other precoder lacks may go to any free row.
      boolean added = left.energy(c) > 1e-16 && basis.add(left, c, 1e-6);
      while (!added) {
        added = basis.add(spare, next++, 1e-3);
      }
    }
    return factor.times(right).times(basis.vectors().adjoint()).toMatrix();
  }
}
