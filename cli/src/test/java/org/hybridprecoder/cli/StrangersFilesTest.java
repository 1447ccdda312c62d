package org.hybridprecoder.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command loses a file that it did not write, and none hides that its own output was lost. */
class StrangersFilesTest {
  private static final String RELEASE = "src/test/resources/releases/1.2.0/";
  private static final String DESIGN =
      "design --array ula:4 --pilots 4 --rf-chains 2 --method steered";
  private static final String SWEEP =
      "base: {array: 'ula:4', pilots: 4, method: steered}\naxes: {rf-chains: [2, 3]}\nmetrics: [worst-aeb-deg]\ntrials: 1\n";

  /** The names that some result writes and others remove. */
  private static final List<String> OPTIONAL =
      List.of(
          "phases.csv",
          "report.html",
          "design-rays.csv",
          "design-array.npz",
          "design-element.npz",
          "array.csv",
          "beams.mat",
          "estimation.html");

  @TempDir Path folder;

  private static Map<String, String> contents(Path place) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(place)) {
      for (Path file : files.toList()) {
        contents.put(
            file.getFileName().toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }

  private static Run succeed(String command, Path out) {
    Run run = Run.of(command + " --out", out);
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        DESIGN,
        DESIGN + " --digital",
        "design @echoes.yaml",
        "decompose @board/design.mat --variable F_opt --rf-chains 2 --bits 2",
        "evaluate @board --trials 2",
        "estimate @board @powers.csv",
        "estimate @near @near-pilots.npy",
        "calibrate @sweep.csv",
        "calibrate @sweep.csv --design @board",
        "select @calibration --pilots 5",
        "select @board --pilots 5",
        "sweep SWEEP",
        "merge ../experiments/src/test/resources/releases/1.0.0/sharded",
        "reproduce error-vs-bits-methods --trials 1"
      })
  void aStrangersFileUnderEveryOutputNameSurvives(String words) throws IOException {
    String command =
        words
            .replace("@", RELEASE)
            .replace("SWEEP", Files.writeString(folder.resolve("study.yaml"), SWEEP).toString());
    Path first = folder.resolve("first");
    succeed(command, first);
    Set<String> written = contents(first).keySet();
    Path out = Files.createDirectory(folder.resolve("out"));
    Set<String> names = new TreeSet<>(OPTIONAL);
    names.addAll(written);
    for (String name : names) {
      if (name.endsWith(".journal")) {
        Files.copy(first.resolve(name), out.resolve(name));
      } else {
        Files.writeString(out.resolve(name), "my own " + name);
      }
    }

    String warnings = succeed(command, out).err();
    Map<String, String> after = contents(out);
    for (String name : names.stream().filter(own -> !own.endsWith(".journal")).toList()) {
      // A figure's sweep file is the user's to edit.
      boolean replaced = written.contains(name) && !name.endsWith(".yaml");
      assertThat(after).containsEntry(replaced ? name + ".kept" : name, "my own " + name);
      assertThat(warnings.contains("is kept as " + name + ".kept")).as(name).isEqualTo(replaced);
    }
  }

  @Test
  void aResultReplacesAndRemovesTheFilesOfAnEarlierOneUnlessTheyWereEdited() throws IOException {
    succeed(DESIGN, folder);
    assertThat(succeed(DESIGN + " --digital", folder).err()).doesNotContain(folder.toString());
    assertThat(contents(folder))
        .containsOnlyKeys(
            ".precoder-files", "design.mat", "design.npz", "report.html", "summary.json");

    succeed(DESIGN, folder);
    Files.writeString(
        folder.resolve("phases.csv"), "# tried on Monday\n", StandardOpenOption.APPEND);
    assertThat(succeed(DESIGN + " --digital", folder).err())
        .contains("phases.csv is no part of this result");
    assertThat(contents(folder).get("phases.csv")).contains("Monday");
    Files.writeString(folder.resolve("phases.csv.kept"), "older");
    succeed(DESIGN, folder);
    assertThat(contents(folder)).containsEntry("phases.csv.kept", "older");
    assertThat(contents(folder).get("phases.csv.kept2")).contains("Monday");
  }

  @Test
  void aStrangersFileInAJournalsPlaceIsRefused() throws IOException {
    Path journal = Files.writeString(folder.resolve("study.journal"), "Monday: mounted the board");
    Run.of("sweep", Files.writeString(folder.resolve("study.yaml"), SWEEP), "--out", folder)
        .assertRefused("is not a sweep's journal");
    assertThat(journal).hasContent("Monday: mounted the board");
  }

  @Test
  void anExportReplacesOnlyAnEarlierExport() throws IOException {
    Path file = Files.writeString(folder.resolve("problem.dat-s"), "my own");
    for (int elements : new int[] {4, 5}) {
      Run run =
          Run.of(
              "design --digital --method covariance --array ula:" + elements + " --export-sdpa",
              file);
      assertThat(run.exitCode()).as(run.err()).isZero();
    }
    assertThat(contents(folder))
        .containsOnlyKeys("problem.dat-s", "problem.dat-s.kept")
        .containsValue("my own");
  }

  private static ProcessBuilder estimate(Object... more) {
    return new ProcessBuilder(
        Stream.concat(
                Stream.of(
                    Path.of(System.getProperty("java.home"), "bin", "java"),
                    "-XX:TieredStopAtLevel=1",
                    "-cp",
                    System.getProperty("java.class.path"),
                    Main.class.getName(),
                    "estimate",
                    RELEASE + "board"),
                Stream.of(more))
            .map(Object::toString)
            .toList());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskBehindStandardOutputIsAFailure() throws IOException, InterruptedException {
    Process run =
        estimate(RELEASE + "powers.csv").redirectOutput(Path.of("/dev/full").toFile()).start();
    assertThat(run.getErrorStream())
        .asString(StandardCharsets.UTF_8)
        .contains("error: cannot write to standard output");
    assertThat(run.waitFor()).isOne();
  }

  /** Returns when it has begun to write, and has most of its rows before it. */
  private Process longRun(Path out) throws IOException, InterruptedException {
    Path log =
        Files.writeString(folder.resolve("log.csv"), "-60,-62,-70,-81,-75,-90\n".repeat(1_000_000));
    Process run =
        estimate(log, "--out", out).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    while (run.isAlive() && contents(out).values().stream().allMatch(String::isEmpty)) {
      Thread.sleep(20);
    }
    return run;
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void anInterruptedRunLeavesNothing() throws IOException, InterruptedException {
    Path out = Files.createDirectory(folder.resolve("out"));
    Process run = longRun(out);
    run.destroy();
    assertThat(run.waitFor()).isEqualTo(128 + 15);
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void theNextRunRemovesThePartOfAKilledOneButNotOfOneThatLives()
      throws IOException, InterruptedException {
    Path out = Files.createDirectory(folder.resolve("out"));
    Process run = longRun(out);
    try {
      succeed("evaluate --trials 2 " + RELEASE + "board", out);
      assertThat(out).isDirectoryContaining("glob:**.part");
    } finally {
      run.destroyForcibly().waitFor();
    }
    Files.writeString(out.resolve(".my.part"), "my own");
    succeed("evaluate --trials 2 " + RELEASE + "board", out);
    assertThat(contents(out))
        .containsOnlyKeys(
            ".precoder-files", ".my.part", "evaluation.csv", "evaluation.html", "evaluation.json");
  }
}
