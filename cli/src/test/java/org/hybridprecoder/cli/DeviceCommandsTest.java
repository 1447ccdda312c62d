package org.hybridprecoder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Peak power, a device's tables, reported beams and feeds, through the commands and their files.
 */
class DeviceCommandsTest {
  private static final String QUICK =
      "design --json --effort 0.02 --array ula:4 --sector -15..20 --pilots 6";
  private static final String PHONE =
      QUICK + " --rf-chains 1 --switched --receiver power --reported-beams 3 --out";
  private static final String SURFACE =
      "design --json --method steered --array upa:4x4 --rf-chains 1 --switched --pilots 6 ";

  @TempDir Path folder;

  private List<List<String>> cells(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name)).stream()
        .map(line -> List.of(line.split(",", -1)))
        .toList();
  }

  @Test
  void theBeamTableHasThePhaseTablesCodesInTheDevicesOrder() throws IOException {
    Run.of(
            QUICK + " --rf-chains 2 --wiring subarray --switched --device-order 4,1,3,2 --out",
            folder)
        .json();
    List<List<String>> beams = cells("beam-table.csv");
    assertThat(beams.get(0))
        .containsExactly(
            "pilot", "chain", "gain_db", "phase_deg", "code_0", "code_1", "code_2", "code_3");
    assertThat(beams.stream().map(line -> line.subList(0, 4)))
        .hasSize(1 + 6 * 2)
        .isEqualTo(cells("baseband.csv"));
    List<Integer> channelOf = List.of(1, 3, 2, 0);
    List<List<String>> phases = cells("phases.csv");
    for (List<String> shifter : phases.subList(1, phases.size())) {
      int[] numbers = Stream.of(0, 1, 4).map(shifter::get).mapToInt(Integer::parseInt).toArray();
      assertThat(beams.get(1 + 2 * numbers[2] + numbers[1]).get(4 + channelOf.get(numbers[0])))
          .isEqualTo(shifter.get(2));
    }
    assertThat(beams.get(1)).filteredOn(String::isEmpty).hasSize(2);

    Run.of("design --json --out", folder, folder.resolve("summary.json")).json();
    assertThat(cells("beam-table.csv")).isEqualTo(beams);
    Path order = Files.writeString(folder.resolve("order.csv"), "element\n3\n0\n2\n1\n");
    Run.of(
            QUICK + " --rf-chains 2 --wiring subarray --switched --out",
            folder,
            "--device-order",
            order)
        .json();
    assertThat(cells("beam-table.csv")).isEqualTo(beams);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--device-order 0,1,2 | this has 3 entries",
        "--device-order 0,1,1,3 | element 2 is missing",
        "--device-order 0,1,2,3 --digital | only without digital",
        "--reported-beams 3 | does not combine with receiver = coherent",
        "--reported-beams 1 --receiver power | at least 2",
        "--feed 0.1,0,0 | feed needs frequency-ghz",
        "--feed 0.1,0 --frequency-ghz 28 | X,Y,Z in metres",
        "--feed 0.001,0,0 --frequency-ghz 28 | at least a wavelength",
        "--feed 0.1,0,0 --frequency-ghz 28 --feed-gain-dbi 2 | from 3 to 45 dBi",
        "--feed-gain-dbi 15 | only with feed"
      })
  void badInputIsRefusedByName(String options, String message) {
    Run.of(QUICK + " " + options).assertRefused(message);
  }

  @Test
  void aTableOfStatesForEachElementPointsToACalibration() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("states.csv"),
            "element,code,gain_db,phase_deg\n0,0,0,0\n0,1,0,180\n1,0,0,5\n1,1,-1,170\n");
    Run.of(QUICK + " --states", table).assertRefused("calibrate --design");
  }

  @Test
  void everyDesignStatesItsPeakWhichAnEvaluationKeeps() throws IOException {
    JsonNode designed = Run.of(QUICK + " --rf-chains 2 --power-limit peak --out", folder).json();
    assertThat(designed.path("peak_dbm").asDouble())
        .isCloseTo(10 - 10 * Math.log10(4 * 6), within(1e-9));
    JsonNode evaluated = Run.of("evaluate --json --trials 2", folder).json();
    for (String field : List.of("peak_dbm", "floor_aeb_deg", "predicted_rmse_deg")) {
      assertThat(evaluated.path(field).asDouble())
          .isCloseTo(designed.path(field).asDouble(), within(1e-6));
    }
  }

  @Test
  void aDesignForReportsTakesAMissingBeamForAWeakerOne() throws IOException {
    Run.of(PHONE, folder).json();
    Path log =
        Files.writeString(
            folder.resolve("log.csv"),
            "b0_db,b1_db,b2_db,b3_db,b4_db,b5_db\n-70,-72,,,-75,\n,-71,-70,,,-80\n,,-60,-62,-61,\n");
    Run plain = Run.of("estimate", folder, log);
    assertThat(plain.out())
        .isEqualTo(Run.of("estimate --reported-beams 0 --missing weaker", folder, log).out())
        .isNotEqualTo(Run.of("estimate --missing unknown", folder, log).out());
    assertThat(plain.err()).doesNotContain("--missing");
  }

  @Test
  void aChoiceOfBeamsKeepsItsReports() throws IOException {
    Run.of(PHONE, folder.resolve("design")).json();
    JsonNode chosen =
        Run.of("select --json --pilots 5 --out", folder.resolve("chosen"), folder.resolve("design"))
            .json();
    assertThat(chosen.at("/scenario/reported-beams").asInt()).isEqualTo(3);
    assertThat(
            Run.of("evaluate --json --trials 2", folder.resolve("chosen"))
                .json()
                .path("predicted_rmse_deg")
                .asDouble())
        .isCloseTo(chosen.path("predicted_rmse_deg").asDouble(), withinPercentage(1e-6));
  }

  @Test
  void aSurfacesFolderKeepsItsFeed() throws IOException {
    JsonNode designed =
        Run.of(SURFACE + "--frequency-ghz 28 --feed 0.05,0,-0.01 --feed-gain-dbi 12 --out", folder)
            .json();
    assertThat(designed.at("/scenario/feed").asText()).isEqualTo("0.05,0,-0.01");
    ToDoubleFunction<JsonNode> error = summary -> summary.path("predicted_rmse_deg").asDouble();
    assertThat(error.applyAsDouble(Run.of("evaluate --json --trials 2", folder).json()))
        .isCloseTo(error.applyAsDouble(designed), withinPercentage(1e-6));
    assertThat(
            error.applyAsDouble(
                Run.of("evaluate --json --trials 2 --feed 0.05,0.04,0", folder).json()))
        .isGreaterThan(1.5 * error.applyAsDouble(designed));
  }

  @Test
  void theVerdictSaysWhenScatterWouldFavourSteeredBeams() throws IOException {
    Run.of("design --json --method covariance --digital --array ula:16 --out", folder).json();
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("steered beams would be the better choice");
    Run.of("design --json --effort 0.1 --out", folder).json();
    assertThat(folder.resolve("report.html")).content().doesNotContain("the better choice");
  }
}
