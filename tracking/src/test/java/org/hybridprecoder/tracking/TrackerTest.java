package org.hybridprecoder.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.model.AngleErrors;
import org.hybridprecoder.core.model.Estimate;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.Transmitter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrackerTest {
  private static final BeamTable OF_SIX =
      BeamTable.design(Air.line(16).build(), 80, 6, message -> {});
  private static final BeamTable OF_ONE =
      BeamTable.design(Air.line(16).build(), 80, 1, message -> {});

  private static Direction at(double azimuthDeg) {
    return Direction.ofDegrees(azimuthDeg, 0);
  }

  private static boolean isFound(Estimate estimate, double azimuthDeg) {
    return !estimate.doubtful() && Math.abs(estimate.direction().azimuthDeg() - azimuthDeg) < 3;
  }

  private static int roundsToFind(Air air, Tracker tracker, double azimuthDeg) {
    return 1
        + (int)
            Stream.generate(() -> air.send(tracker, at(azimuthDeg), 10))
                .limit(60)
                .takeWhile(own -> !isFound(own, azimuthDeg))
                .count();
  }

  @Test
  void oneRoundGivesThePosteriorMeanOfBruteForce() {
    Air air = new Air(OF_SIX);
    Tracker tracker = OF_SIX.tracker().noiseDb(0).build();
    List<Complex> y =
        tracker.beams().stream().map(beam -> air.pilot(beam, at(17)).multiply(0.9)).toList();
    double sum = 0;
    double first = 0;
    double second = 0;
    for (int step = -2000; step <= 2000; step++) {
      Direction tried = at(step / 40.0);
      List<Complex> g = tracker.beams().stream().map(beam -> air.pilot(beam, tried)).toList();
      double spread = 1 + 10 * g.stream().mapToDouble(own -> Math.pow(own.abs(), 2)).sum();
      Complex along =
          IntStream.range(0, 6)
              .mapToObj(k -> g.get(k).conjugate().multiply(y.get(k)))
              .reduce(Complex.ZERO, Complex::add);
      double weight = Math.exp(10 * Math.pow(along.abs(), 2) / spread) / spread;
      sum += weight;
      first += weight * tried.azimuthDeg();
      second += weight * tried.azimuthDeg() * tried.azimuthDeg();
    }
    Estimate found =
        tracker.update(
            y.stream().mapToDouble(Complex::getReal).toArray(),
            y.stream().mapToDouble(Complex::getImaginary).toArray());
    double deviation = Math.sqrt(second / sum - Math.pow(first / sum, 2));
    assertThat(found.direction().azimuthDeg()).isCloseTo(first / sum, within(0.1 * deviation));
    assertThat(Math.toDegrees(found.deviationRad())).isCloseTo(deviation, within(0.1 * deviation));
  }

  @ParameterizedTest
  @CsvSource({"0, 1e-6", "20, 1", "40, 1e4"})
  void aStandingUserReachesTheBoundOfItsBeamsAtAnyLevel(double snrDb, double unit) {
    Air air = new Air(OF_SIX);
    Tracker like = OF_SIX.tracker().build();
    double ratios = 0;
    for (int user = 0; user < 40; user++) {
      Tracker tracker = like.anew();
      double azimuthDeg = 2.3 * user - 45;
      double information = 0;
      double error = 0;
      for (int round = 0; round < 5; round++) {
        int[] sent = tracker.beams().stream().mapToInt(Integer::intValue).toArray();
        ComplexMatrix beams = Dense.of(OF_SIX.beams()).view(sent).toMatrix();
        information +=
            Math.pow(
                SignalModel.of(OF_SIX.scenario().array(), snrDb)
                    .bound(beams, Math.toRadians(azimuthDeg))
                    .aebDeg(),
                -2);
        error =
            air.send(
                        tracker,
                        at(azimuthDeg),
                        ComplexUtils.polar2Complex(Math.pow(10, snrDb / 20), round),
                        unit)
                    .direction()
                    .azimuthDeg()
                - azimuthDeg;
      }
      ratios += error * error * information / 40;
    }
    // Forty users give a mean square to 22%.
    assertThat(ratios).isBetween(0.3, 1.8);
  }

  @ParameterizedTest
  @CsvSource({
    "COHERENT, 1, true, 0",
    "COHERENT, 1, false, 0.5",
    "COHERENT, 3, false, 1",
    "POWER, 1, false, 0",
    "POWER, 4, false, 1"
  })
  void theDeviationsAreHonest(
      ReceiverType receiver, int perRound, boolean steady, double speedDeg) {
    Tracker like =
        Tracker.builder(
                OF_ONE.scenario().model().withReceiver(receiver),
                Transmitter.digital(OF_ONE.beams()),
                new Sector(-50, 50),
                perRound)
            .speedDeg(speedDeg)
            .steadyPhase(steady)
            .build();
    Air air = new Air(OF_ONE);
    List<AngleErrors.Row> rows = new ArrayList<>();
    for (int user = 0; user < 24; user++) {
      Tracker tracker = like.anew();
      for (int round = 0; round < 30; round++) {
        double azimuthDeg = 3 * user - 35 + 10 * speedDeg * Math.sin(user + round / 11.0);
        rows.add(
            AngleErrors.Row.of(
                steady
                    ? air.send(tracker, at(azimuthDeg), new Complex(1, 3), 1)
                    : air.send(tracker, at(azimuthDeg), 10),
                azimuthDeg));
      }
    }
    AngleErrors errors = new AngleErrors(rows);
    assertThat(errors.doubtful()).isLessThan(0.3);
    assertThat(errors.undoubted().orElseThrow().withinTwoDeviations()).isGreaterThan(0.88);
    assertThat(errors.medianDeviationDeg()).isLessThan(3 * errors.percentileDeg(50));
  }

  @Test
  void aUserWhoJumpsIsFoundWithinTwiceTheRoundsOfANewOne() {
    for (BeamTable table : List.of(OF_ONE, OF_SIX)) {
      Air air = new Air(table);
      Tracker like = table.tracker().speedDeg(0.3).build();
      int fresh = 0;
      int again = 0;
      for (int user = 0; user < 20; user++) {
        Tracker tracker = like.anew();
        double azimuthDeg = 20 + user;
        fresh += roundsToFind(air, tracker, -azimuthDeg);
        IntStream.range(0, 10).forEach(round -> air.send(tracker, at(-azimuthDeg), 10));
        again += roundsToFind(air, tracker, azimuthDeg);
      }
      assertThat(again).isLessThanOrEqualTo(2 * fresh);
    }
  }

  @Test
  void aBlockedPathIsDoubtfulAndPasses() {
    Air air = new Air(OF_SIX);
    Tracker tracker = OF_SIX.tracker().speedDeg(0.3).build();
    IntStream.range(0, 10).forEach(round -> air.send(tracker, at(31), 10));
    assertThat(Stream.generate(() -> air.send(tracker, at(31), -100)).limit(8))
        .allMatch(
            own ->
                own.doubts().contains(Estimate.Doubt.MISFIT)
                    && Math.abs(own.direction().azimuthDeg() - 31) < 5);
    assertThat(roundsToFind(air, tracker, 31)).isOne();
  }

  @Test
  void bothAnglesOfAMovingUserAreFollowed() {
    BeamTable table =
        BeamTable.design(
            Air.line(1)
                .array(AntennaArray.planar(6, 6))
                .regions(new Patch(new Sector(-40, 40), -25, 25))
                .build(),
            96,
            4,
            message -> {});
    Air air = new Air(table);
    Tracker tracker = table.tracker().speedDeg(1).build();
    List<AngleErrors.Row> rows =
        IntStream.range(0, 60)
            .mapToObj(round -> Direction.ofDegrees(0.9 * round - 30, 15 * Math.sin(round / 20.0)))
            .map(to -> AngleErrors.Row.of(air.send(tracker, to, 10), to))
            .toList();
    AngleErrors errors = new AngleErrors(rows.subList(3, 60));
    assertThat(errors.rmsDeg()).isLessThan(0.7);
    assertThat(errors.withinTwoDeviations()).isGreaterThan(0.88);
  }

  @Test
  void aUserIsFollowedAcrossTheSeamOfAWholeCircle() {
    BeamTable table =
        BeamTable.design(
            Air.line(1).array(AntennaArray.circular(16)).sectors(new Sector(-180, 180)).build(),
            96,
            4,
            message -> {});
    Air air = new Air(table);
    Tracker tracker = table.tracker().speedDeg(2).build();
    assertThat(
            IntStream.range(0, 30)
                .mapToObj(
                    round ->
                        AngleErrors.Row.of(
                            air.send(tracker, at(155 + 1.7 * round), 10), 155 + 1.7 * round))
                .toList()
                .subList(4, 30))
        .allMatch(row -> row.errorDeg() < 2);
  }

  @Test
  void refusedOrMissingReadingsLeaveTheTrackAsItWas() {
    Tracker tracker = OF_SIX.tracker().build();
    Estimate before = new Air(OF_SIX).send(tracker, at(5), 10);
    assertThatThrownBy(() -> tracker.update(new double[2], new double[2]))
        .hasMessageContaining("each of the 6 beams");
    assertThatThrownBy(() -> tracker.update(new double[6])).hasMessageContaining("receiver");
    double[] none = DoubleStream.generate(() -> Double.NaN).limit(6).toArray();
    Estimate after = tracker.update(none, none);
    assertThat(after.direction()).isEqualTo(before.direction());
    assertThat(after.doubtful()).isTrue();
  }

  @Test
  void aRecordingsRoundsHaveDifferentBeamsAndAWholeListIsSentInOrder() {
    Tracker tracker = OF_SIX.tracker().distinct(true).build();
    new Air(OF_SIX).send(tracker, at(5), 10);
    assertThat(tracker.beams()).hasSize(6).doesNotHaveDuplicates();
    assertThat(
            Tracker.builder(
                    OF_SIX.scenario().model(),
                    Transmitter.digital(OF_SIX.beams()),
                    new Sector(-50, 50),
                    80)
                .build()
                .beams())
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void theSimulationAgreesWithPathLengths() {
    Air air = new Air(OF_SIX);
    Tracker like = OF_SIX.tracker().build();
    double[] errors =
        IntStream.range(0, 200)
            .mapToDouble(
                user -> {
                  Tracker tracker = like.anew();
                  air.send(tracker, at(user / 2.0 - 49.75), 10);
                  return Math.abs(
                      air.send(tracker, at(user / 2.0 - 49.75), 10).direction().azimuthDeg()
                          - (user / 2.0 - 49.75));
                })
            .toArray();
    assertThat(
            like.simulate(2, false, 400, 1).get(1).percentileDeg(75)
                / StatUtils.percentile(errors, 75))
        .isBetween(0.75, 1.3);
  }
}
