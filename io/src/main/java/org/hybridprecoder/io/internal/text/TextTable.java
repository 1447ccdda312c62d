package org.hybridprecoder.io.internal.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;

/**
 * A table in a text file: rows of one width, below any number of title and header lines. Layouts,
 * measurements and matrices are all read through it.
 */
public final class TextTable {
  private static final Pattern COMMENT =
      Pattern.compile("\\s*\"?(?:#(?!N/A|[A-Z/0]+[!?])|%|//)\\s*(.*)");

  public record Row(int line, List<String> cells) {
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  final String source;
  public final Delimiter delimiter;
  public final List<Row> rows = new ArrayList<>();

  /** The lines above the data that could name its columns, nearest last. */
  public final List<Row> headers = new ArrayList<>();

  /** The columns that hold anything. */
  public final List<Integer> columns;

  /** Those that hold numbers in most rows. */
  public final List<Integer> numeric;

  public TextTable(String text, String source, Optional<Delimiter> forced) {
    this.source = source;
    // Each cell costs a string and its place in a list.
    InputFiles.requireMemory(
        source,
        50L * text.chars().filter(c -> c <= ' ' || c == ',' || c == ';' || c == '|').count());
    List<String> lines = text.lines().toList();
    delimiter =
        forced.orElseGet(
            () ->
                Delimiter.of(
                    lines.stream().filter(line -> !COMMENT.matcher(line).matches()).toList()));
    List<Row> all = new ArrayList<>();
    Set<Integer> comments = new HashSet<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher comment = COMMENT.matcher(lines.get(i));
      List<String> cells =
          delimiter.split(
              comment.matches()
                      && !comment.group(1).matches("[,;|].*")
                      && !lines.get(i).startsWith("#\t")
                  ? comment.group(1)
                  : lines.get(i));
      if (cells.stream().anyMatch(cell -> !cell.isEmpty() && !cell.matches(":?[-=]{3,}:?"))) {
        all.add(new Row(i + 1, cells));
      }
      if (comment.matches()) {
        comments.add(i + 1);
      }
    }
    List<Row> filled =
        all.stream()
            .filter(
                row ->
                    !comments.contains(row.line())
                        && row.cells().stream().anyMatch(Cells::isNumber))
            .toList();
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
      sort(row, comments.contains(row.line()), width);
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

  private void sort(Row row, boolean comment, int width) {
    if (!rows.isEmpty()) {
      if (!comment
          && row.cells().stream()
              .anyMatch(
                  cell -> cell.matches("(?i)(grand |sub)?totals?:?|sum:?|mean:?|average:?"))) {
        throw refusal(row, "this looks like a row of totals; remove it");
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
    if (!comment && (onlyNumbers || mostlyNumbers || belowHeader)) {
      rows.add(row);
    } else if (width(row) >= width) {
      headers.add(row);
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

  public Complex number(Row row, int column) {
    String cell = row.cell(column);
    return Cells.parse(cell)
        .orElseThrow(
            () ->
                refusal(
                    row,
                    "column "
                        + (column + 1)
                        + (cell.isEmpty()
                            ? " is empty"
                            : " holds "
                                + cell.substring(0, Math.min(40, cell.length()))
                                + ", which is not a finite number")));
  }

  public double real(Row row, int column) {
    Complex number = number(row, column);
    if (number.getImaginary() != 0) {
      throw refusal(
          row,
          "column " + (column + 1) + " holds " + row.cell(column) + ", which is not a real number");
    }
    return number.getReal();
  }

  /** The last column that is not only remarks. */
  public int lastColumn() {
    return columns.stream()
        .filter(column -> !isText(column))
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  /** Whether a column holds names or remarks, and never a number. */
  public boolean isText(int column) {
    return rows.size() > 1 && rows.stream().noneMatch(row -> Cells.isEntry(row.cell(column)));
  }

  /** Whether a column counts the rows, from 0 or from 1. */
  public boolean isCounter(int column) {
    int first = rows.get(0).cell(column).equals("1") ? 1 : 0;
    return IntStream.range(0, rows.size())
        .allMatch(k -> rows.get(k).cell(column).equals(Integer.toString(first + k)));
  }

  public BadInputException refusal(Row row, String cause) {
    return new BadInputException(source + ", line " + row.line() + ": " + cause);
  }
}
