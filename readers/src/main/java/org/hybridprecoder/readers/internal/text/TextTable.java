package org.hybridprecoder.readers.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hybridprecoder.core.BadInputException;

/**
 * A table in a text file or a sheet: rows of one width, below any number of title and header lines.
 * Layouts, measurements and matrices are all read through it.
 */
public final class TextTable {
  /** Stands for a spreadsheet's formula whose value is not in the file. */
  public static final String UNSAVED_FORMULA = "#UNCALCULATED!";

  /** What such a cell holds, and the cure. */
  public static final String UNSAVED_ADVICE =
      "a formula without its value; open the workbook, let it calculate, and save it again";

  /**
   * One row.
   *
   * @param line where it begins, from 1
   * @param text as it was written, without a comment's mark
   */
  public record Row(int line, List<String> cells, String text, boolean comment) {
    /** A row of a sheet. */
    public static Row ofCells(int line, List<String> cells) {
      String text = String.join("\t", cells);
      return new Row(line, cells, text, text.matches("(?s)(#\\s|%|//).*"));
    }

    /** A cell; empty beyond the row's end. */
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  private static final Pattern TOTAL =
      Pattern.compile("(?i)(grand |sub)?totals?:?|sum:?|mean:?|average:?");

  public final String source;
  public final Delimiter delimiter;
  public final List<Row> rows = new ArrayList<>();

  /** The titles, comments and headers above the data, nearest last. */
  public final List<Row> above = new ArrayList<>();

  /** Those of them that are wide enough to name every column. */
  private final List<Row> headers = new ArrayList<>();

  /** The columns that hold anything. */
  public final List<Integer> columns;

  /** Those that hold numbers in most rows. */
  public final List<Integer> numeric;

  /** Takes rows that were cut at a delimiter. */
  public TextTable(String source, Delimiter delimiter, List<Row> cut) {
    this.source = source;
    this.delimiter = delimiter;
    List<Row> all =
        cut.stream()
            .filter(
                row ->
                    row.cells().stream()
                        .anyMatch(cell -> !cell.isEmpty() && !cell.matches(":?[-=]{3,}:?")))
            .toList();
    List<Row> filled =
        all.stream()
            .filter(row -> !row.comment() && row.cells().stream().anyMatch(Cells::isNumber))
            .toList();
    all.stream()
        .filter(row -> filled.isEmpty() && row.cells().contains(UNSAVED_FORMULA))
        .findFirst()
        .ifPresent(
            row -> {
              throw refusal(row, "it holds " + UNSAVED_ADVICE);
            });
    if (filled.isEmpty()) {
      throw new BadInputException(source + ": no numbers were found in it");
    }
    int width =
        filled.stream()
            .collect(Collectors.groupingBy(TextTable::width, TreeMap::new, Collectors.counting()))
            .descendingMap()
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .orElseThrow()
            .getKey();
    List<Row> typical = filled.stream().filter(row -> width(row) == width).toList();
    numeric =
        IntStream.range(0, width)
            .filter(
                c ->
                    2 * typical.stream().filter(row -> Cells.isMeantAsNumber(row.cell(c))).count()
                        >= typical.size())
            .boxed()
            .toList();
    for (Row row : all) {
      sort(row, width);
    }
    if (rows.isEmpty() || numeric.isEmpty()) {
      throw new BadInputException(source + ": no column of numbers was found in it");
    }
    int widest = rows.stream().mapToInt(TextTable::width).max().orElseThrow();
    InputFiles.requireMemory(source, 16L * widest * rows.size());
    columns =
        IntStream.range(0, widest)
            .filter(c -> rows.stream().anyMatch(row -> !row.cell(c).isEmpty()))
            .boxed()
            .toList();
    requireOneDecimalMark();
  }

  /** The number of cells up to the last that is not empty. */
  private static int width(Row row) {
    int width = row.cells().size();
    while (row.cells().get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  private void sort(Row row, int width) {
    boolean comment = row.comment();
    if (!rows.isEmpty()) {
      if (!comment) {
        row.cells().forEach(cell -> requireNoTotal(row, cell));
      }
      if (!comment && headers.stream().noneMatch(header -> header.cells().equals(row.cells()))) {
        rows.add(row);
      }
      return;
    }
    long numbers = numeric.stream().filter(c -> Cells.isEntry(row.cell(c))).count();
    boolean onlyNumbers =
        row.cells().stream().anyMatch(Cells::isEntry)
            && row.cells().stream()
                .allMatch(cell -> Cells.isMissing(cell) || Cells.isMeantAsNumber(cell));
    boolean mostlyNumbers =
        numbers > 0
            && (numbers == numeric.size()
                || (2 * numbers >= numeric.size() && width(row) == width));
    // Below a header, a row with any number is data, so that a damaged first row is not dropped as
    // a title.
    boolean belowHeader =
        numbers > 0
            && !headers.isEmpty()
            && width(headers.get(headers.size() - 1)) == width
            && delimiter != Delimiter.SPACES
            && width > 1;
    // Names such as 1_re begin like numbers.
    boolean names =
        row.cells().stream()
            .allMatch(
                cell ->
                    !Cells.isNumber(cell)
                        && cell.matches("|.*\\p{L}{2}.*")
                        && (cell.isEmpty() || !Cells.isMissing(cell)));
    if (!comment && !names && (onlyNumbers || mostlyNumbers || belowHeader)) {
      rows.add(row);
      return;
    }
    above.add(row);
    if (width(row) >= width) {
      headers.add(row);
    }
  }

  /** Refuses a row in which a cell says that it sums up the others. */
  public void requireNoTotal(Row row, String cell) {
    if (TOTAL.matcher(cell).matches()) {
      throw refusal(row, "this looks like a row of totals; remove it");
    }
  }

  /**
   * 1,234 is read as a decimal only if some other cell shows that the comma is the decimal mark.
   */
  private void requireOneDecimalMark() {
    Function<String, List<String>> marked =
        mark ->
            rows.stream()
                .flatMap(row -> numeric.stream().map(row::cell))
                .filter(cell -> cell.contains(mark) && Cells.isNumber(cell))
                .toList();
    List<String> commas = marked.apply(",");
    boolean decimalComma =
        commas.stream().anyMatch(cell -> !Cells.couldBeThousands(cell) && !cell.contains("."));
    Optional<String> doubtful =
        (decimalComma ? marked.apply(".") : commas)
            .stream().filter(Cells::couldBeThousands).findFirst();
    if (doubtful.isPresent()) {
      throw refusal(
          rows.stream()
              .filter(row -> row.cells().contains(doubtful.get()))
              .findFirst()
              .orElseThrow(),
          "the mark in "
              + doubtful.get()
              + " could be a decimal or a thousands mark; write all numbers with a decimal point and no thousands mark");
    }
  }

  /**
   * Refuses a row whose cells may have slipped sideways. With spaces between the cells, any other
   * width could mean that.
   */
  public void requireUnshifted() {
    int width =
        rows.stream()
            .collect(Collectors.groupingBy(TextTable::width, Collectors.counting()))
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .orElseThrow()
            .getKey();
    int named =
        Math.max(
            width,
            delimiter == Delimiter.SPACES
                ? 0
                : headers.stream().mapToInt(TextTable::width).max().orElse(0));
    for (Row row : rows) {
      if (IntStream.range(named, width(row)).anyMatch(column -> !isText(column))
          || (delimiter == Delimiter.SPACES && width(row) < width)) {
        throw refusal(row, "it has " + width(row) + " cells, where most rows have " + width);
      }
    }
  }

  /** Whether a column holds names or remarks, and never a number. */
  public boolean isText(int column) {
    return rows.size() > 1 && rows.stream().noneMatch(row -> Cells.isEntry(row.cell(column)));
  }

  public BadInputException refusal(Row row, String cause) {
    return new BadInputException(source + ", line " + row.line() + ": " + cause);
  }
}
