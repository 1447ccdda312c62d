package org.hybridprecoder.readers.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.readers.internal.stored.StoredArray;
import org.hybridprecoder.readers.internal.text.TextTable;

/** Headed columns of one length, from a table or from a file's arrays. */
public final class Sheet {
  private static final Pattern STATED_UNIT =
      Pattern.compile(
          "(?i)(?:\\bin |\\bunits?\\W{1,4})(half[- ]wavelengths?|[^\\s,;.:()]+)|[(\\[]([^()\\[\\]]+)[)\\]]");

  /**
   * In the file's order, also those that are empty or hold text, but none that is to be ignored.
   */
  public final List<Column> columns;

  public final int rows;

  /** What a reader of the result should check, a sentence each. */
  public final List<String> doubts;

  /** The lines above the data. */
  public final List<String> titles;

  /** The name of the variable whose columns have none themselves. */
  public final Heading caption;

  /** The columns that are to be ignored, and the variables that it does not have. */
  final List<String> absent = new ArrayList<>();

  private final Optional<TextTable> table;

  private Sheet(List<Column> all, Optional<TextTable> table, Heading caption, List<String> doubts) {
    columns = all.stream().filter(column -> !column.heading.isIgnored()).toList();
    all.stream()
        .filter(column -> column.heading.isIgnored())
        .forEach(column -> absent.add(column.toString()));
    rows = all.get(0).rows;
    titles = table.stream().flatMap(own -> own.above.stream()).map(TextTable.Row::text).toList();
    this.table = table;
    this.caption = caption;
    this.doubts = doubts;
  }

  /** A table, under the header that it has. One whose rows are named, as x and y, is turned. */
  public static Sheet of(TextTable table, StatedColumns stated) {
    if (hasNamedRows(table)) {
      int first = table.columns.get(0);
      Headers none =
          new Headers(
              Collections.nCopies(table.numeric.get(table.numeric.size() - 1) + 1, ""),
              false,
              List.of());
      Sheet lines = of(table, none, StatedColumns.NONE, table.rows.size(), table.rows::get);
      return lines.turned(
          lines.columns.subList(first + 1, lines.columns.size()),
          headings(lines.columns.get(first).texts().toList(), table.source, stated));
    }
    Headers headers = Headers.of(table);
    List<TextTable.Row> data =
        table.rows.subList(headers.skipsFirstRow() ? 1 : 0, table.rows.size());
    return of(table, headers, stated, data.size(), data::get);
  }

  /**
   * The columns of a table, with so many other rows. The row after the last may be whatever a
   * stream is at.
   */
  public static Sheet of(
      TextTable table, StatedColumns stated, int rows, IntFunction<TextTable.Row> row) {
    return of(table, Headers.of(table), stated, rows, row);
  }

  private static Sheet of(
      TextTable table,
      Headers headers,
      StatedColumns stated,
      int rows,
      IntFunction<TextTable.Row> row) {
    List<Heading> names = headings(headers.names(), table.source, stated);
    return new Sheet(
        IntStream.range(0, names.size())
            .mapToObj(
                c ->
                    new Column(
                        c,
                        "column " + (c + 1),
                        names.get(c),
                        rows,
                        new TextCells(table.source, row, k -> c)))
            .toList(),
        Optional.of(table),
        Heading.NONE,
        headers.doubts());
  }

  private static List<Heading> headings(List<String> names, String file, StatedColumns stated) {
    return stated.applyTo(names.stream().map(Heading::new).toList(), file, true);
  }

  private static boolean hasNamedRows(TextTable table) {
    int first = table.columns.get(0);
    if (!table.isText(first) || table.numeric.get(0) != first + 1) {
      return false;
    }
    List<Heading> labels =
        table.rows.stream()
            .limit(2L * Checks.MAX_ELEMENTS + 1)
            .map(row -> new Heading(row.cell(first)))
            .toList();
    Predicate<Quantity> some = quantity -> labels.stream().anyMatch(label -> label.names(quantity));
    return labels.stream().allMatch(label -> label.namesOnly(Quantity.X, Quantity.Y, Quantity.Z))
        || (labels.stream().allMatch(Heading::namesMeasure)
            && ((some.test(Quantity.REAL) && some.test(Quantity.IMAGINARY))
                || (some.test(Quantity.MAGNITUDE) && some.test(Quantity.PHASE))));
  }

  /** Some of a file's arrays, side by side. */
  public static Sheet of(List<NamedArray.Block> blocks, Table file) {
    return of(blocks, file, blocks.get(0).entries().rows(), row -> row);
  }

  /** A file's arrays side by side, with so many rows, each of which stands for one of theirs. */
  public static Sheet of(
      List<NamedArray.Block> blocks, Table file, int rows, IntUnaryOperator row) {
    List<NamedArray> used = blocks.stream().map(NamedArray.Block::of).toList();
    List<Column> columns = new ArrayList<>();
    Heading caption = Heading.NONE;
    for (NamedArray.Block block : blocks) {
      if (block.entries().rows() != blocks.get(0).entries().rows()) {
        throw new BadInputException(
            "its variables "
                + NamedArray.list(used)
                + " differ in length; leave one out, as with --columns NAME=ignore");
      }
      // No table of an array has more than a few columns for each element.
      int count = Checks.count("columns", block.entries().columns(), 1, 4 * Checks.MAX_ELEMENTS);
      List<Heading> stated =
          block.noun().isEmpty()
              ? List.of()
              : headings(Collections.nCopies(count, ""), file.source, file.request.columns());
      caption = block.noun().isEmpty() ? caption : block.of().heading;
      for (int c = 0; c < count; c++) {
        String number = count == 1 ? "" : " " + (c + 1);
        columns.add(
            new Column(
                c,
                block.noun().isEmpty()
                    ? "variable " + block.of().name + (count == 1 ? "" : ", entry" + number)
                    : block.noun().get() + " " + (c + 1),
                block.noun().isEmpty() ? block.of().heading.followedBy(number) : stated.get(c),
                rows,
                new StoredCells(file.source, block.entries(), row, c)));
      }
    }
    Sheet sheet = new Sheet(columns, Optional.empty(), caption, List.of());
    file.headed()
        .filter(array -> !used.contains(array))
        .forEach(array -> sheet.absent.add("variable " + array.name));
    return sheet;
  }

  /** A column for each row of some of its columns, under these headings. */
  public Sheet turned(List<Column> some, List<Heading> names) {
    return new Sheet(
        IntStream.range(0, rows)
            .mapToObj(
                row ->
                    new Column(
                        row,
                        some.get(0).place(row),
                        names.get(row),
                        some.size(),
                        new RowCells(some, row)))
            .toList(),
        table,
        caption,
        List.of());
  }

  /** This sheet, unless the cells of a row may have slipped sideways. */
  public Sheet unshifted() {
    table.ifPresent(TextTable::requireUnshifted);
    return this;
  }

  /** The columns that hold numbers in most rows. */
  public List<Column> numeric() {
    return columns.stream().filter(Column::isNumeric).toList();
  }

  /**
   * The columns from the first to the last that holds any number; a hole between them is an error
   * later.
   */
  public List<Column> body() {
    int[] filled =
        IntStream.range(0, columns.size()).filter(c -> !columns.get(c).isText()).toArray();
    if (filled.length == 0) {
      throw new BadInputException("no column of numbers was found in it");
    }
    return columns.subList(filled[0], filled[filled.length - 1] + 1);
  }

  /** Whether any column has a name. */
  public boolean hasHeader() {
    return columns.stream().anyMatch(column -> !column.heading.isEmpty());
  }

  /**
   * The unit that the lines above the data state, as "positions in mm" does, if they agree on one.
   */
  public Optional<Unit> statedUnit(Unit.Dimension dimension) {
    List<Unit> stated =
        titles.stream()
            .flatMap(title -> STATED_UNIT.matcher(title).results())
            .flatMap(
                match ->
                    Unit.alone(
                        Objects.requireNonNullElse(match.group(1), "")
                            + Objects.requireNonNullElse(match.group(2), ""))
                        .stream())
            .filter(unit -> unit.dimension == dimension)
            .distinct()
            .toList();
    return stated.size() == 1 ? Optional.of(stated.get(0)) : Optional.empty();
  }

  /** Names a few columns, and counts the rest. */
  public static String list(List<?> columns) {
    return columns.stream().limit(4).map(Object::toString).collect(Collectors.joining(", "))
        + (columns.size() > 4 ? " and " + (columns.size() - 4) + " more" : "");
  }

  /** The end of a refusal: the option that would settle what some columns are, for each meaning. */
  public static String ask(List<Column> columns, String... meanings) {
    return Stream.of(meanings)
        .map(meaning -> StatedColumns.option(columns, meaning))
        .collect(Collectors.joining(" or ", "; ", " would settle it"));
  }

  private record TextCells(String file, IntFunction<TextTable.Row> row, IntUnaryOperator column)
      implements Column.Source {
    @Override
    public String text(int k) {
      return row.apply(k).cell(column.applyAsInt(k));
    }

    @Override
    public String place(int k) {
      return "line " + row.apply(k).line();
    }
  }

  private record RowCells(List<Column> columns, int row) implements Column.Source {
    @Override
    public String text(int k) {
      return columns.get(k).text(row);
    }

    @Override
    public String place(int k) {
      return columns.get(k).place(row);
    }

    @Override
    public String file() {
      return columns.get(0).file();
    }
  }

  private record StoredCells(String file, StoredArray array, IntUnaryOperator row, int column)
      implements Column.Source {
    @Override
    public String text(int k) {
      return value(k)
          .map(
              value ->
                  Numbers.plain(value.getReal())
                      + (value.getImaginary() == 0 && !array.complex()
                          ? ""
                          : (value.getImaginary() >= 0 ? "+" : "")
                              + Numbers.plain(value.getImaginary())
                              + "i"))
          .orElse("NaN");
    }

    @Override
    public boolean isMissing(int k) {
      return value(k).isEmpty();
    }

    @Override
    public Optional<Complex> value(int k) {
      Complex value = array.entries().at(row.applyAsInt(k), column);
      return value.isNaN() || value.isInfinite() ? Optional.empty() : Optional.of(value);
    }

    @Override
    public String place(int k) {
      return "row " + (row.applyAsInt(k) + 1);
    }
  }
}
