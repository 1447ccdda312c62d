package org.hybridprecoder.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hybridprecoder.cli.internal.StatusLines;
import org.hybridprecoder.experiments.internal.Batch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "merge",
    description = "Join the shards of sweeps, and write their tables, charts and page.",
    footer = "  precoder merge out/first out/second --out out/all")
final class MergeCommand implements Runnable {
  @Spec CommandSpec command;

  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "The shards' --out folders, or the one that they share.")
  List<Path> folders = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the results go (default: the first folder).")
  @Nullable Path out;

  @Override
  public void run() {
    StatusLines stderr = new StatusLines(command.commandLine().getErr());
    command
        .commandLine()
        .getOut()
        .println(Batch.merge(folders, out == null ? folders.get(0) : out, stderr::warn));
  }
}
