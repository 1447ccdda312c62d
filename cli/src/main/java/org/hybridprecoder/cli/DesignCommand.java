package org.hybridprecoder.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.hybridprecoder.cli.internal.KeyOptions;
import org.hybridprecoder.cli.internal.QuickStart;
import org.hybridprecoder.cli.internal.ResultOptions;
import org.hybridprecoder.io.internal.job.DesignJob;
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
    description = {
      "Design a station's precoder for the most accurate angle.",
      "Options override the scenario file."
    },
    footer =
        "  precoder design --array ula:16 --sector -30..30 --rf-chains 4 --bits 3 --shifter leads --out out",
    modelTransformer = KeyOptions.class)
final class DesignCommand implements Runnable {
  @Spec CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO.yaml",
      description = "A scenario, or an earlier design's summary.json.")
  @Nullable Path file;

  @Mixin ResultOptions result = new ResultOptions();

  @Option(
      names = "--" + DesignJob.EXPORT,
      paramLabel = "FILE",
      description = "Write the Step 1 problem in the sparse SDPA format.")
  @Nullable Path sdpa;

  @Override
  public void run() {
    QuickStart.beforeReading(Stream.ofNullable(file));
    Settings settings =
        KeyOptions.stated(command).over(file == null ? Settings.NONE : Settings.read(file));
    QuickStart.beforeReading(settings.files());
    DesignJob job = new DesignJob(Optional.ofNullable(file), settings);
    Optional<Path> export = Optional.ofNullable(sdpa);
    export.ifPresent(path -> job.requireRoomToExport(path, result.folder()));
    QuickStart.beforeWork(job.seconds());
    result.run(() -> job);
    // It comes last, so that a failure costs nothing else.
    export.ifPresent(path -> job.export(path, result.status()));
  }
}
