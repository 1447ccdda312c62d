package org.hybridprecoder.io.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** What separates the cells of a text table. */
public enum Delimiter {
  SEMICOLON(';'),
  TAB('\t'),
  BAR('|'),
  COMMA(','),
  SPACES(' ');

  private static final int SAMPLED_LINES = 200;

  /** MATLAB displays a complex number as 1 + 2i. */
  private static final Pattern SPACED_SIGN =
      Pattern.compile("(?<=[\\d.]) {1,8}([+-]) {1,8}(?=[\\d.][-+\\d.,eE]{0,40}[ijIJ])");

  private static final Pattern SEVERAL_NUMBERS =
      Pattern.compile("[-+\\d.eEij()]+[,;|\\s][-+\\d.eEij(),;|\\s]*");

  private final char mark;

  Delimiter(char mark) {
    this.mark = mark;
  }

  /** The first delimiter that parts most lines without leaving several numbers in one cell. */
  static Delimiter of(List<String> lines) {
    List<String> sample =
        lines.subList(Math.max(0, lines.size() - SAMPLED_LINES), lines.size()).stream()
            .filter(
                line ->
                    Arrays.stream(values())
                        .anyMatch(any -> any.split(line).stream().anyMatch(Cells::isNumber)))
            .toList();
    for (Delimiter delimiter : List.of(SEMICOLON, TAB, BAR, COMMA)) {
      List<List<String>> rows = sample.stream().map(delimiter::split).toList();
      long parted =
          rows.stream()
              .filter(
                  row ->
                      row.size() > 1
                          && row.stream()
                              .noneMatch(
                                  cell ->
                                      !Cells.isNumber(cell)
                                          && SEVERAL_NUMBERS.matcher(cell).matches())
                          && row.stream().anyMatch(Cells::isNumber))
              .count();
      // Tabs that only line up columns give rows of different lengths.
      boolean aligning =
          delimiter == TAB && widths(rows) > widths(sample.stream().map(SPACES::split).toList());
      // One column of decimals shows itself by pieces such as 05 or 5+2.
      boolean decimals =
          delimiter == COMMA
              && sample.stream().allMatch(Cells::isNumber)
              && rows.stream()
                  .flatMap(List::stream)
                  .anyMatch(cell -> cell.matches("0\\d+|-0") || !Cells.isNumber(cell));
      if (!decimals
          && parted > 0
          && 2 * parted
              >= sample.stream()
                  .filter(
                      line -> !line.matches(".*\\p{L}{3}.*") || delimiter.split(line).size() > 1)
                  .count()
          && !aligning) {
        return delimiter;
      }
    }
    return SPACES;
  }

  private static long widths(List<List<String>> rows) {
    return rows.stream().map(List::size).distinct().count();
  }

  /** The line's cells, trimmed and without their double quotes. */
  List<String> split(String line) {
    String text = this == SPACES ? SPACED_SIGN.matcher(line.strip()).replaceAll("$1") : line;
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next == '"') {
        quoted = !quoted;
      } else if (quoted || !(this == SPACES ? Character.isWhitespace(next) : next == mark)) {
        cell.append(next);
      } else if (this != SPACES || !Character.isWhitespace(text.charAt(i - 1))) {
        cells.add(finish(cell));
      }
    }
    cells.add(finish(cell));
    return cells;
  }

  /** A spreadsheet marks a number that it holds as text with an apostrophe. */
  private static String finish(StringBuilder cell) {
    String text = cell.toString().strip();
    cell.setLength(0);
    return text.startsWith("'")
        ? text.substring(1, text.length() - (text.length() > 1 && text.endsWith("'") ? 1 : 0))
        : text;
  }
}
