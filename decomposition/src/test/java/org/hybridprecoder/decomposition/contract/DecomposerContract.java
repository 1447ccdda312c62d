package org.hybridprecoder.decomposition.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.DecompositionProblem;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.junit.jupiter.api.Test;

/** What every decomposer promises. Extend it once for each resolution that yours should serve. */
public abstract class DecomposerContract {
  private static final DecomposerOptions OPTIONS = DecomposerOptions.defaults();

  private final Decomposer decomposer;
  private final PhaseResolution resolution;

  /** Tests one decomposer at one resolution. */
  protected DecomposerContract(Decomposer decomposer, PhaseResolution resolution) {
    this.decomposer = decomposer;
    this.resolution = resolution;
  }

  private DecompositionProblem gaussian() {
    return new DecompositionProblem(
        ComplexMatrix.gaussian(16, 20, Seeds.stream(99, 3)), 5, resolution);
  }

  private Decomposition feasible(ComplexMatrix target, int chains) {
    DecompositionProblem problem = new DecompositionProblem(target, chains, resolution);
    Decomposition result = decomposer.decompose(problem, OPTIONS);
    Optional<int[][]> codes = result.codes();
    assertThat(codes.isEmpty()).isEqualTo(resolution.bits().isEmpty());
    for (int n = 0; n < target.rows(); n++) {
      for (int c = 0; c < chains; c++) {
        double phase =
            codes.isEmpty()
                ? Math.toRadians(result.phaseDeg(n, c))
                : 2 * Math.PI * codes.get()[n][c] / (1 << resolution.bits().orElseThrow());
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

  @Test
  void resultsAreFeasibleForAwkwardTargets() {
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
        feasible(target, chains);
      }
    }
    feasible(ComplexMatrix.identity(1), 1);
  }

  @Test
  void asManyChainsAsElementsLeaveNoError() {
    for (int size : new int[] {2, 3, 4, 5, 16, 33}) {
      assertThat(feasible(ComplexMatrix.gaussian(size, 20, Seeds.stream(2, size)), size).error())
          .isLessThan(1e-9);
      assertThat(feasible(ComplexMatrix.of(size, 3, (n, m) -> new Complex(n + 1)), size).error())
          .isLessThan(1e-9);
    }
  }

  @Test
  void theSameSeedGivesTheSameResultOnAnyThread() {

    assertThat(
            IntStream.range(0, 4)
                .parallel()
                .mapToObj(i -> decomposer.decompose(gaussian(), OPTIONS.withSeed(7)).product())
                .distinct())
        .hasSize(1);
  }

  @Test
  void interruptionCancelsAndKeepsTheFlag() {

    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> decomposer.decompose(gaussian(), OPTIONS))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
