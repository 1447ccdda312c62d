package org.hybridprecoder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--rf-chains 21 | rf-chains = 21: allowed is a whole number from 1 to 20",
        "--sector -5..5 --sector 10..20 --pilots 3 | pilots = 3: allowed is a whole number from 4",
        "--pilots 1025 | to 1024",
        "--array ula:4097 | to 4096",
        "--array ula:2000000000 | to 4096",
        "--sector 5..5 | sector = 5..5",
        "--sector 5..-5 | LOW below HIGH",
        "--sector NaN..5 | sector edge = NaN",
        "--snr-db NaN | snr-db = NaN",
        "--bits 17 | bits = 17",
        "--solver mosek | solver = mosek: allowed is one of auto,",
        "--decomposer best | decomposer = best: allowed is one of admm",
        "--chains 4 | --rf-chains",
        "--array ula:1 | one element",
        "--rf-chains 1 | rf-chains = 1 every pilot uses the same beam",
        "--sector 80..90 | endfire",
        "--sector -5 5 | write its edges as one word, -5..5",
        "--sector -20..-10,25..32 | for several users repeat --sector",
        "--elevation-deg 90 | straight above or below the array",
        "--array upa:8x8:0 | array spacing = 0",
        "--array upa:8:0.6 | upa:RxC[:spacing]",
        "--array ula:8:5357 | far more than 8 elements can tell apart: is the spacing in wavelengths?",
        "missing.yaml | missing.yaml: no such file"
      })
  void badInputGetsOneLineAndTouchesNoFile(String options, String message) {
    Run.of("design " + options + " --out", folder.resolve("out")).assertRefused(message);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--method paper | unambiguous; the worst RMSE is 1.4",
        "--method covariance --digital | AMBIGUOUS"
      })
  void theVerdictAndWhatAUserActsOnComeFirst(String options, String verdict) {
    List<String> lines = Run.of("design " + options).out().lines().toList();
    assertThat(lines.get(0)).startsWith("verdict").contains("  " + verdict);
    assertThat(lines.get(1)).startsWith("predicted RMSE");
    assertThat(lines.get(2)).startsWith("convention");
    assertThat(lines).last().asString().startsWith("solver");
  }

  @Test
  void moreThanSixtyFourUsersAreRefused() {
    Run.of("design --pilots 200" + " --sector 0..1".repeat(65)).assertRefused("(users) = 65");
  }

  @Test
  void optionsOverrideTheFileAndTheJsonIsTheSummary() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.yaml"), "array: ula:8\nsector: [0..9, 20..30]\nmethod: paper\n");
    Run run = Run.of("design --sector -5..5 --json --out", folder, file);
    assertThat(run.json().path("grid_aeb_deg").asDouble()).isCloseTo(0.403519, within(4e-6));
    assertThat(folder.resolve("summary.json")).hasContent(run.out());
    assertThat(Files.readAllLines(folder.resolve("phases.csv")))
        .hasSize(1 + 8 * 4)
        .startsWith("element,chain,code,degrees");
  }

  @Test
  void aDigitalDesignLeavesNoPhasesOfAnEarlierOne() {
    Run.of("design --method paper --out", folder);
    assertThat(folder.resolve("phases.csv")).exists();
    Run.of("design --method paper --digital --out", folder);
    assertThat(folder.resolve("phases.csv")).doesNotExist();
  }

  @Test
  void aFailedWriteLeavesEarlierResultsAsTheyWere() throws IOException {
    Path earlier = Files.writeString(folder.resolve("design.mat"), "earlier");
    Files.createDirectory(folder.resolve("summary.json"));
    assertThat(Run.of("design --method paper --out", folder).exitCode()).isEqualTo(1);
    assertThat(earlier).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("design.mat", "summary.json");
  }

  @Test
  void theCovarianceMethodExportsItsProblemAndNeedsASolverForSubspaces() throws IOException {
    Path file = folder.resolve("step1.dat-s");
    assertThat(
            Run.of("design --method covariance --digital --json --export-sdpa", file)
                .json()
                .path("grid_aeb_deg")
                .asDouble())
        .isCloseTo(0.075003, within(1e-6));
    assertThat(file).content().startsWith("* hybrid-precoder Step 1: t = -optimum * ");
    Run.of("design --method covariance --solver scs-wasm").assertRefused("needs native SCS");
  }

  @Test
  void solversSaysWhatEachOneTakes() {
    assertThat(Run.of("solvers").out())
        .contains("ojalgo", "admm", "subspace problems: unavailable, it only allocates");
  }

  @Test
  void theCompletionScriptKnowsCommandsOptionsAndNames() {
    assertThat(Run.of("completion").out())
        .contains("reproduce", "--rf-chains", "ojalgo", "aeb-vs-bits");
  }

  @Test
  void withoutArgumentsTheHelpIsPrinted() {
    StringWriter out = new StringWriter();
    assertThat(Main.run(Main.commandLine().setOut(new PrintWriter(out)))).isZero();
    assertThat(out.toString()).contains("Usage: precoder", "design", "sweep");
  }

  @Test
  void noOutputReplacesAnInput() throws IOException {
    String positions = "y\n0\n0.5\n1\n1.5\n";
    Path layout = Files.writeString(folder.resolve("phases.csv"), positions);
    Path link = Files.createSymbolicLink(folder.resolve("link"), layout);
    Path scenario = Files.writeString(folder.resolve("s.yaml"), "array: phases.csv");
    for (Path output : List.of(layout, link, scenario)) {
      Run.of("design --export-sdpa", output, scenario).assertRefused("would replace the input");
    }
    Run.of("design --digital --out", folder, scenario).assertRefused("would replace the input");
    Run.of("decompose --rf-chains 1 --bits 1 --out", folder, layout)
        .assertRefused("would replace the input");
    Run.of("design --out", folder, "--export-sdpa", folder.resolve("design.mat"))
        .assertRefused("design's own files");
    assertThat(layout).hasContent(positions);
  }

  @Test
  void anExportThatCannotBeMadeLeavesTheDesign() {
    Run run =
        Run.of(
            "design --array upa:3x3 --sector -10..10 --elevation-deg -10..10 --effort 0.01 --digital --out",
            folder,
            "--export-sdpa",
            folder.resolve("p.dat-s"));
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains("the design is finished, but was not exported");
    assertThat(run.out()).contains("worst AEB");
    assertThat(folder.resolve("design.mat")).isNotEmptyFile();
  }

  @Test
  void aDigitalDesignDoesNotCheckTheDecomposer() {
    assertThat(Run.of("design --method paper --digital --decomposer manifold").exitCode()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"5.4, no two of them close", "0.0054, spans only 0.0162 wavelengths"})
  void aDoubtfulUnitIsWarnedOfOnceAndKeptInTheSummary(double spacing, String warning)
      throws IOException {
    Path layout =
        Files.writeString(
            folder.resolve("l.txt"), "0\n" + spacing + "\n" + 2 * spacing + "\n" + 3 * spacing);
    Run run = Run.of("design --method paper --json --array", layout);
    assertThat(run.err()).containsOnlyOnce(warning);
    assertThat(run.json().path("warnings").path(0).asText()).contains(warning, "array-unit");
  }
}
