package org.hybridprecoder.io.internal.job;

import java.io.BufferedReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.check.Lazy;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.io.internal.figures.Directions;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.output.Inputs;
import org.hybridprecoder.io.internal.output.OutputFolder;
import org.hybridprecoder.io.internal.recording.LiveRounds;
import org.hybridprecoder.io.internal.recording.Recording;
import org.hybridprecoder.io.internal.recording.Replay;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.tracking.Tracker;

/**
 * Runs the loop of rounds, live or on a recording. Like {@link EstimateJob}, it writes while it
 * reads.
 */
public final class TrackJob {
  private static final String TABLE = "track.csv";
  private static final String SUMMARY = "tracking.json";
  private static final String PAGE = "tracking.html";

  private final Path beams;
  private final Sender sent;
  private final Tracker.Builder tracker;
  private final Directions directions;

  public TrackJob(Path beams, Request request, RoundsRequest rounds) {
    this.beams = beams;
    sent = Sender.of(beams, request);
    tracker = rounds.tracker(beams, sent);
    directions = new Directions(sent.model().array(), sent.regions());
  }

  /** Answers each line of readings. */
  public void live(
      Optional<String> unit, BufferedReader lines, PrintWriter answers, Monitor monitor) {
    sent.columns().requireUsed();
    sent.warnings().forEach(monitor::warn);
    new LiveRounds(
            tracker.build(),
            directions,
            sent.model().receiver(),
            sent.logFormat(),
            unit,
            monitor::warn)
        .run(lines, answers);
  }

  /** Replays a recording, and writes the table, the summary and the page to a folder. */
  public Figures replay(RecordingRequest log, Path folder, Monitor monitor) {
    new Inputs(Stream.concat(sent.files(), Stream.of(log.file())))
        .requireKept(folder, List.of(TABLE, SUMMARY, PAGE));
    Figures begun = described(log);
    Replay replay = open(log, begun, monitor);
    Supplier<Figures> figures = new Lazy<>(() -> replay.addTo(begun));
    new OutputFolder(folder)
        .add(
            TABLE,
            out ->
                replay.run(new OutputStreamWriter(out, StandardCharsets.UTF_8), monitor::progress))
        .addIfAny(SUMMARY, () -> Optional.of(figures.get().json()))
        .addIfAny(PAGE, () -> Optional.of(replay.page("Track of " + log.file(), figures.get())))
        .commit(monitor::warn);
    return figures.get();
  }

  /** Replays it, and writes only the table. */
  public Figures replay(RecordingRequest log, Writer table, Monitor monitor) {
    Figures begun = described(log);
    Replay replay = open(log, begun, monitor);
    replay.run(table, monitor::progress);
    return replay.addTo(begun);
  }

  private Figures described(RecordingRequest log) {
    return sent.described()
        .put("beams", beams.toString())
        .put("recording", log.file().toString())
        .warn(sent.warnings());
  }

  private Replay open(RecordingRequest log, Figures figures, Monitor monitor) {
    if (log.missingWeaker()) {
      throw new BadInputException(
          "tracking does not combine with --missing weaker: a round's beams are not the strongest of all");
    }
    Tracker first = tracker.distinct(true).build();
    List<Integer> places = sent.pilots().chosen();
    // An estimator tells which unit a calibrated device's readings fit.
    Optional<AngleEstimator> estimator =
        sent.logFormat()
            .unit()
            .map(
                any ->
                    new AngleEstimator(sent.model(), sent.transmitter(), sent.regions())
                        .among(places, sent.pilots().numbers().size()));
    Recording recording =
        log.open(
            sent.columns(),
            sent.pilots(),
            Optional.of(sent.model().receiver()),
            sent.logFormat(),
            estimator);
    sent.columns().requireUsed();
    figures.warn(recording.warnings()).warnings().forEach(monitor::warn);
    return new Replay(recording, first, places, directions);
  }

  /** The settings for a folder as it was saved. */
  public static Tracker.Builder tracker(Path folder, int perRound) {
    return new TrackJob(
            folder,
            new Request(ScenarioKey.Command.TRACK, Settings.NONE, MatrixRequest.AS_SAVED),
            new RoundsRequest(Optional.of(perRound), Optional.empty(), false, Optional.empty()))
        .tracker;
  }
}
