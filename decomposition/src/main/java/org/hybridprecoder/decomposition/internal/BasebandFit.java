package org.hybridprecoder.decomposition.internal;

import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.Triangular;
import org.hybridprecoder.decomposition.internal.hardware.LeastSquares;

/**
 * The least-squares F_BB inside an iteration, by the normal equations; where they lose too many
 * digits, {@link LeastSquares} takes over. It also holds what a step for the phasors X needs: at
 * this B, ‖T − X B‖² = Re tr(X G Xᴴ) − 2 Re tr(C Xᴴ) + ‖T‖², row by row. Its buffers are reused.
 */
public final class BasebandFit {
  /** The least share of a column's length that must lie outside the earlier ones. */
  private static final double WELL_CONDITIONED = 1e-3;

  /**
   * Bᴴ. Working on the adjoint makes every loop run along the pilots, which outnumber the chains.
   */
  public final Dense basebandAdjoint;

  /** The Gram matrix of the baseband's rows, G = B Bᴴ. */
  public final Dense gram;

  /** The target's correlation with the baseband's rows, C = T Bᴴ. */
  public final Dense correlation;

  private final Dense target;
  private final Dense targetAdjoint;
  private final Dense factor;

  private double captured;

  /** Prepares for a target of unit norm. */
  public BasebandFit(Dense target, int chains) {
    this.target = target;
    targetAdjoint = target.adjoint();

    basebandAdjoint = new Dense(target.columns, chains);
    gram = new Dense(chains, chains);
    correlation = new Dense(target.rows, chains);
    factor = new Dense(chains, chains);
  }

  /**
   * Fits these phasors, whose dependent columns are repaired in place, and returns {@link
   * #captured}.
   */
  public double update(Dense phasors) {
    boolean sound = Triangular.cholesky(factor.assignGram(phasors));
    for (int c = 0; sound && c < factor.rows; c++) {
      sound = factor.re[c][c] > WELL_CONDITIONED * Math.sqrt(phasors.rows);
    }
    if (sound) {
      captured =
          Triangular.divideByAdjoint(basebandAdjoint.assignProduct(targetAdjoint, phasors), factor)
              .energy();
      Triangular.divide(basebandAdjoint, factor);
    } else {
      LeastSquares exact = new LeastSquares(phasors, target);
      captured = exact.captured();
      basebandAdjoint.assign(exact.baseband().adjoint());
    }
    return captured;
  }

  /** Brings G and C up to date with the last fit. */
  public BasebandFit prepareStep() {
    gram.assignGram(basebandAdjoint);
    correlation.assignProduct(target, basebandAdjoint);
    return this;
  }

  /** The share of the target's energy in the span of the phasors. */
  public double captured() {
    return captured;
  }

  /** DecpErr at equal power, to about 1e-8. */
  public double error() {
    return Math.sqrt(Math.max(0, 2 - 2 * Math.sqrt(captured)));
  }

  /** Each row's share of the cost, less the constant. */
  public double[] rowCosts(Dense phasors) {
    return phasors.times(gram).add(-1, correlation).add(-1, correlation).realInnerByRow(phasors);
  }

  /**
   * Returns the cost, less the constant, and overwrites {@code pull} with X G − C, which is half
   * the Euclidean gradient.
   */
  public double costAndPull(Dense phasors, Dense pull) {
    pull.assignProduct(phasors, gram);
    double cost = 0;
    for (int c = 0; c < phasors.columns; c++) {
      double[] xr = phasors.re[c];
      double[] xi = phasors.im[c];
      double[] cr = correlation.re[c];
      double[] ci = correlation.im[c];
      double[] pr = pull.re[c];
      double[] pi = pull.im[c];
      for (int n = 0; n < xr.length; n++) {
        pr[n] -= cr[n];
        pi[n] -= ci[n];
        cost += xr[n] * (pr[n] - cr[n]) + xi[n] * (pi[n] - ci[n]);
      }
    }
    return cost;
  }
}
