package org.hybridprecoder.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.design.Designer;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.io.internal.report.page.Plot;
import org.junit.jupiter.api.Test;

class ReportTest {
  /** On a wide sector a sketch misses the worst angle, which must not bend the curve's start. */
  @Test
  void theErrorRisesWithThePhaseErrorFromTheStatedFigure() {
    Evaluation evaluation =
        new Designer()
            .design(
                Scenario.builder()
                    .array(AntennaArray.linear(16))
                    .sectors(new Sector(-60, 60))
                    .rfChains(1)
                    .switched(true)
                    .resolution(PhaseResolution.ofBits(3))
                    .pilots(16)
                    .receiver(ReceiverType.POWER)
                    .build())
            .evaluation();
    List<Plot.Point> worst = Report.againstPhaseError(evaluation).curves().get(0).points();
    assertThat(worst.get(0).y()).isCloseTo(evaluation.predictedRmseDeg(), within(1e-12));
    assertThat(worst.stream().map(Plot.Point::y).toList()).isSorted().doesNotHaveDuplicates();
  }
}
