package org.hybridprecoder.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
  private static final String SWEEP =
      """
      title: <script>alert(1)</script>
      base: {array: 'ula:8', method: paper, pilots: 8, start: random, decomposer: admm}
      axes:
        rf-chains: [1, 3, 9]
        bits: 1..3:2
      methods:
        - {name: '=1+1'}
        - {name: 'same, again', start-bits: $bits}
        - {name: cdm, decomposer: cdm, trial-share: 0.5}
      metrics: [worst-aeb-deg, decomposition-error, rmse-deg]
      trials: 6
      """;

  @TempDir Path folder;

  private Path sweep(String text) throws IOException {
    return Files.writeString(folder.resolve("s.yaml"), text);
  }

  private String table(String out, String options) throws IOException {
    Run run = Run.of("sweep" + options + " --out", folder.resolve(out), folder.resolve("s.yaml"));
    assertThat(run.exitCode()).as(run.err()).isZero();
    return options.contains("shard") ? "" : Files.readString(folder.resolve(out).resolve("s.csv"));
  }

  @Test
  void oneThreadTwoThreadsAndThreeShardsGiveOneTable() throws IOException {
    sweep(SWEEP);
    String single = table("one", " --threads 1");
    assertThat(table("two", " --threads 2")).isEqualTo(single);
    for (int k = 1; k <= 3; k++) {
      table("shard" + k, " --shard " + k + "/3");
    }
    Run.of("merge", folder.resolve("shard1"), folder.resolve("shard3"))
        .assertRefused("missing shard 2/3");
    assertThat(
            Run.of(
                    "merge --out",
                    folder.resolve("merged"),
                    folder.resolve("shard1"),
                    folder.resolve("shard2"),
                    folder.resolve("shard3"))
                .exitCode())
        .isZero();
    assertThat(folder.resolve("merged/s.csv")).hasContent(single);
  }

  @Test
  void failuresAreCountedDrawsArePairedAndTextStaysText() throws IOException {
    sweep(SWEEP);
    List<String> rows = table("out", "").lines().toList();
    assertThat(rows)
        .hasSize(1 + 3 * 2 * 3 * 3)
        .contains("1,1,'=1+1,worst-aeb-deg,6,6,,,,,,,", "9,3,cdm,rmse-deg,3,3,,,,,,,");
    assertThat(rows)
        .filteredOn(row -> row.startsWith("3,3,\"same, again\""))
        .hasSize(3)
        .allMatch(row -> row.contains(",6,0,") && row.endsWith(",0,0,0"));
    assertThat(folder.resolve("out/s.html"))
        .content(StandardCharsets.UTF_8)
        .contains("&lt;script&gt;", "rf-chains = 9")
        .doesNotContain("<script>");
    assertThat(folder.resolve("out/s.decomposition-error.svg"))
        .content(StandardCharsets.UTF_8)
        .contains("&lt;script&gt;")
        .doesNotContain("<script>");
  }

  @Test
  void aKilledRunResumesToTheSameTable() throws IOException, InterruptedException {
    Path file =
        sweep(
            "target: random\naxes: {rf-chains: [2, 4]}\nmethods: [search, admm]\nmetrics: [decomposition-error]\ntrials: 300\n");
    Path journal = folder.resolve("killed/s.journal");
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "sweep",
                file.toString(),
                "--threads",
                "1",
                "--out",
                folder.resolve("killed").toString())
            .start();
    while (child.isAlive() && journal.toFile().length() < 3000) {
      Thread.sleep(5);
    }
    child.destroyForcibly().waitFor();
    List<String> before = Files.readAllLines(journal);
    assertThat(before).hasSizeBetween(20, 1199);
    assertThat(table("killed", "")).isEqualTo(table("whole", ""));
    assertThat(Files.readAllLines(journal))
        .hasSize(1 + 1200)
        .containsAll(before.subList(0, before.size() - 1));
  }

  @Test
  void aTornRecordIsRedoneMoreTrialsExtendAndAChangedSweepIsRefused() throws IOException {
    Path file = sweep(SWEEP);
    String whole = table("out", "");
    Path journal = folder.resolve("out/s.journal");
    byte[] bytes = Files.readAllBytes(journal);
    Files.write(journal, Arrays.copyOf(bytes, bytes.length - 4));
    assertThat(Run.of("merge", folder.resolve("out")).err()).contains("1 trials are missing");
    assertThat(Run.of("sweep --out", folder.resolve("out"), file).err())
        .contains("torn or damaged");
    assertThat(folder.resolve("out/s.csv")).hasContent(whole);
    assertThat(table("out", " --trials 8")).isEqualTo(table("fresh", " --trials 8"));
    bytes = Files.readAllBytes(journal);
    Run.of("sweep --out", folder.resolve("out"), sweep(SWEEP.replace("ula:8", "ula:7")))
        .assertRefused("has changed since");
    assertThat(journal).hasBinaryContent(bytes);
  }

  @Test
  void shardsOfDifferentSweepsAreNotMerged() throws IOException {
    sweep(SWEEP);
    table("a", " --shard 1/2");
    table("c", " --shard 2/3");
    sweep(SWEEP.replace("pilots: 8", "pilots: 6"));
    table("b", " --shard 2/2");
    Run.of("merge", folder.resolve("a"), folder.resolve("b")).assertRefused("different sweeps");
    Run.of("merge", folder.resolve("a"), folder.resolve("c"))
        .assertRefused("different numbers of shards");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bits: 1..3:2 | bits: 3..1 | line 5: axis bits = 3..1",
        "bits: 1..3:2 | bots: [1] | line 5: key = bots",
        "rmse-deg | mse | metric = mse",
        "decomposer: cdm | decomposer: nope | decomposer = nope",
        "$bits | $snr-db | line 8: start-bits = $snr-db",
        "[1, 3, 9] | [9] | can run at no point",
        "trials: 6 | trials: 0 | trials = 0"
      })
  void aBadSweepIsRefusedBeforeAnythingIsWritten(String good, String bad, String message)
      throws IOException {
    Run.of("sweep --out", folder.resolve("out"), sweep(SWEEP.replace(good, bad)))
        .assertRefused(message);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void reproduceJudgesClaimsFromItsRunAndLeavesSweepFilesThatRun() throws IOException {
    assertThat(Run.of("reproduce theorems error-bound --trials 8 --out", folder).exitCode())
        .isZero();
    assertThat(Files.readAllLines(folder.resolve("claims.csv")))
        .hasSize(3)
        .anyMatch(row -> row.matches("Theorem 1.*,holds,rose in 0 of 56 runs.*"))
        .anyMatch(
            row ->
                row.matches(
                    "Theorem 2.*start,rose in [1-9].*|Theorem 2.*not hold,rose in [1-9].*"));
    assertThat(folder.resolve("table-2.csv")).content().contains("5,0.0981");
    assertThat(
            Run.of(
                    "sweep --trials 8 --out",
                    folder.resolve("copy"),
                    folder.resolve("error-bound.yaml"))
                .exitCode())
        .isZero();
    assertThat(folder.resolve("copy/error-bound.csv"))
        .hasSameTextualContentAs(folder.resolve("error-bound.csv"));
    Run.of("reproduce figure-99").assertRefused("allowed is one of error-bound,");
  }
}
