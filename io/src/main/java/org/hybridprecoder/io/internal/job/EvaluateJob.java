package org.hybridprecoder.io.internal.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.io.internal.figures.Simulation;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.output.Inputs;
import org.hybridprecoder.io.internal.output.OutputFolder;

/** Judges any precoder, or a calibrated device's beams. */
public final class EvaluateJob implements Job {
  /** The most noise draws at each direction, unless the user says. */
  public static final int TRIALS = 2000;

  // Names of their own, so that evaluating into a design's folder replaces none of its files.
  private static final String SUMMARY = "evaluation.json";
  private static final String PAGE = "evaluation.html";

  private final Sender sent;
  private final Optional<Integer> trials;

  public EvaluateJob(Path given, Request request, Optional<Integer> trials) {
    sent = Sender.of(given, request);
    this.trials = trials;
  }

  @Override
  public void requireRoom(Path folder) {
    new Inputs(sent.files()).requireKept(folder, List.of(SUMMARY, PAGE));
  }

  @Override
  public JobResult run(Monitor monitor) {
    sent.columns().requireUsed();
    sent.warnings().forEach(monitor::warn);
    monitor.announce(sent.evaluationSeconds());
    Evaluation evaluation = Evaluation.of(sent.model(), sent.regions(), sent.transmitter());
    Simulation simulation =
        Simulation.of(
            evaluation,
            trials.orElseGet(() -> Simulation.affordable(evaluation, TRIALS)),
            sent.seed());
    Figures figures = sent.figures(evaluation, simulation);
    return new JobResult(
        figures,
        folder ->
            new OutputFolder(folder)
                .add(SUMMARY, figures.json())
                .add(PAGE, sent.page(evaluation, simulation, figures))
                .commit(monitor::warn));
  }
}
