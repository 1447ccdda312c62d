package org.hybridprecoder.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RobustSoakTest {
  @Test
  void onAHundredScenariosRobustBeatsThePaperOrSaysWhyAndIsNeverSilentlyAmbiguous() {
    IntStream.range(0, 100)
        .parallel()
        .forEach(
            index -> {
              Scenario scenario = RandomScenarios.hybrid(index).build();
              Design robust = new Designer().design(scenario);
              Design paper =
                  new Designer().design(scenario.toBuilder().method(Method.PAPER).build());
              double bound = robust.worst().aebDeg();
              assertThat(bound)
                  .as("scenario %d", index)
                  .isFinite()
                  .isGreaterThanOrEqualTo(robust.evaluation().floorAebDeg());
              assertThat(Math.pow(robust.precoder().norm(), 2)).isCloseTo(10, within(1e-8));
              if (robust.warnings().stream()
                  .noneMatch(warning -> warning.contains("paid for separation"))) {
                assertThat(bound)
                    .as("scenario %d", index)
                    .isLessThanOrEqualTo(paper.worst().aebDeg() * (1 + 1e-8));
              }
              if (robust.evaluation().warnings().isEmpty()) {
                // The mean over the angles, because one rare mistake would dominate a single
                // angle's few trials.
                double meanSquare =
                    robust.evaluation().simulate(41, 300, index).stream()
                        .mapToDouble(point -> Math.pow(point.rmseDeg(), 2))
                        .average()
                        .orElseThrow();
                assertThat(Math.sqrt(meanSquare))
                    .as("scenario %d", index)
                    .isLessThanOrEqualTo(1.15 * bound);
              }
            });
  }
}
