package org.hybridprecoder.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.site.Site;
import org.hybridprecoder.site.SiteDesign;
import org.hybridprecoder.site.SiteDesigner;
import org.hybridprecoder.site.Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A site's file, and the folder of its design. */
class SiteFilesTest {
  private static final String HARDWARE =
      "frequency-ghz: 28\narray: ula:6\nrf-chains: 1\nswitched: true\npilots: 6\nmethod: steered\n";
  private static final String PLAN =
      """
      area: {corners: [[1, 1], [9, 1], [5, 6]], z: 1}
      stations:
        - {name: a, at: [0, 0, 1], bearing-deg: 40%s}
        - {name: b, at: [10, 0, 1], bearing-deg: 140, downtilt-deg: 2%s}
      """;

  @TempDir Path folder;

  private Site read(String text) throws IOException {
    return SiteFiles.read(Files.writeString(folder.resolve("site.yaml"), text));
  }

  private SiteDesign written() throws IOException {
    SiteDesign design =
        new SiteDesigner().design(read(HARDWARE + "noise-dbm: -95\n" + PLAN.formatted("", "")));
    assertThat(SiteFiles.write(design, folder.resolve("out"))).isEmpty();
    return design;
  }

  /** At 28 GHz, Friis's loss over 1 m is 61.39 dB. */
  @Test
  void aStationsOwnKeysOverrideTheSitesAndItsNoiseGivesItsSnr() throws IOException {
    Site site =
        read(HARDWARE + "noise-dbm: -95\n" + PLAN.formatted("", ", pilots: 9, noise-dbm: -85"));
    List<Scenario> scenarios =
        site.stations().stream().map(own -> own.scenario().orElseThrow()).toList();
    assertThat(scenarios).map(Scenario::pilots).containsExactly(6, 9);
    assertThat(scenarios.get(0).snrDb()).isCloseTo(95 - 61.39, within(0.01));
    assertThat(scenarios.get(1).snrDb()).isCloseTo(85 - 61.39, within(0.01));
  }

  @Test
  void aWrittenSiteIsReadBackWithItsPosesAndItsErrors() throws IOException {
    SiteDesign design = written();
    Site again = SiteFiles.read(folder.resolve("out"));
    assertThat(again.stations())
        .map(Station::pose)
        .usingRecursiveFieldByFieldElementComparator()
        .isEqualTo(design.site().stations().stream().map(Station::pose).toList());
    assertThat(new SiteDesigner().design(again).errors().worstPebM())
        .isCloseTo(design.errors().worstPebM(), withinPercentage(1e-4));
  }

  @Test
  void keptBeamsNeedNoNoiseButBeamsToBeDesignedDo() throws IOException {
    written();
    assertThat(read(PLAN.formatted(", design: out/a", ", design: out/b")).stations())
        .allMatch(own -> own.transmitter().isPresent());
    assertThatThrownBy(() -> read(HARDWARE + PLAN.formatted("", "")))
        .hasMessageContaining("needs noise-dbm");
  }

  @Test
  void aSiteOfANewerReleaseIsRefused() {
    assertThatThrownBy(() -> read("format_version: 2\nsite: {}\n"))
        .hasMessageContaining("newer release");
  }
}
