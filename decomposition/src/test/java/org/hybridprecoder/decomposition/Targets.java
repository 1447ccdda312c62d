package org.hybridprecoder.decomposition;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;

/** Random matrices to decompose; those of 16 × 20 are the paper's Scenario I. */
public final class Targets {
  private Targets() {}

  public static DecompositionProblem random(long trial, int rfChains, String bits) {
    return new DecompositionProblem(
        ComplexMatrix.gaussian(16, 20, Seeds.stream(99, trial)),
        rfChains,
        PhaseResolution.parse(bits));
  }

  public static double meanError(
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

  /** A Gaussian target of 12 × 9 and unit norm. */
  public static Dense unit(RandomGenerator random) {
    Dense target = Dense.of(ComplexMatrix.gaussian(12, 9, random));
    return target.scale(1 / target.norm());
  }
}
