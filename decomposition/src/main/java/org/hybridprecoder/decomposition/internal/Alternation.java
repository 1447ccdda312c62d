package org.hybridprecoder.decomposition.internal;

import java.util.List;
import org.hybridprecoder.core.internal.Checks;
import org.hybridprecoder.core.internal.Dense;
import org.hybridprecoder.decomposition.Decomposition;

/**
 * The outer loop of the baselines: least squares for F_BB and a step for F_RF in turn, until the
 * error stops falling.
 */
final class Alternation {
  private static final int MOST_ROUNDS = 200;

  /** A round must remove at least this share of the squared error. */
  private static final double PROGRESS = 1e-4;

  /** A squared error below this is no longer worth a round. */
  private static final double NEGLIGIBLE = 1e-8;

  private Alternation() {}

  /** Improves the phasors in place, without raising the cost. */
  @FunctionalInterface
  interface Step {
    void improve(Dense phasors, Fit fit, double residual);
  }

  static Decomposition run(Job job, Dense phasors, Step step) {
    Fit fit = new Fit(job.target, job.chains);
    double residual = 1 - fit.update(phasors);
    job.record(fit.error(), List.of());
    for (int round = 0; round < MOST_ROUNDS && residual > NEGLIGIBLE; round++) {
      Checks.notInterrupted();
      double before = residual;
      step.improve(phasors, fit.prepareStep(), residual);
      residual = 1 - fit.update(phasors);
      job.record(fit.error(), List.of());
      if (residual > (1 - PROGRESS) * before) {
        break;
      }
    }
    return job.finish(phasors);
  }
}
