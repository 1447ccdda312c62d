package org.hybridprecoder.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.hybridprecoder.experiments.internal.paper.PaperFigures;
import org.hybridprecoder.experiments.internal.publish.Publisher;
import org.hybridprecoder.experiments.internal.run.Runner;
import org.hybridprecoder.experiments.internal.spec.Plan;
import org.hybridprecoder.experiments.internal.store.Release;
import org.hybridprecoder.experiments.internal.store.Shard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Opens, resumes, extends and merges the journals of each release. The results under {@code
 * releases} are that release's own output, and are never edited.
 */
class ReleasedJournalsTest {
  private static final Path RELEASE = Path.of("src/test/resources/releases/1.0.0");
  private static final Path SECOND = RELEASE.resolveSibling("1.1.0");
  private static final Path STUDY = RELEASE.resolve("study.yaml");
  private static final Path TABLE = RELEASE.resolve("finished/study.csv");

  @TempDir Path folder;
  private final Runs runs = new Runs();

  private Path copy(String file) throws IOException {
    return Files.copy(RELEASE.resolve(file), folder.resolve(Path.of(file).getFileName()));
  }

  /** The same columns and rows, and the same means but for run times. */
  private static void assertSameTable(Path table, Path released) throws IOException {
    List<String> expected = Files.readAllLines(released);
    List<String> actual = Files.readAllLines(table);
    assertThat(actual).hasSameSizeAs(expected).startsWith(expected.get(0));
    int mean = List.of(expected.get(0).split(",", -1)).indexOf("mean");
    for (int i = 1; i < expected.size(); i++) {
      List<String> wanted = List.of(expected.get(i).split(",", -1));
      List<String> found = List.of(actual.get(i).split(",", -1));
      assertThat(found.subList(0, mean)).isEqualTo(wanted.subList(0, mean));
      if (!wanted.contains("runtime-ms") && !wanted.get(mean).isEmpty()) {
        // The floor, the loosest of these figures, is proven only to a thousandth.
        assertThat(Double.parseDouble(found.get(mean)))
            .as(expected.get(i))
            .isCloseTo(Double.parseDouble(wanted.get(mean)), withinPercentage(0.1));
      }
    }
  }

  private static void assertMixed(List<String> warnings, int released, int current) {
    assertMixed(warnings, RELEASE, released, current);
  }

  private static void assertMixed(List<String> warnings, Path release, int released, int current) {
    assertThat(warnings)
        .anyMatch(
            warning ->
                warning.contains(
                    "mixed, "
                        + released
                        + " from release "
                        + release.getFileName()
                        + " and "
                        + current
                        + " from release "
                        + Release.CURRENT));
  }

  @Test
  void aFinishedJournalGivesItsTableAndStaysAsItIs() throws IOException {
    Path journal = copy("finished/study.journal");
    assertThat(Sweep.read(STUDY).run(folder).warnings())
        .noneMatch(warning -> warning.contains("mixed"));
    assertSameTable(folder.resolve("study.csv"), TABLE);
    assertThat(journal).hasSameBinaryContentAs(RELEASE.resolve("finished/study.journal"));
    assertThat(folder.resolve("study.html"))
        .content(StandardCharsets.UTF_8)
        .contains("run by release 1.0.0.");
  }

  @Test
  void moreTrialsExtendItAndEveryLaterReadingSaysThatTheyAreMixed() throws IOException {
    copy("finished/study.journal");
    assertMixed(Sweep.read(STUDY).withTrials(6).run(folder).warnings(), 12, 6);
    runs.merge(folder, folder);
    assertMixed(runs.warnings, 12, 6);
    assertThat(folder.resolve("study.html"))
        .content(StandardCharsets.UTF_8)
        .contains("trials are mixed");
  }

  @Test
  void aHalfDoneJournalResumes() throws IOException {
    copy("half-done/study.journal");
    assertMixed(Sweep.read(STUDY).run(folder).warnings(), 6, 6);
    assertSameTable(folder.resolve("study.csv"), TABLE);
    runs.merge(folder, folder);
    assertMixed(runs.warnings, 6, 6);
  }

  @Test
  void shardsMerge() throws IOException {
    runs.merge(folder, RELEASE.resolve("sharded"));
    assertSameTable(folder.resolve("study.csv"), TABLE);
    assertThat(runs.warnings).noneMatch(warning -> warning.contains("mixed"));
  }

  @Test
  void aShardMergesWithOneOfThisRelease() throws IOException {
    copy("sharded/study.1-of-2.journal");
    runs.shard(STUDY, "2/2", folder);
    runs.merge(folder, folder);
    assertSameTable(folder.resolve("study.csv"), TABLE);
    assertMixed(runs.warnings, 6, 6);
  }

  @Test
  void aMeasuredArraysJournalMergesAndExtends() throws IOException {
    copy("measured/chamber.journal");
    runs.merge(folder, folder);
    assertSameTable(folder.resolve("chamber.csv"), RELEASE.resolve("measured/chamber.csv"));

    // Its fingerprint holds the data's absolute path, which a zip file system gives on any machine.
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("root.zip"), Map.of("create", "true"))) {
      Path study = Files.createDirectory(zip.getPath("/study"));
      Files.copy(RELEASE.resolve("measured/responses.csv"), study.resolve("responses.csv"));
      Path file =
          Files.copy(RELEASE.resolve("measured/chamber.yaml"), study.resolve("chamber.yaml"));
      List<String> warnings = Sweep.read(file).withTrials(3).run(folder).warnings();
      assertMixed(warnings, 4, 2);
      assertThat(warnings)
          .anyMatch(warning -> warning.contains("did not record a measured array's content"));
    }
  }

  @Test
  void aFigureThatWasBegunWithOurVariantOfAltBabaiGoesOnWithIt() throws IOException {
    copy("figure/error-vs-bits-methods.journal");
    List<Plan> figure =
        PaperFigures.resuming(folder, List.of("error-vs-bits-methods"), OptionalInt.of(1));
    Publisher.write(
        new Runner(folder, Shard.WHOLE, 2, message -> {}, runs.warnings::add).run(figure),
        folder,
        runs.warnings::add);
    assertMixed(runs.warnings, 3, figure.get(0).units.size() - 3);
    assertThat(runs.warnings)
        .anyMatch(warning -> warning.contains("a new folder gets the published method"));
    assertThat(folder.resolve("index.html")).exists();
  }

  @Test
  void aJournalOfOtherHardwareGivesItsTableAndExtends() throws IOException {
    Path saved = SECOND.resolve("finished/study.journal");
    Path journal = Files.copy(saved, folder.resolve("study.journal"));
    Sweep study = Sweep.read(SECOND.resolve("study.yaml"));
    study.run(folder);
    assertThat(journal).hasSameBinaryContentAs(saved);
    assertThat(folder.resolve("study.csv"))
        .hasSameTextualContentAs(SECOND.resolve("finished/study.csv"));
    assertMixed(study.withTrials(3).run(folder).warnings(), SECOND, 8, 4);
  }

  @Test
  void shardsOfOtherHardwareMergeWithEachOtherAndWithOneOfThisRelease() throws IOException {
    runs.merge(folder, SECOND.resolve("sharded"));
    assertSameTable(folder.resolve("study.csv"), SECOND.resolve("finished/study.csv"));
    Path mixed = Files.createDirectory(folder.resolve("mixed"));
    Files.copy(
        SECOND.resolve("sharded/study.1-of-2.journal"), mixed.resolve("study.1-of-2.journal"));
    runs.shard(SECOND.resolve("study.yaml"), "2/2", mixed);
    runs.merge(mixed, mixed);
    assertSameTable(mixed.resolve("study.csv"), SECOND.resolve("finished/study.csv"));
    assertMixed(runs.warnings, SECOND, 4, 4);
  }

  @Test
  void aMeasuredArraysJournalOfVersion2ExtendsWhereverItsDataAre() throws IOException {
    Files.copy(SECOND.resolve("measured/chamber.journal"), folder.resolve("chamber.journal"));
    assertMixed(
        Sweep.read(SECOND.resolve("measured/chamber.yaml")).withTrials(3).run(folder).warnings(),
        SECOND,
        4,
        2);
  }

  @Test
  void aJournalOfEchoesInTheNearFieldGivesItsTableAndExtends() throws IOException {
    Path third = RELEASE.resolveSibling("1.2.0");
    Path saved = third.resolve("finished/study.journal");
    Path journal = Files.copy(saved, folder.resolve("study.journal"));
    Sweep study = Sweep.read(third.resolve("study.yaml"));
    study.run(folder);
    assertThat(journal).hasSameBinaryContentAs(saved);
    assertThat(folder.resolve("study.csv"))
        .hasSameTextualContentAs(third.resolve("finished/study.csv"));
    assertThat(study.withTrials(3).run(folder).row("steered", "worst-peb-m", "cdl-d").trials())
        .isEqualTo(3);
  }
}
