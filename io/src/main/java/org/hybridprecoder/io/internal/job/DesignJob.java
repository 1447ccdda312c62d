package org.hybridprecoder.io.internal.job;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.NoResultException;
import org.hybridprecoder.core.lmi.SdpaFormat;
import org.hybridprecoder.design.Design;
import org.hybridprecoder.design.Designer;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.design.internal.workload.Workload;
import org.hybridprecoder.io.internal.output.Inputs;
import org.hybridprecoder.io.internal.output.OutputFolder;
import org.hybridprecoder.io.internal.report.page.Charts;
import org.hybridprecoder.io.internal.result.DesignResult;
import org.hybridprecoder.io.internal.result.ResultFiles;
import org.hybridprecoder.io.internal.scenario.Settings;

/** Designs the precoder of a scenario. Runs once. */
public final class DesignJob implements Job {
  /** The option that asks for Step 1 in the SDPA format. */
  public static final String EXPORT = "export-sdpa";

  /** How every export begins. */
  private static final String SDPA_TITLE = "* hybrid-precoder Step 1";

  private final Optional<Path> file;
  private final Settings settings;
  private final Scenario scenario;
  private final double seconds;
  private Optional<Design> made = Optional.empty();

  /** {@code file} is the scenario or the summary that the settings came from. */
  public DesignJob(Optional<Path> file, Settings settings) {
    this.file = file;
    this.settings = settings;
    scenario = settings.scenario();
    seconds = Workload.designSeconds(scenario);
  }

  /** Roughly how long it takes. */
  public double seconds() {
    return seconds;
  }

  /** Loads what its report needs, in the background. */
  public static void prepareReport() {
    Charts.prepare();
  }

  @Override
  public void requireRoom(Path folder) {
    // A summary that is designed again in its own folder is meant to be replaced, as a result is.
    boolean again = file.filter(Settings::isSummary).isPresent();
    Stream<Path> named =
        settings
            .files()
            .filter(path -> !again || ResultFiles.COPIES.stream().noneMatch(path::endsWith));
    new Inputs(Stream.concat(file.stream().filter(path -> !again), named))
        .requireKept(folder, ResultFiles.NAMES);
  }

  /** Refuses an export that would replace an input, or a file of the result in its folder. */
  public void requireRoomToExport(Path path, Optional<Path> folder) {
    OutputFolder.requireFile(EXPORT, path);
    new Inputs(Stream.concat(file.stream(), settings.files())).requireKept(EXPORT, path, path);
    Path place = path.toAbsolutePath().normalize();
    if (folder.stream()
        .flatMap(out -> ResultFiles.NAMES.stream().map(out::resolve))
        .anyMatch(own -> own.toAbsolutePath().normalize().equals(place))) {
      throw BadInputException.of(EXPORT, path, "another name than those of the design's own files");
    }
  }

  @Override
  public JobResult run(Monitor monitor) {
    scenario.warnings().forEach(monitor::warn);
    monitor.announce(seconds);
    Design design = new Designer().withProgress(monitor::progress).design(scenario);
    made = Optional.of(design);
    DesignResult found = new DesignResult(design, settings);
    return new JobResult(
        found.figures(),
        folder -> {
          monitor.progress("writing the report");
          found.write(folder, monitor::warn);
        });
  }

  /** Writes the LMI problem of the design that {@link #run} made. */
  public void export(Path path, Monitor monitor) {
    try {
      OutputFolder.writeFile(
          path,
          SdpaFormat.of(
              made.orElseThrow()
                  .step1Problem()
                  .orElseThrow(
                      () ->
                          new NoResultException(
                              "this design came from a descent, and not from an LMI problem; for one angle, method covariance always has one"))),
          SDPA_TITLE,
          monitor::warn);
    } catch (BadInputException | NoResultException e) {
      throw new NoResultException(
          "the design is finished, but was not exported: " + e.getMessage(), e);
    }
  }
}
