package org.hybridprecoder.readers.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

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

  private static final Pattern QUOTED_WORD = Pattern.compile("\"[^\"]*\"");
  private static final Pattern OPEN_WORD = Pattern.compile("(?<!\\S)\"");
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*+\"|\\S)++");

  private final char mark;

  @SuppressWarnings("ImmutableEnumChecker") // A CSVFormat is immutable.
  private final CSVFormat format;

  Delimiter(char mark) {
    this.mark = mark;
    format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(mark)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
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
      long parted = rows.stream().filter(Delimiter::isParted).count();
      // Tabs that only line up columns give rows of different lengths.
      boolean aligning =
          delimiter == TAB && widths(rows) > widths(sample.stream().map(SPACES::split).toList());
      // One column of decimals shows itself by pieces such as 05 or 5+2, unless two names head it.
      boolean decimals =
          delimiter == COMMA
              && lines.stream()
                  .limit(SAMPLED_LINES)
                  .noneMatch(line -> line.matches("\\p{L}\\w*,\\p{L}\\w*"))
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
  public List<String> split(String line) {
    List<String> cells =
        this == SPACES
            ? words(line.strip())
            : line.indexOf('"') < 0
                ? atMarks(line)
                : quoted(line).orElseGet(() -> atMarks(line.replace("\"", "")));
    String[] finished = new String[cells.size()];
    for (int k = 0; k < finished.length; k++) {
      finished[k] = finish(cells.get(k));
    }
    return Arrays.asList(finished);
  }

  private List<String> atMarks(String line) {
    List<String> cells = new ArrayList<>();
    int from = 0;
    for (int at = line.indexOf(mark); at >= 0; at = line.indexOf(mark, from)) {
      cells.add(line.substring(from, at));
      from = at + 1;
    }
    cells.add(line.substring(from));
    return cells;
  }

  /** Whether the text ends inside a quoted cell, which the next line then continues. */
  boolean endsInQuotes(String text) {
    return text.indexOf('"') >= 0
        && (this == SPACES
            ? OPEN_WORD.matcher(QUOTED_WORD.matcher(text).replaceAll("")).find()
            : quoted(text).isEmpty());
  }

  /** Empty if a quote is never closed. */
  private Optional<List<String>> quoted(String text) {
    try (CSVParser parser = CSVParser.parse(text, format)) {
      return Optional.of(parser.iterator().next().toList());
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }

  /** Runs of spaces are no delimiter that a CSV parser knows. */
  private static List<String> words(String text) {
    boolean plain =
        text.indexOf('"') < 0
            && text.indexOf('\t') < 0
            && text.indexOf('\n') < 0
            && !text.contains("+ ")
            && !text.contains("- ");
    List<String> words =
        plain
            ? SPACES.atMarks(text).stream().filter(word -> !word.isEmpty()).toList()
            : WORD.matcher(SPACED_SIGN.matcher(text).replaceAll("$1"))
                .results()
                .map(word -> word.group().replace("\"", ""))
                .toList();
    return words.isEmpty() ? List.of("") : words;
  }

  /** A spreadsheet marks a number that it holds as text with an apostrophe. */
  private static String finish(String cell) {
    String text = cell.strip();
    return text.startsWith("'")
        ? text.substring(1, text.length() - (text.length() > 1 && text.endsWith("'") ? 1 : 0))
        : text;
  }

  /**
   * Whether a line has fallen into several cells, with a number among them and none of several
   * numbers.
   */
  private static boolean isParted(List<String> row) {
    return row.size() > 1
        && row.stream()
            .noneMatch(cell -> !Cells.isNumber(cell) && SEVERAL_NUMBERS.matcher(cell).matches())
        && row.stream().anyMatch(Cells::isNumber);
  }
}
