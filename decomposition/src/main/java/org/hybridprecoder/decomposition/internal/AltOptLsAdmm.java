package org.hybridprecoder.decomposition.internal;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.hybridprecoder.core.internal.Checks;
import org.hybridprecoder.core.internal.Dense;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.DecompositionProblem;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.Start;

/**
 * The paper's Algorithm 1: least squares for F_BB and ADMM for F_RF, in turn. It ends with least
 * squares, so that the power constraint holds.
 */
public final class AltOptLsAdmm implements Decomposer {
  /** Called by {@link ServiceLoader}. */
  public AltOptLsAdmm() {}

  @Override
  public String name() {
    return "admm";
  }

  @Override
  public String description() {
    return "AltOpt-LS-ADMM, the paper's Algorithm 1";
  }

  @Override
  public void check(PhaseResolution resolution, DecomposerOptions options) {
    options.requireOnly(name(), List.of(Start.TARGET, Start.RANDOM), true);
  }

  @Override
  public Decomposition decompose(DecompositionProblem problem, DecomposerOptions options) {
    Job job = new Job(this, problem, options);
    boolean asPrinted = options.start().equals(Optional.of(Start.RANDOM));
    Dense phasors = asPrinted ? job.randomPhasors() : job.phasesOfStrongest(job.target);
    // Line 4 returns to the same random matrix in every outer iteration.
    Dense restart = job.randomPhasors();
    LeastSquares fit = new LeastSquares(phasors, job.target);
    Dense best = phasors;
    double bestError = fit.error();
    for (int outer = 0; outer < options.outerIterations(); outer++) {
      Checks.notInterrupted();
      AdmmLoop loop = new AdmmLoop(job, fit.basebandAtUnitPower());
      phasors = loop.run(asPrinted ? restart : phasors);
      fit = new LeastSquares(phasors, job.target);
      job.record(fit.error(), loop.lagrangians());
      if (asPrinted || fit.error() < bestError) {
        best = phasors;
        bestError = fit.error();
      }
    }
    return job.finish(best);
  }
}
