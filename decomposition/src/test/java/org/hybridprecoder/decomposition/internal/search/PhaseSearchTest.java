package org.hybridprecoder.decomposition.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.Combinations;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Basis;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposers;
import org.hybridprecoder.decomposition.DecompositionProblem;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.Targets;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhaseSearchTest {
  private static final Decomposer SEARCH = Decomposers.find("search");
  private static final DecomposerOptions OPTIONS = DecomposerOptions.defaults();

  @ParameterizedTest
  @CsvSource({"1, 0.540", "2, 0.455", "3, 0.420", "5, 0.398"})
  void scenarioOneMeetsItsTargets(String bits, double target) {
    assertThat(Targets.meanError("search", OPTIONS, 8, bits, 200)).isLessThanOrEqualTo(target);
  }

  @Test
  void unquantisedPhasesComeWithinTwoPerCentOfTheFloor() {
    double floor =
        IntStream.range(0, 200)
            .mapToDouble(trial -> Targets.random(trial, 8, "inf").errorFloor())
            .average()
            .orElseThrow();
    assertThat(Targets.meanError("search", OPTIONS, 8, "inf", 200)).isBetween(floor, 1.02 * floor);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "2", "3", "5", "inf"})
  @Tag("soak")
  void noBaselineIsBetterAtAnyNumberOfChains(String bits) {
    for (int chains = 1; chains <= 16; chains++) {
      double ours = Targets.meanError("search", OPTIONS, chains, bits, 6);
      for (Decomposer baseline : Decomposers.all()) {
        if (!baseline.name().equals("search")
            && (bits.equals("inf") || !baseline.name().equals("manifold"))) {
          assertThat(ours)
              .as("%s at %d chains", baseline.name(), chains)
              .isLessThanOrEqualTo(
                  Targets.meanError(baseline.name(), OPTIONS, chains, bits, 6) + 1e-9);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"8, 2, 1", "6, 3, 1", "5, 2, 2", "4, 3, 2", "6, 1, 3"})
  @Tag("soak")
  void smallCasesReachTheEnumeratedOptimum(int elements, int chains, int bits) {
    long hits =
        IntStream.range(0, 60)
            .parallel()
            .filter(
                trial -> {
                  DecompositionProblem problem =
                      new DecompositionProblem(
                          ComplexMatrix.gaussian(elements, 5, Seeds.stream(5, trial)),
                          chains,
                          PhaseResolution.ofBits(bits));
                  double optimum = enumerate(problem, 1 << bits);
                  double found = SEARCH.decompose(problem, OPTIONS.withSeed(trial)).error();
                  assertThat(found).isGreaterThan(optimum - 1e-9);
                  return found < optimum + 1e-9;
                })
            .count();
    assertThat(hits).isGreaterThanOrEqualTo(57);
  }

  /**
   * Tries every set of columns. A column's common phase does not change the span, so its first
   * entry is 1.
   */
  private static double enumerate(DecompositionProblem problem, int levels) {
    int elements = problem.target().rows();
    int count = (int) Math.pow(levels, elements - 1);
    Dense all =
        Dense.of(
            ComplexMatrix.of(
                elements,
                count,
                (n, c) ->
                    new Complex(
                            0,
                            2
                                * Math.PI
                                * Math.floor(c / Math.pow(levels, elements - 1 - n))
                                / levels)
                        .exp()));
    Dense target = Dense.of(problem.target().times(1 / problem.target().norm()));
    double best = 0;
    for (int[] chosen : new Combinations(count, problem.rfChains())) {
      Basis basis = new Basis(elements, chosen.length);
      for (int column : chosen) {
        basis.add(all, column, 1e-8);
      }
      best = Math.max(best, basis.vectors().adjointTimes(target).energy());
    }
    return Math.sqrt(2 - 2 * Math.sqrt(best));
  }

  @Property(tries = 30, seed = "1")
  void twiceTheRankInChainsIsExactAtInfiniteResolution(
      @ForAll @IntRange(min = 1, max = 6) int rank,
      @ForAll @IntRange(min = 0, max = 3) int spare,
      @ForAll long seed) {
    RandomGenerator random = Seeds.stream(seed, 0);
    ComplexMatrix graded =
        ComplexMatrix.of(rank, rank, (r, c) -> new Complex(r == c ? Math.pow(0.03, r) : 0));
    ComplexMatrix target =
        ComplexMatrix.gaussian(40, rank, random)
            .times(graded)
            .times(ComplexMatrix.gaussian(rank, 20, random));
    assertThat(
            SEARCH
                .decompose(
                    new DecompositionProblem(target, 2 * rank + spare, PhaseResolution.INFINITE),
                    OPTIONS)
                .error())
        .isLessThan(1e-10);
  }

  @Test
  void moreEffortLowersTheMeanError() {
    assertThat(Targets.meanError("search", OPTIONS.withEffort(4), 8, "2", 20))
        .isLessThan(Targets.meanError("search", OPTIONS.withEffort(0.2), 8, "2", 20) - 0.005);
  }
}
