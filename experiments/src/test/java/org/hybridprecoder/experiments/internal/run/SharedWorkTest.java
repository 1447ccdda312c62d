package org.hybridprecoder.experiments.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.hybridprecoder.experiments.internal.spec.Metric;
import org.hybridprecoder.experiments.internal.spec.Plan;
import org.hybridprecoder.experiments.internal.spec.SweepParser;
import org.hybridprecoder.experiments.internal.store.Results;
import org.hybridprecoder.experiments.internal.store.Shard;
import org.hybridprecoder.io.internal.scenario.YamlFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharedWorkTest {
  private static final String SWEEP =
      """
      base: {array: 'ula:8', method: paper, pilots: 8, decomposer: admm}
      methods: [{name: random, start: random}, {name: target, start: target}]
      trials: 3
      """;

  @TempDir Path folder;

  private Plan plan(String name, String rest) throws IOException {
    return new SweepParser(name, YamlFile.parse(SWEEP + rest, name, folder), OptionalInt.empty())
        .parse();
  }

  private List<Results> run(String out, List<Plan> plans) {
    return new Runner(folder.resolve(out), Shard.WHOLE, 2, line -> {}, line -> {}).run(plans);
  }

  private static List<String> values(Results results, Metric metric) {
    return results.layout.cells().stream()
        .map(cell -> Arrays.toString(results.values(cell, metric)))
        .toList();
  }

  @Test
  void sweepsThatRunTogetherGiveWhatEachGivesAlone() throws IOException {
    List<Plan> plans =
        List.of(
            plan("a", "axes: {rf-chains: [1, 2, 9]}\nmetrics: [aeb-deg, decomposition-error]"),
            plan("b", "axes: {rf-chains: [3, 2, 1], aod-deg: [1, 3]}\nmetrics: [aeb-deg]"),
            plan("c", "axes: {rf-chains: [2]}\nmetrics: [decomposition-error]\ntarget: random"),
            plan("d", "axes: {rf-chains: [2]}\nmetrics: [error-rose]"));
    List<Results> together = run("together", plans);
    for (int k = 0; k < plans.size(); k++) {
      Results alone = run("alone", List.of(plans.get(k))).get(0);
      for (Metric metric : alone.layout.metrics()) {
        assertThat(values(together.get(k), metric)).isEqualTo(values(alone, metric));
      }
      assertThat(together.get(k).failures()).isEqualTo(alone.failures());
    }
  }

  @Test
  void aDecompositionMadeOnceIsThatOfEveryTimedTrial() throws IOException {
    List<Results> both =
        run(
            "out",
            List.of(
                plan("once", "axes: {rf-chains: [2, 8]}\nmetrics: [decomposition-error]"),
                plan(
                    "timed",
                    "axes: {rf-chains: [2, 8]}\nmetrics: [decomposition-error, runtime-ms]")));
    assertThat(values(both.get(0), Metric.DECOMPOSITION_ERROR))
        .isEqualTo(values(both.get(1), Metric.DECOMPOSITION_ERROR));
  }

  @Test
  void equalUnitsShareATaskUnlessTheyAreTimed() throws IOException {
    List<Plan> plans = new ArrayList<>();
    for (String metric : List.of("aeb-deg", "decomposition-error", "runtime-ms")) {
      plans.add(plan(metric, "axes: {rf-chains: [2]}\nmetrics: [" + metric + "]"));
    }
    Schedule schedule =
        new Schedule(
            plans, plans.stream().map(plan -> new Results(plan.layout)).toList(), Shard.WHOLE);
    assertThat(
            Stream.generate(schedule::next)
                .takeWhile(task -> task.isPresent())
                .map(task -> task.orElseThrow().places().stream().map(PlannedUnit::sweep).toList()))
        .hasSize(12)
        .containsOnly(List.of(0, 1), List.of(2));
  }
}
