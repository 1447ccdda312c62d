package org.hybridprecoder.experiments.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class EstimateTest {
  @Test
  void theIntervalIsStudentsAndFailedTrialsAreLeftOut() {
    Estimate estimate = Estimate.of(new double[] {1, 2, Double.NaN, 3, 6});
    // The 97.5% point of t with 3 degrees of freedom is 3.182446.
    assertThat(estimate.high() - estimate.mean())
        .isCloseTo(3.182446 * Math.sqrt(14.0 / 3) / 2, within(1e-5));
    assertThat(List.of(estimate.mean(), estimate.median())).containsExactly(3.0, 2.5);
    assertThat(Estimate.ofRootMeanSquare(new double[] {1, 7}).mean()).isEqualTo(5);
  }

  @Test
  void theFiguresHaveThePapersAxes() {
    Map<String, Integer> points =
        Figures.sweeps(List.of(), OptionalInt.empty()).stream()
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
