package org.hybridprecoder.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.hybridprecoder.cli.internal.SweepOptions;
import org.hybridprecoder.experiments.internal.Batch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "reproduce",
    description = "Run the paper's experiments, and judge its claims.",
    footer = "  precoder reproduce --quick --out out/paper")
final class ReproduceCommand implements Runnable {
  @Parameters(
      paramLabel = "FIGURE",
      completionCandidates = Names.class,
      description = "Any of ${COMPLETION-CANDIDATES} (default: all).")
  List<String> figures = new ArrayList<>();

  @Option(
      names = "--quick",
      description = "Run few trials, and more only where a claim is still inconclusive.")
  boolean quick;

  @Mixin SweepOptions options = new SweepOptions();

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Batch.figures().iterator();
    }
  }

  @Override
  public void run() {
    options.run(batch -> quick ? batch.reproduceQuickly(figures) : batch.reproduce(figures));
  }
}
