package org.hybridprecoder.decomposition.internal.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlphabetTest {
  @Property(tries = 64, seed = "1")
  void roundingWithoutTrigonometryAgreesWithAtan2(
      @ForAll @IntRange(min = 1, max = 16) int bits, @ForAll long seed) {
    RandomGenerator random = Seeds.stream(seed, 0);
    for (int trial = 0; trial < 2000; trial++) {
      double re = random.nextGaussian();
      double im = random.nextGaussian();
      assertThat(Alphabet.of(OptionalInt.of(bits)).code(re, im))
          .isEqualTo(
              Math.floorMod(
                  Math.round(Math.atan2(im, re) / (2 * Math.PI) * (1 << bits)), 1 << bits));
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1.4142", "2, 0.7654", "3, 0.3902", "4, 0.1960", "5, 0.0981", "6, 0.0491"})
  void roundingDistanceIsThePapersTableTwo(int bits, double printed) {
    assertThat(PhaseResolution.ofBits(bits).roundingDistance()).isCloseTo(printed, within(5e-5));
  }
}
