package org.hybridprecoder.readers.internal.snapshots;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.readers.internal.table.Column;
import org.hybridprecoder.readers.internal.table.Heading;
import org.hybridprecoder.readers.internal.table.Level;
import org.hybridprecoder.readers.internal.table.Quantity;
import org.hybridprecoder.readers.internal.table.Sheet;
import org.hybridprecoder.readers.internal.table.StatedColumns;
import org.hybridprecoder.readers.internal.table.Table;
import org.hybridprecoder.readers.internal.text.RowStream;
import org.hybridprecoder.readers.internal.text.TextTable;

/**
 * A table with a line for each pilot, turned. Names or numbers in its first column become the
 * header.
 */
final class Transposition {
  private Transposition() {}

  /** Whether the first column of a table names a different pilot in each line. */
  static boolean isNamedBy(Sheet sheet) {
    Column first = sheet.columns.get(0);
    List<String> cells = first.texts().toList();
    return cells.size() > 1
        && Set.copyOf(cells).size() == cells.size()
        && (ReadingColumns.namesBeams(first.heading)
            || cells.stream()
                .map(Heading::new)
                .allMatch(name -> name.isNumbered() && name.names(Quantity.PILOT)))
        && sheet.columns.stream()
            .noneMatch(column -> column.heading.text().matches("(?i)(beam|ssb|sector)\\D?\\d+.*"));
  }

  /**
   * A line for each pilot is as long as the log, so it cannot be streamed. {@code why} is for the
   * notes.
   */
  static Snapshots of(Table file, PilotList expected, String why) {
    List<TextTable.Row> lines = file.lines().orElseThrow().rest();
    int pilots = expected.chosen().size();
    List<TextTable.Row> above =
        new ArrayList<>(lines.stream().takeWhile(row -> !TextLog.isData(row)).toList());
    List<TextTable.Row> data = new ArrayList<>(lines.subList(above.size(), lines.size()));
    data.removeIf(row -> row.comment() || row.text().isBlank());
    while (data.size() > pilots && TextLog.isEmpty(data.get(data.size() - 1))) {
      data.remove(data.size() - 1);
    }
    if (data.isEmpty()) {
      throw new BadInputException("no numbers were found in it");
    }
    // A header of times or counts looks like data, but for its corner.
    String corner = data.get(0).cell(0);
    if (data.size() > 1
        && (ReadingColumns.namesBeams(new Heading(corner))
            || (corner.isEmpty() && data.size() > pilots))) {
      above.add(data.remove(0));
    }
    int width = data.get(0).cells().size();
    for (TextTable.Row row : data) {
      if (row.cells().size() != width) {
        throw new BadInputException(
            "line "
                + row.line()
                + " has "
                + row.cells().size()
                + " cells, and line "
                + data.get(0).line()
                + " has "
                + width
                + "; a missing reading needs its own empty cell, or NaN");
      }
    }
    boolean headed =
        !above.isEmpty() && width > 1 && above.get(above.size() - 1).cells().size() == width;
    List<Heading> names =
        headed
            ? file.request
                .columns()
                .applyTo(
                    above.remove(above.size() - 1).cells().stream().map(Heading::new).toList(),
                    file.source,
                    false)
            : Collections.nCopies(width, Heading.NONE);
    List<TextTable.Row> rows = new ArrayList<>();
    above.forEach(
        title ->
            rows.add(new TextTable.Row(title.line(), List.of(title.text()), title.text(), true)));
    for (int c = 0; c < width; c++) {
      int column = c;
      boolean numbersBeams = ReadingColumns.namesBeams(names.get(c));
      if (numbersBeams
          || (!names
                  .get(c)
                  .namesOnly(
                      Quantity.AZIMUTH, Quantity.ELEVATION, Quantity.ANGLE, Quantity.CONDITION)
              && !names.get(c).isIgnored())) {
        rows.add(
            TextTable.Row.ofCells(
                c + 1,
                data.stream()
                    .map(row -> row.cell(column))
                    .map(cell -> numbersBeams && cell.matches("\\d+") ? "beam" + cell : cell)
                    .toList()));
      }
    }
    return new TableSnapshots(
        new LogTable(
            RowStream.of(rows, file.source + ", transposed"),
            file.format() + why,
            StatedColumns.NONE,
            Level.naming(names).orElse(Heading.NONE)),
        expected);
  }
}
