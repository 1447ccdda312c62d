package org.hybridprecoder.decomposition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What every decomposer on the class path promises. */
class DecomposerContractTest {
  private static final DecomposerOptions OPTIONS = DecomposerOptions.defaults();

  static Stream<Arguments> cases() {
    return Decomposers.all().stream()
        .map(Decomposer::name)
        .flatMap(
            name ->
                Stream.of("1", "2", "5", "16", "inf")
                    .filter(bits -> !name.equals("manifold") || bits.equals("inf"))
                    .map(bits -> Arguments.of(name, bits)));
  }

  private static Decomposition feasible(
      String name, ComplexMatrix target, int chains, String bits) {
    DecompositionProblem problem =
        new DecompositionProblem(target, chains, PhaseResolution.parse(bits));
    Decomposition result = Decomposers.find(name).decompose(problem, OPTIONS);
    Optional<int[][]> codes = result.codes();
    assertThat(codes.isEmpty()).isEqualTo(bits.equals("inf"));
    for (int n = 0; n < target.rows(); n++) {
      for (int c = 0; c < chains; c++) {
        double phase =
            codes.isEmpty()
                ? Math.toRadians(result.phaseDeg(n, c))
                : 2 * Math.PI * codes.get()[n][c] / (1 << Integer.parseInt(bits));
        assertThat(
                result
                    .analog()
                    .get(n, c)
                    .multiply(Math.sqrt(target.rows()))
                    .subtract(new Complex(0, phase).exp())
                    .abs())
            .isLessThan(1e-12);
      }
    }
    assertThat(Math.pow(result.analog().times(result.baseband()).norm() / target.norm(), 2))
        .isCloseTo(1, within(1e-9));
    assertThat(result.error()).isGreaterThanOrEqualTo(problem.errorFloor() - 1e-9);
    return result;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void resultsAreFeasibleForAwkwardTargets(String name, String bits) {
    RandomGenerator random = Seeds.stream(1, 0);
    ComplexMatrix full = ComplexMatrix.gaussian(9, 6, random);
    List<ComplexMatrix> targets =
        List.of(
            full,
            full.times(1e-200),
            full.times(1e200),
            full.column(0),
            full.column(1).times(ComplexMatrix.gaussian(1, 6, random)),
            ComplexMatrix.of(9, 6, (n, m) -> m % 2 == 0 || n == 3 ? Complex.ZERO : full.get(n, m)),
            ComplexMatrix.of(9, 12, (n, m) -> Complex.ONE),
            ComplexMatrix.identity(9));
    for (ComplexMatrix target : targets) {
      for (int chains : new int[] {1, 4, 8}) {
        feasible(name, target, chains, bits);
      }
    }
    feasible(name, ComplexMatrix.identity(1), 1, bits);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void asManyChainsAsElementsLeaveNoError(String name, String bits) {
    for (int size : new int[] {2, 3, 4, 5, 16, 33}) {
      assertThat(
              feasible(name, ComplexMatrix.gaussian(size, 20, Seeds.stream(2, size)), size, bits)
                  .error())
          .isLessThan(1e-9);
      assertThat(
              feasible(name, ComplexMatrix.of(size, 3, (n, m) -> new Complex(n + 1)), size, bits)
                  .error())
          .isLessThan(1e-9);
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theSameSeedGivesTheSameResultOnAnyThread(String name, String bits) {
    Decomposer decomposer = Decomposers.find(name);
    assertThat(
            IntStream.range(0, 4)
                .parallel()
                .mapToObj(
                    i ->
                        decomposer
                            .decompose(Targets.random(3, 5, bits), OPTIONS.withSeed(7))
                            .product())
                .distinct())
        .hasSize(1);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void interruptionCancelsAndKeepsTheFlag(String name, String bits) {
    Decomposer decomposer = Decomposers.find(name);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> decomposer.decompose(Targets.random(3, 5, bits), OPTIONS))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void theFloorFollowsFromKnownSingularValues() {
    ComplexMatrix diagonal = ComplexMatrix.of(4, 3, (r, c) -> new Complex(0, r == c ? r + 1 : 0));
    assertThat(new DecompositionProblem(diagonal, 2, PhaseResolution.INFINITE).errorFloor())
        .isCloseTo(Math.sqrt(2 - 2 * Math.sqrt(13.0 / 14)), within(1e-12));
  }

  @Test
  void zeroMatricesNonFiniteEntriesAndImpossibleSizesAreRefused() {
    ComplexMatrix identity = ComplexMatrix.identity(3);
    assertThatThrownBy(
            () -> new DecompositionProblem(identity.times(0), 2, PhaseResolution.INFINITE))
        .hasMessageContaining("all zeros");
    assertThatThrownBy(() -> new DecompositionProblem(identity, 4, PhaseResolution.INFINITE))
        .hasMessageContaining("rf-chains = 4");
    assertThatThrownBy(() -> ComplexMatrix.of(2, 2, (r, c) -> new Complex(1.0 / (1 - r))))
        .hasMessageContaining("row 2, column 1");
  }
}
