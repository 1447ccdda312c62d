package org.hybridprecoder.readers.internal.table;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;

/**
 * Accounts for all that a reader does not use of a sheet, so that nothing is dropped in silence.
 */
public final class Leftovers {
  private final Sheet sheet;
  private final Collection<Column> used;

  /** The other columns, but for empty margins. */
  public final List<Column> columns;

  public Leftovers(Sheet sheet, Collection<Column> used) {
    this.sheet = sheet;
    this.used = new LinkedHashSet<>(used);
    columns =
        sheet.columns.stream()
            .filter(
                column -> !this.used.contains(column) && !column.texts().allMatch(String::isEmpty))
            .toList();
  }

  /**
   * Refuses a column that parts the rows into groups. It does so if it names their source, or if it
   * tells rows apart that have the same keys, and does not only count the repeats.
   *
   * @param keys the columns that say what a row is about, such as its angle
   */
  public Leftovers requireOneGroup(List<Column> keys) {
    for (Column column : columns) {
      Heading heading = column.heading;
      long groups = distinct(List.of(column));
      // Each element of a layout may be called a cell or a station of its own.
      boolean shared = 2 * groups <= sheet.rows;
      boolean named = heading.namesSource() && (shared || heading.names(Quantity.CONDITION));
      boolean resolves =
          shared
              && !keys.isEmpty()
              && !heading.names(Quantity.REMARK, Quantity.SNAPSHOT, Quantity.TIME, Quantity.FRAME)
              && 2 * distinct(keys)
                  <= distinct(Stream.concat(keys.stream(), Stream.of(column)).toList());
      if (groups > 1 && (named || resolves)) {
        throw grouping(column);
      }
    }
    return this;
  }

  /** The refusal of such a column. */
  public static BadInputException grouping(Column column) {
    return column.ask(
        "varies, and parts the rows into groups; keep the rows of one", StatedColumns.IGNORE);
  }

  private long distinct(List<Column> some) {
    return IntStream.range(0, sheet.rows)
        .mapToObj(row -> some.stream().map(column -> column.text(row)).toList())
        .filter(cells -> !cells.stream().allMatch(String::isEmpty))
        .distinct()
        .count();
  }

  /**
   * The phrases for the line "read as": what is left out, and which words of the rest are not
   * understood.
   */
  public List<String> notes() {
    List<Object> left = Stream.<Object>concat(columns.stream(), sheet.absent.stream()).toList();
    Map<String, String> unknown = new LinkedHashMap<>();
    used.forEach(
        column ->
            column
                .heading
                .unknownWords()
                .forEach(word -> unknown.putIfAbsent(word, word + " in " + column)));
    List<Column> stated =
        used.stream()
            .filter(column -> !column.heading.toString().equals(column.heading.text()))
            .toList();
    return Stream.of(
            stated.isEmpty() ? "" : "as stated: " + Sheet.list(stated),
            left.isEmpty() ? "" : Sheet.list(left) + " left out",
            unknown.isEmpty() ? "" : "not understood: " + Sheet.list(List.copyOf(unknown.values())))
        .filter(note -> !note.isEmpty())
        .toList();
  }
}
