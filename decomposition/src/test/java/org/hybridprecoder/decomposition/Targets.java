package org.hybridprecoder.decomposition;

import java.util.stream.IntStream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.Seeds;

/** The paper's Scenario I. */
final class Targets {
  private Targets() {}

  static DecompositionProblem random(long trial, int rfChains, String bits) {
    return new DecompositionProblem(
        ComplexMatrix.gaussian(16, 20, Seeds.stream(99, trial)),
        rfChains,
        PhaseResolution.parse(bits));
  }

  static double meanError(
      String decomposer, DecomposerOptions options, int rfChains, String bits, int trials) {
    Decomposer method = Decomposers.find(decomposer);
    return IntStream.range(0, trials)
        .parallel()
        .mapToDouble(
            trial ->
                method.decompose(random(trial, rfChains, bits), options.withSeed(trial)).error())
        .average()
        .orElseThrow();
  }
}
