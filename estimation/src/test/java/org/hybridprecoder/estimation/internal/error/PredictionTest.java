package org.hybridprecoder.estimation.internal.error;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.channel.Band;
import org.hybridprecoder.core.channel.Channel;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.model.Rmse;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.estimation.internal.noise.Noise;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.ShifterErrors;
import org.hybridprecoder.estimation.internal.space.Shifters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PredictionTest {
  private static final AntennaArray LINE = AntennaArray.linear(8).atFrequencyGhz(28);
  private static final Sector SECTOR = new Sector(-40, 40);

  private record Case(
      String name, SignalModel model, UserRegion region, double phaseErrorDeg, int pilots) {
    Transmitter sent() {
      ComplexMatrix drawn =
          ComplexMatrix.gaussian(model.array().size(), pilots, new SplittableRandom(11));
      return Transmitter.digital(drawn.times(1 / drawn.norm())).withErrors(phaseErrorDeg, 0);
    }

    MeasurementModel measurement() {
      Propagation own =
          new Propagation(
              model.array(), model.channel(), model.band(), model.ranges(), model.goal());
      return own.measurement(
          own.regions(List.of(region), Propagation.ROUGH),
          model.receiver(),
          model.snr(),
          ShifterErrors.of(phaseErrorDeg, 0));
    }

    Shifters shifters() {
      return Shifters.digital(Dense.of(sent().precoder()));
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Case> cases() {
    SignalModel plain = SignalModel.of(LINE, 18);
    return Stream.of(
        new Case("noise", plain, SECTOR, 0, 6),
        new Case("sidelobes", SignalModel.of(LINE, 13), SECTOR, 0, 4),
        new Case("phase errors", plain, SECTOR, 10, 6),
        new Case(
            "powers", SignalModel.of(LINE, 24).withReceiver(ReceiverType.POWER), SECTOR, 3, 12),
        new Case("even scatter", plain.withChannel(Channel.rician(12)), SECTOR, 0, 6),
        new Case("clusters", plain.withChannel(Channel.rician(10, 20)), SECTOR, 0, 6),
        new Case("a band", plain.withBand(new Band(4000, 16)), SECTOR, 5, 6),
        new Case(
            "two angles",
            SignalModel.of(AntennaArray.planar(3, 3), 18),
            new Patch(SECTOR, -20, 20),
            0,
            6));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theMeanErrorIsThatOfASimulation(Case tried) {
    List<Rmse> simulated =
        Rmse.simulate(
            tried.model,
            tried.sent(),
            List.of(tried.region),
            tried.region.dimension() == 1 ? 81 : 13,
            tried.region.dimension() == 1 ? 150 : 60,
            1);
    double rms =
        Math.sqrt(
            simulated.stream()
                .mapToDouble(own -> own.rmseRad() * own.rmseRad())
                .average()
                .orElseThrow());
    Prediction predicted = Prediction.of(tried.measurement(), tried.shifters());
    assertThat(predicted.mean()).isCloseTo(rms, withinPercentage(30));
    assertThat(Sketch.mean(tried.measurement(), tried.shifters(), 400))
        .isCloseTo(rms, withinPercentage(30));
    assertThat(Sketch.worst(tried.measurement(), tried.shifters()))
        .isCloseTo(predicted.worst(), withinPercentage(15));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theGradientIsThatOfCentralDifferences(Case tried) {
    MeasurementModel measurement = tried.measurement();
    Region region = measurement.regions().get(0);
    Dense weights = tried.shifters().weights();
    Function<Dense, IntervalErrors> errors =
        own ->
            new IntervalErrors(
                measurement,
                region,
                Shifters.digital(own),
                new IntervalErrors.Mistakes(1, 0.01, 0.02, false));
    IntervalErrors here = errors.apply(weights);
    List<PredictedMse> found =
        IntStream.range(0, region.size()).mapToObj(k -> here.around(k, 0)).toList();
    IntStream.range(0, region.size()).forEach(k -> here.addGradient(k, found.get(k), 1, 0));
    Dense way =
        Dense.of(ComplexMatrix.gaussian(weights.rows, weights.columns, new SplittableRandom(2)));
    DoubleUnaryOperator sum =
        step -> {
          IntervalErrors there = errors.apply(weights.copy().add(step, way));
          return IntStream.range(0, region.size())
              .mapToDouble(
                  k -> there.around(k, found.get(k).toNull(), found.get(k).sidelobes()).squared())
              .sum();
        };
    assertThat(here.gradient().realInner(way))
        .isCloseTo(
            (sum.applyAsDouble(1e-6) - sum.applyAsDouble(-1e-6)) / 2e-6, withinPercentage(1));
  }

  @Test
  void cutsHoldTheirOwnSamplesInformationAndAtLeastThatOfAnyOther() {
    RandomGenerator random = new SplittableRandom(4);
    for (int dimension = 1; dimension <= 3; dimension++) {
      Dense own = Dense.of(ComplexMatrix.gaussian(5, 1 + dimension, random));
      Fisher fisher = new Fisher(5).of(own);
      Dense cuts = fisher.cuts(0);
      assertThat(own.times(cuts).energy()).isCloseTo(fisher.information(), withinPercentage(1e-9));
      Dense other =
          own.copy().add(0.05, Dense.of(ComplexMatrix.gaussian(5, 1 + dimension, random)));
      assertThat(other.times(cuts).energy()).isGreaterThan(fisher.of(other).information());
    }
  }

  /**
   * Complex pilots hold two numbers each, of which the gain takes two; sizes hold one, and it takes
   * one.
   */
  @ParameterizedTest
  @CsvSource({
    "COHERENT,1,2,7",
    "COHERENT,2,2,6",
    "COHERENT,3,3,5",
    "POWER,1,2,3",
    "LEVELS,2,3,2",
    "LEVELS_OVER_FLOOR,1,3,2"
  })
  void aDetectorCountsItsUnknowns(Detector detector, int dimension, int fewest, int leftOfFive) {
    assertThat(detector.fewestPilots(dimension)).isEqualTo(fewest);
    assertThat(detector.residuals(5, dimension)).isEqualTo(leftOfFive);
  }

  @Test
  void aFloorHidesWhatAllLevelsShareAndNoGainTurnsAPatternOver() {
    Receiver receiver = Detector.LEVELS_OVER_FLOOR.receiver(3);
    Dense pair = new Dense(3, 2);
    pair.re[0] = new double[] {11, 10, 9};
    pair.re[1] = new double[] {1, 0, -1};
    assertThat(receiver.mistake(pair, Noise.WHITE, 0)).isCloseTo(0.5, within(0.01));
    pair.re[1] = new double[] {9, 10, 11};
    assertThat(receiver.mistake(pair, Noise.WHITE, 0)).isZero();
  }
}
