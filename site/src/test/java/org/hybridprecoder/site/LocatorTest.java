package org.hybridprecoder.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.design.Method;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocatorTest {
  private static final Site BEAMS =
      new SiteDesigner()
          .design(
              new Site(
                  Room.AREA,
                  Room.stations(
                      Room.hardware(AntennaArray.planar(4, 4))
                          .pilots(12)
                          .method(Method.STEERED)
                          .build())))
          .site();

  private static final List<Station> ANCHORS =
      IntStream.range(0, 4)
          .mapToObj(
              k ->
                  Station.ofAngles(
                      "s" + k,
                      new Pose(Room.POSES.get(k).at(), Room.POSES.get(k).bearingDeg(), 0, 0)))
          .toList();

  private static double azimuthDeg(Station station, Position user) {
    Position at = station.pose().at();
    return Math.IEEEremainder(
        Math.toDegrees(Math.atan2(user.yM() - at.yM(), user.xM() - at.xM()))
            - station.pose().bearingDeg(),
        360);
  }

  /**
   * Normal errors of some degrees, of which one in 20 is ten times as large; {@code second} spoils
   * the second anchor's.
   */
  private static Room.Log angles(
      double errorDeg, BiFunction<Double, RandomGenerator, Double> second) {
    return Room.Log.of(
        Room.AREA,
        300,
        (user, random) -> {
          Readings readings = new Readings();
          for (Station anchor : ANCHORS) {
            double degrees =
                azimuthDeg(anchor, user)
                    + errorDeg * random.nextGaussian() * (random.nextInt(20) == 0 ? 10 : 1);
            readings.azimuthDeg(
                anchor.name(),
                anchor.name().equals("s1") ? second.apply(degrees, random) : degrees);
          }
          return readings;
        });
  }

  private static Map<String, StationCheck.Fault> faults(List<StationCheck> checks) {
    assertThat(checks).hasSize(4);
    return checks.stream()
        .filter(own -> own.fault().isPresent())
        .collect(Collectors.toMap(StationCheck::name, own -> own.fault().orElseThrow()));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1, 6})
  void theSizeOfTheAnglesErrorsIsLearnt(double errorDeg) {
    Room.Log log = angles(errorDeg, (degrees, random) -> degrees);
    Room.Outcome real = log.located(new Site(Room.AREA, ANCHORS));
    // Stations are about 7 m away.
    assertThat(real.percentile(50)).isLessThan(1.2 * 7 * Math.toRadians(errorDeg));
    assertThat(real.within(2)).isGreaterThan(0.88);
    List<StationCheck> checks = real.locator().check(log.readings());
    assertThat(faults(checks)).isEmpty();
    assertThat(checks)
        .allSatisfy(
            own -> assertThat(own.azimuthErrorDeg().orElseThrow() / errorDeg).isBetween(0.7, 1.4));
  }

  @ParameterizedTest
  @EnumSource(StationCheck.Fault.class)
  @Tag("soak")
  void anAnchorThatKeepsDisagreeingIsNamedWithItsCause(StationCheck.Fault fault) {
    Room.Log log =
        angles(
            1,
            (degrees, random) ->
                switch (fault) {
                  case WRONG_BEARING -> degrees - 12;
                  case MIRRORED -> -degrees;
                  case NO_DIRECT_PATH -> random.nextDouble(-70, 70);
                });
    Room.Outcome real = log.located(new Site(Room.AREA, ANCHORS));
    assertThat(real.percentile(50)).isLessThan(0.2);
    for (List<StationCheck> checks :
        List.of(
            real.locator().check(log.readings()),
            real.locator().check(log.readings(), log.users()))) {
      assertThat(faults(checks)).isEqualTo(Map.of("s1", fault));
      if (fault == StationCheck.Fault.WRONG_BEARING) {
        assertThat(checks.get(1).bearingDeg().orElseThrow()).isCloseTo(157, within(0.5));
      }
    }
  }

  @Test
  void aClockwiseAnchorGivesTheSameFixes() {
    List<Station> told = new ArrayList<>(ANCHORS);
    told.set(1, told.get(1).withClockwiseAzimuths());
    assertThat(angles(1, (degrees, random) -> -degrees).located(new Site(Room.AREA, told)).fixes())
        .isEqualTo(
            angles(1, (degrees, random) -> degrees).located(new Site(Room.AREA, ANCHORS)).fixes());
  }

  @Test
  void oneBearingIsAmbiguousAndAnElevationSettlesIt() {
    Locator locator = new Locator(new Site(Room.AREA, ANCHORS));
    Position user = new Position(3, 2.5, 1);
    Readings readings = new Readings().azimuthDeg("s0", azimuthDeg(ANCHORS.get(0), user));
    assertThat(locator.locate(readings).orElseThrow().ambiguous()).isTrue();
    readings.elevationDeg("s0", -Math.toDegrees(Math.atan2(2, Math.hypot(3, 2.5))));
    Fix fix =
        locator.locate(readings.azimuthDeg("s2", azimuthDeg(ANCHORS.get(2), user))).orElseThrow();
    assertThat(fix.position().apartM(user)).isLessThan(fix.deviationM());
    assertThat(locator.locate(new Readings())).isEmpty();
    assertThatThrownBy(() -> locator.locate(new Readings().azimuthDeg("x", 0)))
        .hasMessageContaining("station = x");
    assertThatThrownBy(() -> locator.locate(new Readings().powers("s0", new double[4])))
        .hasMessageContaining("no design or calibration");
  }

  /** {@code second} gives the second station's pilots, if it is heard. */
  private static Room.Log pilots(
      BiFunction<Position, RandomGenerator, Optional<Complex[]>> second) {
    return Room.Log.of(
        Room.AREA,
        300,
        (user, random) -> {
          Readings readings = new Readings();
          RandomGenerator own = Seeds.stream(random.nextLong(), 0);
          for (Station station : BEAMS.stations()) {
            if (station.name().equals("s1")) {
              second.apply(user, own).ifPresent(heard -> Room.hear(readings, station, heard, own));
            } else {
              Room.hear(
                  readings, station, Room.pilots(station, station.pose(), user, random), random);
            }
          }
          return readings;
        });
  }

  @ParameterizedTest
  @EnumSource(StationCheck.Fault.class)
  @Tag("soak")
  void aStationOfBeamsThatKeepsDisagreeingIsNamedAndDoesNoHarm(StationCheck.Fault fault) {
    Station second = BEAMS.stations().get(1);
    Pose pose = second.pose();
    Room.Log log =
        pilots(
            (user, random) ->
                Optional.of(
                    switch (fault) {
                      case WRONG_BEARING -> Room.pilots(second, pose.turned(-14), user, random);
                      // An array that hangs upside down mirrors both angles.
                      case MIRRORED ->
                          Room.pilots(
                              second,
                              new Pose(pose.at(), pose.bearingDeg(), pose.downtiltDeg(), 180),
                              user,
                              random);
                      // One strong echo, as from a user somewhere else.
                      case NO_DIRECT_PATH ->
                          Room.pilots(second, pose, Room.user(Room.AREA, random), random);
                    }));
    Room.Outcome real = log.located(BEAMS);
    assertThat(real.percentile(90))
        .isLessThan(1.3 * pilots((user, random) -> Optional.empty()).located(BEAMS).percentile(90));
    assertThat(faults(real.locator().check(log.readings()))).isEqualTo(Map.of("s1", fault));
  }

  @Test
  void aStationThatIsBlockedNowAndThenIsLeftOutOfThoseFixes() {
    Station second = BEAMS.stations().get(1);
    Room.Log log =
        pilots(
            (user, random) ->
                Optional.of(
                    Room.pilots(
                        second,
                        second.pose(),
                        user.yM() > 6 ? new Position(2, 1, 1) : user,
                        random)));
    Room.Outcome real = log.located(BEAMS);
    for (int k = 0; k < log.users().size(); k++) {
      if (log.users().get(k).yM() > 6) {
        assertThat(real.fixes().get(k).disagreeing()).containsExactly("s1");
        assertThat(real.errors().get(k)).isLessThan(4 * real.fixes().get(k).deviationM());
      }
    }
  }
}
