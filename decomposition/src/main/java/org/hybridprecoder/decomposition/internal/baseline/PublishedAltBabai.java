package org.hybridprecoder.decomposition.internal.baseline;

import java.util.List;
import java.util.OptionalInt;
import java.util.ServiceLoader;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.DecompositionProblem;
import org.hybridprecoder.decomposition.internal.BasebandFit;
import org.hybridprecoder.decomposition.internal.ScaledProblem;
import org.hybridprecoder.decomposition.internal.hardware.Alphabet;

/**
 * Alt-Babai as Lyu, Wang, Gao, He and Hanzo run it in the code of "Lattice-Based mmWave Hybrid
 * Beamforming" (2021): from random ±1, ten rounds of least squares and nearest-plane rounding, with
 * every decoded row accepted. Accepting worse rows is what lets it leave a local minimum.
 *
 * <p>Their shifters may also switch off, which ours cannot. Dependent chains are repaired, where
 * they take a pseudo-inverse.
 */
public final class PublishedAltBabai implements Decomposer {
  private static final int ROUNDS = 10;

  /** Called by {@link ServiceLoader}. */
  public PublishedAltBabai() {}

  @Override
  public String name() {
    return "babai-lyu";
  }

  @Override
  public String description() {
    return "Alt-Babai as published: closest-vector rounding of each row (Lyu et al.)";
  }

  @Override
  public Decomposition decompose(DecompositionProblem problem, DecomposerOptions options) {
    ScaledProblem scaled = new ScaledProblem(this, problem, options);
    Dense phasors =
        Alphabet.of(OptionalInt.of(1)).random(scaled.target.rows, scaled.chains, scaled.random);
    BasebandFit fit = new BasebandFit(scaled.target, scaled.chains);
    fit.update(phasors);
    scaled.record(fit.error(), List.of());
    for (int round = 0; round < ROUNDS; round++) {
      Checks.notInterrupted();
      phasors = NearestPlane.decode(fit.prepareStep(), 0, false, scaled.alphabet);
      fit.update(phasors);
      scaled.record(fit.error(), List.of());
    }
    return scaled.finish(phasors);
  }
}
