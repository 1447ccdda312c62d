package org.hybridprecoder.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.NoResultException;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.io.internal.report.page.Images;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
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
  private final Runs runs = new Runs();

  private Path sweep(String text) throws IOException {
    return Files.writeString(folder.resolve("s.yaml"), text);
  }

  private String table(String out) throws IOException {
    return table(out, Sweep.read(folder.resolve("s.yaml")));
  }

  private String table(String out, Sweep sweep) throws IOException {
    sweep.run(folder.resolve(out));
    return Files.readString(folder.resolve(out).resolve("s.csv"));
  }

  private static void assertRefused(ThrowingCallable call, String message) {
    assertThatThrownBy(call).isInstanceOf(BadInputException.class).hasMessageContaining(message);
  }

  /** The second colour that is free is Okabe and Ito's reddish purple. */
  @Test
  void aMethodKeepsItsColourOnAllChartsOfAPage() throws IOException {
    assumeThat(Images.missingFonts()).isEmpty();
    String rest =
        "target: random\naxes: {rf-chains: [2, 4]}\nmetrics: [decomposition-error]\ntrials: 2\n";
    Path shards = folder.resolve("shards");
    runs.shard(
        Files.writeString(folder.resolve("a.yaml"), rest + "methods: [omp, cdm]"), "1/1", shards);
    runs.shard(Files.writeString(folder.resolve("b.yaml"), rest + "methods: [cdm]"), "1/1", shards);
    runs.merge(folder.resolve("page"), shards);
    for (String chart : List.of("a.svg", "b.svg")) {
      assertThat(folder.resolve("page").resolve(chart))
          .content(StandardCharsets.UTF_8)
          .contains("rgb(204,121,167)");
    }
  }

  @Test
  void hardwareErrorsAreAnAxisThatThePredictionAndTheSimulationAgreeOn() {
    SweepTable table =
        Sweep.parse(
                """
      base: {array: 'ula:8', method: paper, pilots: 8, snr-db: 30}
      axes: {phase-error-deg: [0, 4]}
      methods: [{name: paper}]
      metrics: [rmse-deg, predicted-mean-rmse-deg]
      trials: 20
      """)
            .run(folder);
    for (int errorDeg : new int[] {0, 4}) {
      assertThat(
              table.row("paper", "rmse-deg", errorDeg).mean()
                  / table.row("paper", "predicted-mean-rmse-deg", errorDeg).mean())
          .isBetween(0.85, 1.15);
    }
    assertThat(table.row("paper", "rmse-deg", 4).mean())
        .isGreaterThan(2 * table.row("paper", "rmse-deg", 0).mean());
  }

  @Test
  @Tag("soak")
  void oneThreadTwoThreadsAndThreeShardsGiveOneTable() throws IOException {
    Path file = sweep(SWEEP);
    String single = table("one", Sweep.read(file).withThreads(1));
    assertThat(table("two", Sweep.read(file).withThreads(2))).isEqualTo(single);
    for (int k = 1; k <= 3; k++) {
      runs.shard(file, k + "/3", folder.resolve("" + k));
    }
    assertRefused(
        () -> runs.merge(folder, folder.resolve("1"), folder.resolve("3")), "missing shard 2/3");
    runs.merge(folder, folder.resolve("1"), folder.resolve("2"), folder.resolve("3"));
    assertThat(folder.resolve("s.csv")).hasContent(single);
  }

  @Test
  void theTablesValuesAreThoseOfItsFileAndMissingOnesSayWhy() throws IOException {
    SweepTable table = Sweep.read(sweep(SWEEP)).run(folder);
    SweepTable.Row row = table.row("cdm", "rmse-deg", 3, 3.0);
    assertThat(Files.readAllLines(folder.resolve("s.csv")).get(1 + table.rows().indexOf(row)))
        .isEqualTo(
            DoubleStream.of(
                    row.mean(),
                    row.interval().low(),
                    row.interval().high(),
                    row.median(),
                    row.difference(),
                    row.differenceInterval().low(),
                    row.differenceInterval().high())
                .mapToObj(Numbers::plain)
                .collect(Collectors.joining(",", "3,3,cdm,rmse-deg,3,0,", "")));
    assertThat(row.point()).containsExactly(Map.entry("rf-chains", "3"), Map.entry("bits", "3"));

    SweepTable.Row failed = table.row("cdm", "rmse-deg", 9, 1);
    assertThat(List.of(failed.trials(), failed.failed())).containsOnly(3);
    assertThatThrownBy(failed::mean)
        .isInstanceOf(NoResultException.class)
        .hasMessageContaining("rf-chains=9");
    assertThat(table.warnings()).anyMatch(warning -> warning.contains("rf-chains = 9"));
    assertRefused(() -> table.row("cdm", "rmse-deg", 3, 2), "bits = 2: allowed is one of 1, 3");
    assertRefused(() -> table.row("cdm", "rmse-deg", 3), "one value for each of rf-chains, bits");
  }

  @Test
  void failuresAreCountedDrawsArePairedAndTextStaysText() throws IOException {
    sweep(SWEEP);
    List<String> rows = table("out").lines().toList();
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
  @Tag("soak")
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
                Runs.class.getName(),
                file.toString(),
                folder.resolve("killed").toString())
            .start();
    while (child.isAlive() && journal.toFile().length() < 3000) {
      Thread.sleep(5);
    }
    child.destroyForcibly().waitFor();
    List<String> before = Files.readAllLines(journal);
    assertThat(before).hasSizeBetween(20, 1199);
    assertThat(table("killed")).isEqualTo(table("whole"));
    assertThat(Files.readAllLines(journal))
        .hasSize(1 + 1200)
        .containsAll(before.subList(0, before.size() - 1));
  }

  @Test
  void aTornRecordIsRedoneMoreTrialsExtendAndAChangedSweepIsRefused() throws IOException {
    Sweep sweep = Sweep.read(sweep(SWEEP));
    String whole = table("out", sweep);
    Path out = folder.resolve("out");
    Path journal = out.resolve("s.journal");
    byte[] bytes = Files.readAllBytes(journal);
    Files.write(journal, Arrays.copyOf(bytes, bytes.length - 4));
    assertRefused(() -> runs.merge(out, out), "1 trials are missing");
    assertThat(sweep.run(out).warnings()).anyMatch(warning -> warning.contains("torn or damaged"));
    assertThat(out.resolve("s.csv")).hasContent(whole);

    assertThat(table("out", sweep.withTrials(8))).isEqualTo(table("fresh", sweep.withTrials(8)));
    bytes = Files.readAllBytes(journal);
    Sweep changed = Sweep.read(sweep(SWEEP.replace("ula:8", "ula:7")));
    assertRefused(() -> changed.run(out), "has changed since");
    assertThat(journal).hasBinaryContent(bytes);
  }

  @Test
  void shardsOfDifferentSweepsAreNotMerged() throws IOException {
    runs.shard(sweep(SWEEP), "1/2", folder.resolve("a"));
    runs.shard(sweep(SWEEP), "2/3", folder.resolve("c"));
    runs.shard(sweep(SWEEP.replace("pilots: 8", "pilots: 6")), "2/2", folder.resolve("b"));
    assertRefused(
        () -> runs.merge(folder, folder.resolve("a"), folder.resolve("b")), "different sweeps");
    assertRefused(
        () -> runs.merge(folder, folder.resolve("a"), folder.resolve("c")),
        "different numbers of shards");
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
  void aBadSweepIsRefusedWhenItIsRead(String good, String bad, String message) throws IOException {
    Path file = sweep(SWEEP.replace(good, bad));
    assertRefused(() -> Sweep.read(file), message);
  }

  /** Four elements, of which the last is turned by some degrees. */
  private static void measure(Path file, double turnDeg) throws IOException {
    StringBuilder text = new StringBuilder("angle,phase1_deg,phase2_deg,phase3_deg,phase4_deg\n");
    for (int angle = -40; angle <= 40; angle += 4) {
      double step = -180 * Math.sin(Math.toRadians(angle));
      text.append(angle + ",0," + step + "," + 2 * step + "," + (3 * step + turnDeg) + "\n");
    }
    Files.writeString(file, text);
  }

  @Test
  void aMeasuredArrayIsKnownByItsContentAndNotByItsPath() throws IOException {
    Path here = Files.createDirectory(folder.resolve("here"));
    measure(here.resolve("m.csv"), 0);
    Files.writeString(
        here.resolve("s.yaml"),
        "base: {array: 'measured:m.csv', method: paper}\naxes: {bits: [2]}\nmetrics: [worst-aeb-deg]");
    Sweep.read(here.resolve("s.yaml")).run(here);
    List<String> trials = Files.readAllLines(here.resolve("s.journal")).subList(1, 2);

    Path there = Files.move(here, folder.resolve("there"));
    Sweep.read(there.resolve("s.yaml"))
        .withProgress(
            message -> {
              throw new AssertionError("a trial was run again");
            })
        .run(there);
    assertThat(Files.readAllLines(there.resolve("s.journal"))).containsAll(trials);

    measure(there.resolve("m.csv"), 40);
    assertRefused(() -> Sweep.read(there.resolve("s.yaml")).run(there), "has changed since");
  }

  @Test
  void aFailureBelongsToItsOwnPointAndMetric() throws IOException {
    Sweep sweep =
        Sweep.parse(
            "base: {method: paper}\naxes: {aod-deg: [90, 0, 30]}\nmetrics: [aeb-deg, rmse-deg, worst-aeb-deg]\ntrials: 2");
    sweep.run(folder);
    // The second run has only the journal to go by.
    SweepTable table = sweep.run(folder);
    assertThat(table.rows())
        .extracting(SweepTable.Row::failed)
        .containsExactly(2, 2, 0, 0, 0, 0, 0, 2, 0);
    assertThat(table.warnings())
        .hasSize(3)
        .anyMatch(warning -> warning.contains("aeb-deg at 90 deg: the angle cannot be estimated"));
  }

  @Test
  void theTableDoesNotReplaceALayoutOfTheSameName() throws IOException {
    Path layout = Files.writeString(folder.resolve("s.csv"), "y\n0\n0.5\n1\n1.5\n");
    Sweep sweep =
        Sweep.read(
            sweep("base: {array: s.csv, method: paper}\naxes: {bits: [2]}\nmetrics: [aeb-deg]"));
    assertRefused(() -> sweep.run(folder), "would replace the input");
    assertThat(layout).content().startsWith("y\n");
  }

  @Test
  void aPatternOfMatricesIsAMethodWhoseContentCounts() throws IOException {
    Files.writeString(folder.resolve("F_0.csv"), "3,0\n0,3\n");
    Files.writeString(folder.resolve("F_20.csv"), "1,0\n0,2\n");
    String text =
        """
        base: {array: 'ula:2', power-dbm: 0}
        axes: {snr-db: [0, 20]}
        methods: [{name: own, matrix: 'F_{snr-db}.csv'}]
        metrics: [aeb-deg, decomposition-error]
        """;
    SweepTable table = Sweep.read(sweep(text)).run(folder.resolve("out"));
    // Two antennas of powers p and q = 1 − p have the information 2 SNR π² p q.
    assertThat(table.row("own", "aeb-deg", 0).mean())
        .isCloseTo(Math.toDegrees(1 / (Math.PI * Math.sqrt(2 * 0.25))), within(1e-9));
    assertThat(table.row("own", "aeb-deg", 20).mean())
        .isCloseTo(Math.toDegrees(1 / (Math.PI * Math.sqrt(200 * 0.16))), within(1e-9));
    assertThat(table.warnings()).anyMatch(own -> own.contains("made elsewhere"));

    Files.writeString(folder.resolve("F_20.csv"), "1,0\n0,3\n");
    assertRefused(() -> table("out"), "changed");
    assertRefused(() -> Sweep.read(sweep(text.replace("20]", "5]"))), "there is no file");
    assertRefused(
        () -> Sweep.read(sweep(text.replace("{snr-db}", "{bits}"))), "one of the axes snr-db");
  }
}
