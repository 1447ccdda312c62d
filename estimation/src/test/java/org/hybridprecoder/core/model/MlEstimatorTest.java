package org.hybridprecoder.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.estimation.internal.error.CoherentReceiver;
import org.hybridprecoder.estimation.internal.noise.Noise;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MlEstimatorTest {
  private static final Sector SECTOR = new Sector(-30, 25);

  @Property(tries = 25, seed = "1")
  void noAngleOfAFineScanFitsBetterThanTheEstimate(
      @ForAll @IntRange(min = 2, max = 4) int pilots, @ForAll long seed) {
    RandomGenerator random = Seeds.stream(seed, 0);
    SignalModel model = SignalModel.of(AntennaArray.nested(3, 4), 0);
    ComplexMatrix precoder = ComplexMatrix.gaussian(7, pilots, random);
    MlEstimator estimator = new MlEstimator(model, precoder, SECTOR);
    Dense scan =
        Dense.of(precoder.transpose().times(model.array().steering(SECTOR.samplesRad(8000))));
    for (int draw = 0; draw < 10; draw++) {
      Dense received = Dense.of(ComplexMatrix.gaussian(pilots, 1, random));
      Dense fitted =
          Dense.of(
              precoder
                  .transpose()
                  .times(model.array().steering(estimator.estimateRad(received.toMatrix()))));
      double best =
          IntStream.range(0, scan.columns)
              .mapToDouble(k -> received.distance(0, scan, k))
              .min()
              .orElseThrow();
      assertThat(received.distance(0, fitted, 0))
          .isLessThanOrEqualTo(best + 1e-5 * received.energy());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {20, 130})
  void atHighSnrTheErrorIsTheClosedFormBound(double snrDb) {
    List<Rmse> results =
        Rmse.simulate(
            SignalModel.of(AntennaArray.linear(16), snrDb),
            ComplexMatrix.identity(16),
            List.of(SECTOR),
            7,
            3000,
            1);
    int covered = 0;
    for (Rmse result : results.subList(1, 6)) {
      double bound =
          Math.sqrt(
              6
                  / (Math.pow(10, snrDb / 10)
                      * Math.pow(Math.PI * Math.cos(result.angleRad()), 2)
                      * 16
                      * 255));
      assertThat(result.rmseRad() / bound).isCloseTo(1, within(0.05));
      covered += result.lowRad() < bound && bound < result.highRad() ? 1 : 0;
    }
    assertThat(covered).isGreaterThanOrEqualTo(4);
  }

  @Test
  void theSimulationDoesNotDependOnTheThreads() throws Exception {
    Callable<List<Rmse>> simulation =
        () ->
            Rmse.simulate(
                SignalModel.of(AntennaArray.linear(6), 5),
                ComplexMatrix.identity(6),
                List.of(SECTOR),
                9,
                50,
                3);
    ForkJoinPool single = new ForkJoinPool(1);
    try {
      assertThat(single.submit(simulation).get()).isEqualTo(simulation.call());
    } finally {
      single.shutdown();
    }
  }

  @Test
  void aGratingLobeIsFoundWhereItMustBe() {
    SignalModel model = SignalModel.of(AntennaArray.linear(8, 1.5), 10);
    Confusion pair = model.worstConfusion(ComplexMatrix.identity(8), List.of(SECTOR)).orElseThrow();
    assertThat(Math.abs(Math.sin(pair.angleRad()) - Math.sin(pair.otherRad())))
        .isCloseTo(1 / 1.5, within(1e-4));
    assertThat(pair.probability()).isCloseTo(0.5, within(0.01));
    assertThat(
            model
                .worstConfusion(ComplexMatrix.identity(8), List.of(new Sector(-10, 10)))
                .filter(Confusion::ambiguous))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"8, 0", "10, 0.5", "60, 0.9"})
  void theErrorProbabilityMatchesACountOfMistakes(double energy, double rho) {
    RandomGenerator random = Seeds.stream(2, 0);
    int mistakes = 0;
    for (int trial = 0; trial < 200_000; trial++) {
      ComplexMatrix noise = ComplexMatrix.gaussian(2, 1, random);
      Complex along = noise.get(0, 0).add(Math.sqrt(energy));
      mistakes +=
          along.multiply(rho).add(noise.get(1, 0).multiply(Math.sqrt(1 - rho * rho))).abs()
                  > along.abs()
              ? 1
              : 0;
    }
    assertThat(
            new CoherentReceiver(2)
                    .mistake(
                        Dense.of(
                            ComplexMatrix.of(
                                new double[][] {
                                  {Math.sqrt(energy), rho}, {0, Math.sqrt(1 - rho * rho)}
                                },
                                new double[2][2])),
                        Noise.WHITE,
                        0)
                / (mistakes / 200_000.0))
        .isCloseTo(1, within(0.1));
  }
}
