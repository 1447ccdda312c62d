package org.hybridprecoder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.experiments.Sweep;
import org.hybridprecoder.experiments.SweepTable;
import org.hybridprecoder.io.MatrixFiles;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Sub-arrays, switched phases, measured states and the element limit, through the commands and
 * their files.
 */
class HardwareCommandsTest {
  private static final String USERS = " --array upa:2x4 --sector -15..20";
  private static final String DESIGN = "design --effort 0.02 --pilots 6" + USERS;
  private static final Path SCENARIOS = Path.of("..", "examples", "scenarios");
  private static final Path STATES = SCENARIOS.resolve("states.csv");

  @TempDir Path folder;

  private Path write(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace('/', '\n') + "\n");
  }

  @ParameterizedTest
  @CsvSource({
    "--rf-chains 3, --wiring subarray, 8",
    "--rf-chains 2, --wiring tiles:2x2 --switched --states STATES --power-limit element, 48",
    "--rf-chains 1, --switched, 48",
    "--rf-chains 1, --switched --states STATES, 48",
    "--rf-chains 2, --wiring TABLE --states STATES, 10",
    "--rf-chains 2 --bits inf, --wiring TABLE --switched, 60"
  })
  void aDesignsFilesRoundTrip(String chains, String options, int shifters) throws IOException {
    Path table =
        write(
            "wiring.csv", "element,chain0,chain1/0,1,0/1,1,0/2,1,0/3,1,1/4,1,1/5,0,1/6,0,1/7,0,1");
    Object[] hardware =
        Arrays.stream(("--phase-error-deg 4 --json " + options).split(" ", -1))
            .map(word -> word.equals("TABLE") ? table : word.equals("STATES") ? STATES : word)
            .toArray();
    Path out = folder.resolve("out");
    JsonNode designed =
        Run.of(
                DESIGN + " " + chains,
                Stream.concat(Stream.of(hardware), Stream.of("--out", out)).toArray())
            .json();
    for (String file : List.of("design.mat", "design.npz")) {
      JsonNode evaluated =
          Run.of(
                  "evaluate --trials 2" + USERS,
                  Stream.concat(Stream.of(hardware), Stream.of(out.resolve(file))).toArray())
              .json();
      for (String field : List.of("worst_aeb_deg", "floor_aeb_deg", "predicted_rmse_deg")) {
        assertThat(evaluated.path(field).asDouble())
            .as(field)
            .isCloseTo(designed.path(field).asDouble(), withinPercentage(1e-4));
      }
    }
    // The file alone says how its shifters are wired and whether they switch.
    assertThat(
            Run.of(
                    "evaluate --json --trials 2 --phase-error-deg 4" + USERS,
                    out.resolve("design.mat"))
                .json()
                .path("predicted_rmse_deg")
                .asDouble())
        .isCloseTo(designed.path("predicted_rmse_deg").asDouble(), withinPercentage(1e-4));
    Files.delete(table);
    assertThat(Run.of("design --json", out.resolve("summary.json")).json()).isEqualTo(designed);

    assertThat(Files.readAllLines(out.resolve("phases.csv")))
        .hasSize(1 + shifters)
        .first()
        .isEqualTo("element,chain,code,degrees" + (options.contains("switched") ? ",pilot" : ""));
    ComplexMatrix analog = MatrixFiles.read(out.resolve("design.mat"), "F_RF");
    ComplexMatrix phasors =
        ComplexMatrix.of(
            analog.rows(),
            analog.columns(),
            (n, c) ->
                analog.get(n, c).abs() == 0
                    ? Complex.ZERO
                    : analog.get(n, c).divide(analog.get(n, c).abs()));
    assertThat(MatrixFiles.read(out.resolve("phases.csv")).minus(phasors).norm()).isLessThan(1e-9);
    assertThat(out.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("Wiring", "Element power", "Steered beams", ">pilot</text>");
  }

  @Test
  void aCodebookIsEvaluatedOnTheMeasuredStates() throws IOException {
    JsonNode designed =
        Run.of(DESIGN + " --json --rf-chains 1 --switched --states", STATES, "--out", folder)
            .json();
    String evaluate = "evaluate --json --trials 2 --power-dbm 10 --switched" + USERS;
    Path codes = folder.resolve("phases.csv");
    double bound = designed.path("worst_aeb_deg").asDouble();
    for (String entries : List.of("", " --entries codes:2")) {
      assertThat(
              Run.of(evaluate + entries, codes, "--states", STATES)
                  .json()
                  .path("worst_aeb_deg")
                  .asDouble())
          .isCloseTo(bound, withinPercentage(1e-6));
    }
    assertThat(
            Run.of(evaluate + " --entries codes:2", codes).json().path("worst_aeb_deg").asDouble())
        .isNotCloseTo(bound, withinPercentage(0.1));
    Run.of(evaluate, codes, "--states", write("other.csv", "code,phase_deg/0,30/1,200"))
        .assertRefused("holds neither this table's 2 states");
  }

  @Test
  void decomposeTakesWiringAndStates() throws IOException {
    Path target = write("f.txt", "1 0/1 0/0 1/0 -1");
    JsonNode exact =
        Run.of("decompose --json --rf-chains 2 --bits 1 --wiring subarray", target).json();
    assertThat(exact.path("decomposition_error").asDouble()).isLessThan(1e-9);
    assertThat(
            Run.of(
                    "decompose --json --rf-chains 2 --bits 1 --wiring tiles:2x1 --array upa:2x2",
                    target)
                .json()
                .path("decomposition_error")
                .asDouble())
        .isGreaterThan(0.5);
    assertThat(Run.of("decompose --rf-chains 2", target, "--states", STATES).out())
        .contains("2-bit", "gains of -1.1 to 0.8 dB", "states read as");
    Run.of("decompose --rf-chains 2 --bits 1 --wiring subarray --decomposer admm", target)
        .assertRefused("admm cannot serve");
  }

  @Test
  void sweepsVaryTheHardware() throws IOException {
    Files.copy(STATES, folder.resolve("states.csv"));
    Path sweep =
        Files.writeString(
            folder.resolve("s.yaml"),
            """
        base: {array: 'ula:8', rf-chains: 2, pilots: 6, effort: 0.02, wiring: subarray}
        axes: {power-limit: [total, element], states: [ideal, states.csv], switched: [false, true]}
        methods: [robust, steered, paper]
        metrics: [predicted-rmse-deg, floor-aeb-deg]
        """);
    SweepTable table = Sweep.read(sweep).run(folder.resolve("out"));
    for (String method : List.of("robust", "steered", "paper")) {
      JsonNode single =
          Run.of(
                  "design --json --array ula:8 --rf-chains 2 --pilots 6 --effort 0.02 --wiring subarray --switched --power-limit element --method "
                      + method,
                  "--states",
                  STATES)
              .json();
      assertThat(table.row(method, "floor-aeb-deg", "element", "states.csv", "true").mean())
          .isCloseTo(single.path("floor_aeb_deg").asDouble(), withinPercentage(1e-6))
          .isGreaterThan(table.row(method, "floor-aeb-deg", "total", "states.csv", "true").mean());
      assertThat(table.row(method, "predicted-rmse-deg", "element", "states.csv", "true").mean())
          .isCloseTo(single.path("predicted_rmse_deg").asDouble(), withinPercentage(5));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"kit.yaml", "radio-60ghz.yaml", "panel.yaml"})
  void theReadyScenariosAreUnambiguous(String name) throws IOException {
    assertThat(
            Run.of("design --json --effort 0.03", SCENARIOS.resolve(name)).json().path("warnings"))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --rf-chains 1 | | add --switched
      --wiring tiles:2x3 | | tiles that divide the array's 2 x 4
      --wiring tiles:2x2 | | 2, a chain for each tile
      --wiring rings | | full, subarray, tiles:RxC
      --power-limit mean | | total, element, peak
      --switched --rf-chains 8 --array ula:9 --pilots 1000 | | at most 4096
      --rf-chains 2 --wiring | 1,0/1,0/1,0/1,0/1,0/1,0/1,0/1,0 | chain 1 (counted from 0) is wired to no element
      --rf-chains 2 --wiring | 1,0/1,0/0,0/1,0/0,1/0,1/0,1/0,1 | element 2 (counted from 0) is wired to no chain
      --rf-chains 2 --wiring | 1,1,1,1,0,0,0,0/0,0,0,0,1,1,1,1 | a table of 2 x 8
      --rf-chains 2 --wiring | 1,0/1,0/2,0/1,0/0,1/0,1/0,1/0,1 | row 3, column 1
      --states | code,gain_db,phase_deg/0,0,0/1,0,90/1,0,180/3,0,270 | a repeated code
      --states | code,gain_db,phase_deg/0,0,0/1,0,90/3,0,270 | code 2 is missing
      --states | code,gain_db,phase_deg/1,0,0/2,0,180 | code 0 is missing
      --states | code,gain,phase/0,0,0/1,0.5,180 | could be in dB or linear
      --states | 0,0,0/1,0.5,180 | no column is called a phase
      --bits 3 --states | code,gain_db,phase_deg/0,0,0/1,0,170 | as the table has 2 states
      """)
  void badHardwareIsRefusedWithItsCause(String options, @Nullable String lines, String cause)
      throws IOException {
    Run.of(
            "design" + (options.contains("--array") ? "" : USERS) + " " + options,
            lines == null ? new Object[0] : new Object[] {write("table.csv", lines)})
        .assertRefused(cause);
  }
}
