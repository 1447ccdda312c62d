package org.hybridprecoder.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.hybridprecoder.cli.internal.KeyOptions;
import org.hybridprecoder.cli.internal.MatrixOptions;
import org.hybridprecoder.cli.internal.RecordingOptions;
import org.hybridprecoder.cli.internal.ResultOptions;
import org.hybridprecoder.cli.internal.StatusLines;
import org.hybridprecoder.io.internal.job.EstimateJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "estimate",
    description = {
      "Turn recorded pilots into angles.",
      "Without --out or --json, the estimates go to standard output as CSV."
    },
    footer = "  precoder estimate out recording.csv --out out/angles",
    modelTransformer = KeyOptions.class)
final class EstimateCommand implements Runnable {
  @Spec CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "DESIGN",
      description =
          "The folder of a design, a calibration or a selection, whose scenario the options override; or a matrix, with --array and --sector.")
  Path design = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "RECORDING",
      description =
          "A row for each snapshot and a column for each pilot: complex, or powers. An empty or NaN cell is a missing pilot. Or a line for each reading, with its time and beam. A column true_azimuth_deg gives the real errors. Wideband pilots are an array of snapshots x pilots x subcarriers, or a line for each reading. The name - follows standard input, and answers each row as it arrives.")
  Path file = Path.of("");

  @Mixin RecordingOptions log = new RecordingOptions();
  @Mixin ResultOptions result = new ResultOptions();
  @Mixin MatrixOptions matrix = new MatrixOptions();

  @Override
  public void run() {
    Optional<Path> folder = result.folder();
    EstimateJob job = new EstimateJob(design, log.request(file), matrix.request(command));
    EstimateJob.Tally tally;
    try (StatusLines status = result.status()) {
      tally = folder.isPresent() ? job.run(folder.get(), status) : job.run(result.table(), status);
    }
    if (tally.notable() && folder.isEmpty() && !result.json) {
      // Standard output has the estimates.
      ResultOptions.print(tally.figures().lines(), command.commandLine().getErr());
    }
    result.print(tally.figures(), folder.isPresent());
  }
}
