package org.hybridprecoder.decomposition.internal.baseline;

import java.util.ServiceLoader;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.decomposition.internal.BasebandFit;
import org.hybridprecoder.decomposition.internal.ScaledProblem;

/**
 * Our variant of {@link PublishedAltBabai}: each row of F_RF is a closest-vector problem, solved by
 * back-substitution with rounding.
 *
 * <p>It has the usual refinements of such decoders. The chains are sorted so that the most reliable
 * is decided first. The Gram matrix is regularised by the residual's variance, which leaves the
 * problem unchanged because all candidate rows have one length. A row is replaced only by a better
 * one.
 */
public final class AltBabai extends Alternation {
  /** Called by {@link ServiceLoader}. */
  public AltBabai() {}

  @Override
  public String name() {
    return "babai";
  }

  @Override
  public String description() {
    return "our variant of Alt-Babai: sorted, regularised, and never raising the error";
  }

  @Override
  void improve(ScaledProblem scaled, Dense phasors, BasebandFit fit, double residual) {
    // The unregularised decoder is kept as a second candidate; neither is better on every
    // row.
    for (double variance :
        new double[] {residual / (scaled.target.rows * scaled.target.columns), 0}) {
      keepBetterRows(phasors, NearestPlane.decode(fit, variance, true, scaled.alphabet), fit);
    }
  }

  private static void keepBetterRows(Dense phasors, Dense candidate, BasebandFit fit) {
    double[] before = fit.rowCosts(phasors);
    double[] after = fit.rowCosts(candidate);
    for (int c = 0; c < phasors.columns; c++) {
      for (int n = 0; n < phasors.rows; n++) {
        if (after[n] < before[n]) {
          phasors.set(n, c, candidate.re[c][n], candidate.im[c][n]);
        }
      }
    }
  }
}
