package org.hybridprecoder.readers.internal.array;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.readers.internal.table.Column;
import org.hybridprecoder.readers.internal.table.Heading;
import org.hybridprecoder.readers.internal.table.NamedArray;
import org.hybridprecoder.readers.internal.table.Quantity;
import org.hybridprecoder.readers.internal.table.Sheet;
import org.hybridprecoder.readers.internal.table.Table;
import org.hybridprecoder.readers.internal.text.Cells;
import org.hybridprecoder.readers.internal.text.Delimiter;
import org.hybridprecoder.readers.internal.text.RowStream;
import org.hybridprecoder.readers.internal.text.TextTable;

/**
 * Reads element positions from a file of any format.
 *
 * @param wanted the user's choice of columns; if it is empty they are recognised, or asked for
 * @param unitGiven whether the user has named the unit
 */
public record LayoutReader(List<String> wanted, Table.Request request, boolean unitGiven) {
  private static final List<String> BY_ROWS = List.of("rows");

  /** The file's positions. */
  public RawLayout read(Path file) {
    return Table.read(file, request, this::of);
  }

  private RawLayout of(Table table) {
    Sheet sheet =
        table
            .lines()
            .map(lines -> Sheet.of(withDecimals(lines.table(), table), request.columns()))
            .orElseGet(() -> Sheet.of(coordinates(table), table))
            .unshifted();
    List<Column> body = sheet.body();
    boolean matrix = table.holdsArrays() && !sheet.hasHeader();
    int shorter = Math.min(sheet.rows, body.size());
    if (matrix
        && wanted.isEmpty()
        && shorter > 1
        && (shorter > 3 || Math.max(sheet.rows, body.size()) <= 3)) {
      throw new BadInputException(
          "in a "
              + sheet.rows
              + " x "
              + body.size()
              + " matrix either the rows or the columns could be the elements; choose with array-columns 1,2,3 for an element a row, or array-columns rows for MATLAB's 3 x N");
    }
    // Rows that are named have been turned into columns already.
    boolean byRows =
        body.stream().noneMatch(column -> column.heading.names(Quantity.values()))
            && (wanted.equals(BY_ROWS)
                || (wanted.isEmpty()
                    && sheet.rows <= 3
                    && body.size() > (matrix ? sheet.rows : 4)));
    if (byRows) {
      sheet =
          sheet.turned(
              body,
              Collections.nCopies(
                  Checks.count("coordinates of an element", sheet.rows, 1, 3), Heading.NONE));
    }
    return Positions.of(
        sheet,
        !isRecognising()
            ? ColumnChoice.given(wanted, sheet.columns)
            : matrix || byRows
                ? ColumnChoice.inOrder(sheet.columns)
                : ColumnChoice.recognised(sheet),
        unitGiven);
  }

  private boolean isRecognising() {
    return wanted.isEmpty() || wanted.equals(BY_ROWS);
  }

  /**
   * The variables that are each one coordinate, as vectors or as the matrices of a meshgrid; or
   * else one matrix.
   */
  private List<NamedArray.Block> coordinates(Table table) {
    Optional<NamedArray> whole = table.named(request.variable().orElse("positions"));
    List<NamedArray> named =
        table.arrays().stream()
            .filter(array -> whole.isEmpty() && isCoordinate(array.heading))
            .filter(
                array ->
                    request
                        .variable()
                        .map(struct -> array.name.startsWith(struct + "."))
                        .orElse(true))
            .toList();
    // Beside x and y, an angle is a setting such as the directions of a plot.
    List<NamedArray> axes =
        named.stream()
            .filter(array -> array.heading.names(Quantity.X, Quantity.Y, Quantity.Z))
            .toList();
    return named.size() > 1
        ? (wanted.isEmpty() && axes.size() > 1 ? axes : named)
            .stream().map(NamedArray::flattened).toList()
        : List.of(whole.orElseGet(table::chosen).asTable(false));
  }

  private boolean isCoordinate(Heading name) {
    return isRecognising()
        ? name.names(
            Quantity.X,
            Quantity.Y,
            Quantity.Z,
            Quantity.EAST,
            Quantity.NORTH,
            Quantity.UP,
            Quantity.RADIUS,
            Quantity.AZIMUTH,
            Quantity.ANGLE,
            Quantity.ELEVATION)
        : wanted.stream()
            .anyMatch(
                entry -> new Heading(entry.replaceFirst("^.*=", "")).stem().equals(name.stem()));
  }

  /**
   * Lines such as 0,5 are one decimal or two whole coordinates; only a header or the user can say
   * which.
   */
  private TextTable withDecimals(TextTable lines, Table table) {
    boolean doubtful =
        lines.delimiter == Delimiter.COMMA
            && lines.above.stream().allMatch(row -> row.cells().size() < 2)
            && wanted.size() < 2
            && lines.rows.stream()
                .allMatch(row -> String.join(",", row.cells()).matches("[+-]?\\d+(,\\d+)?"));
    if (!doubtful) {
      return lines;
    }
    TextTable decimals =
        RowStream.of(
                table.text(Cells::isNumber).orElseThrow(),
                table.source,
                Optional.of(Delimiter.SEMICOLON))
            .table();
    if (wanted.isEmpty()
        && lines.rows.stream().allMatch(row -> row.cells().size() == 2)
        && !Sheet.of(decimals, request.columns())
            .columns
            .get(0)
            .heading
            .names(Quantity.X, Quantity.Y, Quantity.Z)) {
      throw lines.refusal(
          lines.rows.get(0),
          "the comma could be a decimal mark or part two coordinates; choose with array-columns 1 or array-columns 1,2");
    }
    return decimals;
  }
}
