package org.hybridprecoder.decomposition.internal.baseline;

import java.util.List;
import java.util.ServiceLoader;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.HermitianEigen;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.DecompositionProblem;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.Start;
import org.hybridprecoder.decomposition.internal.BasebandFit;
import org.hybridprecoder.decomposition.internal.ScaledProblem;
import org.hybridprecoder.decomposition.internal.admm.AltOptLsAdmm;

/**
 * ManiOpt (Yu et al., 2016): Riemannian conjugate gradients for F_RF, at infinite resolution only.
 */
public final class ManifoldAltMin extends Alternation {
  /** A direction of the target with less than this share of the energy changes no result. */
  private static final double UNSEEN = 1e-12;

  /** Called by {@link ServiceLoader}. */
  public ManifoldAltMin() {}

  @Override
  public String name() {
    return "manifold";
  }

  @Override
  public String description() {
    return "ManiOpt: conjugate gradients on unit circles, bits inf only (Yu et al.)";
  }

  @Override
  public void check(PhaseResolution resolution, DecomposerOptions options) {
    if (resolution.bits().isPresent()) {
      throw BadInputException.of("bits", resolution, "only inf with decomposer manifold");
    }
    options.requireOnly(
        name(),
        List.of(Start.RANDOM, Start.BABAI, Start.BABAI_LYU, Start.ADMM, Start.ADMM_RANDOM),
        options
            .start()
            .filter(start -> start == Start.ADMM || start == Start.ADMM_RANDOM)
            .isPresent());
  }

  @Override
  public boolean ignoresSeed(DecompositionProblem problem, DecomposerOptions options) {
    return options.start().filter(start -> start == Start.BABAI || start == Start.ADMM).isPresent()
        && super.ignoresSeed(problem, options);
  }

  @Override
  Dense start(ScaledProblem scaled) {
    DecompositionProblem problem = scaled.problem;
    DecomposerOptions options = scaled.options;
    DecompositionProblem first =
        new DecompositionProblem(problem.target(), problem.rfChains(), options.startResolution());
    DecomposerOptions inner =
        DecomposerOptions.defaults()
            .withSeed(options.seed())
            .withRhoScale(options.rhoScale())
            .withIterations(options.outerIterations(), options.innerIterations());
    Dense start =
        switch (options.start().orElse(Start.RANDOM)) {
          case RANDOM, TARGET -> scaled.randomPhasors();
          case BABAI -> Dense.of(new AltBabai().decompose(first, inner).analog());
          case BABAI_LYU -> Dense.of(new PublishedAltBabai().decompose(first, inner).analog());
          case ADMM -> Dense.of(new AltOptLsAdmm().decompose(first, inner).analog());
          case ADMM_RANDOM ->
              Dense.of(new AltOptLsAdmm().decompose(first, inner.withStart(Start.RANDOM)).analog());
        };
    return scaled.alphabet.round(start);
  }

  /** Its many rounds repay finding as few columns as possible. */
  @Override
  Dense target(ScaledProblem scaled) {
    return HermitianEigen.principal(scaled.target, UNSEEN);
  }

  @Override
  void improve(ScaledProblem scaled, Dense phasors, BasebandFit fit, double residual) {
    new Circles(fit, phasors).minimise();
  }
}
