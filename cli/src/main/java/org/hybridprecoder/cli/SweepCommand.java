package org.hybridprecoder.cli;

import java.nio.file.Path;
import java.util.List;
import org.hybridprecoder.cli.internal.SweepOptions;
import org.hybridprecoder.experiments.internal.spec.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "sweep",
    description = "Run a sweep file, and write its table, charts and page.",
    sortOptions = false)
final class SweepCommand implements Runnable {
  @Parameters(
      paramLabel = "SWEEP.yaml",
      description = "The base scenario, axes, methods, metrics and trials.")
  Path file = Path.of("");

  @Mixin SweepOptions options = new SweepOptions();

  @Override
  public void run() {
    options.run(List.of(Plan.read(file, options.trials())));
  }
}
