package org.hybridprecoder.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.hybridprecoder.experiments.internal.Batch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * What {@code sweep} and {@code reproduce} share: where and how to run, and what to print at the
 * end.
 */
public final class SweepOptions {
  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where trials and results are stored; a rerun resumes there (default: out).")
  Path out = Path.of("out");

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "Trials at each point, in place of the file's.")
  @Nullable Integer trials;

  @Option(
      names = "--shard",
      paramLabel = "K/N",
      description = "Run only part K of N, from 1; 'precoder merge' joins the parts.")
  @Nullable String shard;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Trials that run side by side (default: one a core).")
  int threads = Runtime.getRuntime().availableProcessors();

  /** Does some work, and prints its outcome. */
  public void run(Function<Batch, String> work) {
    PrintWriter err = command.commandLine().getErr();
    String outcome;
    try (StatusLines stderr = new StatusLines(err)) {
      outcome =
          work.apply(
              new Batch(
                  out,
                  trials == null ? OptionalInt.empty() : OptionalInt.of(trials),
                  Optional.ofNullable(shard),
                  threads,
                  err::println,
                  stderr::progress,
                  stderr::warn));
    }
    command.commandLine().getOut().println(outcome);
  }
}
