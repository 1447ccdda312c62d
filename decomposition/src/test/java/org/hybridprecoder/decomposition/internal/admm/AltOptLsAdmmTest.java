package org.hybridprecoder.decomposition.internal.admm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposers;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.DecompositionProblem;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.Start;
import org.hybridprecoder.decomposition.Targets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AltOptLsAdmmTest {
  private static final Decomposer ADMM = Decomposers.find("admm");
  private static final DecomposerOptions AS_PRINTED =
      DecomposerOptions.defaults().withStart(Start.RANDOM);

  /** The expected means come from a separate NumPy implementation. */
  @ParameterizedTest
  @CsvSource({
    "1, 0.767, 0.69",
    "2, 0.765, 0.57",
    "3, 0.763, 0.49",
    "5, 0.737, 0.45",
    "inf, 0.647, 0.45"
  })
  void randomStartMatchesAnIndependentImplementation(
      String bits, double printedRho, double smallRho) {

    assertThat(Targets.meanError("admm", AS_PRINTED, 8, bits, 200))
        .isCloseTo(printedRho, within(0.01));
    assertThat(Targets.meanError("admm", AS_PRINTED.withRhoScale(0.03), 8, bits, 200))
        .isCloseTo(smallRho, within(0.01));
  }

  @Property(tries = 60, seed = "1")
  void theoremOneTheLagrangianFallsAndStaysPositive(
      @ForAll @IntRange(min = 1, max = 16) int chains,
      @ForAll @IntRange(min = 0, max = 8) int bits,
      @ForAll boolean asPrinted,
      @ForAll long seed) {
    DecomposerOptions options =
        (asPrinted ? AS_PRINTED : DecomposerOptions.defaults()).withSeed(seed).withHistory();
    List<Decomposition.Iteration> history =
        ADMM.decompose(Targets.random(seed, chains, bits == 0 ? "inf" : "" + bits), options)
            .history();
    assertThat(history).hasSize(1 + 10);
    for (Decomposition.Iteration iteration : history.subList(1, 11)) {
      List<Double> values = iteration.lagrangians();
      assertThat(values).hasSize(50);
      for (int k = 1; k < values.size(); k++) {
        assertThat(values.get(k)).isBetween(-1e-12, values.get(k - 1) * (1 + 1e-10) + 1e-12);
      }
    }
  }

  @Property(tries = 60, seed = "2")
  void roundingThePhasesStaysWithinDecpUb(
      @ForAll @IntRange(min = 1, max = 16) int chains,
      @ForAll @IntRange(min = 1, max = 16) int bits,
      @ForAll long seed) {
    Decomposition exact =
        ADMM.decompose(Targets.random(seed, chains, "inf"), AS_PRINTED.withSeed(seed));
    double step = 2 * Math.PI / (1 << bits);
    ComplexMatrix rounded =
        ComplexMatrix.of(
            16,
            chains,
            (n, c) ->
                new Complex(0, step * Math.round(exact.analog().get(n, c).getArgument() / step))
                    .exp()
                    .divide(4));
    assertThat(exact.problem().target().minus(rounded.times(exact.baseband())).norm())
        .isLessThanOrEqualTo(exact.roundingErrorBound(PhaseResolution.ofBits(bits)));
    // With entries of size 1/√N, the paper's constant √(N N_RF) ‖F_RF‖ ‖F_BB‖ is √N N_RF ‖F_BB‖.
    assertThat(exact.roundingErrorBound(PhaseResolution.ofBits(bits)))
        .isCloseTo(
            exact.problem().target().minus(exact.product()).norm()
                + 4
                    * chains
                    * exact.baseband().norm()
                    * new Complex(0, step / 2).exp().subtract(1).abs(),
            withinPercentage(1e-8));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void decpUbIsReachedByOnePhaseHalfWayBetweenTwoStates(int bits) {
    Complex halfWay = new Complex(0, Math.PI / (1 << bits)).exp();
    ComplexMatrix target = ComplexMatrix.of(1, 1, (n, m) -> halfWay.multiply(3));
    Decomposition exact =
        new DecompositionProblem(target, 1, PhaseResolution.INFINITE).complete(target);
    // Rounding turns F_RF to 1, which leaves F_BB.
    assertThat(exact.roundingErrorBound(PhaseResolution.ofBits(bits)))
        .isCloseTo(target.minus(exact.baseband()).norm(), within(1e-12));
  }

  @Property(tries = 20, seed = "3")
  void targetStartKeepsItsBestIterate(@ForAll long seed) {
    Decomposition result =
        ADMM.decompose(
            Targets.random(seed, 5, "3"),
            DecomposerOptions.defaults().withRhoScale(0.01).withHistory());
    assertThat(result.history())
        .isNotEmpty()
        .allSatisfy(
            iteration -> assertThat(result.error()).isLessThanOrEqualTo(iteration.error() + 1e-9));
  }
}
