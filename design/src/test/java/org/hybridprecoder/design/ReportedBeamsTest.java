package org.hybridprecoder.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reports that the test makes itself, from the powers that reach each user. */
class ReportedBeamsTest {
  private static final int USERS = 8000;
  private static final Sector SECTOR = new Sector(-60, 60);

  private static Scenario.Builder radio(int reported) {
    return Scenario.builder()
        .array(AntennaArray.linear(16))
        .sectors(SECTOR)
        .rfChains(1)
        .switched(true)
        .resolution(PhaseResolution.ofBits(3))
        .pilots(16)
        .receiver(ReceiverType.POWER)
        .reportedBeams(reported)
        .options(DecomposerOptions.defaults().withEffort(0.2));
  }

  private static double rmseDeg(Evaluation design, int reported) {
    RandomGenerator random = Seeds.stream(5, 0);
    AngleEstimator estimator = design.estimator();
    double noise = Math.sqrt(0.5 / design.model().snr());
    double squares = 0;
    for (int user = 0; user < USERS; user++) {
      double truth = random.nextDouble(SECTOR.fromRad(), SECTOR.toRad());
      ComplexMatrix clean =
          design.precoder().transpose().times(design.model().array().steering(truth));
      double lossDb = random.nextDouble(60, 90);
      double[] decibels = new double[clean.rows()];
      Arrays.setAll(
          decibels,
          m ->
              20
                      * Math.log10(
                          clean
                              .get(m, 0)
                              .add(
                                  new Complex(random.nextGaussian(), random.nextGaussian())
                                      .multiply(noise))
                              .abs())
                  - lossDb);
      double weakest = Arrays.stream(decibels).sorted().toArray()[decibels.length - reported];
      double[] report =
          Arrays.stream(decibels)
              .map(own -> own < weakest ? Double.NaN : Math.pow(10, Math.rint(own) / 10))
              .toArray();
      squares +=
          Math.pow(estimator.fromPowers(report).orElseThrow().direction().azimuthRad() - truth, 2);
    }
    return Math.toDegrees(Math.sqrt(squares / USERS));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 8})
  @Tag("soak")
  void aDesignBeatsSteeredBeamsAndHasThePredictedError(int reported) {
    Design design = Searches.design(radio(reported).build());
    assertThat(rmseDeg(design.evaluation(), reported))
        .isLessThan(0.85 * rmseDeg(design.steered(), reported))
        .isCloseTo(design.evaluation().predictedMeanRmseDeg(), withinPercentage(30));
  }

  @Test
  void atAHighSnrTheRoundingMakesTheError() {
    Evaluation strong =
        Searches.design(radio(4).snrDb(50).method(Method.STEERED).build()).evaluation();
    assertThat(rmseDeg(strong, 4))
        .isGreaterThan(5 * strong.worst().aebDeg())
        .isCloseTo(strong.predictedMeanRmseDeg(), withinPercentage(30));
  }

  @Test
  void whatAReportCannotDoIsRefused() {
    assertThatThrownBy(() -> radio(4).receiver(ReceiverType.COHERENT).build())
        .hasMessageContaining("reported-beams does not combine with receiver = coherent");
    assertThatThrownBy(
            () ->
                Searches.design(
                    radio(2)
                        .regions(new Patch(SECTOR, 0, 10))
                        .array(AntennaArray.planar(3, 3))
                        .build()))
        .hasMessageContaining("reported-beams")
        .hasMessageContaining("at least 3");
  }
}
