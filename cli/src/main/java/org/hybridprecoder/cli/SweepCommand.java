package org.hybridprecoder.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.hybridprecoder.cli.internal.KeyOptions;
import org.hybridprecoder.cli.internal.SweepOptions;
import org.hybridprecoder.core.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "sweep",
    description = "Run a sweep file, and write its table, charts and page.",
    footer = "  precoder sweep examples/sweeps/chains.yaml --out out/chains",
    modelTransformer = KeyOptions.class)
final class SweepCommand implements Runnable {
  @Parameters(
      arity = "0..1",
      paramLabel = "SWEEP.yaml",
      description = "The base scenario, axes, methods, metrics and trials.")
  @Nullable Path file;

  /** By which a wrapper adds to the file, or does without one. */
  @Option(names = "--keys", hidden = true)
  @Nullable String keys;

  @Mixin SweepOptions options = new SweepOptions();

  @Spec CommandSpec command;

  @Override
  public void run() {
    if (file == null && keys == null) {
      throw new BadInputException("Missing required parameter: 'SWEEP.yaml'");
    }
    options.run(
        batch ->
            batch.sweep(
                Optional.ofNullable(file),
                Objects.requireNonNullElse(keys, "{}"),
                KeyOptions.given(command)));
  }
}
