package org.hybridprecoder.decomposition.internal.admm;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.DecompositionProblem;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.Start;

class AdmmKernelTest {
  @Property(tries = 30, seed = "3")
  void stoppingAtTheFixedPointChangesNoResult(
      @ForAll @IntRange(min = 1, max = 9) int chains,
      @ForAll @IntRange(min = 1, max = 5) int bits,
      @ForAll long seed) {

    DecompositionProblem problem =
        new DecompositionProblem(
            ComplexMatrix.gaussian(chains == 9 ? 600 : 21, 10, Seeds.stream(seed, 0)),
            chains,
            PhaseResolution.ofBits(bits));
    DecomposerOptions options =
        DecomposerOptions.defaults().withRhoScale(0.3).withStart(Start.RANDOM).withSeed(seed);
    ComplexMatrix plain = new AltOptLsAdmm(false).decompose(problem, options).analog();
    assertThat(new AltOptLsAdmm(true).decompose(problem, options).analog()).isEqualTo(plain);
  }
}
