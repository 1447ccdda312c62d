package org.hybridprecoder.io.internal.job;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hybridprecoder.core.model.AngleErrors;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.core.model.WidebandEstimator;
import org.hybridprecoder.io.internal.output.Inputs;
import org.hybridprecoder.io.internal.output.OutputFolder;
import org.hybridprecoder.io.internal.recording.Estimated;
import org.hybridprecoder.io.internal.recording.Estimation;
import org.hybridprecoder.io.internal.recording.NarrowbandRecording;
import org.hybridprecoder.io.internal.recording.PhaseCheck;
import org.hybridprecoder.io.internal.recording.Recording;
import org.hybridprecoder.io.internal.recording.WidebandRecording;
import org.hybridprecoder.io.internal.report.measured.ErrorPage;
import org.hybridprecoder.io.internal.result.Summaries;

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

  /**
   * What came of a recording.
   *
   * @param notable whether the lines tell of real errors, or of how the user's own files were read
   */
  public record Tally(JsonNode summary, Map<String, String> lines, boolean notable) {}

  public EstimateJob(Path design, RecordingRequest log, Request request) {
    this.design = design;
    this.log = log;
    sent = Sender.of(design, request);
  }

  /** Writes the table, the summary and any page of errors to a folder. */
  public Tally run(Path folder, Monitor monitor) {
    new Inputs(Stream.concat(sent.files(), Stream.of(log.file())))
        .requireKept(folder, List.of(TABLE, SUMMARY, PAGE));
    return run(
        monitor,
        estimation ->
            new OutputFolder(folder)
                .add(
                    TABLE,
                    out ->
                        estimation.run(
                            new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)),
                            monitor::progress))
                .add(
                    SUMMARY,
                    out ->
                        out.write(
                            Summaries.text(tally(estimation).summary())
                                .getBytes(StandardCharsets.UTF_8)))
                .addIfAny(
                    PAGE, () -> estimation.errors().map(errors -> page(errors, tally(estimation))))
                .commit(monitor::warn));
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
      return tally(estimation);
    }
  }

  private Tally tally(Estimation estimation) {
    Map<String, String> lines = new LinkedHashMap<>(sent.lines());
    lines.putAll(estimation.lines());
    return new Tally(
        sent.describe(
            estimation.addTo(
                Summaries.ofEstimation(
                    design.toString(), log.file().toString(), sent.model(), sent.regions()))),
        lines,
        sent.hasUsersFiles() || estimation.errors().isPresent());
  }

  private String page(AngleErrors errors, Tally tally) {
    return ErrorPage.html(
        "Errors of " + log.file(),
        errors,
        tally.summary().path("warnings").valueStream().map(JsonNode::asText).toList(),
        tally.lines());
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

  private Estimated narrowband(List<String> warnings) {
    List<Integer> places = sent.pilots().chosen();
    AngleEstimator plain =
        new AngleEstimator(sent.model(), sent.transmitter(), sent.regions())
            .among(places, sent.pilots().numbers().size());
    AngleEstimator estimator = log.missingWeaker() ? plain.withMissingWeaker() : plain;
    Recording recording =
        log.open(
            sent.columns(),
            sent.pilots(),
            Optional.of(sent.model().receiver()),
            sent.logFormat(),
            Optional.of(estimator));
    log.warnings(recording).forEach(warnings::add);
    PhaseCheck.of(recording, sent.model(), sent.regions(), sent.transmitter(), places)
        .ifPresent(warnings::add);
    NarrowbandRecording.ifNoiseIsUnseen(sent.model(), sent.regions(), places.size())
        .ifPresent(warnings::add);
    return new NarrowbandRecording(recording, estimator);
  }
}
