package org.hybridprecoder.io.internal.recording;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hybridprecoder.core.NoResultException;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.model.AngleErrors;
import org.hybridprecoder.core.model.Estimate;
import org.hybridprecoder.io.internal.figures.Directions;
import org.hybridprecoder.io.internal.figures.ErrorFigures;
import org.hybridprecoder.io.internal.output.Csv;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.report.measured.TrackPage;
import org.hybridprecoder.tracking.Tracker;

/**
 * Runs the loop on a recording of all beams, and looks only at those that it would have sent. Used
 * once.
 */
public final class Replay {
  /** Users whose rows may take turns. Each takes about a megabyte. */
  private static final int MOST_USERS = 256;

  /** The first so many rows go on the page. */
  private static final int SHOWN = 600;

  private final Recording recording;
  private final Tracker first;
  private final List<Integer> places;
  private final Directions directions;

  /** The one whose row came longest ago is the first. */
  private final Map<String, Tracker> users =
      new LinkedHashMap<>(MOST_USERS, 1, /* accessOrder= */ true);

  private final List<TrackPage.Step> shown = new ArrayList<>();
  private final List<AngleErrors.Row> misses = new ArrayList<>();
  private long rows;
  private long tracks;
  private long doubtful;

  /** {@code places} are those of the list's beams in a row. */
  public Replay(Recording recording, Tracker first, List<Integer> places, Directions directions) {
    this.recording = recording;
    this.first = first;
    this.places = places;
    this.directions = directions;
  }

  /** Writes the table of track.csv. */
  public void run(Writer table, Consumer<String> progress) {
    PrintWriter lines = new PrintWriter(table);
    lines.print(
        "row,track,"
            + directions.fields()
            + ",std_deg,doubtful"
            + (recording.angles() > 0 ? ",error_deg" : ""));
    IntStream.range(0, first.beams().size()).forEach(k -> lines.print(",sent_" + k));
    lines.print('\n');
    Map<String, Long> numbers = new HashMap<>();
    double[] real = new double[recording.pilots()];
    double[] imaginary = new double[real.length];
    while (recording.next(real, imaginary)) {
      Checks.notInterrupted();
      Tracker tracker =
          users.computeIfAbsent(
              recording.user(),
              user -> {
                numbers.put(user, tracks++);
                return first.anew();
              });
      if (users.size() > MOST_USERS) {
        String idle = users.keySet().iterator().next();
        users.remove(idle);
        numbers.remove(idle);
      }
      lines.print(
          rows++
              + ","
              + numbers.get(recording.user())
              + ","
              + step(tracker, real, imaginary)
              + "\n");
      if (!recording.isLive()) {
        progress.accept(Math.round(100 * recording.done()) + "%: " + rows + " rows");
      } else if (lines.checkError()) {
        return;
      }
    }
    if (lines.checkError() && !(table instanceof PrintWriter)) {
      throw new NoResultException("cannot write the table of the track");
    }
  }

  private String step(Tracker tracker, double[] real, double[] imaginary) {
    List<Integer> beams = tracker.beams();
    Function<double[], double[]> sent =
        all -> beams.stream().mapToDouble(beam -> all[places.get(beam)]).toArray();
    Estimate estimate = tracker.update(sent.apply(real), sent.apply(imaginary));
    Optional<AngleErrors.Row> miss = directions.miss(estimate, recording.truthDeg());
    miss.ifPresent(misses::add);
    doubtful += estimate.doubtful() ? 1 : 0;
    if (shown.size() < SHOWN) {
      shown.add(new TrackPage.Step(recording.user(), estimate, miss, beams));
    }
    return directions.cells(estimate.direction())
        + ","
        + Csv.number(Math.toDegrees(estimate.deviationRad()))
        + (estimate.doubtful() ? ",1" : ",0")
        + (recording.angles() > 0
            ? "," + Csv.number(miss.map(AngleErrors.Row::errorDeg).orElse(Double.NaN))
            : "")
        + beams.stream().map(beam -> "," + beam).collect(Collectors.joining());
  }

  private Optional<AngleErrors> errors() {
    return Optional.of(misses).filter(some -> !some.isEmpty()).map(AngleErrors::new);
  }

  /** Adds what was counted to a result. */
  public Figures addTo(Figures figures) {
    figures
        .put("recording_notes", recording.notesWithUsers())
        .line("recording read as", String.join("; ", recording.notesWithUsers()))
        .put("rows", rows)
        .put("tracks", tracks)
        .put("per_round", first.beams().size())
        .put("doubtful", doubtful)
        .lead(
            "rows",
            rows
                + " in "
                + tracks
                + (tracks == 1 ? " track" : " tracks")
                + ", of "
                + first.beams().size()
                + " beams each")
        .lead("doubtful", Long.toString(doubtful));
    errors()
        .ifPresent(
            errors ->
                ErrorFigures.addWithDeviations(figures, "real error", errors)
                    .warn(errors.warning()));
    return figures.warn(
        Optional.of(
                "most rows are doubtful; if the user moves, give --speed-deg, and if the rows are of several users or passes, name them in a column user")
            .filter(any -> 2 * doubtful > rows));
  }

  /** The page, once the rows are read. */
  public String page(String title, Figures figures) {
    return TrackPage.html(title, shown, directions.dimension() > 1, errors(), figures);
  }
}
