package org.hybridprecoder.design.internal;

import java.util.random.RandomGenerator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Basis;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.HermitianEigen;

/** Turns a factor of the covariance Z into M pilots. */
public final class Pilots {

  /**
   * A pilot without power has no gradient, so each starts with about this share of the amplitude.
   */
  private static final double SEED = 0.05;

  private Pilots() {}

  /** The strongest columns of a matrix, with noise in those that it lacks. */
  public static Dense widened(Dense matrix, int columns, RandomGenerator random) {
    Dense principal = HermitianEigen.principal(matrix, SEED * SEED * SEED);
    Dense wide = Dense.of(ComplexMatrix.gaussian(matrix.rows, columns, random));
    wide.scale(SEED * principal.norm() / wide.norm());
    int kept = Math.min(columns, principal.columns);
    wide.view(0, kept).assign(principal);
    return wide;
  }

  /** So many random mixtures of a matrix's columns, which together keep its covariance. */
  public static Dense shuffled(Dense matrix, int columns, RandomGenerator random) {
    return Dense.of(
        alignedWith(
            matrix.view(0, Math.min(columns, matrix.columns)),
            ComplexMatrix.gaussian(matrix.rows, columns, random)));
  }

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
    ComplexMatrix spread = principal.toMatrix().times(fourierRows(principal.columns, pilots));
    return spread.times(factor.norm() / spread.norm());
  }

  /**
   * Spreads the product of two factors over M pilots, and returns the new right factor, at any
   * scale.
   */
  public static ComplexMatrix spread(Dense left, Dense right, int pilots) {
    return right
        .times(HermitianEigen.of(left.times(right).gram()).vectors())
        .toMatrix()
        .times(fourierRows(right.columns, pilots));
  }

  private static ComplexMatrix fourierRows(int rows, int pilots) {
    return ComplexMatrix.of(
        rows,
        pilots,
        (r, m) -> ComplexUtils.polar2Complex(1, -2 * Math.PI * (r * m % pilots) / pilots));
  }

  /**
   * The orthonormal rows that send some columns in turn, each repeated to fill its share of the
   * pilots.
   */
  public static ComplexMatrix inTurn(int columns, int pilots) {
    return ComplexMatrix.of(
        columns,
        pilots,
        (k, m) -> new Complex(m % columns == k ? 1 / Math.sqrt(repeats(k, columns, pilots)) : 0));
  }

  /** How often one of those columns is sent. */
  public static int repeats(int column, int columns, int pilots) {
    return (pilots - column + columns - 1) / columns;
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
