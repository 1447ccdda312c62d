package org.hybridprecoder.readers.internal.snapshots;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.readers.internal.table.Column;
import org.hybridprecoder.readers.internal.table.ComplexColumns;
import org.hybridprecoder.readers.internal.table.Heading;
import org.hybridprecoder.readers.internal.table.Leftovers;
import org.hybridprecoder.readers.internal.table.Level;
import org.hybridprecoder.readers.internal.table.Part;
import org.hybridprecoder.readers.internal.table.Quantity;
import org.hybridprecoder.readers.internal.table.Sheet;
import org.hybridprecoder.readers.internal.table.SizeColumn;
import org.hybridprecoder.readers.internal.table.StatedColumns;
import org.hybridprecoder.readers.internal.table.Table;
import org.hybridprecoder.readers.internal.table.Unit;
import org.hybridprecoder.readers.internal.text.RowStream;

/** A log of any format, a row at a time. Not thread-safe. */
public final class LogTable {
  /** Where the rows come from. */
  interface Rows {
    /** The first rows. The one after its last is the current one. */
    Sheet sheet();

    /** Says how many cells every row must have. */
    default void require(int cells) {}

    /** Goes on to the next row; false at the end. */
    boolean next();

    /** The line of the current row. */
    int line();

    /** The share that has been read. */
    double done();
  }

  public final List<String> notes = new ArrayList<>();
  public final List<String> warnings = new ArrayList<>();

  /** Its columns, whose row after the last is the current one. */
  public final Sheet sheet;

  /** Whether the rows are taken as they arrive. The sheet then has only the first. */
  public final boolean live;

  final Rows rows;

  /** What stands for the heading of readings that name no unit themselves. */
  private final Heading caption;

  /** The columns that name the rows' source, each with its first entry. */
  private final Map<Column, String> sources = new LinkedHashMap<>();

  /** One of them that has changed since. */
  private Optional<Column> mixed = Optional.empty();

  /** Of lines of text. {@code format} names the file's kind. */
  public LogTable(RowStream lines, String format, StatedColumns stated, Heading caption) {
    notes.add(format);
    live = lines.isLive();
    rows = new TextLog(lines, stated, notes, warnings);
    sheet = rows.sheet();
    notes.addAll(sheet.doubts);
    this.caption = caption;
  }

  /** Of arrays. */
  LogTable(Table table, PilotList expected, boolean transposed) {
    live = false;
    rows = new ArrayLog(table, expected, transposed, notes, warnings);
    sheet = rows.sheet();
    caption = sheet.caption;
  }

  /** Of a file of any format. */
  public static LogTable of(Table file, PilotList pilots, boolean transposed) {
    return file.lines()
        .map(lines -> new LogTable(lines, file.format(), file.request.columns(), Heading.NONE))
        .orElseGet(() -> new LogTable(file, pilots, transposed));
  }

  /** Says which columns every row must reach, and accounts for the others. */
  public void take(Collection<Column> used) {
    rows.require(1 + used.stream().mapToInt(column -> column.index).max().orElseThrow());
    Leftovers left = new Leftovers(sheet, used);
    notes.addAll(left.notes());
    sheet.columns.stream()
        .filter(
            column ->
                column.heading.namesSource()
                    && (left.columns.contains(column) || !column.heading.names(Quantity.FREQUENCY)))
        .forEach(column -> sources.put(column, ""));
  }

  /**
   * The pilots that some columns hold, whole or in parts. Losses become gains, on their own scale.
   */
  public ComplexColumns joined(List<Column> values) {
    List<Part> parts = Part.of(values);
    if (parts.contains(Part.IMAGINARY) || parts.contains(Part.PHASE)) {
      ComplexColumns joined =
          ComplexColumns.named(values, sheet.statedUnit(Unit.Dimension.ANGLE), Level.AMPLITUDE);
      notes.add(joined.form());
      return joined;
    }
    values.forEach(
        column ->
            column.refuse(Quantity.ERROR, "and the whole reading is needed here", "power_db"));
    Level level = level(values).orElse(Level.DB);
    Map<Column, SizeColumn> losses =
        SizeColumn.of(values, caption, any -> level).stream()
            .filter(SizeColumn::loss)
            .collect(Collectors.toMap(SizeColumn::column, size -> size));
    if (losses.isEmpty()) {
      return ComplexColumns.whole(values);
    }
    notes.add("losses, taken as gains");
    return ComplexColumns.alone(
        values,
        (column, row) -> {
          SizeColumn loss = losses.get(column);
          return loss == null ? column.number(row) : new Complex(loss.asGain(column.real(row)));
        },
        "losses");
  }

  /** What the header says of the real readings in some columns. */
  public Optional<Level> level(List<Column> values) {
    return Level.naming(values.stream().map(column -> column.heading).toList())
        .flatMap(Level::named)
        .or(() -> sheet.statedUnit(Unit.Dimension.LEVEL).map(Level::of))
        .or(() -> Level.named(caption));
  }

  /** What is known of the pilots in some columns, given their first rows. */
  Snapshots.Head describe(
      List<ComplexColumns.Joined> entries,
      List<List<Complex>> first,
      PilotOrder order,
      TrueAngles truth) {
    truth.note().ifPresent(notes::add);
    return new Snapshots.Head(
        first,
        entries.stream()
            .anyMatch(entry -> entry.parts().size() > 1 || entry.parts().get(0).isWrittenComplex()),
        level(entries.stream().map(entry -> entry.parts().get(0)).toList()),
        order.numbers(),
        truth.angles().size(),
        notes,
        Stream.of(warnings, order.warnings(), truth.warnings()).flatMap(List::stream).toList());
  }

  /**
   * Goes on to the next row; false at the end. One model holds at one frequency, so that must not
   * change.
   */
  public boolean next() {
    if (!rows.next()) {
      return false;
    }
    for (Map.Entry<Column, String> first : sources.entrySet()) {
      Column column = first.getKey();
      String own = column.isMissing(sheet.rows) ? first.getValue() : column.text(sheet.rows);
      if (first.getValue().isEmpty()) {
        first.setValue(own);
      } else if (!own.equals(first.getValue())) {
        if (column.heading.names(Quantity.FREQUENCY)) {
          throw Leftovers.grouping(column);
        }
        mixed = Optional.of(column);
      }
    }
    return true;
  }

  /** Refuses rows so far that came from several stations or polarisations. */
  public void requireOneSource() {
    if (mixed.isPresent()) {
      throw Leftovers.grouping(mixed.get());
    }
  }

  /** The current row's entries in some columns. */
  String label(List<Column> columns) {
    return columns.stream().map(column -> column.text(sheet.rows)).collect(Collectors.joining(" "));
  }

  /** The columns that name a user or a pass. */
  List<Column> users() {
    return sheet.columns.stream()
        .filter(column -> column.heading.is(Quantity.USER, Quantity.NUMBER))
        .toList();
  }

  /** The line of the current row. */
  public int line() {
    return rows.line();
  }

  /** The share that has been read. */
  public double done() {
    return rows.done();
  }
}
