package org.hybridprecoder.readers.internal.snapshots;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.readers.internal.table.Heading;
import org.hybridprecoder.readers.internal.table.Sheet;
import org.hybridprecoder.readers.internal.table.StatedColumns;
import org.hybridprecoder.readers.internal.text.Cells;
import org.hybridprecoder.readers.internal.text.Delimiter;
import org.hybridprecoder.readers.internal.text.RowStream;
import org.hybridprecoder.readers.internal.text.TextTable;

/**
 * A log's table, a row at a time. Most of a row may be missing, which would hide the table's shape.
 * So the header is read from the first rows with their holes filled, and the rows themselves as
 * they come. Not thread-safe.
 */
final class TextLog implements LogTable.Rows {
  /** Fills a hole, and says nothing about the decimal mark, the unit or a count. */
  private static final String FILLER = "1e0";

  private final RowStream stream;
  private final List<TextTable.Row> above = new ArrayList<>();

  /** Headers of bare numbers, which a log may repeat. */
  private final List<List<String>> repeated = new ArrayList<>();

  private final Deque<TextTable.Row> ahead = new ArrayDeque<>();
  private final TextTable table;

  private final Sheet sheet;
  private final List<String> notes;
  private final List<String> warnings;

  /** The columns of text, in which a row may call itself a total. */
  private final List<Integer> labels;

  /** The cells that any row may have. */
  private final int widest;

  /** The cells up to the last column that is read. */
  private int needed;

  private TextTable.Row current;

  TextLog(RowStream stream, StatedColumns stated, List<String> notes, List<String> warnings) {
    this.stream = stream;
    this.notes = notes;
    this.warnings = warnings;
    readHead();
    if (ahead.isEmpty()) {
      throw new BadInputException("no numbers were found in it");
    }
    current = ahead.getFirst();
    widest =
        Stream.concat(
                above.stream()
                    .filter(row -> !row.comment() && stream.delimiter() != Delimiter.SPACES)
                    .skip(Math.max(0, above.size() - 2)),
                ahead.stream())
            .mapToInt(row -> row.cells().size())
            .max()
            .orElseThrow();
    table =
        new TextTable(
            stream.source,
            stream.delimiter(),
            Stream.concat(above.stream(), filled(FILLER)).toList());
    List<TextTable.Row> head = filled("NaN").toList();
    sheet =
        Sheet.of(table, stated, head.size(), row -> row < head.size() ? head.get(row) : current);
    labels = table.columns.stream().filter(table::isText).toList();
  }

  @Override
  public Sheet sheet() {
    return sheet;
  }

  @Override
  public void require(int cells) {
    needed = cells;
    for (TextTable.Row row : ahead) {
      current = row;
      requireShape();
    }
  }

  /** Parts the first rows into those above the data and the data. */
  private void readHead() {
    int filled = 0;
    for (Optional<TextTable.Row> next = stream.next();
        next.isPresent();
        next = filled < (stream.isLive() ? 1 : Snapshots.HEAD) ? stream.next() : Optional.empty()) {
      TextTable.Row row = next.get();
      if (ahead.isEmpty() && new BareHeader(row).counts()) {
        takeAsHeader(row);
      } else if (ahead.isEmpty() && !isData(row) && !isHole(row) && !isReading(row)) {
        above.add(row);
      } else if (!isSkipped(row)) {
        ahead.add(row);
        filled++;
      }
    }
    if (ahead.isEmpty() || isBelowHeader(ahead.getFirst())) {
      return;
    }
    TextTable.Row first = ahead.removeFirst();
    BareHeader bare = new BareHeader(first);
    if (bare.heads(ahead)) {
      takeAsHeader(first);
      ahead.removeIf(this::isSkipped);
      return;
    }
    ahead.addFirst(first);
    if (bare.mayHead() && (ahead.size() > 1 || stream.isLive())) {
      warnings.add(
          "line "
              + first.line()
              + " of the recording rises from cell to cell, and was read as a snapshot; if it numbers the beams, write them as beam1, beam3, ...");
    }
  }

  private void takeAsHeader(TextTable.Row numbers) {

    repeated.add(numbers.cells());
    above.add(new BareHeader(numbers).named());
    notes.add("line " + numbers.line() + " numbers the pilots");
  }

  /** Whether the line above has as many cells, and names the beams or numbers most of them. */
  private boolean isBelowHeader(TextTable.Row row) {
    List<Heading> names =
        above.isEmpty()
            ? List.of()
            : above.get(above.size() - 1).cells().stream().map(Heading::new).toList();
    return names.size() == row.cells().size()
        && (names.stream().anyMatch(ReadingColumns::namesOrigin)
            || 2 * names.stream().filter(Heading::isNumbered).count() > names.size());
  }

  /** One reading may have more words than numbers: a date, a user and a beam's name. */
  private boolean isReading(TextTable.Row row) {
    return !row.comment()
        && row.cells().stream().anyMatch(Cells::isNumber)
        && isBelowHeader(row)
        && above.get(above.size() - 1).cells().stream()
            .map(Heading::new)
            .anyMatch(ReadingColumns::namesOrigin);
  }

  static boolean isData(TextTable.Row row) {
    long numbers = row.cells().stream().filter(Cells::isEntry).count();
    return !row.comment()
        && numbers > 0
        && numbers
            >= row.cells().stream()
                .filter(cell -> !Cells.isEntry(cell) && !Cells.isMissing(cell))
                .count()
        && row.cells().stream()
            .anyMatch(cell -> Cells.isNumber(cell) || (cell.length() > 1 && Cells.isMissing(cell)));
  }

  /**
   * A snapshot without any pilot may stand right below a header; empty rows elsewhere above the
   * data are only space.
   */
  private boolean isHole(TextTable.Row row) {
    return isEmpty(row)
        && row.cells().size() > 1
        && !above.isEmpty()
        && above.get(above.size() - 1).cells().stream().filter(cell -> !cell.isEmpty()).count()
            > Math.max(1, row.cells().size() / 2);
  }

  static boolean isEmpty(TextTable.Row row) {
    for (String cell : row.cells()) {
      if (!cell.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Comments, blank lines, rules and repeated headers. */
  private boolean isSkipped(TextTable.Row row) {
    if (row.comment()
        || row.text().isEmpty()
        || (row.cells().size() == 1 && row.text().isBlank())) {
      return true;
    }
    for (TextTable.Row header : above) {
      if (!isEmpty(header) && header.cells().equals(row.cells())) {
        return true;
      }
    }
    return repeated.contains(row.cells())
        || (row.text().contains("---")
            && row.cells().stream().allMatch(cell -> cell.matches("(:?-{3,}:?)?")));
  }

  /** A column that has neither a name nor any entry is a margin. */
  private Stream<TextTable.Row> filled(String filler) {
    Predicate<Integer> used =
        c ->
            Stream.concat(above.stream().filter(row -> row.cells().size() > 2), ahead.stream())
                .anyMatch(row -> !row.cell(c).isEmpty());
    List<Integer> columns = IntStream.range(0, widest).boxed().filter(used).toList();
    if (columns.isEmpty()) {
      throw new BadInputException("no numbers were found in it");
    }
    Set<Integer> text =
        columns.stream()
            .filter(
                c ->
                    ahead.stream().noneMatch(row -> Cells.isEntry(row.cell(c)))
                        && ahead.stream().anyMatch(row -> !Cells.isMissing(row.cell(c))))
            .collect(Collectors.toSet());
    IntPredicate fillable = c -> c >= columns.get(0) && !text.contains(c);
    Function<TextTable.Row, List<String>> cells =
        row ->
            IntStream.rangeClosed(0, columns.get(columns.size() - 1))
                .mapToObj(
                    c -> fillable.test(c) && Cells.isMissing(row.cell(c)) ? filler : row.cell(c))
                .toList();
    return ahead.stream()
        .map(row -> new TextTable.Row(row.line(), cells.apply(row), row.text(), false));
  }

  /** Spreadsheets leave empty rows at the end, so an empty row counts only if another follows. */
  private boolean advance() {
    while (ahead.isEmpty()
        || (!stream.isLive()
            && isEmpty(ahead.getFirst())
            && isEmpty(ahead.getLast())
            && ahead.stream().allMatch(TextLog::isEmpty))) {
      Optional<TextTable.Row> next = stream.next();
      if (next.isEmpty()) {
        return false;
      }
      next.filter(row -> !isSkipped(row)).ifPresent(ahead::add);
    }
    current = ahead.removeFirst();
    return true;
  }

  private void requireShape() {
    int cells = current.cells().size();
    boolean shifted = cells < needed || (stream.delimiter() == Delimiter.SPACES && cells != widest);
    int width = table.columns.get(table.columns.size() - 1) + 1;
    for (int c = width; c < cells; c++) {
      shifted |= Cells.isEntry(current.cell(c));
    }
    if (shifted && !isEmpty(current)) {
      throw table.refusal(
          current,
          "it has "
              + cells
              + " cells, where the table has "
              + width
              + "; a missing pilot needs its own empty cell, or NaN");
    }
    labels.forEach(c -> table.requireNoTotal(current, current.cell(c)));
  }

  @Override
  public boolean next() {
    boolean found = advance();
    if (found) {
      requireShape();
    }
    return found;
  }

  @Override
  public int line() {
    return current.line();
  }

  @Override
  public double done() {
    return stream.done();
  }
}
