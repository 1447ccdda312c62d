package org.hybridprecoder.cli.internal;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.hybridprecoder.io.internal.job.Job;
import org.hybridprecoder.io.internal.job.JobResult;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.output.OutputFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * Where a result goes: a table or JSON on standard output, warnings on standard error, and files on
 * request.
 */
public final class ResultOptions {
  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the result's files to this folder.")
  @Nullable Path out;

  @Option(names = "--json", description = "Print the summary as JSON, in place of the table.")
  public boolean json;

  private @Nullable StatusLines status;

  /** The output folder, checked now so that a bad one does not waste the computation. */
  public Optional<Path> folder() {
    Optional<Path> folder = Optional.ofNullable(out);
    folder.ifPresent(OutputFolder::requireUsable);
    return folder;
  }

  /**
   * Begins a run's standard error, which shows each warning once. A worker runs a command often.
   */
  public StatusLines status() {
    status = new StatusLines(command.commandLine().getErr());
    return status;
  }

  /** Checks the folder, has a job read its inputs, runs it, and gives out its result. */
  public void run(Supplier<Job> reading) {
    Optional<Path> folder = folder();
    Job job = reading.get();
    folder.ifPresent(job::requireRoom);
    JobResult outcome;
    try (StatusLines monitor = status()) {
      outcome = job.run(monitor);
      folder.ifPresent(outcome.files());
    }
    Session.of(command)
        .tables()
        .ifPresent(tables -> new PrintWriter(tables).append(outcome.table().get()).flush());
    print(outcome.figures(), true);
  }

  /**
   * Gives out the summary of a job whose table went to a folder or to {@link #table}. Standard
   * output keeps to one of the two.
   */
  public void printAfterTable(Figures figures) {
    if (out == null && !json) {
      print(figures.lines(), command.commandLine().getErr());
    }
    print(figures, out != null);
  }

  /** Where a table goes that no folder takes. */
  public Writer table() {
    return json
        ? Session.of(command).tables().orElseGet(Writer::nullWriter)
        : command.commandLine().getOut();
  }

  /**
   * Ends that run. Gives out the warnings, and the summary as JSON or, if {@code lines}, as a
   * table.
   */
  public void print(Figures figures, boolean lines) {
    figures.warnings().forEach(Objects.requireNonNull(status)::warn);
    PrintWriter stdout = command.commandLine().getOut();
    if (json) {
      stdout.print(figures.json());
    } else if (lines) {
      print(figures.lines(), stdout);
    }
    stdout.flush();
  }

  public static void print(Map<String, String> table, PrintWriter out) {
    table.forEach((label, value) -> out.printf(Locale.ROOT, "%-21s %s%n", label, value));
    out.flush();
  }
}
