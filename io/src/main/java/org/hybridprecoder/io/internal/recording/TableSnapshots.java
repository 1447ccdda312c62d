package org.hybridprecoder.io.internal.recording;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.io.internal.table.Column;
import org.hybridprecoder.io.internal.table.ComplexColumns;
import org.hybridprecoder.io.internal.table.Part;
import org.hybridprecoder.io.internal.table.Quantity;
import org.hybridprecoder.io.internal.table.Sheet;
import org.hybridprecoder.io.internal.table.Unit;
import org.hybridprecoder.io.internal.text.Cells;
import org.hybridprecoder.io.internal.text.Delimiter;
import org.hybridprecoder.io.internal.text.RowStream;
import org.hybridprecoder.io.internal.text.TextTable;

/**
 * The rows of a text table or a sheet. Most of a row may be missing, which would hide the table's
 * shape. So the header is read from the first rows with their holes filled, and the rows themselves
 * as they come.
 */
final class TableSnapshots implements Snapshots {
  /** Fills a hole, and says nothing about the decimal mark, the unit or a count. */
  private static final String FILLER = "1e0";

  private final RowStream stream;
  private final List<TextTable.Row> above = new ArrayList<>();
  private final Deque<TextTable.Row> ahead = new ArrayDeque<>();
  private final TextTable table;
  private final Sheet sheet;
  private final List<String> notes = new ArrayList<>();
  private final List<ComplexColumns.Joined> entries;
  private final List<Complex> head = new ArrayList<>();

  /** The columns of text, in which a row may call itself a total. */
  private final List<Integer> labels;

  /** The cells up to the last column that is read, and that any row may have. */
  private final int needed;

  private final int widest;
  private TextTable.Row current;

  /**
   * {@code format} names the file's kind, and {@code pilots} tells a first column that only counts.
   */
  TableSnapshots(RowStream stream, String source, String format, int pilots) {
    this.stream = stream;
    notes.add(format);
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
        new TextTable(source, stream.delimiter(), Stream.concat(above.stream(), filled()).toList());
    sheet = Sheet.of(table, () -> current);
    labels = IntStream.range(0, sheet.columns.size()).filter(table::isText).boxed().toList();
    List<Column> values = values(pilots);
    List<Part> parts = Part.of(values);
    ComplexColumns joined =
        parts.contains(Part.IMAGINARY) || parts.contains(Part.PHASE)
            ? ComplexColumns.named(values, sheet.statedUnit(Unit.Dimension.ANGLE))
            : ComplexColumns.whole(values);
    entries = joined.columns();
    if (entries.get(0).parts().size() > 1) {
      notes.add(joined.form());
    }
    needed = 1 + sheet.columns.indexOf(values.get(values.size() - 1));
    for (TextTable.Row row : ahead) {
      current = row;
      requireShape();
      entries.forEach(entry -> entry.unlessMissing(sheet.rows).ifPresent(head::add));
    }
  }

  /** Parts the first rows into those above the data and the data. */
  private void readHead() {
    int filled = 0;
    for (Optional<TextTable.Row> next = stream.next();
        next.isPresent();
        next = filled < HEAD ? stream.next() : Optional.empty()) {
      TextTable.Row row = next.get();
      if (ahead.isEmpty() && isNumbering(row)) {
        above.add(named(row));
        notes.add("line " + row.line() + " numbers the pilots");
      } else if (ahead.isEmpty() && !isData(row) && !isHole(row)) {
        above.add(row);
      } else if (!isSkipped(row)) {
        ahead.add(row);
        filled++;
      }
    }
  }

  private static boolean isData(TextTable.Row row) {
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

  private static boolean isEmpty(TextTable.Row row) {
    for (String cell : row.cells()) {
      if (!cell.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** As pandas heads its columns: 0, 1, 2 or 1, 2, 3. No receiver measures that. */
  private static boolean isNumbering(TextTable.Row row) {
    List<String> cells =
        row.cells().stream()
            .dropWhile(cell -> !Cells.isNumber(cell))
            .filter(cell -> !cell.isEmpty())
            .toList();
    return cells.size() > 2
        && IntStream.range(0, cells.size())
            .allMatch(
                k ->
                    cells.get(k).matches((cells.get(0).startsWith("1") ? k + 1 : k) + "([.,]0*)?"));
  }

  private static TextTable.Row named(TextTable.Row numbering) {
    return TextTable.Row.ofCells(
        numbering.line(),
        numbering.cells().stream()
            .map(cell -> Cells.isNumber(cell) ? "pilot" + cell.replaceFirst("[.,].*", "") : cell)
            .toList());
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
    return row.text().contains("---")
        && row.cells().stream().allMatch(cell -> cell.matches("(:?-{3,}:?)?"));
  }

  /** A column that has neither a name nor any entry is a margin. */
  private Stream<TextTable.Row> filled() {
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
    return ahead.stream()
        .map(
            row ->
                new TextTable.Row(
                    row.line(),
                    IntStream.rangeClosed(0, columns.get(columns.size() - 1))
                        .mapToObj(
                            c ->
                                c >= columns.get(0)
                                        && !text.contains(c)
                                        && Cells.isMissing(row.cell(c))
                                    ? FILLER
                                    : row.cell(c))
                        .toList(),
                    row.text(),
                    false));
  }

  /** The columns of the pilots, without those of times, counts or remarks. */
  private List<Column> values(int pilots) {
    List<Column> body = sheet.body();
    List<Column> numbered = body.stream().filter(column -> column.heading.isNumbered()).toList();
    List<Column> values =
        2 * numbered.size() > body.size()
            ? numbered
            : body.stream()
                .filter(
                    column ->
                        !column.heading.namesOnly(
                                Quantity.INDEX, Quantity.REMARK, Quantity.CONDITION)
                            || column.heading.names(Quantity.IN_PHASE))
                .toList();
    if (values.isEmpty()) {
      throw new BadInputException("no column of it is named as a pilot");
    }
    Column first = values.get(0);
    List<Column> kept =
        values.subList(
            values.size() == pilots + 1 && first.heading.isEmpty() && first.isCounter() ? 1 : 0,
            values.size());
    List<Column> left = body.stream().filter(column -> !kept.contains(column)).toList();
    if (!left.isEmpty()) {
      notes.add(Sheet.list(left) + " left out");
    }
    return kept;
  }

  @Override
  public int width() {
    return entries.size();
  }

  @Override
  public List<Complex> head() {
    return head;
  }

  @Override
  public Optional<Level> level() {
    List<Level> named =
        entries.stream()
            .flatMap(entry -> Level.named(entry.heading()).stream())
            .distinct()
            .toList();
    if (named.size() > 1) {
      throw new BadInputException(
          "its columns name both " + named.get(0).phrase + " and " + named.get(1).phrase);
    }
    return named.stream()
        .findFirst()
        .or(
            () ->
                sheet
                    .statedUnit(Unit.Dimension.LEVEL)
                    .map(unit -> unit == Unit.DB ? Level.DB : Level.LINEAR));
  }

  @Override
  public List<String> notes() {
    return Stream.concat(notes.stream(), sheet.doubts.stream()).toList();
  }

  /** Spreadsheets leave empty rows at the end, so an empty row counts only if another follows. */
  private boolean advance() {
    while (ahead.isEmpty()
        || (isEmpty(ahead.getFirst())
            && isEmpty(ahead.getLast())
            && ahead.stream().allMatch(TableSnapshots::isEmpty))) {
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
    for (int c = sheet.columns.size(); c < cells; c++) {
      shifted |= Cells.isEntry(current.cell(c));
    }
    if (shifted && !isEmpty(current)) {
      throw table.refusal(
          current,
          "it has "
              + cells
              + " cells, where the table has "
              + sheet.columns.size()
              + "; a missing pilot needs its own empty cell, or NaN");
    }
    labels.forEach(c -> table.requireNoTotal(current, current.cell(c)));
  }

  @Override
  public boolean next(double[] real, double[] imaginary) {
    if (!advance()) {
      return false;
    }
    requireShape();
    for (int m = 0; m < real.length; m++) {
      Complex value = entries.get(m).unlessMissing(sheet.rows).orElse(Complex.NaN);
      real[m] = value.getReal();
      imaginary[m] = value.getImaginary();
    }
    return true;
  }

  @Override
  public BadInputException refusal(int entry, String clause) {
    return entries.get(entry).parts().get(0).refusal(sheet.rows, clause);
  }

  @Override
  public double done() {
    return stream.done();
  }
}
