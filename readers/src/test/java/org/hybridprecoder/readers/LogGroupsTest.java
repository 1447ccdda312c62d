package org.hybridprecoder.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.readers.internal.snapshots.PilotList;
import org.hybridprecoder.readers.internal.snapshots.Snapshots;
import org.hybridprecoder.readers.internal.table.StatedColumns;
import org.hybridprecoder.readers.internal.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which lines and columns of a log belong together, in text and in arrays alike. */
class LogGroupsTest {
  @TempDir Path folder;

  private Path text(String lines) throws IOException {
    return Files.writeString(folder.resolve("log.csv"), lines.replace('/', '\n'));
  }

  private static Snapshots open(Path file, String... columns) {
    return Snapshots.open(
        file,
        new Table.Request(Optional.empty(), new StatedColumns(List.of(columns))),
        PilotList.ANY,
        false);
  }

  private static String rows(Snapshots snapshots) {
    return snapshots.head().rows().stream()
        .map(
            row ->
                row.stream()
                    .map(value -> value.isNaN() ? "-" : Numbers.plain(value.getReal()))
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining("/"));
  }

  /** The second cell's beams come between the first's, and two of them come in no other report. */
  @ParameterizedTest
  @ValueSource(strings = {"pci", "Cell ID", "gNB", "anchor", "rx", "Zelle"})
  void twoCellsAtOneTimeAreTwoSnapshots(String name) throws IOException {
    assertThat(
            rows(
                open(
                    text(
                        "time,"
                            + name
                            + ",ssb,rsrp_dbm/0,11,0,-70/0,12,2,-80/0,11,1,-71/0,12,1,-81/1,11,0,-72/1,12,2,-82/1,11,2,-73/1,12,0,-83"))))
        .isEqualTo("-70 -71 -/- -81 -80/-72 - -73/-83 - -82");
  }

  @Test
  void aFrequencyThatChangesLongAfterTheFirstRowsIsRefused() throws IOException {
    Snapshots rows = open(text("freq_ghz,b0,b1" + "/28,-70,-71".repeat(300) + "/26,-70,-71"));
    assertThatThrownBy(
            () ->
                IntStream.rangeClosed(0, 300)
                    .forEach(row -> rows.next(new double[2], new double[2])))
        .hasMessageContaining("--columns freq_ghz=ignore");
  }

  @ParameterizedTest
  @ValueSource(strings = {"temp1_c", "gps2", "snr0"})
  void aNumberedSensorIsNoBeam(String name) throws IOException {
    Snapshots rows =
        open(text("beam0_dbm,beam1_dbm,beam2_dbm," + name + "/-70,-71,-72,25/-73,-74,-75,26"));
    assertThat(rows(rows)).isEqualTo("-70 -71 -72/-73 -74 -75");
    assertThat(rows.head().notes()).contains("column 4 (" + name + ") left out");
  }

  @Test
  void aLossIsFollowedInAVariablesNameAndInATransposedHeader() throws IOException {
    assertThat(rows(open(new Npz().real("path_loss", k -> 90 + k, 2, 3).write(folder))))
        .isEqualTo("-90 -91 -92/-93 -94 -95");
    assertThat(rows(open(text("beam,loss_a_db,loss_b_db/0,90,93/1,91,94/2,92,95"))))
        .isEqualTo("-90 -91 -92/-93 -94 -95");
    assertThat(rows(open(text("x0,x1,x2/90,91,92/93,94,95"), "x*=pathloss_db")))
        .isEqualTo("-90 -91 -92/-93 -94 -95");
  }

  @Test
  void vectorsAreALogWithALineForEachReadingToo() throws IOException {
    Path file =
        new Npz()
            .real("time", k -> Math.floorDiv(k, 3), 6)
            .real("strahl", k -> k % 3, 6)
            .real("rsrp_dbm", k -> -70 - k, 6)
            .write(folder);
    assertThat(rows(open(file, "strahl=beam"))).isEqualTo("-70 -71 -72/-73 -74 -75");
  }

  @Test
  void aStatementMustNameAColumnAndAMeaningThatAreKnown() throws IOException {
    assertThatThrownBy(() -> new StatedColumns(List.of("b0=furlongs")))
        .hasMessageContaining("in the words of a header");
    StatedColumns stated = new StatedColumns(List.of("1=time", "b9=ignore"));
    Table.Request request = new Table.Request(Optional.empty(), stated);
    Snapshots.open(text("a,b0,b1/5,-70,-71/3,-72,-73"), request, PilotList.ANY, false);
    assertThatThrownBy(stated::requireUsed).hasMessageContaining("none has b9");
    Path other = Files.copy(folder.resolve("log.csv"), folder.resolve("other.csv"));
    assertThatThrownBy(() -> Snapshots.open(other, request, PilotList.ANY, false))
        .hasMessageContaining("other.csv:1=time");
  }
}
