package org.hybridprecoder.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.hybridprecoder.cli.internal.KeyOptions;
import org.hybridprecoder.cli.internal.MatrixOptions;
import org.hybridprecoder.cli.internal.ResultOptions;
import org.hybridprecoder.io.internal.job.EvaluateJob;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "evaluate",
    description =
        "Give the predicted error, the bound, the ambiguity and the simulated RMSE of any precoder. It keeps its own power, in mW, unless --power-dbm is given.",
    modelTransformer = KeyOptions.class,
    sortOptions = false,
    abbreviateSynopsis = true)
final class EvaluateCommand implements Runnable {
  @Spec CommandSpec command;

  @Parameters(
      paramLabel = "MATRIX",
      description =
          MatrixOptions.HELP
              + " It needs --array and --sector. Or the folder of a design, a calibration or a selection, whose scenario the options override.")
  Path file = Path.of("");

  @Mixin MatrixOptions matrix = new MatrixOptions();
  @Mixin ResultOptions result = new ResultOptions();

  @Option(
      names = "--trials",
      paramLabel = "N",
      description =
          "Noise draws at each of 41 angles a sector, or 7 x 7 a patch; 0 skips the simulation (default: up to "
              + EvaluateJob.TRIALS
              + ").")
  @Nullable Integer trials;

  @Override
  public void run() {
    result.run(() -> new EvaluateJob(file, matrix.request(command), Optional.ofNullable(trials)));
  }
}
