package org.hybridprecoder.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.hybridprecoder.cli.internal.KeyOptions;
import org.hybridprecoder.cli.internal.MatrixOptions;
import org.hybridprecoder.cli.internal.RecordingOptions;
import org.hybridprecoder.cli.internal.ResultOptions;
import org.hybridprecoder.io.internal.job.CalibrateJob;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "calibrate",
    description = {
      "Learn a device's beams from a recording at known angles.",
      "The folder of --out then serves estimate, evaluate, select and track. The options of an array or a matrix describe --design."
    },
    footer = "  precoder calibrate chamber.csv --out out/device",
    modelTransformer = KeyOptions.class)
final class CalibrateCommand implements Runnable {
  @Spec CommandSpec command;

  @Parameters(
      paramLabel = "RECORDING",
      description =
          "As for estimate, with a column true_azimuth_deg, and for two angles true_elevation_deg.")
  Path file = Path.of("");

  @Option(
      names = "--design",
      paramLabel = "DESIGN",
      description =
          "What was sent: a design's folder, or a matrix with --array. The array behind it is then fitted too, and written as array.csv.")
  @Nullable Path design;

  @Mixin RecordingOptions log = new RecordingOptions();
  @Mixin ResultOptions result = new ResultOptions();
  @Mixin MatrixOptions matrix = new MatrixOptions();

  @Override
  public void run() {
    result.run(
        () ->
            new CalibrateJob(
                log.request(file), Optional.ofNullable(design), matrix.request(command)));
  }
}
