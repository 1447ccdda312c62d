package org.hybridprecoder.readers.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hybridprecoder.core.BadInputException;

/**
 * Text cut into rows of cells.
 *
 * @param delimiter what parts the cells
 * @param rows comments included; a quoted cell may span lines
 * @param lines how many the text has
 */
record TextRows(Delimiter delimiter, List<TextTable.Row> rows, int lines) {
  private static final Pattern COMMENT =
      Pattern.compile("\\s*(\"?)(?:#(?!N/A|[A-Z/0]+[!?])|%|//)\\s*(.*)");

  /** A name or a remark has a few lines; more means that the quote was never meant as one. */
  private static final int MOST_LINES_OF_A_ROW = 20;

  /** A string and its place in a list. */
  static final int BYTES_PER_CELL = 50;

  /** Of a piece of a file, which begins after so many lines. */
  static TextRows of(String text, String source, Optional<Delimiter> forced, int before) {

    InputFiles.requireMemory(source, BYTES_PER_CELL * marks(text));
    List<String> lines = text.lines().toList();
    Delimiter delimiter =
        forced.orElseGet(
            () ->
                Delimiter.of(
                    lines.stream().filter(line -> !COMMENT.matcher(line).matches()).toList()));
    List<TextTable.Row> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); ) {
      if (isPlain(lines.get(i))) {
        rows.add(
            new TextTable.Row(before + i + 1, delimiter.split(lines.get(i)), lines.get(i), false));
        i++;
        continue;
      }
      Matcher comment = COMMENT.matcher(lines.get(i));
      int end =
          comment.matches() && comment.group(1).isEmpty()
              ? i + 1
              : endOfRow(lines, i, delimiter, source, before);
      String row = String.join("\n", lines.subList(i, end));
      // A # that is a cell by itself heads a column of numbers.
      boolean marked =
          comment.matches()
              && end == i + 1
              && !comment.group(2).matches("\"?[,;|].*")
              && !row.startsWith("#\t");
      String body = marked ? (comment.group(1).isEmpty() ? "" : "\"") + comment.group(2) : row;
      rows.add(
          new TextTable.Row(
              before + i + 1, delimiter.split(body), body, comment.matches() && end == i + 1));
      i = end;
    }
    return new TextRows(delimiter, rows, lines.size());
  }

  /** The letters that may end a cell. */
  private static long marks(String text) {
    long marks = 0;
    for (int k = 0; k < text.length(); k++) {
      char letter = text.charAt(k);
      marks += letter <= ' ' || letter == ',' || letter == ';' || letter == '|' ? 1 : 0;
    }
    return marks;
  }

  /** Whether a line is surely one row and no comment, as a recording's millions are. */
  private static boolean isPlain(String line) {
    return !line.isEmpty()
        && line.charAt(0) > ' '
        && "#%/".indexOf(line.charAt(0)) < 0
        && line.indexOf('"') < 0;
  }

  /** The line after the last of the row that begins at {@code first}. */
  private static int endOfRow(
      List<String> lines, int first, Delimiter delimiter, String source, int before) {
    for (int end = first + 1; end <= Math.min(lines.size(), first + MOST_LINES_OF_A_ROW); end++) {
      String text = String.join("\n", lines.subList(first, end));
      if (!delimiter.endsInQuotes(text)) {
        if (end > first + 1 && swallowsNumbers(delimiter.split(text), delimiter)) {
          throw new BadInputException(
              source
                  + ", line "
                  + (before + first + 1)
                  + ": a quote opens here and takes the numbers up to line "
                  + (before + end)
                  + " into one cell; close or remove it");
        }
        return end;
      }
    }
    return first + 1;
  }

  /** Whether a cell has several lines, of which one ends in cells that are numbers. */
  private static boolean swallowsNumbers(List<String> cells, Delimiter delimiter) {
    return cells.stream()
        .filter(cell -> cell.contains("\n"))
        .flatMap(String::lines)
        .anyMatch(
            line ->
                delimiter.split(line).stream().skip(1).filter(Cells::isNumber).count()
                    >= (delimiter == Delimiter.SPACES ? 2 : 1));
  }
}
