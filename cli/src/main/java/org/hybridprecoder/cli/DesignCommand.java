package org.hybridprecoder.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hybridprecoder.cli.internal.KeyOptions;
import org.hybridprecoder.cli.internal.QuickStart;
import org.hybridprecoder.cli.internal.ResultOptions;
import org.hybridprecoder.cli.internal.StatusLines;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.NoResultException;
import org.hybridprecoder.core.lmi.SdpaFormat;
import org.hybridprecoder.design.Design;
import org.hybridprecoder.design.Designer;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.design.internal.workload.Workload;
import org.hybridprecoder.io.internal.output.Inputs;
import org.hybridprecoder.io.internal.output.OutputFolder;
import org.hybridprecoder.io.internal.result.DesignResult;
import org.hybridprecoder.io.internal.result.ResultFiles;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "design",
    description = "Design a precoder. Options override the scenario file.",
    modelTransformer = KeyOptions.class,
    sortOptions = false,
    abbreviateSynopsis = true)
final class DesignCommand implements Runnable {
  private static final String EXPORT = "export-sdpa";

  /** How every export begins. */
  private static final String SDPA_TITLE = "* hybrid-precoder Step 1";

  @Spec CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO.yaml",
      description = "A scenario, or an earlier design's summary.json.")
  @Nullable Path file;

  @Mixin ResultOptions result = new ResultOptions();

  @Option(
      names = "--" + EXPORT,
      paramLabel = "FILE",
      description = "Write the Step 1 problem in the sparse SDPA format.")
  @Nullable Path sdpa;

  @Override
  public void run() {
    QuickStart.beforeReading(Stream.ofNullable(file));
    Settings settings =
        KeyOptions.over(file == null ? Settings.NONE : Settings.read(file), command);
    QuickStart.beforeReading(settings.files());
    Scenario scenario = settings.scenario();
    Optional<Path> folder = result.folder();
    Optional<Path> export = Optional.ofNullable(sdpa);
    requireInputsKept(settings, folder, export);
    List<String> doubts = scenario.warnings();
    double seconds = Workload.designSeconds(scenario);
    QuickStart.beforeWork(seconds);
    doubts.forEach(result::warn);
    result.announce(seconds);

    Design design;
    try (StatusLines progress = new StatusLines(command.commandLine().getErr())) {
      design = new Designer().withProgress(progress).design(scenario);
      folder.ifPresent(
          path -> {
            progress.accept("writing the report");
            new DesignResult(design, settings).write(path, progress::warn);
          });
    }
    DesignResult found = new DesignResult(design, settings);
    result.print(found.summary(), found.lines());
    export.ifPresent(path -> export(design, path));
  }

  private void requireInputsKept(Settings settings, Optional<Path> folder, Optional<Path> export) {
    // A summary that is designed again in its own folder is meant to be replaced, as a result is.
    boolean again = file != null && Settings.isSummary(file);
    Stream<Path> scenario = Stream.ofNullable(file).filter(path -> !again);
    Stream<Path> named =
        settings
            .files()
            .filter(path -> !again || ResultFiles.COPIES.stream().noneMatch(path::endsWith));
    folder.ifPresent(
        path -> new Inputs(Stream.concat(scenario, named)).requireKept(path, ResultFiles.NAMES));
    export.ifPresent(
        path -> {
          OutputFolder.requireFile(EXPORT, path);
          new Inputs(Stream.concat(Stream.ofNullable(file), settings.files()))
              .requireKept(EXPORT, path, path);
          Path place = path.toAbsolutePath().normalize();
          if (folder.stream()
              .flatMap(out -> ResultFiles.NAMES.stream().map(out::resolve))
              .anyMatch(own -> own.toAbsolutePath().normalize().equals(place))) {
            throw BadInputException.of(
                EXPORT, path, "another name than those of the design's own files");
          }
        });
  }

  /** Comes last, so that a failure costs nothing else. */
  private void export(Design design, Path path) {
    try {
      OutputFolder.writeFile(
          path,
          SdpaFormat.of(
              design
                  .step1Problem()
                  .orElseThrow(
                      () ->
                          new NoResultException(
                              "this design came from a descent, and not from an LMI problem; for one angle, method covariance always has one"))),
          SDPA_TITLE,
          result::warn);
    } catch (BadInputException | NoResultException e) {
      throw new NoResultException(
          "the design is finished, but was not exported: " + e.getMessage(), e);
    }
  }
}
