package org.hybridprecoder.experiments.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.hybridprecoder.experiments.internal.spec.Layout;
import org.hybridprecoder.experiments.internal.spec.Metric;
import org.hybridprecoder.experiments.internal.store.Results;
import org.hybridprecoder.experiments.internal.store.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Judges made-up results, whose verdicts are known. */
class ClaimsTest {
  private static final int TRIALS = 50;

  /** The value of a cell in a trial. */
  private interface Table {
    double value(Layout.Cell cell, Metric metric, int trial);
  }

  private static String verdict(String figure, String claim, Table table) {
    return verdict(figure, TRIALS, claim, table);
  }

  private static String verdict(String figure, int trials, String claim, Table table) {
    Layout layout = PaperFigures.sweeps(List.of(figure), OptionalInt.of(trials)).get(0).layout;
    Results results = new Results(layout);
    layout.cells().stream()
        .collect(Collectors.groupingBy(Layout.Cell::unit))
        .forEach(
            (unit, cells) -> {
              int metrics = layout.metrics().size();
              for (int trial = 0; trial < layout.trials().get(unit); trial++) {
                double[] values = new double[cells.size() * metrics];
                for (Layout.Cell cell : cells) {
                  for (int m = 0; m < metrics; m++) {
                    values[cell.probe() * metrics + m] =
                        table.value(cell, layout.metrics().get(m), trial);
                  }
                }
                results.put(unit, trial, Trial.of(values, List.of()));
              }
            });
    return new Claims(List.of(results))
        .rows().stream()
            .filter(row -> row.get(0).startsWith(claim))
            .findFirst()
            .orElseThrow()
            .get(2);
  }

  /**
   * Every value is {@code usual}, but those of one method at one point. The three verdicts follow
   * from which of the method's two starts get the value that just fails.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5 bits decompose | error-vs-chains | Algorithm 1, START start | 8 5 | DECOMPOSITION_ERROR | 1 | 1.049 | 1.051",
        "5 bits estimate | aeb-vs-bits | Algorithm 1, START start | 5 | AEB_DEG | 1 | 1.049 | 1.051",
        "4 chains match | aeb-vs-chains | Algorithm 1, START start | 4 | AEB_DEG | 1 | 1.049 | 1.051",
        "It is near-optimal | aeb-vs-aod | Algorithm 1, START start | -35 | AEB_DEG | 1 | 1.049 | 1.051",
        "Algorithm 1 is the best | error-vs-chains-methods | ManiOpt from Alg. 1, START | 7 | DECOMPOSITION_ERROR | 1 | 0.99 | 1",
        "It decomposes better | error-vs-chains-methods | Algorithm 1, START start | 7 | DECOMPOSITION_ERROR | 1 | 0.99 | 1",
        "It estimates better | aeb-vs-elements | Algorithm 1, START start | 24 | AEB_DEG | 1 | 0.99 | 1",
        "It runs faster | runtime-vs-elements | Algorithm 1, START start | 24 | RUNTIME_MS | 1 | 0.99 | 1",
        "Theorem 1 | theorems | Algorithm 1, START start | 3 | LAGRANGIAN_ROSE | 0 | 0 | 1",
        "Theorem 2 | theorems | Algorithm 1, START start | 3 | ERROR_ROSE | 0 | 0 | 1"
      })
  void eachClaimGetsEachVerdictFromItsOwnNumbers(
      String claim,
      String figure,
      String method,
      String point,
      Metric judged,
      double usual,
      double passing,
      double failing) {
    BiFunction<Double, Double, String> verdict =
        (random, target) ->
            verdict(
                figure,
                claim,
                (cell, metric, trial) ->
                    metric != judged || !String.join(" ", cell.point()).equals(point)
                        ? usual
                        : Map.of(
                                method.replace("START", "random"),
                                random,
                                method.replace("START", "target"),
                                target)
                            .getOrDefault(cell.method(), usual));
    assertThat(verdict.apply(passing, failing)).isEqualTo("holds");
    assertThat(verdict.apply(failing, passing)).isEqualTo("holds only with the target start");
    assertThat(verdict.apply(failing, failing)).isEqualTo("does not hold");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Alt-Babai", "Alt-CDM", "Spa-OMP", "ManiOpt, random"})
  void oneBetterRivalIsEnough(String rival) {
    assertThat(
            verdict(
                "aeb-vs-elements",
                "It estimates better",
                (cell, metric, trial) ->
                    cell.method().equals(rival)
                        ? 1
                        : cell.method().startsWith("Algorithm 1") ? 2 : 3))
        .isEqualTo("does not hold");
  }

  @Test
  void aDifferenceThatTheScatterHidesIsInconclusive() {
    for (List<String> claim :
        List.of(
            List.of("aeb-vs-elements", "It estimates better"),
            List.of("aeb-vs-chains", "4 chains"),
            List.of("aeb-vs-aod", "It is near"))) {
      assertThat(
              verdict(
                  claim.get(0),
                  claim.get(1),
                  (cell, metric, trial) ->
                      cell.method().startsWith("Algorithm 1") ? 0.48 + trial % 2 : 1))
          .isEqualTo("inconclusive");
    }
  }

  @Test
  void oneTrialDecidesNothingAndAFewCannotShowThatSomethingNeverHappens() {
    assertThat(
            verdict(
                "aeb-vs-elements",
                1,
                "It estimates better",
                (cell, metric, trial) -> cell.method().startsWith("Algorithm 1") ? 1 : 2))
        .isEqualTo("inconclusive");
    assertThat(verdict("theorems", 2, "Theorem 1", (cell, metric, trial) -> 0))
        .isEqualTo("inconclusive");
    assertThat(verdict("theorems", 2, "Theorem 1", (cell, metric, trial) -> trial))
        .isEqualTo("does not hold");
  }
}
