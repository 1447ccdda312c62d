package org.hybridprecoder.io.internal.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.model.AngleErrors;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.design.Designer;
import org.hybridprecoder.design.Method;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.io.internal.figures.ErrorFigures;
import org.hybridprecoder.io.internal.output.Csv;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.output.Inputs;
import org.hybridprecoder.io.internal.report.measured.TrackPage;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.tracking.Tracker;

/** Simulates rounds of a list of beams, beside a fixed design of the same energy. */
public final class LoopJob implements Job {
  /** The simulated users, unless the user says. */
  public static final int TRIALS = 1000;

  /**
   * The fixed design has a pilot for each of the loop's, but more than these gain little and take
   * long.
   */
  private static final int MOST_PILOTS = 32;

  /** How the gain differs from user to user. */
  private enum Fading {
    STEADY,
    RAYLEIGH
  }

  private final Path given;
  private final Request request;
  private final RoundsRequest loop;
  private final Sender sent;
  private final int rounds;
  private final boolean rayleigh;
  private final int trials;

  /** {@code gain} is as the user spelt it. */
  public LoopJob(
      Path given,
      Request request,
      RoundsRequest loop,
      int rounds,
      Optional<String> gain,
      Optional<Integer> trials) {
    this.given = given;
    this.request = request;
    this.loop = loop;
    this.rounds = rounds;
    this.trials = trials.orElse(TRIALS);
    rayleigh =
        gain.map(word -> Checks.choice("gain", word, Fading.class))
            .equals(Optional.of(Fading.RAYLEIGH));
    sent = Sender.of(given, request);
  }

  @Override
  public void requireRoom(Path folder) {
    new Inputs(sent.files()).requireKept(folder, EvaluateJob.NAMES);
  }

  @Override
  public JobResult run(Monitor monitor) {
    sent.columns().requireUsed();
    sent.warnings().forEach(monitor::warn);
    Tracker tracker = loop.tracker(given, sent).build();
    monitor.progress("simulating the rounds");
    List<AngleErrors> errors = tracker.simulate(rounds, rayleigh, trials, sent.seed());
    int perRound = tracker.beams().size();
    AngleErrors fixed = fixed(rounds * perRound, monitor);
    Figures figures =
        sent.described()
            .put("beams", sent.source())
            .put("rounds", rounds)
            .put("per_round", perRound)
            .put("trials", trials)
            .put("gain", rayleigh ? Fading.RAYLEIGH : Fading.STEADY)
            .line(
                "loop",
                "%s rounds of %s beams, for %s users with a %s gain"
                    .formatted(rounds, perRound, trials, rayleigh ? "Rayleigh" : "steady"));
    ErrorFigures.addWithDeviations(figures, "after the last round", errors.get(rounds - 1));
    ErrorFigures.add(figures.under("fixed"), "a fixed design", fixed);
    String table =
        IntStream.range(0, rounds)
            .mapToObj(
                k ->
                    (k + 1)
                        + ","
                        + Csv.numbers(
                            DoubleStream.of(
                                errors.get(k).rmsDeg(),
                                errors.get(k).percentileDeg(50),
                                errors.get(k).percentileDeg(90),
                                errors.get(k).doubtful()))
                        + "\n")
            .collect(
                Collectors.joining(
                    "", "round,rms_error_deg,median_error_deg,p90_error_deg,doubtful_share\n", ""));
    return EvaluateJob.result(
        figures,
        () -> table,
        () -> TrackPage.ofLoop("Rounds of " + sent.source(), errors, fixed, figures),
        monitor);
  }

  /**
   * The robust design for the list's hardware, or for a digital array if that is not known. Its
   * estimate is the tracker's too.
   */
  private AngleErrors fixed(int pilots, Monitor monitor) {
    Path summary = given.resolve("summary.json");
    ComplexMatrix list = sent.transmitter().precoder();
    Scenario scenario =
        (Files.isRegularFile(summary)
                ? request.options().over(Settings.read(summary)).builder()
                : ((SentMatrix) sent).scenario().toBuilder())
            .method(Method.ROBUST)
            .pilots(Math.max(1 + sent.regions().get(0).dimension(), Math.min(MOST_PILOTS, pilots)))
            .powerDbm(10 * Math.log10(Math.pow(list.norm(), 2) / list.columns() * pilots))
            .build();
    Transmitter design =
        new Designer().withProgress(monitor::progress).design(scenario).evaluation().transmitter();
    Tracker.Builder once =
        Tracker.builder(sent.model(), design, sent.regions().get(0), scenario.pilots());
    return loop.noiseDb()
        .map(once::noiseDb)
        .orElse(once)
        .build()
        .simulate(1, rayleigh, trials, sent.seed())
        .get(0);
  }
}
