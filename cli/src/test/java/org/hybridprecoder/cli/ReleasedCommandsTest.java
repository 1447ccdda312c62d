package org.hybridprecoder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.io.MatrixFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/**
 * Holds the commands to what release 1.0.0 offered and wrote. The files under {@code
 * releases/1.0.0} are that release's own output, without its pages, and are never edited.
 */
class ReleasedCommandsTest {
  private static final Path RELEASE = Path.of("src/test/resources/releases/1.0.0");
  private static final Path MATRIX = RELEASE.resolve("design/design.mat");
  private static final String EVALUATE =
      "evaluate --array-unit mm --frequency-ghz 28 --array-columns y=across,z=up --element 3gpp"
          + " --elevation-deg 5 --sector -10..0 --snr-db 12 --user-antennas 2 --trials 20 --array "
          + RELEASE.resolve("layout.csv");

  /** The width of the labels in a printed table. */
  private static final int LABEL = 22;

  @TempDir Path folder;

  private static JsonNode json(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile());
  }

  @Test
  void everyCommandStillHasItsOptions() throws IOException {
    Map<String, CommandLine> commands = Main.commandLine().getSubcommands();
    for (String line : Files.readAllLines(RELEASE.resolve("options.txt"))) {
      List<String> words = List.of(line.split(" ", -1));
      assertThat(commands).containsKey(words.get(0));
      assertThat(Objects.requireNonNull(commands.get(words.get(0))).getCommandSpec().optionsMap())
          .containsKeys(words.subList(1, words.size()).toArray(String[]::new));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "method, robust paper covariance",
    "element, isotropic cosine 3gpp",
    "start, target random babai admm admm-random",
    "solver, auto ipm ojalgo scs scs-4x4 scs-wasm",
    "decomposer, search admm babai cdm omp manifold"
  })
  void everyChoiceIsStillOffered(String option, String choices) {
    CommandLine design = Objects.requireNonNull(Main.commandLine().getSubcommands().get("design"));
    assertThat(design.getCommandSpec().findOption(option).completionCandidates())
        .contains(choices.split(" ", -1));
  }

  @Test
  void aScenarioDesignsAgainWithEveryFileAndField() throws IOException {
    assertWritesAsReleased(
        "design", Run.of("design --out", folder, RELEASE.resolve("scenario.yaml")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"scenario.yaml", "design/summary.json"})
  void everyKeyOfAScenarioOrASummaryKeepsItsMeaning(String file) throws IOException {
    JsonNode keys = Run.of("design --json", RELEASE.resolve(file)).json().path("scenario");
    assertThat(keys.properties())
        .containsAll(json(RELEASE.resolve("design/summary.json")).path("scenario").properties());
  }

  @ParameterizedTest
  @ValueSource(strings = {"design.mat", "design.npz"})
  void aSavedDesignEvaluatesToItsSavedFigures(String file) throws IOException {
    assertWritesAsReleased(
        "evaluation", Run.of(EVALUATE + " --out", folder, MATRIX.resolveSibling(file)));
    JsonNode saved = json(RELEASE.resolve("evaluation/evaluation.json"));
    JsonNode fresh = json(folder.resolve("evaluation.json"));
    assertThat(fresh.path("worst_aeb_deg").asDouble())
        .isCloseTo(saved.path("worst_aeb_deg").asDouble(), withinPercentage(1e-6));
    // The floor is proven only to a thousandth, so a later release may prove it more tightly.
    assertThat(fresh.path("floor_aeb_deg").asDouble())
        .isCloseTo(saved.path("floor_aeb_deg").asDouble(), withinPercentage(0.1));
  }

  @Test
  void aSavedMatrixDecomposesWithEveryFileAndField() throws IOException {
    assertWritesAsReleased(
        "decomposition",
        Run.of("decompose --variable F_opt --rf-chains 2 --bits 2 --out", folder, MATRIX));
  }

  private void assertWritesAsReleased(String result, Run run) throws IOException {
    assertThat(run.exitCode()).as(run.err()).isZero();
    Path saved = RELEASE.resolve(result);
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
        variables.addAll(result.equals("design") ? List.of("positions") : List.of());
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
