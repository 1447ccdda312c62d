package org.hybridprecoder.decomposition.internal.admm;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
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
 * The paper's Algorithm 1: least squares for F_BB and ADMM for F_RF, in turn. It ends with least
 * squares, so that the power constraint holds.
 */
public final class AltOptLsAdmm implements Decomposer, Repeatable {

  private final boolean stopAtFixedPoint;

  /** Called by {@link ServiceLoader}. */
  public AltOptLsAdmm() {
    this(true);
  }

  /** For tests and benchmarks, which may run every iteration even when nothing changes any more. */
  public AltOptLsAdmm(boolean stopAtFixedPoint) {
    this.stopAtFixedPoint = stopAtFixedPoint;
  }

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
  public boolean ignoresSeed(DecompositionProblem problem, DecomposerOptions options) {
    return ScaledProblem.startIgnoresSeed(problem, options);
  }

  @Override
  public Decomposition decompose(DecompositionProblem problem, DecomposerOptions options) {
    ScaledProblem scaled = new ScaledProblem(this, problem, options);
    boolean asPrinted = options.start().equals(Optional.of(Start.RANDOM));
    Dense phasors = scaled.start();
    // Line 4 returns to the same random matrix in every outer iteration.
    Dense restart = scaled.randomPhasors();
    BasebandFit fit = new BasebandFit(scaled.target, scaled.chains);
    double bestCaptured = fit.update(phasors);
    scaled.record(fit.error(), List.of());
    Dense best = phasors.copy();
    Dense next = phasors.copy();
    AdmmLoop loop = new AdmmLoop(scaled, stopAtFixedPoint);
    for (int outer = 0; outer < options.outerIterations(); outer++) {
      Checks.notInterrupted();
      List<Double> lagrangians = loop.run(fit.prepareStep(), asPrinted ? restart : phasors, next);
      if (fit.update(next) > bestCaptured + 1e-13 || asPrinted) {
        best.assign(next);
        bestCaptured = fit.captured();
      }
      scaled.record(fit.error(), lagrangians);
      if (stopAtFixedPoint && !options.history() && phasors.add(-1, next).energy() == 0) {
        break;
      }
      phasors.assign(next);
    }
    return scaled.finish(best);
  }
}
