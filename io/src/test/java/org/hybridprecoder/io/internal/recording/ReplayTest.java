package org.hybridprecoder.io.internal.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.io.internal.figures.Directions;
import org.hybridprecoder.readers.internal.snapshots.PilotList;
import org.hybridprecoder.readers.internal.table.Table;
import org.hybridprecoder.tracking.Tracker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Eight single antennas, whose pilots are their phases, and users who stand at 20 and at −25
 * degrees.
 */
class ReplayTest {
  private static final AntennaArray ARRAY =
      AntennaArray.linear(8).withConvention(Convention.PHYSICAL);
  private static final Sector SECTOR = new Sector(-30, 30);
  private static final double[] DEGREES = {20, 20, 20, -25, -25, -25};

  @TempDir Path folder;

  private static String pilot(int element, int row) {
    double phase = Math.PI * element * Math.sin(Math.toRadians(DEGREES[row]));
    return String.format(Locale.ROOT, "%.6f%+.6fj", Math.cos(phase), Math.sin(phase));
  }

  private static Stream<String> wide(String name, IntUnaryOperator value) {
    return Stream.concat(
        Stream.of(
            IntStream.range(0, 8)
                .mapToObj(n -> ",pilot" + n)
                .collect(Collectors.joining("", name, ""))),
        IntStream.range(0, DEGREES.length)
            .mapToObj(
                row ->
                    value.applyAsInt(row)
                        + IntStream.range(0, 8)
                            .mapToObj(n -> "," + pilot(n, row))
                            .collect(Collectors.joining())));
  }

  /** The cells of each line of the track. */
  private List<String[]> replay(Stream<String> lines) throws IOException {
    PilotList pilots = PilotList.of(8);
    Recording recording =
        Recording.open(
            Files.write(folder.resolve("log.csv"), lines.toList()),
            new Recording.Expectation(
                pilots,
                Optional.of(ReceiverType.COHERENT),
                Optional.empty(),
                Table.Request.NONE,
                Optional.empty(),
                false,
                false),
            Optional.empty());
    Tracker first =
        Tracker.builder(
                SignalModel.of(ARRAY, 30),
                Transmitter.digital(ComplexMatrix.identity(8)),
                SECTOR,
                8)
            .build();
    StringWriter table = new StringWriter();
    new Replay(recording, first, pilots.chosen(), new Directions(ARRAY, List.of(SECTOR)))
        .run(table, message -> {});
    return table.toString().lines().skip(1).map(line -> line.split(",", -1)).toList();
  }

  private static void assertTwoTracks(List<String[]> rows) {
    assertThat(rows.stream().map(cells -> cells[1])).containsExactly("0", "0", "0", "1", "1", "1");
    assertThat(rows.stream().mapToDouble(cells -> Double.parseDouble(cells[2])).toArray())
        .containsExactly(DEGREES, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"user", "ue_id", "pass", "seq_index", "run"})
  void eachUserOrPassIsATrackOfItsOwn(String column) throws IOException {
    assertTwoTracks(replay(wide(column, row -> 7 + row / 3)));
  }

  @Test
  void aSequenceThatCountsTheRowsIsOneTrack() throws IOException {
    assertThat(replay(wide("seq", row -> row)))
        .hasSize(DEGREES.length)
        .allMatch(cells -> cells[1].equals("0"));
  }

  @Test
  void aLogOfSingleReadingsHasItsUsersToo() throws IOException {
    assertTwoTracks(
        replay(
            Stream.concat(
                Stream.of("snapshot,user,beam,value"),
                IntStream.range(0, 8 * DEGREES.length)
                    .mapToObj(
                        k -> k / 8 + "," + k / 24 + "," + k % 8 + "," + pilot(k % 8, k / 8)))));
  }
}
