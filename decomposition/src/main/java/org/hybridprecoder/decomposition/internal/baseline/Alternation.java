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
import org.hybridprecoder.decomposition.internal.Job;
import org.hybridprecoder.decomposition.internal.Repeatable;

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
  abstract void improve(Job job, Dense phasors, BasebandFit fit, double residual);

  /** What is fitted. Only T Tᴴ decides the phasors. */
  Dense target(Job job) {
    return job.target;
  }

  Dense start(Job job) {
    return job.start();
  }

  @Override
  public void check(PhaseResolution resolution, DecomposerOptions options) {
    options.requireOnly(name(), List.of(Start.TARGET, Start.RANDOM), false);
  }

  @Override
  public boolean ignoresSeed(DecompositionProblem problem, DecomposerOptions options) {
    return Job.startIgnoresSeed(problem, options);
  }

  @Override
  public Decomposition decompose(DecompositionProblem problem, DecomposerOptions options) {
    Job job = new Job(this, problem, options);
    Dense phasors = start(job);
    BasebandFit fit = new BasebandFit(target(job), job.chains);
    double residual = 1 - fit.update(phasors);
    job.record(fit.error(), List.of());
    for (int round = 0; round < MOST_ROUNDS && residual > NEGLIGIBLE; round++) {
      Checks.notInterrupted();
      double before = residual;
      improve(job, phasors, fit.prepareStep(), residual);
      residual = 1 - fit.update(phasors);
      job.record(fit.error(), List.of());
      if (residual > (1 - PROGRESS) * before) {
        break;
      }
    }
    return job.finish(phasors);
  }
}
