package org.hybridprecoder.readers.internal.snapshots;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.hybridprecoder.readers.internal.table.Column;
import org.hybridprecoder.readers.internal.table.ComplexColumns;
import org.hybridprecoder.readers.internal.table.Heading;
import org.hybridprecoder.readers.internal.table.Level;
import org.hybridprecoder.readers.internal.table.Part;
import org.hybridprecoder.readers.internal.table.Quantity;
import org.hybridprecoder.readers.internal.table.Sheet;
import org.hybridprecoder.readers.internal.table.Unit;
import org.hybridprecoder.readers.internal.text.Cells;

/** The columns of a log with a line for each reading, narrowband or wideband. */
public final class ReadingColumns {
  /** The rank of a column that is no reading by its name. */
  private static final int NO_READING = 4;

  private static final Pattern BEAM_NAME = Pattern.compile("[^\\d-]*(\\d{1,9})(?:[.,]0*)?");

  public final Column beams;
  public final ComplexColumns.Joined value;
  public final TrueAngles truth;
  private final LogTable table;

  /**
   * @param keys the columns that say which snapshot or subcarrier a line is about, or where its
   *     user was
   * @param parts the one or two of the readings
   */
  public ReadingColumns(
      LogTable table, Column beams, List<Column> keys, List<Column> parts, PilotList pilots) {
    this.table = table;
    this.beams = beams;
    table.notes.add(
        "a line for each reading, with its beam in "
            + beams
            + " and its value in "
            + Sheet.list(parts));
    table.take(Stream.of(keys, parts, List.of(beams)).flatMap(List::stream).toList());
    value = table.joined(parts).columns().get(0);
    truth = TrueAngles.of(keys, pilots);
  }

  /** Whether a column says which beam its line is about. */
  public static boolean namesBeams(Heading heading) {
    return heading.is(Quantity.BEAM, Quantity.NUMBER, Quantity.STATION)
        && Level.unit(heading).isEmpty()
        && heading.unit(Unit.Dimension.ANGLE).isEmpty();
  }

  /** Whether a column says that, or which sender its line is about. */
  static boolean namesOrigin(Heading heading) {
    return namesBeams(heading) || heading.is(Quantity.STATION, Quantity.NUMBER);
  }

  /** Whether a column may tell one snapshot from another by its name. */
  static boolean namesKey(Heading heading) {
    return Level.unit(heading).isEmpty()
        && !heading.isNumbered()
        && rank(heading) == NO_READING
        && (heading.isEmpty()
            || heading.names(Quantity.TIME, Quantity.SNAPSHOT, Quantity.FRAME, Quantity.USER)
            || heading.names(Quantity.AZIMUTH, Quantity.ELEVATION, Quantity.ANGLE)
            || namesSender(heading)
            || (heading.namesOnly(Quantity.INDEX) && !heading.names(Quantity.IN_PHASE)));
  }

  /** Whether a column names a station or a polarisation. A tx may as well be the beam's antenna. */
  public static boolean namesSender(Heading heading) {
    return heading.names(Quantity.STATION, Quantity.CONDITION)
        && !heading.names(Quantity.FREQUENCY, Quantity.ELEMENT);
  }

  /**
   * How likely a name is that of the readings, from 0 for the likeliest. A station's own power is
   * none.
   */
  private static int rank(Heading heading) {
    if (heading.names(Quantity.POWER)) {
      return heading.names(Quantity.ELEMENT) ? NO_READING : 0;
    }
    return heading.names(Quantity.LOSS)
        ? 3
        : heading.names(Quantity.SIGNAL, Quantity.MAGNITUDE)
            ? 1
            : heading.names(Quantity.SNR) ? 2 : NO_READING;
  }

  /**
   * The one column of the readings beside some others, or their two parts; empty if that is not
   * clear.
   */
  public static List<Column> parts(Sheet sheet, Column beams, List<Column> keys) {
    List<Column> columns =
        sheet.columns.stream()
            .filter(column -> !column.equals(beams) && !keys.contains(column))
            .filter(
                column -> !column.isText() && !column.isLabel() && !column.heading.namesSource())
            .toList();
    for (Part first : List.of(Part.REAL, Part.MAGNITUDE, Part.POWER)) {
      List<Column> pair =
          Part.among(columns, first, first == Part.REAL ? Part.IMAGINARY : Part.PHASE);
      if (pair.size() == 2 && Part.among(columns, first).size() == 1) {
        return pair;
      }
    }
    ToIntFunction<Column> rank =
        column ->
            column.isComplex()
                ? -1
                : 2 * rank(column.heading) + (Level.named(column.heading).isPresent() ? 0 : 1);
    int best = columns.stream().mapToInt(rank).min().orElse(0);
    List<Column> likeliest =
        columns.stream().filter(column -> rank.applyAsInt(column) == best).toList();
    return likeliest.size() == 1 ? likeliest : List.of();
  }

  /** Goes on to the next line that has a reading, and gives its beam's number; empty at the end. */
  public OptionalInt next() {
    int row = table.sheet.rows;
    while (table.next()) {
      if (!beams.isMissing(row) || !value.isMissing(row)) {
        return OptionalInt.of(number(beams));
      }
    }
    return OptionalInt.empty();
  }

  /** The beam's number in the current row of a column. */
  public static int number(Column beams) {
    int row = beams.rows;
    String text = beams.text(row);
    // A log has millions of plain numbers, which need no pattern.
    if (text.length() < 10 && StringUtils.isNumeric(text) && StringUtils.isAsciiPrintable(text)) {
      return Integer.parseInt(text);
    }
    Matcher name = BEAM_NAME.matcher(text);
    // A program may write a whole number as 3.000e+00.
    double number =
        name.matches()
            ? Double.parseDouble(name.group(1))
            : Cells.isNumber(text) ? beams.real(row) : -1;
    if (number < 0 || number != (int) number) {
      throw beams.refusal(row, "which is not a beam's number");
    }
    return (int) number;
  }
}
