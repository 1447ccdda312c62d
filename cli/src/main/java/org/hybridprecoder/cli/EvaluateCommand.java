package org.hybridprecoder.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.hybridprecoder.cli.internal.KeyOptions;
import org.hybridprecoder.cli.internal.MatrixOptions;
import org.hybridprecoder.cli.internal.ResultOptions;
import org.hybridprecoder.cli.internal.RoundOptions;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.io.internal.job.EvaluateJob;
import org.hybridprecoder.io.internal.job.LoopJob;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "evaluate",
    description = {
      "Give the predicted and the simulated error of any precoder, or of a loop of rounds.",
      "The precoder keeps its own power, in mW, unless --power-dbm is given."
    },
    footer = {
      "  precoder evaluate out --phase-error-deg 5",
      "  precoder evaluate mine.mat --array ula:16 --sector -30..30 --convention physical"
    },
    modelTransformer = KeyOptions.class)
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

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description =
          "Simulate so many rounds of precoder track, beside a fixed design of the same energy. The trials are then users (default: "
              + LoopJob.TRIALS
              + ").")
  @Nullable Integer rounds;

  @Option(
      names = "--gain",
      paramLabel = "KIND",
      description = "Of each user in those rounds: steady, or rayleigh (default: steady).")
  @Nullable String gain;

  @Mixin RoundOptions loop = new RoundOptions();

  @Override
  public void run() {
    if (rounds == null && (gain != null || loop.request().isStated())) {
      throw new BadInputException(
          "missing required option: '--rounds', which the options of a loop need");
    }
    result.run(
        () ->
            rounds == null
                ? new EvaluateJob(file, matrix.request(command), Optional.ofNullable(trials))
                : new LoopJob(
                    file,
                    matrix.request(command),
                    loop.request(),
                    rounds,
                    Optional.ofNullable(gain),
                    Optional.ofNullable(trials)));
  }
}
