package org.hybridprecoder.cli;

import java.nio.file.Path;
import org.hybridprecoder.cli.internal.KeyOptions;
import org.hybridprecoder.cli.internal.SweepOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "sweep",
    description = "Run a sweep file, and write its table, charts and page.",
    modelTransformer = KeyOptions.class,
    sortOptions = false)
final class SweepCommand implements Runnable {
  @Parameters(
      paramLabel = "SWEEP.yaml",
      description = "The base scenario, axes, methods, metrics and trials.")
  Path file = Path.of("");

  @Mixin SweepOptions options = new SweepOptions();

  @Spec CommandSpec command;

  @Override
  public void run() {
    options.run(batch -> batch.sweep(file, KeyOptions.given(command)));
  }
}
