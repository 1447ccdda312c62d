package org.hybridprecoder.experiments.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PaperFiguresTest {
  @Test
  void theFiguresHaveThePapersAxes() {
    Map<String, Integer> points =
        PaperFigures.sweeps(List.of(), OptionalInt.empty()).stream()
            .collect(
                Collectors.toMap(
                    sweep -> sweep.layout.name(),
                    sweep -> sweep.layout.cells().size() / sweep.layout.methods().size()));
    assertThat(points)
        .containsEntry("error-vs-chains", 16 * 6)
        .containsEntry("error-vs-bits", 16 * 7)
        .containsEntry("aeb-vs-aod", 33)
        .containsEntry("two-users-vs-elements", 14 * 3 * 2);
  }
}
