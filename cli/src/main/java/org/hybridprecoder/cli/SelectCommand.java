package org.hybridprecoder.cli;

import java.nio.file.Path;
import org.hybridprecoder.cli.internal.KeyOptions;
import org.hybridprecoder.cli.internal.MatrixOptions;
import org.hybridprecoder.cli.internal.ResultOptions;
import org.hybridprecoder.io.internal.job.SelectJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "select",
    description = {
      "Choose some of a fixed list of beams, for the least predicted error.",
      "The folder of --out then serves estimate and evaluate. A matrix's beams keep their own power, unless --power-dbm gives that of the chosen ones together."
    },
    footer = "  precoder select out/device --pilots 6 --sector -45..45 --out out/six-beams",
    modelTransformer = KeyOptions.class)
final class SelectCommand implements Runnable {
  @Spec CommandSpec command;

  @Parameters(
      paramLabel = "DEVICE|MATRIX",
      description =
          "A calibration's folder; or a matrix, elements x beams, with --array and --sector; or a design's folder.")
  Path list = Path.of("");

  @Mixin ResultOptions result = new ResultOptions();
  @Mixin MatrixOptions matrix = new MatrixOptions();

  @Override
  public void run() {
    result.run(() -> new SelectJob(list, matrix.request(command)));
  }
}
