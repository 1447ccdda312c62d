package org.hybridprecoder.decomposition.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.decomposition.Targets;
import org.hybridprecoder.decomposition.internal.hardware.Alphabet;
import org.hybridprecoder.decomposition.internal.hardware.Circuit;
import org.hybridprecoder.decomposition.internal.hardware.LeastSquares;

class PhaseDescentTest {
  @Property(tries = 20, seed = "2")
  void rankOneUpdatesTrackAFreshFactorisationAndDescentNeverRises(
      @ForAll @IntRange(min = 1, max = 11) int chains,
      @ForAll @IntRange(min = 1, max = 6) int bits,
      @ForAll long seed) {
    RandomGenerator random = Seeds.stream(seed, 0);
    Dense target = Targets.unit(random);
    Alphabet alphabet = Alphabet.of(OptionalInt.of(bits));
    PhaseDescent descent = new PhaseDescent(target, Circuit.full(target.rows, chains, alphabet));
    descent.reset(alphabet.random(12, chains, random));
    for (int sweep = 0; sweep < 200; sweep++) {
      descent.sweep(0.01, random);
    }
    for (int sweep = 0; sweep < 5; sweep++) {
      double before = descent.residual();
      descent.sweep(0, random);
      assertThat(descent.residual()).isLessThanOrEqualTo(before + 1e-13);
    }
    assertThat(descent.residual())
        .isCloseTo(
            1 - new LeastSquares(descent.phasors().copy(), target).captured(), within(1e-10));
  }
}
