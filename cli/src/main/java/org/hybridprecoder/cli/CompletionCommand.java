package org.hybridprecoder.cli;

import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Print a completion script for bash or zsh.",
    footer = "  source <(precoder completion)")
final class CompletionCommand implements Runnable {
  @Spec CommandSpec command;

  @Override
  public void run() {
    PrintWriter stdout = command.commandLine().getOut();
    stdout.print(picocli.AutoComplete.bash(command.root().name(), command.root().commandLine()));
    stdout.flush();
  }
}
