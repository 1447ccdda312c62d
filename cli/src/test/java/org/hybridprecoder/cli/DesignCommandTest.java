package org.hybridprecoder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
        "missing.yaml | missing.yaml: no such file"
      })
  void badInputGetsOneLineAndTouchesNoFile(String options, String message) {
    Run.of("design " + options + " --out", folder.resolve("out")).assertRefused(message);
    assertThat(folder).isEmptyDirectory();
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
}
