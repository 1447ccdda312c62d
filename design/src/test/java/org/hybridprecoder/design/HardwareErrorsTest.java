package org.hybridprecoder.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.MlEstimator;
import org.hybridprecoder.core.model.Rmse;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HardwareErrorsTest {
  private static final DecomposerOptions QUICK = DecomposerOptions.defaults().withEffort(0.2);

  private static double meanRmseDeg(Evaluation evaluation) {
    return Math.sqrt(
        evaluation.simulate(201, 100, 1).stream()
            .mapToDouble(point -> Math.pow(point.rmseDeg(), 2))
            .average()
            .orElseThrow());
  }

  /**
   * With a pilot for each element and no thermal noise, the estimate is a line fitted to the
   * phases. Gains do not move it.
   */
  @ParameterizedTest
  @CsvSource({"2, 0", "2, 0.3", "5, 0"})
  void phaseErrorsTiltTheWavefrontAsLeastSquaresSays(double phaseDeg, double gainDb) {
    int n = 12;
    double angle = Math.toRadians(20);
    double closedForm = phaseDeg / (Math.PI * Math.cos(angle) * Math.sqrt(n * (n * n - 1) / 12.0));
    Sector sector = new Sector(10, 30);
    Evaluation evaluation =
        Evaluation.of(
            SignalModel.of(AntennaArray.linear(n), 80),
            List.of(sector),
            Transmitter.digital(ComplexMatrix.identity(n)).withErrors(phaseDeg, gainDb));
    assertThat(evaluation.predictedRmseDeg(0, angle)[0]).isCloseTo(closedForm, withinPercentage(1));
    assertThat(
            Rmse.simulate(
                    evaluation.model(),
                    evaluation.transmitter(),
                    sector,
                    new Direction(angle, 0),
                    8000,
                    1)
                .rmseDeg())
        .isCloseTo(closedForm, withinPercentage(3));
  }

  /**
   * Two chains that nearly cancel bring strong errors into one pilot, which the estimator should
   * distrust.
   */
  @Test
  void theEstimatorAllowsForErrorsAndThePredictionFollowsIt() {
    Dense analog = Dense.of(ComplexMatrix.gaussian(12, 5, Seeds.stream(3, 0)));
    analog.assignColumn(4, analog, 3);
    ComplexMatrix baseband =
        ComplexMatrix.of(
            new double[][] {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 9}, {0, 0, 0, -8}},
            new double[5][4]);
    Transmitter transmitter = Transmitter.hybrid(analog.toMatrix(), baseband).withErrors(1, 0);
    SignalModel model = SignalModel.of(AntennaArray.linear(12), 40);
    Sector sector = new Sector(-4, 4);
    MlEstimator unaware = new MlEstimator(model, transmitter.precoder(), sector);
    MlEstimator aware = new MlEstimator(model, transmitter, sector);

    RandomGenerator random = Seeds.stream(3, 1);
    int trials = 3000;
    double[] squares = new double[2];
    for (int trial = 0; trial < trials; trial++) {
      // At broadside every element responds with 1.
      Dense received = Dense.of(ComplexMatrix.gaussian(4, 1, random)).scale(0.01);
      for (int chain = 0; chain < 5; chain++) {
        for (int element = 0; element < 12; element++) {
          double error = Math.toRadians(random.nextGaussian());
          Complex sent =
              analog
                  .toMatrix()
                  .get(element, chain)
                  .multiply(new Complex(Math.cos(error), Math.sin(error)));
          received.addColumn(
              0, sent.getReal(), sent.getImaginary(), Dense.of(baseband).transpose(), chain);
        }
      }
      squares[0] += Math.pow(Math.toDegrees(aware.estimateRad(received.toMatrix())), 2) / trials;
      squares[1] += Math.pow(Math.toDegrees(unaware.estimateRad(received.toMatrix())), 2) / trials;
    }
    assertThat(squares[0]).isLessThan(squares[1] / 2);
    assertThat(Evaluation.of(model, List.of(sector), transmitter).predictedRmseDeg(0, 0)[0])
        .isCloseTo(Math.sqrt(squares[0]), withinPercentage(5));
  }

  @ParameterizedTest
  @CsvSource({"30, 3, 3, 0.030", "30, 0, 3, 0.055", "10, 6, 6, 0.100"})
  void designsMeetTheirTargetsUnderErrors(
      double snrDb, double statedDeg, double realDeg, double target) {
    Evaluation design =
        Searches.design(Scenario.builder().snrDb(snrDb).phaseErrorDeg(statedDeg).build())
            .evaluation();
    assertThat(meanRmseDeg(design.withTransmitter(design.transmitter().withErrors(realDeg, 0))))
        .isLessThan(target);
  }

  @ParameterizedTest
  @ValueSource(doubles = {30, 60, 130})
  void sidelobesStayApartUnderErrorsThatNobodyStated(double snrDb) {
    Evaluation design =
        Searches.design(Scenario.builder().snrDb(snrDb).options(QUICK).build()).evaluation();
    Evaluation real = design.withTransmitter(design.transmitter().withErrors(3, 0));
    assertThat(real.ambiguous()).isFalse();
    assertThat(real.simulate(41, 1000, 1)).allMatch(point -> point.rmseDeg() < 0.1);
  }

  @Test
  void errorsThatCannotBeAreRefused() {
    for (double value : new double[] {-1, Double.NaN, 1000}) {
      assertThatThrownBy(() -> Scenario.builder().phaseErrorDeg(value).build())
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("phase");
      assertThatThrownBy(() -> Transmitter.digital(ComplexMatrix.identity(2)).withErrors(0, value))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("gain");
    }
  }
}
