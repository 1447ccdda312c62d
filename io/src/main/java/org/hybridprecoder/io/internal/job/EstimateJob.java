package org.hybridprecoder.io.internal.job;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.check.Lazy;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.core.model.Likelihood;
import org.hybridprecoder.core.model.WidebandEstimator;
import org.hybridprecoder.core.near.Place;
import org.hybridprecoder.io.internal.output.Csv;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.output.Inputs;
import org.hybridprecoder.io.internal.output.OutputFolder;
import org.hybridprecoder.io.internal.recording.Estimated;
import org.hybridprecoder.io.internal.recording.Estimation;
import org.hybridprecoder.io.internal.recording.NarrowbandRecording;
import org.hybridprecoder.io.internal.recording.PhaseCheck;
import org.hybridprecoder.io.internal.recording.Recording;
import org.hybridprecoder.io.internal.recording.WidebandRecording;
import org.hybridprecoder.io.internal.report.measured.ErrorPage;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;

/**
 * Turns a recording into angles. A recording may be larger than the memory, so this is no {@link
 * Job}: its table is written while it is read, and the summary comes last.
 */
public final class EstimateJob {
  private static final String TABLE = "estimates.csv";
  private static final String SUMMARY = "estimation.json";
  private static final String PAGE = "estimation.html";

  private final Path design;
  private final RecordingRequest log;
  private final Sender sent;
  private final Cache cache;

  /**
   * What came of a recording.
   *
   * @param notable whether the lines tell of real errors, or of how the user's own files were read
   */
  public record Tally(Figures figures, boolean notable) {}

  public EstimateJob(Path design, RecordingRequest log, Request request) {
    this.design = design;
    this.log = log;
    sent = Sender.of(design, request);
    cache = request.cache();
  }

  /** Writes the table, the summary and any page of errors to a folder. */
  public Tally run(Path folder, Monitor monitor) {
    new Inputs(Stream.concat(sent.files(), Stream.of(log.file())))
        .requireKept(folder, List.of(TABLE, SUMMARY, PAGE));
    return run(monitor, estimation -> write(estimation, folder, monitor));
  }

  private void write(Estimation estimation, Path folder, Monitor monitor) {
    OutputFolder.Source table =
        out ->
            estimation.run(
                new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)),
                monitor::progress);
    Supplier<Figures> figures = new Lazy<>(() -> figures(estimation));
    String title = "Errors of " + log.file();
    new OutputFolder(folder)
        .add(TABLE, table)
        .addIfAny(SUMMARY, () -> Optional.of(figures.get().json()))
        .addIfAny(
            PAGE,
            () -> estimation.errors().map(errors -> ErrorPage.html(title, errors, figures.get())))
        .commit(monitor::warn);
  }

  /** Writes only the table. */
  public Tally run(Writer table, Monitor monitor) {
    return run(
        monitor,
        estimation -> {
          try {
            estimation.run(table, monitor::progress);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private Tally run(Monitor monitor, Consumer<Estimation> write) {
    sent.warnings().forEach(monitor::warn);
    List<String> warnings = new ArrayList<>();
    try (Estimated recording =
        sent.model().band().isPresent() ? wideband(warnings) : narrowband(warnings)) {
      sent.columns().requireUsed();
      warnings.forEach(monitor::warn);
      Estimation estimation =
          new Estimation(
              recording,
              sent.model(),
              sent.transmitter(),
              sent.regions(),
              warnings,
              sent.snrUnit());
      write.accept(estimation);
      return new Tally(
          figures(estimation), sent.hasUsersFiles() || estimation.errors().isPresent());
    }
  }

  private Figures figures(Estimation estimation) {
    return estimation.addTo(
        sent.described()
            .put("design", design.toString())
            .put("recording", log.file().toString())
            .put("sectors", sent.regions())
            .put(ScenarioKey.RECEIVER.key(), sent.model().receiver()));
  }

  /** Adds the warnings on the first rows, as does the next. */
  private Estimated wideband(List<String> warnings) {
    WidebandRecording recording =
        new WidebandRecording(
            log.file(),
            log.ofWideband(sent.columns()),
            sent.pilots(),
            sent.logFormat().conjugated(),
            sent.model(),
            model -> new WidebandEstimator(model, sent.transmitter(), sent.regions()));
    warnings.addAll(recording.warnings());
    return recording;
  }

  private NarrowbandRecording narrowband(List<String> warnings) {
    List<Integer> places = sent.pilots().chosen();
    AngleEstimator estimator =
        cache.get(AngleEstimator.class, List.of(sent, log.missing()), this::estimator);
    Recording recording =
        log.open(
            sent.columns(),
            sent.pilots(),
            Optional.of(sent.model().receiver()),
            sent.logFormat(),
            Optional.of(estimator));
    log.warnings(recording, sent.model().reportedBeams() > 0).forEach(warnings::add);
    cache
        .get(
            PhaseCheck.class,
            List.of(sent),
            () -> new PhaseCheck(sent.model(), sent.regions(), sent.transmitter(), sent.pilots()))
        .of(recording)
        .ifPresent(warnings::add);
    NarrowbandRecording.ifNoiseIsUnseen(sent.model(), sent.regions(), places.size())
        .ifPresent(warnings::add);
    return new NarrowbandRecording(recording, estimator);
  }

  private AngleEstimator estimator() {
    AngleEstimator plain =
        new AngleEstimator(log.applyTo(sent.model()), sent.transmitter(), sent.regions())
            .among(sent.pilots().chosen(), sent.pilots().numbers().size());
    return log.missingWeaker() ? plain.withMissingWeaker() : plain;
  }

  /** Writes each snapshot's log-likelihood at some places, in place of its estimate. */
  public Figures likelihoods(Optional<Path> at, Writer table, Monitor monitor) {
    if (sent.model().band().isPresent()) {
      throw new BadInputException(
          "a likelihood over directions does not combine with bandwidth-mhz");
    }
    List<Place> places =
        at.map(file -> Places.read(file, sent.model(), sent.regions()))
            .orElseGet(() -> Places.across(sent.model(), sent.regions()));
    List<String> warnings = new ArrayList<>(sent.warnings());
    NarrowbandRecording recording = narrowband(warnings);
    sent.columns().requireUsed();
    Likelihood.Grid grid = recording.grid(places);
    PrintWriter lines = new PrintWriter(table);
    Places.rows(places).forEach(lines::println);
    Stream.generate(recording::nextLikelihood)
        .takeWhile(Optional::isPresent)
        .map(work -> work.orElseThrow().get())
        .forEach(
            own ->
                lines.println(
                    own.map(law -> Csv.numbers(DoubleStream.of(law.log(grid))))
                        .orElse(",".repeat(places.size() - 1))));
    lines.flush();
    return sent.described().put("recording_notes", recording.notes()).warn(warnings);
  }
}
