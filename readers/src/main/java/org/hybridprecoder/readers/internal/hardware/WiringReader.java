package org.hybridprecoder.readers.internal.hardware;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.decomposition.Wiring;
import org.hybridprecoder.readers.internal.matrix.Entries;
import org.hybridprecoder.readers.internal.matrix.Matrices;
import org.hybridprecoder.readers.internal.matrix.Reading;
import org.hybridprecoder.readers.internal.table.Sheet;
import org.hybridprecoder.readers.internal.table.StatedColumns;
import org.hybridprecoder.readers.internal.table.Table;
import org.hybridprecoder.readers.internal.text.Brackets;
import org.hybridprecoder.readers.internal.text.Cells;
import org.hybridprecoder.readers.internal.text.Delimiter;
import org.hybridprecoder.readers.internal.text.RowStream;
import org.hybridprecoder.readers.internal.text.TextTable;

/**
 * Reads a wiring: a table with a row for each element and a mark in the column of each of its
 * chains, or a list of the elements' chains.
 */
public final class WiringReader {
  /** What people put in a cell that is wired, and in one that is not. */
  private static final String WIRED = "(?iu)x|y|yes|true|on|[*+•●✓✔×]";

  private static final String OPEN = "(?iu)|n|no|false|off|nan|[-.·]";

  /** A word between delimiters, at the line's end or in quotes. */
  private static final Pattern CELL = Pattern.compile("(?<![^\\s,;|\"])[^\\s,;|\"]+");

  private static final Matrices NUMBERS =
      new Matrices(Table.Request.NONE, Optional.of(Entries.COMPLEX), false);

  /**
   * What a table holds.
   *
   * @param note how it was read
   */
  public record Read(Wiring wiring, String note) {}

  private WiringReader() {}

  /** From a file of any format. */
  public static Read read(Path file, StatedColumns columns) {
    return Table.read(
        file,
        new Table.Request(Optional.empty(), columns),
        table ->
            table
                .text(cell -> Cells.isNumber(cell) || cell.matches(WIRED))
                .map(text -> parse(text, table.source, columns))
                .orElseGet(() -> of(NUMBERS.read(table))));
  }

  /** From the text of a table; {@code source} names it in messages. */
  public static Read parse(String text, String source, StatedColumns columns) {
    String plain = Brackets.removed(text);
    // Only numbers show a table's delimiter and its first line. A list may have none, so its header
    // is tried with each.
    for (Delimiter delimiter : Delimiter.values()) {
      Optional<Read> listed =
          WiringList.of(RowStream.of(plain, source, Optional.of(delimiter)), columns);
      if (listed.isPresent()) {
        return listed.get();
      }
    }
    String digits = plain.lines().map(WiringReader::withDigits).collect(Collectors.joining("\n"));
    return of(NUMBERS.read(Sheet.of(filled(digits, source), columns)));
  }

  /** A header may have the words of marks too, but beside other names and without a number. */
  private static String withDigits(String line) {
    List<String> words = CELL.matcher(line).results().map(MatchResult::group).toList();
    long others =
        words.stream()
            .skip(1)
            .filter(word -> !word.matches(WIRED) && !word.matches(OPEN) && !Cells.isNumber(word))
            .count();
    return others > 0 && words.stream().noneMatch(Cells::isNumber)
        ? line
        : CELL.matcher(line)
            .replaceAll(
                word ->
                    word.group().matches(WIRED) ? "1" : word.group().matches(OPEN) ? "0" : "$0");
  }

  /** The table, with 0 in every empty cell of a column of marks. */
  private static TextTable filled(String text, String source) {
    // Among marks, 0,1 is no decimal.
    RowStream stream =
        RowStream.of(
            text,
            source,
            Optional.of(Delimiter.COMMA)
                .filter(comma -> text.contains(",") && text.matches("[01,\\s]*")));
    List<TextTable.Row> rows = stream.rest();
    List<TextTable.Row> marked =
        rows.stream().filter(row -> !row.comment() && row.cells().contains("1")).toList();
    // A header of bare numbers, with an empty corner, looks like such a row.
    List<TextTable.Row> body =
        marked.size() > 2
                && rows.stream().anyMatch(row -> row.cell(0).matches("[2-9]"))
                && marked.get(0).cell(0).isEmpty()
            ? marked.subList(1, marked.size())
            : marked;
    int[] columns =
        IntStream.range(0, body.stream().mapToInt(row -> row.cells().size()).max().orElse(0))
            .filter(
                c ->
                    body.stream().anyMatch(row -> row.cell(c).equals("1"))
                        && body.stream().noneMatch(row -> row.cell(c).matches("[2-9]|\\d{2,}")))
            .toArray();
    Set<Integer> lines = body.stream().map(TextTable.Row::line).collect(Collectors.toSet());
    boolean hasGaps = stream.delimiter() != Delimiter.SPACES && columns.length > 0;
    UnaryOperator<TextTable.Row> filled =
        row -> hasGaps && lines.contains(row.line()) ? withZeros(row, columns) : row;
    return new TextTable(source, stream.delimiter(), rows.stream().map(filled).toList());
  }

  /** A row with 0 in the empty cells of some columns. */
  private static TextTable.Row withZeros(TextTable.Row row, int[] columns) {
    int width = Math.max(row.cells().size(), columns[columns.length - 1] + 1);
    IntFunction<String> cell =
        c -> row.cell(c).isEmpty() && Arrays.binarySearch(columns, c) >= 0 ? "0" : row.cell(c);
    return TextTable.Row.ofCells(row.line(), IntStream.range(0, width).mapToObj(cell).toList());
  }

  private static Read of(Reading reading) {
    ComplexMatrix table = reading.matrix();
    Optional<Read> listed = WiringList.of(table);
    if (listed.isPresent()) {
      return listed.get();
    }
    boolean[][] wired = new boolean[table.rows()][table.columns()];
    for (int n = 0; n < table.rows(); n++) {
      for (int c = 0; c < table.columns(); c++) {
        wired[n][c] = table.real(n, c) == 1;
        if (table.imaginary(n, c) != 0 || !(wired[n][c] || table.real(n, c) == 0)) {
          throw BadInputException.of(
              "wiring at row " + (n + 1) + ", column " + (c + 1),
              table.imaginary(n, c) == 0 ? Numbers.plain(table.real(n, c)) : "a complex number",
              "1 where the chain feeds the element, and 0 elsewhere");
        }
      }
    }
    return new Read(
        Wiring.of(wired),
        table.rows()
            + " elements x "
            + table.columns()
            + " chains; "
            + Stream.concat(reading.notes().stream(), reading.warnings().stream())
                .collect(Collectors.joining("; ")));
  }
}
