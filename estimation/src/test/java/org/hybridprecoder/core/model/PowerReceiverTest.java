package org.hybridprecoder.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Rice;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.estimation.internal.error.Detector;
import org.hybridprecoder.estimation.internal.noise.Noise;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The reference values are from a separate NumPy implementation. */
class PowerReceiverTest {
  private static final AntennaArray ARRAY = AntennaArray.linear(8);
  private static final ComplexMatrix BEAMS =
      ARRAY
          .steering(DoubleStream.of(-15, -5, 5, 15).map(Math::toRadians).toArray())
          .conjugate()
          .times(Math.sqrt(10.0 / 32));

  @ParameterizedTest
  @CsvSource({
    "0.1, 0.03922",
    "0.5, 0.68101",
    "1, 1.41770",
    "2, 1.86372",
    "5, 1.97979",
    "10, 1.99499"
  })
  void aSizeHasTheRicianInformation(double size, double information) {
    assertThat(2 * Math.pow(Rice.weight(size), 2)).isCloseTo(information, within(1e-5));
  }

  @Test
  void theStabilisedScaleIsTheWeightsIntegralAndStaysNearTheSize() {
    double integral = 0;
    for (int step = 0; step < 40_000; step++) {
      integral += 1e-3 * Rice.weight(1e-3 * (step + 0.5));
      assertThat(Rice.stabilised(1e-3 * (step + 1)))
          .isCloseTo(integral, within(1e-6))
          .isGreaterThan(1e-3 * (step + 1) - Rice.MOST_LOST);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 1.39454, 1.15666", "10, 0.374757, 0.365767"})
  void fourBeamsHaveTheReferenceBound(double snrDb, double ofPowers, double coherent) {
    SignalModel model = SignalModel.of(ARRAY, snrDb);
    assertThat(model.withReceiver(ReceiverType.POWER).bound(BEAMS, Math.toRadians(2)).aebDeg())
        .isCloseTo(ofPowers, within(1e-5));
    assertThat(model.bound(BEAMS, Math.toRadians(2)).aebDeg()).isCloseTo(coherent, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 30, 120})
  void theEstimatorReachesTheBound(double snrDb) {
    SignalModel model = SignalModel.of(ARRAY, snrDb).withReceiver(ReceiverType.POWER);
    assertThat(
            Rmse.simulate(model, BEAMS, new Sector(-12, 12), 0.03, 5000, 1).rmseRad()
                / model.bound(BEAMS, 0.03).aebRad())
        .isBetween(0.9, 1.04);
  }

  /** Real weights have true nulls, whose holes are far narrower than any grid at this SNR. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theWorstBoundFindsTheHoleAtAPilotsNull(int seed) {
    SignalModel model = SignalModel.of(ARRAY, 40).withReceiver(ReceiverType.POWER);
    ComplexMatrix beams =
        ARRAY.steering(Seeds.stream(seed, 0).doubles(5, -0.4, 0.4).toArray()).conjugate();
    Sector sector = new Sector(-10, 10);
    double scanned =
        model.bounds(beams, sector.samplesRad(40_000)).stream()
            .mapToDouble(AngleBound::aebRad)
            .max()
            .orElseThrow();
    assertThat(model.worstBound(beams, List.of(sector)).aebRad() / scanned).isBetween(0.995, 1.1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.5, 3})
  void theProbabilityOfAMistakeMatchesACountOfThem(double amplitude) {
    double[] truth = {3, 1, 0.2, 2, 1.5, 0.7};
    double[] rival =
        amplitude < 2
            ? new double[] {2, 0.2, 1.5, 3, 0.7, 1}
            : new double[] {3, 1.5, 0.7, 2, 1, 0.2};
    RandomGenerator random = Seeds.stream(1, 0);
    int mistakes = 0;
    for (int trial = 0; trial < 100_000; trial++) {
      double evidence = 0;
      for (int m = 0; m < truth.length; m++) {
        double size =
            Math.hypot(
                amplitude * truth[m] + random.nextGaussian() / Math.sqrt(2),
                random.nextGaussian() / Math.sqrt(2));
        DoubleUnaryOperator likelihood =
            mean -> Math.log(Rice.scaledBessel(0, 2 * size * mean)) - Math.pow(size - mean, 2);
        evidence +=
            likelihood.applyAsDouble(amplitude * rival[m])
                - likelihood.applyAsDouble(amplitude * truth[m]);
      }
      mistakes += evidence > 0 ? 1 : 0;
    }
    Dense pair =
        Dense.of(
            ComplexMatrix.of(6, 2, (m, c) -> new Complex(amplitude * (c == 0 ? truth : rival)[m])));
    assertThat(Detector.POWER.receiver(6).mistake(pair, Noise.WHITE, 0) / (mistakes / 1e5))
        .isBetween(0.75, 1.3);
  }
}
