package org.hybridprecoder.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.hybridprecoder.cli.internal.KeyOptions;
import org.hybridprecoder.cli.internal.RecordingOptions;
import org.hybridprecoder.cli.internal.ResultOptions;
import org.hybridprecoder.cli.internal.StatusLines;
import org.hybridprecoder.io.internal.job.LocateJob;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.scenario.Value;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "locate",
    description = {
      "Turn a log of several stations into positions.",
      "Without --out or --json, they go to standard output as CSV."
    },
    footer = "  precoder locate out/hall log.csv --window-s 0.5 --out out/positions",
    modelTransformer = KeyOptions.class)
final class LocateCommand implements Runnable {
  @Spec CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "SITE",
      description =
          "The folder that precoder site wrote; or a site's YAML file, if each station reports angles or names a design or a calibration.")
  Path site = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "RECORDING",
      description =
          "A line for each reading: time, station, and beam with its power or its complex pilot, or else azimuth_deg and perhaps elevation_deg. Columns true_x_m and true_y_m give the real errors.")
  Path recording = Path.of("");

  @Option(
      names = "--window-s",
      paramLabel = "T",
      description =
          "The lines of each window of so many seconds are one fix (default: the lines of one time).")
  @Nullable String window;

  @Option(names = "--unit", paramLabel = "UNIT", description = RecordingOptions.UNIT)
  @Nullable String unit;

  @Mixin ResultOptions result = new ResultOptions();

  @Override
  public void run() {
    Optional<Path> folder = result.folder();
    LocateJob job =
        new LocateJob(
            site,
            recording,
            Optional.ofNullable(window).map(text -> Value.of(text).number("window-s")),
            Optional.ofNullable(unit),
            KeyOptions.stated(command));
    Figures figures;
    try (StatusLines status = result.status()) {
      figures =
          folder.isPresent() ? job.run(folder.get(), status) : job.run(result.table(), status);
    }
    result.printAfterTable(figures);
  }
}
