package org.hybridprecoder.io.internal.recording;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.readers.internal.snapshots.LogTable;
import org.hybridprecoder.readers.internal.snapshots.ReadingColumns;
import org.hybridprecoder.readers.internal.table.AngleColumn;
import org.hybridprecoder.readers.internal.table.Column;
import org.hybridprecoder.readers.internal.table.ComplexColumns;
import org.hybridprecoder.readers.internal.table.Heading;
import org.hybridprecoder.readers.internal.table.Level;
import org.hybridprecoder.readers.internal.table.Quantity;
import org.hybridprecoder.readers.internal.table.Sheet;
import org.hybridprecoder.readers.internal.table.StatedColumns;
import org.hybridprecoder.readers.internal.table.Unit;

/**
 * The columns of a log of several stations, which has a line for each reading. They read the
 * table's current row.
 */
final class FixColumns {
  final Column time;
  final Column station;
  final Optional<Column> beam;
  final Optional<ComplexColumns.Joined> pilot;
  final Optional<ComplexColumns.Joined> power;
  final Optional<AngleColumn> azimuth;
  final Optional<AngleColumn> elevation;

  /** None, x and y, or z too. */
  final List<Column> truth;

  /** Those that name a user or a polarisation, of which a fix can have only one. */
  final List<Column> users;

  private final List<Column> all;
  private final int row;
  private final double secondsPerUnit;
  private final double[] metresPerUnit;

  /** The lines of a fix mostly repeat its true position, which is then parsed once. */
  private final String[] lastTruth = {"", "", ""};

  private final double[] lastTruthM = {Double.NaN, Double.NaN, Double.NaN};

  FixColumns(LogTable table) {
    all = table.sheet.columns;
    row = table.sheet.rows;
    time =
        one("time", name -> name.is(Quantity.TIME, Quantity.NUMBER))
            .or(() -> one("time", name -> name.is(Quantity.SNAPSHOT, Quantity.NUMBER)))
            .orElseThrow(() -> missing("time"));
    secondsPerUnit = time.heading.unit(Unit.Dimension.TIME).orElse(Unit.S).size / Unit.S.size;
    station =
        one(
                "station",
                name -> name.is(Quantity.STATION, Quantity.NUMBER) && Level.unit(name).isEmpty())
            .orElseThrow(() -> missing("station"));
    beam = one("beam", ReadingColumns::namesBeams);
    azimuth = angle("azimuth", Quantity.AZIMUTH, table);
    elevation = angle("elevation", Quantity.ELEVATION, table);
    truth =
        Stream.of(Quantity.X, Quantity.Y, Quantity.Z)
            .map(
                axis ->
                    one(
                        "true_" + Checks.label(axis) + "_m",
                        name -> name.names(Quantity.TRUTH) && name.names(axis)))
            .takeWhile(Optional::isPresent)
            .map(Optional::orElseThrow)
            .toList();
    metresPerUnit =
        truth.stream()
            .mapToDouble(own -> own.heading.unit(Unit.Dimension.LENGTH).orElse(Unit.M).size)
            .toArray();
    if (truth.size() == 1) {
      throw missing("true_y_m");
    }
    List<Column> used = new ArrayList<>(List.of(time, station));
    Stream.of(azimuth, elevation)
        .flatMap(Optional::stream)
        .map(AngleColumn::column)
        .forEach(used::add);
    used.addAll(truth);
    users =
        all.stream()
            .filter(
                own ->
                    !used.contains(own)
                        && (own.heading.is(Quantity.USER, Quantity.NUMBER)
                            || own.heading.is(Quantity.CONDITION))
                        && Level.unit(own.heading).isEmpty())
            .toList();
    List<Column> first =
        beam.map(own -> ReadingColumns.parts(table.sheet, own, used)).orElse(List.of());
    boolean complex = first.size() == 2 || first.stream().anyMatch(Column::isWrittenComplex);
    used.addAll(first);
    // Stations may differ in their receivers, so powers may stand beside complex pilots.
    List<Column> powers =
        complex
            ? one("power_dbm", name -> name.names(Quantity.POWER) && !name.names(Quantity.ELEMENT))
                .filter(own -> !first.contains(own))
                .stream()
                .toList()
            : first;
    pilot = complex ? Optional.of(table.joined(first).columns().get(0)) : Optional.empty();
    power =
        powers.isEmpty() ? Optional.empty() : Optional.of(table.joined(powers).columns().get(0));
    if (beam.isPresent() ? first.isEmpty() : azimuth.isEmpty()) {
      throw new BadInputException(
          "no one column holds the readings; a line needs beam with power_dbm or with re and im, or else azimuth_deg. --columns NAME=power_dbm says what a column is");
    }
    used.addAll(powers);
    beam.ifPresent(used::add);
    table.notes.add(
        "a line for each reading, from "
            + used.stream()
                .distinct()
                .map(own -> own.heading.text())
                .collect(Collectors.joining(", ")));
    table.take(used);
  }

  private static BadInputException missing(String meaning) {
    return new BadInputException(
        "it has no column %1$s; name one so in a header, or add --columns NAME=%1$s"
            .formatted(meaning));
  }

  /** The only column with such a name. */
  private Optional<Column> one(String meaning, Predicate<Heading> test) {
    List<Column> found = all.stream().filter(own -> test.test(own.heading)).toList();
    if (found.size() > 1) {
      throw new BadInputException(
          Sheet.list(found)
              + " could each be the "
              + meaning
              + "; leave out all but one"
              + Sheet.ask(found.subList(1, found.size()), StatedColumns.IGNORE));
    }
    return found.stream().findFirst();
  }

  private Optional<AngleColumn> angle(String meaning, Quantity quantity, LogTable table) {
    return one(
            meaning + "_deg",
            name ->
                name.names(quantity)
                    && !name.names(Quantity.TRUTH, Quantity.ERROR, Quantity.BEAM)
                    && (quantity == Quantity.ELEVATION || !name.names(Quantity.ELEVATION)))
        .map(
            own ->
                AngleColumn.ofDirection(
                    own,
                    meaning,
                    () ->
                        table
                            .sheet
                            .statedUnit(Unit.Dimension.ANGLE)
                            .or(
                                () ->
                                    Optional.of(Unit.DEG)
                                        .filter(any -> own.largest() >= AngleColumn.WHOLE_TURN))));
  }

  /** A number in the column's unit, a time of day, or a date with one. */
  double seconds() {
    String text = time.text(row);
    if (!text.contains(":")) {
      return secondsPerUnit * time.real(row);
    }
    try {
      if (text.indexOf(':') <= 2) {
        return LocalTime.parse(text).toNanoOfDay() / 1e9;
      }
      TemporalAccessor parsed =
          DateTimeFormatter.ISO_DATE_TIME.parseBest(
              text.replaceFirst(" ", "T"), OffsetDateTime::from, LocalDateTime::from);
      Instant instant =
          parsed instanceof LocalDateTime local
              ? local.toInstant(ZoneOffset.UTC)
              : Instant.from(parsed);
      return instant.getEpochSecond() + instant.getNano() / 1e9;
    } catch (DateTimeParseException e) {
      throw time.refusal(
          row, "which is no time; write seconds, 14:03:07.25 or 2025-03-17T14:03:07.25");
    }
  }

  /** That time for a table: a date as it was written, and a number with a decimal point. */
  String timeText() {
    String text = time.text(row);
    return text.contains(":") || text.matches("-?\\d+(\\.\\d+)?")
        ? text
        : Numbers.plain(time.real(row));
  }

  /** One true coordinate in metres, or NaN. */
  double truthM(int axis) {
    String text = truth.get(axis).text(row);
    if (!text.equals(lastTruth[axis])) {
      lastTruthM[axis] = truth.get(axis).realOrNan(row) * metresPerUnit[axis];
      lastTruth[axis] = text;
    }
    return lastTruthM[axis];
  }
}
