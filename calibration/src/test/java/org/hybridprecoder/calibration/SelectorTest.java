package org.hybridprecoder.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.Combinations;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.AngleErrors;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.design.Evaluation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelectorTest {
  private static final List<Sector> SECTOR = List.of(new Sector(-30, 30));

  private static ComplexMatrix columns(ComplexMatrix all, List<Integer> some) {
    return ComplexMatrix.of(all.rows(), some.size(), (n, m) -> all.get(n, some.get(m)));
  }

  private static Stream<List<Integer>> subsets(int of, int size) {
    return StreamSupport.stream(new Combinations(of, size).spliterator(), false)
        .map(some -> Arrays.stream(some).boxed().toList());
  }

  /** The objective weighs the worst and the mean error, so no choice may be better in both. */
  @ParameterizedTest
  @EnumSource(ReceiverType.class)
  void noOtherChoiceOfAShortListIsPredictedToDoBetter(ReceiverType receiver) {
    Chamber chamber = Chamber.of(Chamber.panel(1, 5), 8, 0.05);
    SignalModel model = chamber.model(receiver);
    Selection found =
        new Selector().select(model, SECTOR, Transmitter.digital(chamber.weights()), 4);
    List<Evaluation> all =
        subsets(8, 4)
            .map(
                some ->
                    found
                        .evaluation()
                        .withTransmitter(Transmitter.digital(columns(chamber.weights(), some))))
            .toList();
    assertThat(all)
        .noneMatch(
            other ->
                other.predictedRmseDeg() < 0.99 * found.evaluation().predictedRmseDeg()
                    && other.predictedMeanRmseDeg()
                        < 0.99 * found.evaluation().predictedMeanRmseDeg());
    assertThat(found.evaluation().predictedRmseDeg())
        .isLessThan(
            1.1 * all.stream().mapToDouble(Evaluation::predictedRmseDeg).min().orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void greedyAndExchangeMovesFindWhatTryingAllFinds(long seed) {
    ComplexMatrix list = ComplexMatrix.gaussian(5, 18, Seeds.stream(seed, 0));
    SignalModel model = SignalModel.of(AntennaArray.linear(5), 15).withReceiver(ReceiverType.POWER);
    // There are 3,060 choices, which the first tries, and the second has the budget for 2,400
    // evaluations.
    assertThat(
            new Selector()
                .withEffort(0.2)
                .select(model, SECTOR, Transmitter.digital(list), 4)
                .beams())
        .isEqualTo(new Selector().select(model, SECTOR, Transmitter.digital(list), 4).beams());
  }

  @Test
  void aDevicesChosenBeamsBeatEvenlySpacedOnesInTheChamber() {
    Chamber chamber = Chamber.of(Chamber.panel(1, 8), 16, 0.03);
    Calibration device =
        Calibration.of(chamber.sweep(chamber.scattered(800, 40, 0), ReceiverType.POWER));
    Selection found = new Selector().select(device, SECTOR, 5);
    List<Direction> users = chamber.scattered(2000, 30, 0);
    AngleErrors chosen = chamber.errors(users, found.estimator());
    assertThat(chosen.rmsDeg())
        .isLessThan(
            0.8
                * chamber
                    .errors(users, found.evenEvaluation().estimator().among(found.evenBeams(), 16))
                    .rmsDeg())
        .isCloseTo(found.evaluation().predictedMeanRmseDeg(), withinPercentage(25));
    assertThat(chosen.withinTwoDeviations()).isBetween(0.9, 0.99);
    assertThat(found.leftOutErrors().orElseThrow().percentileDeg(50))
        .isCloseTo(chosen.percentileDeg(50), withinPercentage(25));
    assertThat(found.evaluation().floorAebDeg()).isLessThan(found.evaluation().worst().aebDeg());
  }

  /**
   * With a floor, the device's readings never fall below some level, and the calibration finds
   * that.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5})
  @Tag("soak")
  void aChoiceForReportsHasItsPredictedErrorOnReportsInTheChamber(double floor) {
    Chamber chamber = Chamber.of(Chamber.panel(1, 8), 24, 0.03);
    Function<Direction, double[]> readings =
        towards -> {
          double[] powers = chamber.powers(towards);
          double mean = StatUtils.mean(powers);
          return Arrays.stream(powers).map(power -> power + floor * mean).toArray();
        };
    Calibration device =
        Calibration.of(chamber.sweep(chamber.scattered(800, 40, 0), readings).build());
    Selection found =
        new Selector().withReportedBeams(5).withEffort(0.1).select(device, SECTOR, 12);
    AngleEstimator estimator = found.estimator();
    List<AngleErrors.Row> rows = new ArrayList<>();
    for (Direction user : chamber.scattered(2000, 30, 0)) {
      double[] powers = readings.apply(user);
      double weakest =
          found.beams().stream().mapToDouble(beam -> powers[beam]).sorted().toArray()[12 - 5];
      double[] report =
          IntStream.range(0, 24)
              .mapToDouble(
                  beam ->
                      found.beams().contains(beam) && powers[beam] >= weakest
                          ? powers[beam]
                          : Double.NaN)
              .toArray();
      rows.add(AngleErrors.Row.of(estimator.fromPowers(report).orElseThrow(), user.azimuthDeg()));
    }
    AngleErrors errors = new AngleErrors(rows);
    assertThat(errors.rmsDeg())
        .isCloseTo(found.evaluation().predictedMeanRmseDeg(), withinPercentage(30));
    assertThat(found.leftOutErrors().orElseThrow().percentileDeg(50))
        .isCloseTo(errors.percentileDeg(50), withinPercentage(25));
  }

  @Test
  void evenlySpacedBeamsPointEvenlyWhateverTheirOrder() {
    double[] aims =
        Arrays.stream(new double[] {20, -40, 0, 40, -10, 30, -20, 10, -30})
            .map(Math::toRadians)
            .toArray();
    AntennaArray array = AntennaArray.linear(8);
    assertThat(
            new Selector()
                .select(
                    SignalModel.of(array, 10),
                    SECTOR,
                    Transmitter.digital(array.steering(aims).conjugate()),
                    3)
                .evenBeams())
        .containsExactly(0, 2, 6);
  }

  @Test
  void switchedPilotsKeepTheirHardwareAndShareAStatedPower() {
    ComplexMatrix phases = ComplexMatrix.gaussian(6, 7, Seeds.stream(1, 0));
    Selection found =
        new Selector()
            .withPowerDbm(20)
            .select(
                SignalModel.of(AntennaArray.linear(6), 0),
                SECTOR,
                Transmitter.switched(phases, ComplexMatrix.identity(7)).withErrors(4, 0),
                4);
    Transmitter sent = found.evaluation().transmitter();
    assertThat(sent.analog()).contains(columns(phases, found.beams()));
    assertThat(sent.isSwitched()).isTrue();
    assertThat(sent.phaseErrorDeg()).isEqualTo(4);
    assertThat(sent.precoder().norm()).isCloseTo(10, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 9})
  void tooFewOrTooManyPilotsAreRefused(int pilots) {
    Chamber chamber = Chamber.of(Chamber.panel(1, 5), 8, 0.05);
    assertThatThrownBy(
            () ->
                new Selector()
                    .select(
                        chamber.model(ReceiverType.POWER),
                        SECTOR,
                        Transmitter.digital(chamber.weights()),
                        pilots))
        .hasMessageContaining("from 2")
        .hasMessageContaining("8 beams");
  }
}
