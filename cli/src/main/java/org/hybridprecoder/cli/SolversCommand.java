package org.hybridprecoder.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.lmi.ProblemKind;
import org.hybridprecoder.core.lmi.SdpBackend;
import org.hybridprecoder.core.lmi.SdpBackends;
import org.hybridprecoder.decomposition.Decomposers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "solvers",
    description = "List each backend and decomposer, available or why not.",
    footer = "  precoder solvers")
final class SolversCommand implements Runnable {
  @Spec CommandSpec command;

  @Override
  public void run() {
    PrintWriter stdout = command.commandLine().getOut();
    stdout.println("Step 1 backends (--solver; auto takes the first that is available)");
    for (SdpBackend backend : SdpBackends.all()) {
      stdout.printf(Locale.ROOT, "  %-10s%s%n", backend.name(), backend.description());
      for (ProblemKind kind : ProblemKind.values()) {
        stdout.printf(
            Locale.ROOT,
            "%12s%s problems: %s%n",
            "",
            Checks.label(kind),
            backend.declines(kind).map(why -> "unavailable, " + why).orElse("available"));
      }
    }
    stdout.println("Step 2 decomposers (--decomposer; all available)");
    Decomposers.all()
        .forEach(
            decomposer ->
                stdout.printf(
                    Locale.ROOT, "  %-10s%s%n", decomposer.name(), decomposer.description()));
    stdout.flush();
  }
}
