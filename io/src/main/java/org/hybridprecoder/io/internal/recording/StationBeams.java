package org.hybridprecoder.io.internal.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.readers.internal.snapshots.PilotList;
import org.hybridprecoder.readers.internal.snapshots.Snapshots;
import org.hybridprecoder.readers.internal.table.Level;
import org.hybridprecoder.site.Readings;

/**
 * Gathers the single readings of a fix into each station's snapshots. A beam that comes again
 * begins another. Not thread-safe.
 */
public final class StationBeams {
  /**
   * What a station's readings are expected to be.
   *
   * @param usual the unit of its powers, unless the log or the user says
   * @param conjugated whether its complex pilots are the conjugates of the model's
   */
  public record Expected(
      PilotList pilots, ReceiverType receiver, Optional<Level> usual, boolean conjugated) {
    /** Whether its beams have no numbers of their own. */
    private boolean isCounted() {
      return IntStream.range(0, pilots.numbers().size())
          .allMatch(k -> pilots.numbers().get(k) == k);
    }
  }

  private final Map<String, Expected> stations;

  /** For each station, the place in its list of each beam's number. */
  private final Map<String, Map<Integer, Integer>> places = new HashMap<>();

  private final Optional<Powers> powers;
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Row(FixLines.Beam first, double[] real, double[] imaginary, int[] lines) {
    boolean isComplex() {
      return !Double.isNaN(first.imaginary());
    }
  }

  /**
   * The first fixes show how the log counts the beams, and the unit of powers that neither their
   * header nor the user names.
   */
  StationBeams(
      Map<String, Expected> stations,
      Collection<FixLines> first,
      Optional<Level> named,
      Optional<Level> stated) {
    this.stations = stations;
    Map<String, IntSummaryStatistics> seen =
        first.stream()
            .flatMap(fix -> fix.beams.stream())
            .collect(
                Collectors.groupingBy(
                    FixLines.Beam::station, Collectors.summarizingInt(FixLines.Beam::number)));
    seen.keySet().removeIf(name -> !stations.containsKey(name) || !expected(name).isCounted());
    boolean zero = seen.values().stream().anyMatch(own -> own.getMin() == 0);
    boolean fromOne =
        !zero
            && seen.entrySet().stream()
                .anyMatch(
                    own ->
                        own.getValue().getMax()
                            == expected(own.getKey()).pilots().numbers().size());
    if (fromOne) {
      notes.add("beams counted from 1");
    } else if (!zero && !seen.isEmpty()) {
      warnings.add(
          "the recording's beams could count from 0 or from 1, and were counted from 0; if they count from 1, subtract 1");
    }
    stations.forEach(
        (name, own) -> {
          List<Integer> numbers = own.pilots().numbers();
          int shift = fromOne && own.isCounted() ? 1 : 0;
          places.put(
              name,
              IntStream.range(0, numbers.size())
                  .boxed()
                  .collect(Collectors.toMap(k -> numbers.get(k) + shift, k -> k)));
        });
    List<Row> head =
        first.stream()
            .flatMap(fix -> rows(fix).stream())
            .filter(row -> !row.isComplex())
            .limit(Snapshots.HEAD)
            .toList();
    powers =
        head.stream()
            .findFirst()
            .map(
                row ->
                    new Powers(
                        head.stream().map(Row::real).toList(),
                        named,
                        stated,
                        expected(row.first().station()).usual(),
                        Optional.empty()));
    if (powers.isEmpty() && stated.isPresent()) {
      throw new BadInputException("it has no powers, which contradicts --unit; drop that option");
    }
  }

  private Expected expected(String station) {
    return Objects.requireNonNull(stations.get(station));
  }

  private static BadInputException refusal(FixLines.Beam beam, String clause) {
    return new BadInputException(
        "line " + beam.line() + ": station " + beam.station() + " " + clause);
  }

  private List<Row> rows(FixLines fix) {
    List<Row> rows = new ArrayList<>();
    Map<String, Row> open = new HashMap<>();
    for (FixLines.Beam beam : fix.beams) {
      Map<Integer, Integer> known = places.get(beam.station());
      if (known == null) {
        throw refusal(
            beam,
            "has a reading of a beam, but no design or calibration; give the folder that precoder site wrote, or name one in the site's file");
      }
      Integer place = known.get(beam.number());
      if (place == null) {
        throw refusal(
            beam,
            "has no beam %s; its %s beams run from %s to %s"
                .formatted(
                    beam.number(),
                    known.size(),
                    Collections.min(known.keySet()),
                    Collections.max(known.keySet())));
      }
      Row row = open.get(beam.station());
      if (row == null
          || !Double.isNaN(row.real()[place])
          || row.isComplex() == Double.isNaN(beam.imaginary())) {
        row =
            new Row(
                beam, new double[known.size()], new double[known.size()], new int[known.size()]);
        Arrays.fill(row.real(), Double.NaN);
        open.put(beam.station(), row);
        rows.add(row);
      }
      row.real()[place] = beam.real();
      row.imaginary()[place] = row.isComplex() ? beam.imaginary() : 0;
      row.lines()[place] = beam.line();
    }
    return rows;
  }

  /** All of a fix. */
  Readings readings(FixLines fix) {
    Readings readings = fix.withAngles();
    for (Row row : rows(fix)) {
      Expected own = expected(row.first().station());
      if (!row.isComplex()) {
        if (own.receiver() == ReceiverType.COHERENT) {
          throw refusal(
              row.first(),
              "has a real reading, as a power is, but its beams are for a receiver of complex pilots; write receiver: power in the site's file");
        }
        powers
            .orElseThrow(() -> refusal(row.first(), "has a power, unlike the first lines"))
            .toAmplitudes(
                row.real(),
                row.imaginary(),
                (m, clause) ->
                    new BadInputException(
                        "line %s holds %s, %s"
                            .formatted(row.lines()[m], Numbers.plain(row.real()[m]), clause)));
      }
      List<Integer> sent = own.pilots().chosen();
      double[] real = new double[sent.size()];
      double[] imaginary = new double[sent.size()];
      Arrays.setAll(real, m -> row.real()[sent.get(m)]);
      Arrays.setAll(imaginary, m -> (own.conjugated() ? -1 : 1) * row.imaginary()[sent.get(m)]);
      readings.pilots(row.first().station(), real, imaginary);
    }
    return readings;
  }

  List<String> notes() {
    return Stream.concat(notes.stream(), powers.stream().flatMap(own -> own.notes().stream()))
        .toList();
  }

  List<String> warnings() {
    return Stream.concat(warnings.stream(), powers.stream().flatMap(own -> own.warnings().stream()))
        .toList();
  }
}
