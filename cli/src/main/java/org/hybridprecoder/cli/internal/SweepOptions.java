package org.hybridprecoder.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.hybridprecoder.experiments.internal.publish.Publisher;
import org.hybridprecoder.experiments.internal.run.Runner;
import org.hybridprecoder.experiments.internal.spec.Plan;
import org.hybridprecoder.experiments.internal.store.Results;
import org.hybridprecoder.experiments.internal.store.Shard;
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
  public Path out = Path.of("out");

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

  public OptionalInt trials() {
    return trials == null ? OptionalInt.empty() : OptionalInt.of(trials);
  }

  public void run(List<Plan> sweeps) {
    Shard part = shard == null ? Shard.WHOLE : Shard.parse(shard);
    StatusLines stderr = new StatusLines(command.commandLine().getErr());
    sweeps.forEach(sweep -> sweep.sources.notes().forEach(command.commandLine().getErr()::println));
    List<Results> results;
    try (stderr) {
      results = new Runner(out, part, threads, stderr, stderr::warn).run(sweeps);
    }
    PrintWriter stdout = command.commandLine().getOut();
    if (part.equals(Shard.WHOLE)) {
      stdout.println(Publisher.write(results, out, stderr::warn));
    } else {
      results.forEach(sweep -> sweep.doubts().forEach(stderr::warn));
      stdout.println(
          "shard " + shard + " is finished in " + out + "; 'precoder merge' joins the shards");
    }
  }
}
