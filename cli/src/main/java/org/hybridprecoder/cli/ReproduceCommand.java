package org.hybridprecoder.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.hybridprecoder.cli.internal.SweepOptions;
import org.hybridprecoder.experiments.internal.paper.Figures;
import org.hybridprecoder.experiments.internal.spec.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "reproduce",
    description = "Run the paper's experiments, and judge its claims.",
    sortOptions = false)
final class ReproduceCommand implements Runnable {
  @Parameters(
      paramLabel = "FIGURE",
      completionCandidates = Names.class,
      description = "Any of ${COMPLETION-CANDIDATES} (default: all).")
  List<String> figures = new ArrayList<>();

  @Mixin SweepOptions options = new SweepOptions();

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Figures.NAMES.iterator();
    }
  }

  @Override
  public void run() {
    List<Plan> sweeps = Figures.resuming(options.out, figures, options.trials());
    options.run(sweeps);
    Figures.copyTo(sweeps, options.out);
  }
}
