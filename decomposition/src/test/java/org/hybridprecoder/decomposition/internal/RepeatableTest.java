package org.hybridprecoder.decomposition.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposers;
import org.hybridprecoder.decomposition.DecompositionProblem;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.Start;
import org.hybridprecoder.decomposition.Targets;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepeatableTest {
  @ParameterizedTest
  @CsvSource({
    "admm,",
    "admm,TARGET",
    "admm,RANDOM",
    "cdm,",
    "cdm,RANDOM",
    "babai,",
    "babai,RANDOM",
    "manifold,",
    "manifold,RANDOM",
    "manifold,ADMM",
    "manifold,ADMM_RANDOM",
    "manifold,BABAI",
    "manifold,BABAI_LYU"
  })
  void aDecomposerSaysThatItIgnoresTheSeedExactlyWhenTwoSeedsAgree(
      String name, @Nullable Start start) {
    Decomposer decomposer = Decomposers.find(name);
    DecomposerOptions options =
        start == null
            ? DecomposerOptions.defaults()
            : DecomposerOptions.defaults().withStart(start);
    ComplexMatrix full = Targets.random(0, 4, "inf").target();
    for (int pilots : new int[] {3, 4, 20}) {
      ComplexMatrix target =
          ComplexMatrix.of(16, 20, (r, c) -> c < pilots ? full.get(r, c) : Complex.ZERO);
      DecompositionProblem problem = new DecompositionProblem(target, 4, PhaseResolution.INFINITE);
      ComplexMatrix first = decomposer.decompose(problem, options.withSeed(1)).analog();
      ComplexMatrix second = decomposer.decompose(problem, options.withSeed(2)).analog();
      assertThat(((Repeatable) decomposer).ignoresSeed(problem, options))
          .as("with %d pilots that are sent", pilots)
          .isEqualTo(first.minus(second).norm() == 0);
    }
  }
}
