package org.hybridprecoder.io.internal.recording;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.ForkJoinTask;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.model.AngleErrors;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.core.model.Estimate;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.core.near.Goal;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.io.internal.figures.Directions;
import org.hybridprecoder.io.internal.figures.ErrorFigures;
import org.hybridprecoder.io.internal.output.Csv;
import org.hybridprecoder.io.internal.output.Figures;

/**
 * Estimates every row of a recording, a batch at a time, and counts what came of them. Used once.
 */
public final class Estimation {
  /**
   * The direct path is seldom weaker than an echo. Beyond this share of the rows, the delays likely
   * run backwards.
   */
  private static final double OFTEN = 0.25;

  /** With a larger share of doubtful rows, something is wrong with the whole recording. */
  private static final double MANY = 0.5;

  private final Directions directions;

  /** Whether the range is estimated, and whether a row without one is of no use. */
  private final boolean findsRange;

  private final boolean needsRange;

  /** Whether its pilots' powers alone could give the angles, and are not what is used already. */
  private final BooleanSupplier powersServe;

  private final Estimated recording;
  private final List<String> earlier;
  private final Map<Estimate.Doubt, Long> doubts = new EnumMap<>(Estimate.Doubt.class);
  private final List<AngleErrors.Row> misses = new ArrayList<>();
  private final String snrUnit;

  private long rows;
  private long doubtful;
  private long unusable;
  private long planeWaves;
  private long echoes;
  private long leading;
  private double sumOfDeviations;
  private double sumOfSnrs;

  /**
   * {@code earlier} are the warnings on the first rows, and {@code snrUnit} says what an SNR
   * counts.
   */
  public Estimation(
      Estimated recording,
      SignalModel model,
      Transmitter transmitter,
      List<UserRegion> regions,
      List<String> earlier,
      String snrUnit) {
    this.earlier = earlier;
    this.snrUnit = snrUnit;

    directions = new Directions(model.array(), regions);
    findsRange = Models.propagation(model).findsRange();
    needsRange = model.goal() == Goal.POSITION;
    this.recording = recording;
    powersServe =
        () ->
            model.receiver() == ReceiverType.COHERENT
                && model.band().isEmpty()
                && Models.propagation(model).powersTell(regions, transmitter.precoder());
  }

  /** Writes the table of estimates.csv. */
  public void run(Writer table, Consumer<String> progress) throws IOException {

    if (recording.isLive()) {
      table.write(header());
      for (Optional<Supplier<Line>> next = next(rows); next.isPresent(); next = next(rows)) {
        write(next.get().get(), table);
        table.flush();
        // A stream may never end, so it is left when nobody reads the answers.
        if (table instanceof PrintWriter printed && printed.checkError()) {
          return;
        }
      }
      return;
    }
    List<Supplier<Line>> batch = read(0);
    do {
      Checks.notInterrupted();
      List<Supplier<Line>> work = batch;
      // The next batch is read while this one is estimated.
      ForkJoinTask<List<Line>> estimated =
          ForkJoinTask.adapt(() -> work.parallelStream().map(Supplier::get).toList());
      if (work.size() < recording.batch()) {
        estimated.invoke();
        batch = List.of();
      } else {
        estimated.fork();
        batch = read(rows + work.size());
      }
      // A short file that is refused gets no header.
      table.write(rows > 0 ? "" : header());
      for (Line line : estimated.join()) {
        write(line, table);
      }
      progress.accept(Math.round(100 * recording.done()) + "%: " + rows + " rows");
    } while (!batch.isEmpty());
    table.flush();
  }

  private void write(Line line, Writer table) throws IOException {
    table.write(line.text());
    count(line.outcome());
    line.miss().ifPresent(misses::add);
  }

  private String header() {
    return "row,sector,"
        + directions.fields()
        + ",std_deg,doubtful"
        + (recording.angles() > 0 ? ",error_deg" : "")
        + (findsRange ? ",range_m,std_m" : "")
        + (recording.isWideband() ? ",delay_ns,echo\n" : "\n");
  }

  private List<Supplier<Line>> read(long first) {
    return LongStream.range(first, first + recording.batch())
        .mapToObj(this::next)
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .toList();
  }

  private Optional<Supplier<Line>> next(long row) {
    return recording
        .next()
        .map(
            work -> {
              double[] truthDeg = recording.truthDeg();
              return () -> line(row, work.get(), truthDeg);
            });
  }

  private record Line(String text, Estimated.Outcome outcome, Optional<AngleErrors.Row> miss) {}

  private static boolean isPlane(AngleEstimator.Location location) {
    return Double.isInfinite(location.rangeDeviationM());
  }

  private boolean isDoubtful(Estimated.Outcome outcome) {
    return outcome.doubtful()
        || (needsRange && outcome.location().filter(Estimation::isPlane).isPresent());
  }

  private Line line(long row, Estimated.Outcome outcome, double[] truthDeg) {
    Optional<Estimate> found = outcome.estimate();
    StringBuilder text = new StringBuilder().append(row).append(',');
    found.ifPresentOrElse(
        estimate -> {
          text.append(estimate.user())
              .append(',')
              .append(directions.cells(estimate.direction()))
              .append(',')
              .append(Csv.number(Math.toDegrees(estimate.deviationRad())))
              .append(isDoubtful(outcome) ? ",1" : ",0");
        },
        () -> text.append(",".repeat(2 + directions.dimension())).append('1'));
    Optional<AngleErrors.Row> miss =
        found
            .flatMap(estimate -> directions.miss(estimate, truthDeg))
            .map(own -> own.doubted(isDoubtful(outcome)));
    if (truthDeg.length > 0) {
      text.append(',').append(miss.map(own -> Csv.number(own.errorDeg())).orElse(""));
    }
    if (findsRange) {
      text.append(
          outcome
              .location()
              .map(
                  own ->
                      isPlane(own)
                          ? ",inf,inf"
                          : ","
                              + Csv.number(own.rangeM())
                              + ","
                              + Csv.number(own.rangeDeviationM()))
              .orElse(",,"));
    }
    if (recording.isWideband()) {
      text.append(
          outcome
              .arrival()
              .map(own -> "," + Csv.number(own.delayNs()) + (own.echo() ? ",1" : ",0"))
              .orElse(",,"));
    }
    return new Line(text.append('\n').toString(), outcome, miss);
  }

  /** The real errors, if any row has had both an estimate and a true direction. */
  public Optional<AngleErrors> errors() {
    return Optional.of(misses).filter(some -> !some.isEmpty()).map(AngleErrors::new);
  }

  private void count(Estimated.Outcome outcome) {
    Optional<Estimate> found = outcome.estimate();
    outcome
        .arrival()
        .ifPresent(
            arrival -> {
              echoes += arrival.echo() ? 1 : 0;
              leading += arrival.leadNs() > 0 ? 1 : 0;
            });
    rows++;
    unusable += found.isEmpty() ? 1 : 0;
    planeWaves += outcome.location().filter(Estimation::isPlane).isPresent() ? 1 : 0;
    doubtful += isDoubtful(outcome) ? 1 : 0;
    found.ifPresent(
        estimate -> {
          estimate.doubts().forEach(doubt -> doubts.merge(doubt, 1L, Long::sum));
          sumOfDeviations += Math.toDegrees(estimate.deviationRad());
          sumOfSnrs += estimate.snrDb();
        });
  }

  /** Adds what was counted to a result. */
  public Figures addTo(Figures figures) {
    figures
        .put("recording_notes", recording.notes())
        .line("recording read as", String.join("; ", recording.notes()))
        .put("rows", rows)
        .lead("rows", Long.toString(rows))
        .put("without_estimate", unusable);
    addDoubts(figures);
    if (findsRange) {
      figures
          .put("without_range", planeWaves)
          .line("without a range", planeWaves + ", which cannot be told from infinity");
    }
    double deviation = sumOfDeviations / (rows - unusable);
    double snr = sumOfSnrs / (rows - unusable);
    figures.put("mean_std_deg", deviation).put("mean_snr_db", snr);
    if (Double.isFinite(deviation)) {
      figures.lead("mean deviation", Numbers.rounded(deviation, 3) + " deg");
    }
    if (Double.isFinite(snr)) {
      figures.line("mean SNR", Numbers.plain(Math.rint(10 * snr) / 10) + " dB " + snrUnit);
    }
    errors().ifPresent(errors -> ErrorFigures.addWithDeviations(figures, "real error", errors));
    return figures.warn(warnings());
  }

  private void addDoubts(Figures figures) {
    Figures counts = figures.put("doubtful", doubtful).under("doubts");
    StringJoiner reasons = new StringJoiner(", ", ": ", "").setEmptyValue("");
    Stream.of(Estimate.Doubt.values())
        .forEach(doubt -> counts.put(Checks.label(doubt), doubts.getOrDefault(doubt, 0L)));
    doubts.forEach(
        (doubt, count) ->
            reasons.add(
                count
                    + switch (doubt) {
                      case TWIN -> " with a twin";
                      case MISFIT -> " with a poor fit";
                      case EDGE -> " on an edge";
                    }));
    if (recording.isWideband()) {
      counts.put("echo", echoes);
    }
    if (echoes > 0) {
      reasons.add(echoes + " not told from an echo");
    }
    figures.lead("doubtful", doubtful + reasons.toString());
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>(earlier);
    if (recording.angles() == 1 && directions.dimension() > 1) {
      warnings.add(
          "the recording has no true elevations, so the errors are those of the azimuth alone");
    }
    errors().flatMap(AngleErrors::warning).ifPresent(warnings::add);
    if (leading > OFTEN * rows + Math.sqrt((double) rows)) {
      warnings.add(
          "in "
              + share(leading)
              + " the earliest path is not the strongest; unless direct paths are often blocked, the delays run backwards and the angles are those of echoes: the subcarriers must rise in frequency, and IQ samples need --convention physical, or --shifter lags for a design in the paper's convention");
    }
    if (planeWaves > 0) {
      warnings.add(
          "in "
              + share(planeWaves)
              + " the range cannot be told from infinity; their range_m and std_m are inf");
    }
    if (unusable > 0) {
      warnings.add(share(unusable) + " have too few pilots for an estimate; their cells are empty");
    }
    if (doubtful - unusable > MANY * rows) {
      warnings.add(
          "most rows are doubtful; unless the signal is weak or the user is outside the region, check that this design was sent, that the columns are in the order of its pilots, the unit, and --convention and --shifter"
              + (powersServe.getAsBoolean()
                  ? "; if the phase of complex pilots drifts, as with a carrier offset, add --receiver power"
                  : "")
              + "; if the device differs from its model, precoder calibrate learns it");
    }
    return warnings;
  }

  private String share(long count) {
    return count + " of " + rows + " rows";
  }
}
