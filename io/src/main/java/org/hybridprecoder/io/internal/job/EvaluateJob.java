package org.hybridprecoder.io.internal.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.check.Lazy;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.io.internal.figures.ErrorProfile;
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
  private static final String TABLE = "evaluation.csv";
  private static final String PAGE = "evaluation.html";

  static final List<String> NAMES = List.of(SUMMARY, TABLE, PAGE);

  private final Sender sent;
  private final Cache cache;
  private final Optional<Integer> trials;

  public EvaluateJob(Path given, Request request, Optional<Integer> trials) {
    sent = Sender.of(given, request);
    cache = request.cache();
    this.trials = trials.map(count -> Checks.count("trials", count, 0, Integer.MAX_VALUE));
  }

  @Override
  public void requireRoom(Path folder) {
    new Inputs(sent.files()).requireKept(folder, NAMES);
  }

  @Override
  public JobResult run(Monitor monitor) {
    sent.columns().requireUsed();
    sent.warnings().forEach(monitor::warn);
    monitor.announce(sent.evaluationSeconds());
    Evaluation evaluation = evaluation();
    Supplier<String> table = new Lazy<>(() -> ErrorProfile.csv(evaluation));
    // Each is kept. They take about equally long, and one core each.
    Stream.<Supplier<?>>of(evaluation::predictedRmseDeg, evaluation::farFieldFromWavelengths, table)
        .parallel()
        .forEach(part -> Objects.requireNonNull(part.get()));
    Simulation simulation =
        Simulation.of(
            evaluation,
            trials.orElseGet(() -> Simulation.affordable(evaluation, TRIALS)),
            sent.seed());
    Figures figures = sent.figures(evaluation, simulation);
    return result(figures, table, () -> sent.page(evaluation, simulation, figures), monitor);
  }

  /** Of any evaluation. */
  static JobResult result(
      Figures figures, Supplier<String> table, Supplier<String> page, Monitor monitor) {
    return new JobResult(
        figures,
        folder ->
            new OutputFolder(folder)
                .add(SUMMARY, figures.json())
                .add(TABLE, table.get())
                .add(PAGE, page.get())
                .commit(monitor::warn),
        table);
  }

  /** An earlier evaluation for these users has their floor and their grid. */
  private Evaluation evaluation() {
    Transmitter own = sent.transmitter();
    Evaluation earlier =
        cache.get(
            Evaluation.class,
            List.of(sent.model(), sent.regions(), own.powerLimit()),
            () -> Evaluation.of(sent.model(), sent.regions(), own));
    if (earlier.transmitter().equals(own)) {
      return earlier;
    }
    Models.requireResolved(sent.model(), sent.regions(), own.powerLimit().powerMw(own.precoder()));
    return earlier.withTransmitter(own);
  }
}
