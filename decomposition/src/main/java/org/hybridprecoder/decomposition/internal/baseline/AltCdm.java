package org.hybridprecoder.decomposition.internal.baseline;

import java.util.ServiceLoader;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.decomposition.internal.BasebandFit;
import org.hybridprecoder.decomposition.internal.ScaledProblem;

/**
 * Alt-CDM (Chen, 2017): each entry of F_RF in turn takes its best phase, with the others and F_BB
 * fixed.
 */
public final class AltCdm extends Alternation {
  private static final int MOST_PASSES = 20;

  /** Called by {@link ServiceLoader}. */
  public AltCdm() {}

  @Override
  public String name() {
    return "cdm";
  }

  @Override
  public String description() {
    return "Alt-CDM: coordinate descent at a fixed baseband (Chen)";
  }

  @Override
  void improve(ScaledProblem scaled, Dense phasors, BasebandFit fit, double residual) {
    Dense wanted = new Dense(phasors.rows, 1);
    double moved = 1;
    for (int pass = 0; pass < MOST_PASSES && moved > 1e-6; pass++) {
      moved = 0;
      for (int j = 0; j < phasors.columns; j++) {
        wanted.assignColumn(0, fit.correlation, j);
        for (int i = 0; i < phasors.columns; i++) {
          if (i != j) {
            wanted.addColumn(0, -fit.gram.re[j][i], -fit.gram.im[j][i], phasors, i);
          }
        }
        moved += 1 - scaled.alphabet.round(wanted).inner(0, phasors, j).getReal() / phasors.rows;
        phasors.assignColumn(j, wanted, 0);
      }
    }
  }
}
