package org.hybridprecoder.io.internal.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.readers.internal.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the lines of a log of several stations become fixes. */
class FixLogTest {
  @TempDir Path folder;

  private FixLog open(String text, Optional<Double> windowS) throws IOException {
    return FixLog.open(
        Files.writeString(folder.resolve("log.csv"), text),
        new Table.Request(Optional.empty(), Settings.NONE.columns()),
        new FixLog.Expectation(List.of("North", "7"), Map.of(), windowS, Optional.empty()));
  }

  private static List<String> times(FixLog log) {
    List<String> times = new ArrayList<>();
    for (List<FixLog.Entry> some = log.next(999); !some.isEmpty(); some = log.next(999)) {
      some.forEach(fix -> times.add(fix.time()));
    }
    return times;
  }

  @Test
  void linesInAnyOrderComeOutAsFixesInTheOrderOfTime() throws IOException {
    FixLog log =
        open(
            "time,station,azimuth_deg\n10,north,1\n9,north,2\n-1,7,3\n10,7.0,4\n9,NORTH,5\n",
            Optional.empty());
    assertThat(times(log)).containsExactly("-1", "9", "10");
    assertThat(log.warnings()).isEmpty();
  }

  /** In doubles 0.3/0.1 is below 3. */
  @Test
  void aTimeOnTheEdgeOfAWindowBeginsIt() throws IOException {
    FixLog log =
        open("time,station,azimuth_deg\n0.2,7,1\n0.29,7,1\n0.39,7,1\n0.3,7,1\n", Optional.of(0.1));
    assertThat(times(log)).containsExactly("0.2", "0.3");
  }

  @Test
  void aWindowIsInSecondsWhateverTheUnitOfTheTimes() throws IOException {
    FixLog log = open("time_ms,station,azimuth_deg\n0,7,1\n900,7,1\n1100,7,1\n", Optional.of(1.0));
    assertThat(times(log)).containsExactly("0", "1100");
  }

  @Test
  void theTruthOfAFixIsTheMeanOverItsLinesInMetres() throws IOException {
    FixLog log =
        open(
            "time,station,azimuth_deg,true_x_cm,true_y_m\n0,7,1,100,5\n0,north,1,300,7\n0,7,2,,\n1,7,1,,\n",
            Optional.empty());
    assertThat(log.next(9)).map(FixLog.Entry::truthM).containsExactly(List.of(2.0, 6.0), List.of());
  }

  @Test
  void theLinesOfAnUnknownStationAreCountedAndNamed() throws IOException {
    FixLog log = open("time,station,azimuth_deg\n0,7,1\n1,west,1\n2,west,1\n", Optional.empty());
    assertThat(times(log)).containsExactly("0");
    assertThat(log.warnings()).singleElement().asString().contains("2 lines", "west");
  }

  /** More fixes than it reads ahead, with each pair of neighbours exchanged. */
  private static String longLog() {
    return IntStream.range(0, 60_000)
        .mapToObj(k -> (k ^ 1) + ",7,1\n")
        .collect(Collectors.joining("", "time,station,azimuth_deg\n", ""));
  }

  @Test
  void aLongLogThatIsRoughlyInOrderLosesNoFix() throws IOException {
    assertThat(times(open(longLog(), Optional.empty())))
        .isEqualTo(IntStream.range(0, 60_000).mapToObj(Integer::toString).toList());
  }

  @Test
  void aLineOfAFixThatIsWrittenAlreadyIsRefused() throws IOException {
    FixLog log = open(longLog() + "5,north,1\n", Optional.empty());
    assertThatThrownBy(() -> times(log))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("line 60002", "sort a log of this size by time");
  }
}
