package org.hybridprecoder.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hybridprecoder.core.NotEstimableException;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.channel.Band;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.core.near.Range;
import org.hybridprecoder.design.Method;
import org.hybridprecoder.design.Scenario;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SiteDesignerTest {
  private static Stream<Named<Site>> sites() {
    Scenario.Builder panel = Room.hardware(AntennaArray.planar(4, 4));
    Scenario lines =
        Room.hardware(AntennaArray.linear(8))
            .switched(false)
            .rfChains(5)
            .powerLimit(PowerLimit.PEAK)
            .pilots(10)
            .build();
    List<Station> mixed = new ArrayList<>(Room.stations(lines));
    mixed.set(
        1, Room.stations(Room.hardware(AntennaArray.circular(8)).digital(true).build()).get(1));
    mixed.set(2, Room.stations(panel.receiver(ReceiverType.POWER).build()).get(2));
    return Stream.of(
        Named.of("panels and powers", new Site(Room.AREA, Room.stations(panel.build()))),
        Named.of("lines, a circle and a panel", new Site(Room.AREA, mixed)),
        Named.of(
            "heights and phase errors",
            new Site(
                Room.AREA.withHeights(0, 2),
                Room.stations(panel.receiver(ReceiverType.COHERENT).phaseErrorDeg(10).build()))));
  }

  @ParameterizedTest
  @MethodSource("sites")
  @Tag("soak")
  void aDesignBeatsSteeredBeamsAndPredictsItsSimulatedErrors(Site site) {
    SiteDesign design = new SiteDesigner().design(site);
    Room.Outcome real = Room.Log.of(design.site(), 400).located(design.site());
    assertThat(design.errors().worstRmseM()).isLessThan(design.steered().worstRmseM());
    assertThat(design.errors().meanRmseM() / real.rmse()).isBetween(0.77, 1.3);
    assertThat(design.errors().percentileM(90) / real.percentile(90)).isBetween(0.77, 1.3);
    assertThat(real.within(2)).isGreaterThan(0.88);
    assertThat(real.within(0.5)).isLessThan(0.4);
    for (Station station : design.site().stations()) {
      assertThat(
              station
                  .scenario()
                  .orElseThrow()
                  .powerLimit()
                  .powerMw(station.transmitter().orElseThrow().precoder()))
          .isCloseTo(10, within(1e-9));
    }
  }

  private static Scenario steeredLine() {
    return Room.hardware(AntennaArray.linear(6)).method(Method.STEERED).build();
  }

  @Test
  void theLineThroughTheOnlyTwoStationsIsNamedAndLeftOut() {
    List<Station> facing =
        List.of(
            Station.of("w", new Pose(new Position(0, 4, 1), 0, 0, 0), steeredLine()),
            Station.of("e", new Pose(new Position(12, 4, 1), 180, 0, 0), steeredLine()));
    SiteDesign design = new SiteDesigner().design(new Site(Room.AREA, facing));
    assertThat(design.warnings())
        .anyMatch(own -> own.startsWith("the geometry gives no position in"));
    assertThat(design.errors().rmseM(new Position(6, 4, 1))).hasValue(Double.POSITIVE_INFINITY);
    assertThat(design.errors().rmseM(new Position(6, 6.5, 1)).orElseThrow()).isLessThan(1);
    assertThat(design.errors().rmseM(new Position(6, 9, 1))).isEmpty();
    assertThatThrownBy(() -> new SiteDesigner().design(new Site(Room.AREA, facing.subList(0, 1))))
        .isInstanceOf(NotEstimableException.class)
        .hasMessageContaining("no position anywhere");
  }

  @Test
  void keptBeamsAreJudgedAndASteeperLossCostsAccuracy() {
    SiteDesign first = new SiteDesigner().design(new Site(Room.AREA, Room.stations(steeredLine())));
    SiteDesign steeper = new SiteDesigner().design(new Site(Room.AREA, first.site().stations(), 3));
    assertThat(steeper.site().stations()).isEqualTo(first.site().stations());
    // A further power of the distance, which is 2 m to 13 m, in the variance.
    assertThat(steeper.errors().worstPebM() / first.errors().worstPebM())
        .isBetween(Math.sqrt(2), Math.sqrt(13));
  }

  @Test
  void whatDoesNotCombineIsRefusedByName() {
    Pose pose = Room.POSES.get(0);
    Scenario.Builder line = Room.hardware(AntennaArray.linear(8));
    assertThatThrownBy(
            () -> Station.of("a", pose, line.build().toBuilder().band(new Band(100, 16)).build()))
        .hasMessageContaining("bandwidth-mhz does not combine with a site");
    assertThatThrownBy(
            () -> Station.of("a", pose, line.build().toBuilder().ranges(new Range(2, 3)).build()))
        .hasMessageContaining("range-m does not combine");
    assertThatThrownBy(
            () ->
                new SiteDesigner()
                    .design(new Site(Room.AREA, Room.stations(line.method(Method.PAPER).build()))))
        .hasMessageContaining("method = paper");
    assertThatThrownBy(
            () ->
                new SiteDesigner()
                    .design(new Site(Room.AREA, List.of(Station.ofAngles("a", pose)))))
        .hasMessageContaining("station a has no array");
  }
}
