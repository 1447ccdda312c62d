package org.hybridprecoder.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.model.AngleErrors;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.design.Evaluation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalibrationTest {
  private static final double[][] LINE = Chamber.panel(1, 8);
  private static final Sector SECTOR = new Sector(-50, 50);

  private static void assertHonest(AngleErrors errors) {
    assertThat(errors.undoubted().orElseThrow().withinTwoDeviations()).isGreaterThan(0.88);
    assertThat(errors.medianDeviationDeg()).isLessThan(4 * errors.percentileDeg(50));
    assertThat(errors.doubtful()).isLessThan(0.1);
  }

  private static AngleErrors ofPowers(
      Calibration calibration, List<Direction> users, Function<Direction, double[]> powers) {
    AngleEstimator estimator = calibration.estimator(calibration.regions());
    return Chamber.errors(users, own -> estimator.fromPowers(powers.apply(own)));
  }

  @ParameterizedTest
  @EnumSource(ReceiverType.class)
  void scatteredRowsServeNearlyAsWellAsKnownWeightsAndPredictTheirError(ReceiverType receiver) {
    Chamber chamber = Chamber.of(LINE, 12, 0.05);
    Calibration calibration =
        Calibration.of(chamber.sweep(chamber.scattered(1000, 50, 0), receiver));
    List<Direction> users = chamber.scattered(1500, 49, 0);
    AngleErrors errors = chamber.errors(users, calibration.estimator(List.of(SECTOR)));
    assertThat(calibration.warnings()).isEmpty();
    assertThat(errors.rmsDeg())
        .isLessThan(1.15 * chamber.informed(users, SECTOR, receiver).rmsDeg());
    assertHonest(errors);
    assertThat(calibration.leftOutErrors().rmsDeg())
        .isCloseTo(errors.rmsDeg(), withinPercentage(20));
    Evaluation expected = calibration.evaluation(List.of(SECTOR));
    assertThat(expected.predictedMeanRmseDeg()).isCloseTo(errors.rmsDeg(), withinPercentage(20));
    assertThat(
            Math.sqrt(
                expected.simulate(21, 100, 1).stream()
                    .mapToDouble(own -> Math.pow(own.rmseDeg(), 2))
                    .average()
                    .orElseThrow()))
        .isCloseTo(errors.rmsDeg(), withinPercentage(20));
  }

  @ParameterizedTest
  @EnumSource(ReceiverType.class)
  void aPanelIsLearntInTwoAngles(ReceiverType receiver) {
    Chamber chamber = Chamber.of(Chamber.panel(3, 4), 12, 0.03);
    Calibration calibration =
        Calibration.of(chamber.sweep(chamber.scattered(600, 35, 20), receiver));
    List<Direction> users = chamber.scattered(500, 33, 18);
    Patch patch = new Patch(new Sector(-34, 34), -19, 19);
    AngleErrors errors = chamber.errors(users, calibration.estimator(List.of(patch)));
    assertThat(errors.percentileDeg(50))
        .isLessThan(1.35 * chamber.informed(users, patch, receiver).percentileDeg(50));
    assertHonest(errors);
    assertThatThrownBy(() -> calibration.estimator(List.of(new Sector(-5, 5))))
        .hasMessageContaining("calibrated in two angles");
  }

  @Test
  void anglesSixDegreesApartGiveThoseBetweenThemWithHonestDeviations() {
    Chamber chamber = Chamber.of(Chamber.panel(1, 6), 12, 0.02);
    Calibration calibration =
        Calibration.of(chamber.sweep(Chamber.turntable(-54, 54, 6), ReceiverType.POWER));
    AngleErrors errors =
        chamber.errors(chamber.scattered(500, 50, 0), calibration.estimator(List.of(SECTOR)));
    assertThat(errors.rmsDeg()).isLessThan(0.4);
    assertHonest(errors);
  }

  @Test
  void aWholeCircleHasNoSeam() {
    Chamber chamber = Chamber.of(Chamber.ring(9), 12, 0.02);
    Calibration calibration =
        Calibration.of(chamber.sweep(Chamber.turntable(0, 357, 3), ReceiverType.COHERENT));
    assertThat(calibration.regions()).containsExactly(new Sector(-180, 180));
    Sector across = new Sector(120, 240);
    List<Direction> users = Chamber.turntable(125, 235, 0.25);
    assertThat(chamber.errors(users, calibration.estimator(List.of(across))).percentileDeg(100))
        .isLessThan(2 * chamber.informed(users, across, ReceiverType.COHERENT).percentileDeg(100));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aNoiseFloorIsFittedOnlyWhereThereIsOne(boolean floor) {
    Chamber chamber = Chamber.of(LINE, 10, 0.03);
    Function<Direction, double[]> powers =
        own -> {
          double[] clean = chamber.powers(own);
          double added = floor ? 4 * chamber.random().nextDouble() * StatUtils.mean(clean) : 0;
          return Arrays.stream(clean).map(power -> power + added).toArray();
        };
    Calibration calibration =
        Calibration.of(chamber.sweep(chamber.scattered(800, 50, 0), powers).build());
    assertThat(calibration.notes().get(0))
        .contains(floor ? "above a noise floor" : "without a noise floor");
    List<Direction> users = chamber.scattered(500, 49, 0);
    Function<Direction, double[]> gapped =
        own -> without(powers.apply(own), chamber.random().nextInt(10));
    AngleErrors errors = ofPowers(calibration, users, gapped);
    Map<Direction, double[]> patterns =
        Chamber.turntable(-50, 50, 0.05).stream()
            .collect(
                Collectors.toMap(
                    own -> own,
                    own ->
                        Arrays.stream(chamber.clean(own))
                            .mapToDouble(pilot -> Math.pow(pilot.abs(), 2))
                            .toArray()));
    assertThat(errors.percentileDeg(90))
        .isLessThan(
            1.2
                * StatUtils.percentile(
                    users.stream()
                        .mapToDouble(
                            own ->
                                Math.abs(
                                    bestCorrelated(patterns, gapped.apply(own)) - own.azimuthDeg()))
                        .toArray(),
                    90));
    assertHonest(errors);
    assertThat(calibration.evaluation(List.of(SECTOR)).predictedMeanRmseDeg())
        .isCloseTo(ofPowers(calibration, users, powers).rmsDeg(), withinPercentage(30));
  }

  /**
   * The azimuth whose true powers have the largest Pearson correlation with those that were heard.
   */
  private static double bestCorrelated(Map<Direction, double[]> patterns, double[] powers) {
    double best = 0;
    double most = -1;
    for (Map.Entry<Direction, double[]> pattern : patterns.entrySet()) {
      SimpleRegression line = new SimpleRegression();
      IntStream.range(0, powers.length)
          .filter(m -> !Double.isNaN(powers[m]))
          .forEach(m -> line.addData(pattern.getValue()[m], powers[m]));
      best = line.getR() > most ? pattern.getKey().azimuthDeg() : best;
      most = Math.max(most, line.getR());
    }
    return best;
  }

  private static double[] without(double[] powers, int beam) {
    powers[beam] = Double.NaN;
    return powers;
  }

  @Test
  void missingReadingsAndWrongAnglesBendNoPattern() {
    Chamber chamber = Chamber.of(LINE, 12, 0.05);
    RandomGenerator random = chamber.random();
    Calibration calibration =
        Calibration.of(
            chamber
                .sweep(
                    chamber.scattered(1200, 50, 0),
                    own ->
                        Arrays.stream(
                                chamber.powers(
                                    random.nextInt(30) == 0
                                        ? chamber.scattered(1, 50, 0).get(0)
                                        : own))
                            .map(power -> random.nextInt(4) == 0 ? Double.NaN : power)
                            .toArray())
                .build());
    List<Direction> users = chamber.scattered(1000, 49, 0);
    assertThat(ofPowers(calibration, users, chamber::powers).rmsDeg())
        .isLessThan(1.25 * chamber.informed(users, SECTOR, ReceiverType.POWER).rmsDeg());
  }

  @Test
  void reportsOfTheStrongestBeamsCalibrateADevice() {
    Chamber chamber = Chamber.of(LINE, 16, 0.05);
    Function<Direction, double[]> report =
        own -> {
          double[] powers = chamber.powers(own);
          double least = Arrays.stream(powers).sorted().toArray()[powers.length - 6];
          return Arrays.stream(powers)
              .map(
                  power ->
                      power < least
                          ? Double.NaN
                          : Math.pow(10, Math.rint(10 * Math.log10(power)) / 10))
              .toArray();
        };
    Calibration calibration =
        Calibration.of(
            chamber.sweep(chamber.scattered(1200, 50, 0), report).missingWeaker().build());
    AngleEstimator estimator = calibration.estimator(calibration.regions()).withMissingWeaker();
    AngleErrors errors =
        Chamber.errors(
            chamber.scattered(500, 49, 0), own -> estimator.fromPowers(report.apply(own)));
    assertThat(errors.rmsDeg()).isLessThan(0.6);
    assertHonest(errors);
  }

  @Test
  void rowsBeyondTheSampleThatChoosesStillCount() {
    Chamber chamber = Chamber.of(Chamber.panel(1, 4), 4, 0.3);
    Calibration calibration =
        Calibration.of(chamber.sweep(chamber.scattered(60_000, 50, 0), ReceiverType.COHERENT));
    AngleEstimator estimator = calibration.estimator(List.of(SECTOR));
    // Without noise, only the patterns' own error is left.
    assertThat(
            Chamber.errors(
                    Chamber.turntable(-45, 45, 1),
                    own ->
                        estimator.fromPilots(
                            Chamber.real(chamber.clean(own)),
                            Chamber.imaginary(chamber.clean(own))))
                .rmsDeg())
        .isLessThan(0.05 * calibration.leftOutErrors().percentileDeg(68));
  }

  @Test
  void noiseAndUsersOutsideAreDoubtful() {
    Chamber chamber = Chamber.of(LINE, 16, 0.05);
    Calibration calibration =
        Calibration.of(chamber.sweep(Chamber.turntable(-50, 50, 0.5), ReceiverType.POWER));
    AngleEstimator estimator = calibration.estimator(List.of(new Sector(-20, 20)));
    assertThat(chamber.errors(Chamber.turntable(25, 45, 0.1), estimator).doubtful())
        .isGreaterThan(0.95);
    assertThat(
            Chamber.of(LINE, 16, 100).errors(Chamber.turntable(-10, 10, 0.1), estimator).doubtful())
        .isGreaterThan(0.95);
  }

  @Test
  void aGapInTheSweepIsNotCovered() {
    Chamber chamber = Chamber.of(LINE, 8, 0.03);
    Calibration calibration =
        Calibration.of(
            chamber.sweep(
                Stream.concat(
                        Chamber.turntable(310, 330, 0.5).stream(),
                        Chamber.turntable(10, 40, 0.5).stream())
                    .toList(),
                ReceiverType.POWER));
    assertThat(calibration.regions()).containsExactly(new Sector(-50, -30), new Sector(10, 40));
    assertThatThrownBy(() -> calibration.estimator(List.of(new Sector(-40, 20))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("within the calibrated angles, -50..-30 and 10..40");
    assertThatThrownBy(() -> calibration.evaluation(List.of(new Patch(new Sector(15, 20), 0, 5))))
        .hasMessageContaining("one plane only");
  }

  @Test
  void aConstantColumnIsNamedAndLeftOut() {
    Chamber chamber = Chamber.of(LINE, 8, 0.03);
    Function<Direction, double[]> stuck =
        own -> {
          double[] powers = chamber.powers(own);
          powers[2] = 40;
          return powers;
        };
    Calibration calibration =
        Calibration.of(chamber.sweep(Chamber.turntable(-50, 50, 0.5), stuck).build());
    assertThat(calibration.warnings()).singleElement().asString().contains("beam 2 is constant");
    assertThat(ofPowers(calibration, chamber.scattered(200, 49, 0), stuck).percentileDeg(90))
        .isLessThan(0.4);
  }

  @Test
  void phasesThatDriftFromPilotToPilotGetAWarningWithTheCure() {
    Chamber chamber = Chamber.of(LINE, 10, 0.03);
    BeamSweep.Builder sweep = BeamSweep.builder(10);
    for (Direction own : chamber.scattered(200, 40, 0)) {
      Complex[] drifted =
          Arrays.stream(chamber.pilots(own))
              .map(
                  pilot ->
                      pilot.multiply(
                          new Complex(0, chamber.random().nextDouble(2 * Math.PI)).exp()))
              .toArray(Complex[]::new);
      sweep.addPilots(own, Chamber.real(drifted), Chamber.imaginary(drifted));
    }
    assertThat(Calibration.of(sweep.build()).warnings())
        .singleElement()
        .asString()
        .contains("--receiver power");
  }

  @Test
  void aPassesOwnErrorShowsInTheRowsThatAreLeftOut() {
    Chamber chamber = Chamber.of(LINE, 10, 0.01);
    BeamSweep.Builder sweep = BeamSweep.builder(10);
    // Each pass is sure of its position, and wrong by a degree.
    for (int pass = 0; pass < 10; pass++) {
      for (Direction own : Chamber.turntable(-40 + 0.07 * pass, 40, 0.7)) {
        sweep.addPowers(
            Direction.ofDegrees(own.azimuthDeg() + (pass % 2 == 0 ? 1 : -1), 0),
            chamber.powers(own));
      }
    }
    Calibration calibration = Calibration.of(sweep.build());
    assertThat(calibration.leftOutErrors().rmsDeg()).isCloseTo(1, withinPercentage(20));
    assertThat(calibration.evaluation(List.of(new Sector(-35, 35))).predictedMeanRmseDeg())
        .isBetween(0.5, 1.3);
  }

  @Test
  void sweepsThatCannotCalibrateAreRefusedOrWarnedOf() {
    Chamber chamber = Chamber.of(LINE, 8, 0.03);
    assertThatThrownBy(
            () -> Calibration.of(chamber.sweep(Chamber.turntable(0, 4, 1), ReceiverType.POWER)))
        .hasMessageContaining("too few angles: the rows have 5");
    assertThatThrownBy(
            () ->
                Calibration.of(
                    chamber.sweep(
                        Collections.nCopies(30, Direction.ofDegrees(3, 0)), ReceiverType.POWER)))
        .hasMessageContaining("true azimuth is constant");
    assertThatThrownBy(
            () ->
                Calibration.of(
                    chamber
                        .sweep(
                            Chamber.turntable(0, 40, 1),
                            own -> new double[] {1, 2, 3, 4, 5, 6, 7, 8})
                        .build()))
        .hasMessageContaining("are constant or empty");
    assertThat(
            Calibration.of(
                    chamber
                        .sweep(
                            Chamber.turntable(-50, 50, 0.5),
                            own -> chamber.powers(chamber.scattered(1, 50, 0).get(0)))
                        .build())
                .warnings())
        .anySatisfy(warning -> assertThat(warning).contains("hardly predict"));
  }
}
