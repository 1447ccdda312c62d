package org.hybridprecoder.cli.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hybridprecoder.io.internal.output.OutputFolder;
import org.hybridprecoder.io.internal.result.Summaries;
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

  private final Set<String> warned = new HashSet<>();

  /** The output folder, checked now so that a bad one does not waste the computation. */
  public Optional<Path> folder() {
    Optional<Path> folder = Optional.ofNullable(out);
    folder.ifPresent(OutputFolder::requireUsable);
    return folder;
  }

  /** Says before long work how long it will take. */
  public void announce(double seconds) {
    new StatusLines(command.commandLine().getErr()).announce(seconds);
  }

  public void warn(String warning) {
    if (warned.add(warning)) {
      new StatusLines(command.commandLine().getErr()).warn(warning);
      command.commandLine().getErr().flush();
    }
  }

  public void print(JsonNode summary, Map<String, String> table) {
    summary.path("warnings").forEach(warning -> warn(warning.asText()));
    PrintWriter stdout = command.commandLine().getOut();
    if (json) {
      stdout.print(Summaries.text(summary));
    } else {
      print(table, stdout);
    }
    stdout.flush();
  }

  public static void print(Map<String, String> table, PrintWriter out) {
    table.forEach((label, value) -> out.printf(Locale.ROOT, "%-22s%s%n", label, value));
    out.flush();
  }
}
