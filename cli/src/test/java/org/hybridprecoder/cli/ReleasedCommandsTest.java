package org.hybridprecoder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.io.MatrixFiles;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/**
 * Holds the commands to what each release offered and wrote. The results under {@code releases} are
 * that release's own output, without its pages, and are never edited.
 */
class ReleasedCommandsTest {
  private static final Path RELEASES = Path.of("src/test/resources/releases");

  private static final String LAYOUT =
      " --array-unit mm --frequency-ghz 28 --array-columns y=across,z=up --element 3gpp"
          + " --elevation-deg 5 --sector -10..0 --snr-db 12 --user-antennas 2 --array @layout.csv";

  /** The width of the labels in a printed table. */
  private static final int LABEL = 22;

  @TempDir Path folder;

  private static JsonNode json(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.0.0", "1.1.0", "1.2.0", "1.3.0"})
  void everyCommandStillHasItsOptions(String release) throws IOException {
    Map<String, CommandLine> commands = Main.commandLine().getSubcommands();
    for (String line : Files.readAllLines(RELEASES.resolve(release).resolve("options.txt"))) {
      List<String> words = List.of(line.split(" ", -1));
      assertThat(commands).containsKey(words.get(0));
      assertThat(Objects.requireNonNull(commands.get(words.get(0))).getCommandSpec().optionsMap())
          .containsKeys(words.subList(1, words.size()).toArray(String[]::new));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "method, robust paper covariance steered",
    "receiver, coherent power",
    "power-limit, total element peak",
    "convention, paper physical",
    "shifter, leads lags",
    "goal, position angle",
    "boresight, x y z",
    "polarisation, x y z theta phi rhcp lhcp",
    "element, isotropic cosine 3gpp",
    "start, target random babai babai-lyu admm admm-random",
    "solver, auto ipm ojalgo scs scs-4x4 scs-wasm",
    "decomposer, search admm babai babai-lyu cdm omp manifold"
  })
  void everyChoiceIsStillOffered(String option, String choices) {
    CommandLine design = Objects.requireNonNull(Main.commandLine().getSubcommands().get("design"));
    assertThat(design.getCommandSpec().findOption(option).completionCandidates())
        .contains(choices.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.0.0/design | design @scenario.yaml",
        "1.0.0/decomposition | decompose @design/design.mat --variable F_opt --rf-chains 2 --bits 2",
        "1.1.0/design | design @scenario.yaml",
        "1.1.0/patch | design @patch.yaml",
        "1.1.0/decomposition | decompose @design/design.mat --variable F_opt --rf-chains 2 --wiring subarray --switched --states @states.csv",
        "1.2.0/echoes | design @echoes.yaml",
        "1.2.0/near | design @near.yaml",
        "1.2.0/board | design @board.yaml",
        "1.2.0/measured | design --array measured:@calibration/array.csv --sector -20..20 --shifter leads --rf-chains 2 --pilots 4 --method steered",
        "1.2.0/calibration | calibrate @sweep.csv --design @board",
        "1.2.0/selection | select @calibration --pilots 4 --sector -30..30",
        "1.2.0/matrix-selection | select @board --pilots 4",
        "1.3.0/surface | design @surface.yaml",
        "1.3.0/site | site @room.yaml",
        "1.3.0/codebook | codebook @rounds.yaml --beams 12 --per-round 3",
        "1.3.0/loop | evaluate @codebook --rounds 3 --trials 20"
      })
  void aCommandWritesEveryFileAndFieldAgain(String result, String command) throws IOException {
    assertWritesAsReleased(RELEASES.resolve(result), command);
  }

  @ParameterizedTest
  @CsvSource({
    "1.0.0/design, ../scenario.yaml",
    "1.0.0/design, summary.json",
    "1.1.0/design, ../scenario.yaml",
    "1.1.0/design, summary.json",
    "1.1.0/patch, ../patch.yaml",
    "1.1.0/patch, summary.json",
    "1.2.0/near, ../near.yaml",
    "1.2.0/near, summary.json",
    "1.2.0/board, summary.json",
    "1.3.0/surface, summary.json"
  })
  void everyKeyOfAScenarioOrASummaryKeepsItsMeaning(String design, String file) throws IOException {
    Path saved = RELEASES.resolve(design);
    JsonNode keys = Run.of("design --json", saved.resolve(file)).json().path("scenario");
    assertThat(keys.properties())
        .containsAll(json(saved.resolve("summary.json")).path("scenario").properties());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.0.0/evaluation | @design/design.mat" + LAYOUT,
        "1.0.0/evaluation | @design/design.npz" + LAYOUT,
        "1.1.0/evaluation | @design/design.mat --array ula:6 --element cosine --sector 10..30 --wiring @wiring.csv --states @states.csv --power-limit element --phase-error-deg 2 --receiver power",
        "1.1.0/patch-evaluation | @patch/design.npz --array upa:4x4 --sector 10..25 --elevation-deg -20..-5",
        "1.2.0/echoes-evaluation | @echoes",
        "1.2.0/near-evaluation | @near",
        "1.2.0/measured-evaluation | @measured",
        "1.2.0/calibration-evaluation | @calibration --sector -30..30"
      })
  void aSavedDesignEvaluatesToItsSavedFigures(String result, String options) throws IOException {
    assertWritesAsReleased(RELEASES.resolve(result), "evaluate --trials 20 " + options);
    JsonNode saved = json(RELEASES.resolve(result).resolve("evaluation.json"));
    JsonNode fresh = json(folder.resolve("evaluation.json"));
    assertThat(fresh.path("worst_aeb_deg").asDouble())
        .isCloseTo(saved.path("worst_aeb_deg").asDouble(), withinPercentage(1e-6));
    // The floor is proven only to a thousandth, so a later release may prove it more tightly.
    assertThat(fresh.path("floor_aeb_deg").asDouble())
        .isCloseTo(saved.path("floor_aeb_deg").asDouble(), withinPercentage(0.1));
  }

  /**
   * Releases took each row's noise from its own residual. With few pilots that was wrong, and is
   * corrected.
   */
  @ParameterizedTest
  @CsvSource({
    "1.1.0/estimation, @design @powers.csv, true",
    "1.1.0/patch-estimation, @patch @pilots.npy, true",
    "1.2.0/echoes-estimation, @echoes @wideband-pilots.npy, false",
    "1.2.0/near-estimation, @near @near-pilots.npy, false",
    "1.2.0/calibration-estimation, @calibration @powers.csv, false",
    "1.2.0/selection-estimation, @selection @powers.csv, false",
    "1.2.0/matrix-selection-estimation, @matrix-selection @powers.csv, true"
  })
  void aSavedDesignGivesItsSavedEstimates(String result, String inputs, boolean corrected)
      throws IOException {
    assertWritesAsReleased(RELEASES.resolve(result), "estimate " + inputs);
    List<String> saved = Files.readAllLines(RELEASES.resolve(result).resolve("estimates.csv"));
    List<String> fresh = Files.readAllLines(folder.resolve("estimates.csv"));
    List<String> names = List.of(saved.get(0).split(",", -1));
    for (int c = 0; c < names.size(); c++) {
      double[] before = column(saved, c);
      double[] now = column(fresh, c);
      if (corrected && names.get(c).equals("std_deg")) {
        assertThat(Arrays.stream(now).sum() / Arrays.stream(before).sum()).isBetween(0.5, 2.0);
      } else if (corrected && names.get(c).equals("doubtful")) {
        assertThat(now).containsOnly(0);
      } else {
        // A refinement ends within a hundredth of the deviation, which is below 1 degree here.
        assertThat(now).as(names.get(c)).containsExactly(before, within(0.01));
      }
    }
  }

  /** A later method may find other numbers, but not beyond the deviation that was stated. */
  @ParameterizedTest
  @CsvSource({
    "1.3.0/location, locate @site @log.csv, positions.csv, x_m y_m, std_m",
    "1.3.0/track, track @codebook @drive.csv --speed-deg 1.5, track.csv, azimuth_deg, std_deg"
  })
  void aSavedSiteOrCodebookFindsItsUsersAgain(
      String result, String command, String table, String coordinates, String deviation)
      throws IOException {
    assertWritesAsReleased(RELEASES.resolve(result), command);
    List<String> saved = Files.readAllLines(RELEASES.resolve(result).resolve(table));
    List<String> fresh = Files.readAllLines(folder.resolve(table));
    List<String> names = List.of(saved.get(0).split(",", -1));
    double least = Arrays.stream(column(saved, names.indexOf(deviation))).min().orElseThrow();
    for (String name : coordinates.split(" ", -1)) {
      assertThat(column(fresh, names.indexOf(name)))
          .as(name)
          .containsExactly(column(saved, names.indexOf(name)), within(least));
    }
  }

  private static double[] column(List<String> lines, int index) {
    return lines.stream()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[index]))
        .toArray();
  }

  /** In the command, an {@code @} begins the name of one of the release's files. */
  private void assertWritesAsReleased(Path saved, String command) throws IOException {
    Run run = Run.of(command.replace("@", saved.getParent() + "/") + " --out", folder);
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(labels(run.out()))
        .containsAll(labels(Files.readString(saved.resolve("stdout.txt"))));
    for (String name : Files.readAllLines(saved.resolve("files.txt"))) {
      Path fresh = folder.resolve(name);
      assertThat(fresh).isNotEmptyFile();
      if (name.endsWith(".json")) {
        assertThat(fields("", json(fresh)).toList())
            .containsAll(fields("", json(saved.resolve(name))).toList());
      } else if (name.endsWith(".csv")) {
        List<String> lines = Files.readAllLines(saved.resolve(name));
        assertThat(Files.readAllLines(fresh)).hasSameSizeAs(lines).startsWith(lines.get(0));
      } else if (name.startsWith("design.")) {
        List<String> variables = new ArrayList<>(List.of("F_opt", "F_RF", "F_BB", "codes"));
        boolean ofLayout = command.startsWith("design") && !command.contains("measured:");
        variables.addAll(ofLayout ? List.of("positions") : List.of());
        variables.addAll(
            json(saved.resolve("summary.json")).path("scenario").has("switched")
                ? List.of("switched")
                : List.of());
        for (String variable : variables) {
          assertThat(size(fresh, variable)).isEqualTo(size(saved.resolve(name), variable));
        }
      }
    }
  }

  private static List<Integer> size(Path file, String variable) {
    ComplexMatrix matrix = MatrixFiles.read(file, variable);
    return List.of(matrix.rows(), matrix.columns());
  }

  private static List<String> labels(String table) {
    return table.lines().map(line -> line.substring(0, LABEL).strip()).toList();
  }

  /** The path and the JSON type of every value; the items of a list share one path. */
  private static Stream<String> fields(String path, JsonNode node) {
    return Stream.concat(
        Stream.of(path + ": " + node.getNodeType()),
        node.isArray()
            ? node.valueStream().flatMap(item -> fields(path + "[]", item))
            : node.propertyStream()
                .flatMap(field -> fields(path + "." + field.getKey(), field.getValue())));
  }
}
