package org.hybridprecoder.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.ElementPattern;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.channel.Band;
import org.hybridprecoder.core.channel.Channel;
import org.hybridprecoder.core.model.Rmse;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scenarios at the edges of what the methods and the band can do. */
class OddScenariosTest {
  @Test
  void beamsThatATinyPanelWouldSteerBehindItselfAreNotTried() {
    Design design =
        Searches.design(
            Scenario.builder()
                .array(AntennaArray.planar(2, 2).withPattern(ElementPattern.COSINE))
                .regions(List.of(new Patch(new Sector(-15, 15), -10, 10)))
                .method(Method.STEERED)
                .build());
    assertThat(design.worst().aebDeg())
        .isBetween(design.evaluation().floorAebDeg(), 3 * design.evaluation().floorAebDeg());
  }

  @ParameterizedTest
  @CsvSource({"2, 40, true", "8, 5, false"})
  void aRobustDesignSaysWhetherItIsTheSteeredOne(int elements, double edgeDeg, boolean steered) {
    Design design =
        Searches.design(
            Scenario.builder()
                .array(AntennaArray.linear(elements))
                .sectors(new Sector(-edgeDeg, edgeDeg))
                .rfChains(1)
                .switched(true)
                .resolution(PhaseResolution.ofBits(1))
                .pilots(4)
                .options(DecomposerOptions.defaults().withEffort(0.05))
                .build());
    assertThat(design.stopReason().orElseThrow().contains("that of method steered"))
        .isEqualTo(steered);
    assertThat(design.precoder().equals(design.steered().precoder())).isEqualTo(steered);
  }

  /** CDL-D's echoes reach 1,250 ns, and 64 subcarriers over 400 MHz repeat after 160. */
  @ParameterizedTest
  @CsvSource({"64, true", "256, false"})
  void echoesThatWrapAroundAreNotTakenForTheDirectPath(int subcarriers, boolean warned) {
    Evaluation evaluation =
        Searches.design(
                Scenario.builder()
                    .array(AntennaArray.linear(12).atFrequencyGhz(28))
                    .sectors(new Sector(-20, -5))
                    .pilots(8)
                    .snrDb(20)
                    .channel(Channel.cdlD())
                    .band(new Band(400, subcarriers))
                    .method(Method.STEERED)
                    .build())
            .evaluation();
    double simulated =
        evaluation.simulate(3, 1000, 1).stream().mapToDouble(Rmse::rmseDeg).max().orElseThrow();
    assertThat(simulated).isCloseTo(evaluation.predictedRmseDeg(), withinPercentage(30));
    assertThat(
            evaluation.warnings().stream()
                .anyMatch(warning -> warning.contains("subcarriers are too few")))
        .isEqualTo(warned);
  }

  @Test
  void aWidebandEvaluationHasItsEstimator() {
    AntennaArray array = AntennaArray.linear(4).atFrequencyGhz(28);
    Evaluation evaluation =
        Evaluation.of(
            SignalModel.of(array, 10).withBand(new Band(1, 4)),
            List.of(new Sector(-30, 30)),
            ComplexMatrix.identity(4));
    ComplexMatrix response = array.steering(0.3);
    double[][] real = new double[4][4];
    double[][] imaginary = new double[4][4];
    for (int m = 0; m < 4; m++) {
      Arrays.fill(real[m], response.real(m, 0));
      Arrays.fill(imaginary[m], response.imaginary(m, 0));
    }
    assertThat(
            evaluation
                .widebandEstimator()
                .fromPilots(real, imaginary)
                .orElseThrow()
                .estimate()
                .direction()
                .azimuthRad())
        .isCloseTo(0.3, within(1e-4));
  }
}
