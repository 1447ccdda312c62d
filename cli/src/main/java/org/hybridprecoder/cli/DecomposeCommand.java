package org.hybridprecoder.cli;

import java.nio.file.Path;
import org.hybridprecoder.cli.internal.KeyOptions;
import org.hybridprecoder.cli.internal.MatrixOptions;
import org.hybridprecoder.cli.internal.ResultOptions;
import org.hybridprecoder.io.internal.job.DecomposeJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "decompose",
    description = "Turn any matrix into quantised phases and a baseband matrix, at its own power.",
    footer =
        "  precoder decompose out/design.mat --variable F_opt --rf-chains 6 --bits 3 --out out/six",
    modelTransformer = KeyOptions.class)
final class DecomposeCommand implements Runnable {
  @Spec CommandSpec command;

  @Parameters(paramLabel = "MATRIX", description = MatrixOptions.HELP)
  Path file = Path.of("");

  @Mixin MatrixOptions matrix = new MatrixOptions();
  @Mixin ResultOptions result = new ResultOptions();

  @Override
  public void run() {
    result.run(() -> new DecomposeJob(file, matrix.request(command)));
  }
}
