package org.hybridprecoder.readers.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.readers.internal.text.Cells;
import org.hybridprecoder.readers.internal.text.Delimiter;
import org.hybridprecoder.readers.internal.text.TextTable;

/**
 * Finds the names of a table's columns among the lines above its data, or in its first row.
 *
 * @param names one for each column of the table, empty where there is none
 * @param skipsFirstRow whether the table's first row turned out to be the header
 * @param doubts what a reader of the result should check, a sentence each
 */
record Headers(List<String> names, boolean skipsFirstRow, List<String> doubts) {
  static Headers of(TextTable table) {
    int width = table.columns.get(table.columns.size() - 1) + 1;
    List<List<String>> fitting =
        table.above.stream().flatMap(row -> fitted(table, row, width).stream()).toList();
    List<List<String>> unitRows = fitting.stream().filter(Headers::isUnitRow).toList();
    List<List<String>> nameRows = fitting.stream().filter(row -> !isUnitRow(row)).toList();
    // Of equally good lines, the one nearest to the data is the header.
    Optional<List<String>> best =
        nameRows.stream()
            .reduce((upper, lower) -> score(table, lower) >= score(table, upper) ? lower : upper);
    if (best.filter(names -> score(table, names) > 0).isEmpty() && unitRows.isEmpty()) {
      List<String> doubts = new ArrayList<>();
      if (isNumbering(table, doubts)) {
        return new Headers(padded(table.rows.get(0).cells(), width), true, List.of());
      }
      table.above.stream()
          .reduce((upper, lower) -> lower)
          .ifPresent(row -> checkUnfitting(table, row, doubts));
      return new Headers(best.orElse(padded(List.of(), width)), false, doubts);
    }
    List<String> names = new ArrayList<>(best.orElse(padded(List.of(), width)));
    requireFilled(table, names);
    int at = nameRows.lastIndexOf(names);
    if (at > 0
        && table.numeric.stream().map(names::get).distinct().count() < table.numeric.size()) {
      // Names repeat below merged cells, such as re, im, re, im below Ant1, , Ant2.
      String group = "";
      for (int c = 0; c < width; c++) {
        group = nameRows.get(at - 1).get(c).isEmpty() ? group : nameRows.get(at - 1).get(c);
        names.set(c, group + " " + names.get(c));
      }
    }
    for (List<String> units : unitRows) {
      for (int c = 0; c < width; c++) {
        String unit = units.get(c).replaceAll("^[(\\[]|[)\\]]$", "");
        names.set(c, unit.matches("-?") ? names.get(c) : names.get(c) + " (" + unit + ")");
      }
    }
    return new Headers(names, false, List.of());
  }

  /** A named coordinate, part or element without a single value would otherwise go unnoticed. */
  private static void requireFilled(TextTable table, List<String> names) {
    for (TextTable.Row row : table.above) {
      for (int c = 0;
          c < row.cells().size() && padded(row.cells(), names.size()).equals(names);
          c++) {
        Heading heading = new Heading(row.cell(c));
        if (!table.columns.contains(c)
            && (heading.namesMeasure() || heading.isNumbered())
            && !heading.names(Quantity.INDEX, Quantity.REMARK)
            && table.delimiter != Delimiter.SPACES) {
          throw table.refusal(
              row,
              "column "
                  + (c + 1)
                  + " ("
                  + heading.text()
                  + ") has a name and no values; fill it or remove it");
        }
      }
    }
  }

  private static long score(TextTable table, List<String> names) {
    return table.numeric.stream().filter(c -> new Heading(names.get(c)).isRecognised()).count();
  }

  private static boolean isUnitRow(List<String> cells) {
    return cells.stream().anyMatch(cell -> Unit.alone(cell).isPresent())
        && cells.stream()
            .noneMatch(cell -> Unit.alone(cell).isEmpty() && new Heading(cell).namesMeasure())
        && 2
                * cells.stream()
                    .filter(cell -> cell.matches("-?") || Unit.alone(cell).isPresent())
                    .count()
            > cells.size();
  }

  private static List<String> padded(List<String> cells, int width) {
    return IntStream.range(0, width).mapToObj(c -> c < cells.size() ? cells.get(c) : "").toList();
  }

  /** A line's cells, one for each column, if there is a way to read it so. */
  private static Optional<List<String>> fitted(TextTable table, TextTable.Row row, int width) {
    int needed = table.numeric.get(table.numeric.size() - 1) + 1;
    List<String> cells = row.cells();
    if (table.delimiter != Delimiter.SPACES
        && cells.size() >= needed
        && cells.stream().filter(cell -> !cell.isEmpty()).count()
            >= Math.min(2, table.numeric.size())
        && table.numeric.stream().anyMatch(c -> !cells.get(c).isEmpty())) {
      return Optional.of(padded(cells, width));
    }
    // A header may be parted otherwise than its data, and a comment may have words around the
    // names.
    String text =
        row.text().replaceFirst("(?i)^\\s*(col(umn)?s?|format|fields)\\s*[:=]", "").strip();
    List<String> words = joinUnits(Delimiter.SPACES.split(text));
    List<List<String>> ways =
        new ArrayList<>(List.of(words, List.of(text.split("\\s{2,}|\\t", -1))));
    Stream.of(Delimiter.COMMA, Delimiter.SEMICOLON)
        .forEach(delimiter -> ways.add(0, delimiter.split(text)));
    ways.add(words.stream().filter(word -> word.matches("[xyzXYZ]\\b.*")).toList());
    boolean labelled = table.isText(0) || (table.columns.get(0) == 0 && isCounter(table, 0, 0));
    return Stream.concat(
            ways.stream()
                .filter(way -> way.size() == width || (way.size() == needed && way.size() > 1)),
            // R and pandas leave the labels of the rows without a name.
            ways.stream()
                .filter(way -> labelled && way.size() == width - 1 && way.size() > 1)
                .map(way -> Stream.concat(Stream.of(""), way.stream()).toList()))
        .map(way -> padded(way, width))
        .filter(
            way ->
                isUnitRow(way)
                    || (way.get(0).isEmpty()
                        ? 2 * score(table, way) >= table.numeric.size() && score(table, way) > 1
                        : width > 1
                            ? way.equals(row.cells())
                                || 2 * score(table, way) > table.numeric.size()
                            : words.size() <= 2))
        .findFirst();
  }

  /** With spaces between the cells, a unit in brackets has become a cell of its own. */
  private static List<String> joinUnits(List<String> cells) {
    List<String> joined = new ArrayList<>();
    for (String cell : cells) {
      String last = joined.isEmpty() ? ")" : joined.get(joined.size() - 1);
      boolean unit =
          last.matches(".*[(\\[][^)\\]]*")
              || (cell.matches("[(\\[].*") && !last.matches(".*[)\\]]"));
      joined.add(unit ? joined.remove(joined.size() - 1) + " " + cell : cell);
    }
    return joined;
  }

  /** A line that names quantities but not one for each column cannot be followed. */
  private static void checkUnfitting(TextTable table, TextTable.Row row, List<String> doubts) {
    List<String> cells = joinUnits(row.cells()).stream().filter(cell -> !cell.isEmpty()).toList();
    long named = cells.stream().filter(cell -> new Heading(cell).namesMeasure()).count();
    if (named < 2 || 3 * named < cells.size()) {
      return;
    }
    String cause =
        "its "
            + cells.size()
            + " names ("
            + String.join(", ", cells.subList(0, Math.min(6, cells.size())))
            + ") do not fit the "
            + table.columns.size()
            + " columns below";
    if (!row.comment()) {
      throw table.refusal(row, cause + "; give each column one name");
    }
    doubts.add("the comment in line " + row.line() + " was not taken as a header: " + cause);
  }

  /** Whether the first row only numbers the columns, as pandas and spreadsheets do. */
  private static boolean isNumbering(TextTable table, List<String> doubts) {
    TextTable.Row top = table.rows.get(0);
    List<TextTable.Row> below = table.rows.subList(1, table.rows.size());
    List<Integer> counted =
        table.columns.stream().dropWhile(c -> !Cells.isEntry(top.cell(c))).toList();
    int first =
        counted.isEmpty() || !Cells.parse(top.cell(counted.get(0))).equals(Optional.of(Complex.ONE))
            ? 0
            : 1;
    if (below.isEmpty()
        || counted.isEmpty()
        || !IntStream.range(0, counted.size())
            .allMatch(
                k ->
                    Cells.parse(top.cell(counted.get(k)))
                        .equals(Optional.of(new Complex(first + k))))) {
      return false;
    }
    String doubt =
        "line "
            + top.line()
            + " counts "
            + first
            + ", "
            + (first + 1)
            + ", ... and was taken as entries; remove it if it only numbers the columns";
    if (counted.stream().anyMatch(c -> !top.cell(c).matches("\\d+"))) {
      doubts.addAll(counted.size() > 2 ? List.of(doubt) : List.of());
      return false;
    }
    // One 0 beside an empty corner is as likely a row with a hole, unless an index runs below it.
    if (counted.size() < table.columns.size()
        && (counted.size() > 1 || isCounter(table, table.columns.get(0), 1))) {
      Heading corner = new Heading(top.cell(table.columns.get(0)));
      if (corner.isEmpty()
          || (!corner.isNumbered() && corner.text().length() > 1 && corner.isRecognised())) {
        return true;
      }
    }
    BiPredicate<Integer, String> holds =
        (c, pattern) -> below.stream().anyMatch(row -> row.cell(c).matches(pattern));
    String whole = "[+-]?\\d+";
    // A program that writes 2.0 or 2+0j below would have written its first row so too.
    if (counted.stream()
            .anyMatch(c -> !holds.test(c, whole) && holds.test(c, "[+-]?\\d+[.,]0|\\(.*[+-]0j\\)"))
        && (first == 0 || counted.size() > 2)) {
      // One column of 0, 0.5, 1.0 is a layout that a person typed, unless it is followed by its own
      // 0.0.
      return counted.size() > 1 || below.get(0).cell(counted.get(0)).equals("0.0");
    }
    boolean mixed =
        counted.stream().anyMatch(c -> holds.test(c, whole) && holds.test(c, ".*[.,ijIJ].*"));
    if (mixed || counted.size() < 2) {
      return false;
    }
    boolean allWhole = counted.stream().noneMatch(c -> holds.test(c, ".*[.,ijIJ].*"));
    if (first == 0 && !allWhole) {
      throw table.refusal(
          top, "0, 1, ... could be column names or entries; remove the line, or write 0.0");
    }
    if (counted.size() > 2) {
      doubts.add(doubt);
    }
    return false;
  }

  private static boolean isCounter(TextTable table, int column, int skipped) {
    return Column.counts(table.rows.stream().skip(skipped).map(row -> row.cell(column)).toList());
  }
}
