package org.hybridprecoder.readers.internal.snapshots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.readers.internal.table.Column;
import org.hybridprecoder.readers.internal.table.Heading;
import org.hybridprecoder.readers.internal.table.Quantity;
import org.hybridprecoder.readers.internal.table.Unit;

/**
 * A table with a line for each reading: a pilot, a subcarrier and a complex value. A snapshot's
 * lines stand together. It ends where its number changes, or where a reading comes again.
 */
final class ListedReadings implements WidebandRows {
  /** A frequency may be rounded by this share of a step. */
  private static final double OFF_GRID = 0.3;

  /**
   * Guard bands leave this share of a band at least. With fewer subcarriers the recording is of
   * another.
   */
  private static final double USED = 0.6;

  private record Line(List<String> key, int pilot, double subcarrier, Complex value, int number) {}

  private final LogTable table;
  private final Expected expected;
  private final ReadingColumns read;
  private final Column subcarriers;
  private final List<Column> keys;

  private final Head head;

  private final PilotPlaces places;

  /** A subcarrier's place is its entry less the origin, over the step. */
  private final double origin;

  private final double step;

  /** The first snapshot, until it is given, and the line after the last snapshot. */
  private List<Line> first;

  private Optional<Line> ahead = Optional.empty();
  private double[] truthDeg = {};

  ListedReadings(LogTable table, Expected expected) {
    this.table = table;
    this.expected = expected;
    List<Column> columns = table.sheet.columns;
    Column pilots = named(columns, ReadingColumns::namesBeams);
    Predicate<Heading> ofSubcarrier =
        name ->
            name.is(Quantity.SUBCARRIER, Quantity.NUMBER)
                || name.is(Quantity.FREQUENCY, Quantity.CARRIER, Quantity.SUBCARRIER);
    subcarriers = named(columns, ofSubcarrier);
    keys = columns.stream().filter(column -> namesSnapshots(column.heading)).toList();
    // A frequency beside a subcarrier's number only repeats it.
    List<Column> used =
        columns.stream()
            .filter(
                column ->
                    keys.contains(column)
                        || ofSubcarrier.test(column.heading)
                        || TrueAngles.isNamedBy(column.heading, expected.pilots()))
            .toList();
    List<Column> parts = ReadingColumns.parts(table.sheet, pilots, used);
    if (parts.isEmpty() || (parts.size() == 1 && !parts.get(0).isWrittenComplex())) {
      throw new BadInputException(
          "no column holds complex readings, whose phases wideband pilots need; name their parts re and im");
    }
    read = new ReadingColumns(table, pilots, used, parts, expected.pilots());
    table.notes.add("subcarriers from " + subcarriers);
    first = snapshot();
    List<Integer> numbers = first.stream().map(Line::pilot).distinct().toList();
    if (ahead.isPresent()
        && (2 * numbers.size() < expected.pilots().chosen().size()
            || first.size() == numbers.size())) {
      throw new BadInputException(
          "line "
              + ahead.get().number()
              + " begins a second snapshot before the first is complete; sort the lines by snapshot");
    }
    places = new PilotPlaces(numbers, expected.pilots(), pilots);
    DoubleSummaryStatistics range =
        first.stream().mapToDouble(Line::subcarrier).summaryStatistics();
    int count = expected.subcarriers();
    double middle = (count - 1) / 2.0;
    // Where the carrier lies among the entries.
    double carrier;
    if (subcarriers.heading.names(Quantity.FREQUENCY)) {
      double hertz = 1e9 * subcarriers.heading.unit(Unit.Dimension.FREQUENCY).orElse(Unit.HZ).size;
      step = expected.spacingHz() / hertz;
      carrier =
          hertz * range.getMin() > expected.carrierHz() / 2 ? expected.carrierHz() / hertz : 0;
      // The grid through the stated frequencies that is nearest to ours. An FFT's lies half a step
      // below.
      origin =
          range.getMin() - step * Math.floor((range.getMin() - carrier) / step + middle + 0.75);
    } else {
      // Behind guard bands a count from 0 looks like one from 1; it is taken to begin at its first
      // entry.
      step = 1;
      origin =
          range.getMax() - range.getMin() == count - 1
              ? range.getMin()
              : range.getMin() < 0 ? -Math.floor(count / 2.0) : Math.min(1, range.getMin());
      carrier = range.getMin() < 0 ? 0 : origin + middle;
    }
    if ((range.getMax() - range.getMin()) / step + 1 < USED * count) {
      throw subcarriers.refusal(
          "runs from "
              + Numbers.plain(range.getMin())
              + " to "
              + Numbers.plain(range.getMax())
              + " in the first snapshot, and the band has "
              + count
              + " subcarriers; check its unit, --subcarriers and --bandwidth-mhz");
    }
    read.truth.note().ifPresent(table.notes::add);
    head =
        new Head(
            read.truth.angles().size(),
            expected.carrierHz() + ((origin - carrier) / step + middle) * expected.spacingHz(),
            table.notes,
            Stream.concat(places.warnings().stream(), read.truth.warnings().stream()).toList());
  }

  /** A time may change from pilot to pilot, and is no such name. */
  private static boolean namesSnapshots(Heading name) {
    return name.is(Quantity.SNAPSHOT, Quantity.NUMBER)
        || name.is(Quantity.USER, Quantity.NUMBER)
        || name.text().equalsIgnoreCase("row")
        || (name.namesSource() && ReadingColumns.namesSender(name));
  }

  private static Column named(List<Column> columns, Predicate<Heading> test) {
    return columns.stream()
        .filter(column -> test.test(column.heading))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "a wideband table has a line for each reading, under the header snapshot, pilot, subcarrier, re, im, which --columns can state; for a narrowband recording add --bandwidth-mhz 0"));
  }

  private Optional<Line> line() {
    int row = table.sheet.rows;
    OptionalInt pilot = read.next();
    if (pilot.isEmpty()) {
      return Optional.empty();
    }
    List<String> key = keys.stream().map(column -> column.text(row)).toList();
    return Optional.of(
        new Line(
            key, pilot.getAsInt(), subcarriers.real(row), read.value.orNan(row), table.line()));
  }

  private List<Line> snapshot() {
    record Reading(int pilot, double subcarrier) {}
    List<Line> lines = new ArrayList<>();
    Set<Reading> seen = new HashSet<>();
    ahead = ahead.or(this::line);
    truthDeg = ahead.isPresent() ? read.truth.at(table.sheet.rows) : truthDeg;
    while (ahead.isPresent()
        && (lines.isEmpty() || ahead.get().key().equals(lines.get(0).key()))
        && seen.add(new Reading(ahead.get().pilot(), ahead.get().subcarrier()))) {
      lines.add(ahead.get());
      if (lines.size() > 2L * expected.subcarriers() * expected.pilots().numbers().size()) {
        throw new BadInputException(
            "line "
                + ahead.get().number()
                + ": one snapshot has far more readings than the design has pilots and subcarriers; check --subcarriers");
      }
      boolean whole = lines.size() == expected.subcarriers() * expected.pilots().numbers().size();
      ahead = whole && table.live ? Optional.empty() : line();
    }
    return lines;
  }

  @Override
  public Head head() {
    return head;
  }

  @Override
  public boolean next(double[][] real, double[][] imaginary) {
    List<Line> lines = first.isEmpty() ? snapshot() : first;
    first = List.of();
    Arrays.stream(real).forEach(pilot -> Arrays.fill(pilot, Double.NaN));
    for (Line line : lines) {
      int pilot = places.of(line.pilot(), line.number());
      double place = (line.subcarrier() - origin) / step;
      double k = Math.rint(place);
      if (k < 0
          || k >= expected.subcarriers()
          || Math.abs(place - k) > OFF_GRID
          || !Double.isNaN(real[pilot][(int) k])) {
        throw new BadInputException(
            "line "
                + line.number()
                + ": "
                + subcarriers
                + " holds "
                + Numbers.plain(line.subcarrier())
                + ", which is not another of the band's "
                + expected.subcarriers()
                + " subcarriers; count any that are unused too");
      }
      real[pilot][(int) k] = line.value().getReal();
      imaginary[pilot][(int) k] = line.value().getImaginary();
    }
    return !lines.isEmpty();
  }

  @Override
  public boolean isLive() {
    return table.live;
  }

  @Override
  public double[] truthDeg() {
    return truthDeg;
  }

  @Override
  public double done() {
    return table.done();
  }
}
