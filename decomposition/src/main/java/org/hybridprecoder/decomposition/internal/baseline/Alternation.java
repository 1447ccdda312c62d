package org.hybridprecoder.decomposition.internal.baseline;

import java.util.List;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.DecompositionProblem;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.Start;
import org.hybridprecoder.decomposition.internal.BasebandFit;
import org.hybridprecoder.decomposition.internal.Repeatable;
import org.hybridprecoder.decomposition.internal.ScaledProblem;

/**
 * The outer loop of the baselines: least squares for F_BB and a step for F_RF in turn, until the
 * error stops falling.
 */
abstract class Alternation implements Decomposer, Repeatable {
  private static final int MOST_ROUNDS = 200;

  /** A round must remove at least this share of the squared error. */
  private static final double PROGRESS = 1e-4;

  /** A squared error below this is no longer worth a round. */
  private static final double NEGLIGIBLE = 1e-8;

  /**
   * Improves the phasors in place, without raising the cost at this fit, whose squared error is
   * {@code residual}.
   */
  abstract void improve(ScaledProblem scaled, Dense phasors, BasebandFit fit, double residual);

  /** What is fitted. Only T Tᴴ decides the phasors. */
  Dense target(ScaledProblem scaled) {
    return scaled.target;
  }

  Dense start(ScaledProblem scaled) {
    return scaled.start();
  }

  @Override
  public void check(PhaseResolution resolution, DecomposerOptions options) {
    options.requireOnly(name(), List.of(Start.TARGET, Start.RANDOM), false);
  }

  @Override
  public boolean ignoresSeed(DecompositionProblem problem, DecomposerOptions options) {
    return ScaledProblem.startIgnoresSeed(problem, options);
  }

  @Override
  public Decomposition decompose(DecompositionProblem problem, DecomposerOptions options) {
    ScaledProblem scaled = new ScaledProblem(this, problem, options);
    Dense phasors = start(scaled);
    BasebandFit fit = new BasebandFit(target(scaled), scaled.chains);
    double residual = 1 - fit.update(phasors);
    scaled.record(fit.error(), List.of());
    for (int round = 0; round < MOST_ROUNDS && residual > NEGLIGIBLE; round++) {
      Checks.notInterrupted();
      double before = residual;
      improve(scaled, phasors, fit.prepareStep(), residual);
      residual = 1 - fit.update(phasors);
      scaled.record(fit.error(), List.of());
      if (residual > (1 - PROGRESS) * before) {
        break;
      }
    }
    return scaled.finish(phasors);
  }
}
