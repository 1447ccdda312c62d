package org.hybridprecoder.io.internal.matrix;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.io.internal.text.TextTable;

/**
 * Reads a matrix from text: a row a line, with entries such as 1+2i or (1+2j), or in the brackets
 * of MATLAB or NumPy.
 */
public final class TextMatrix {
  /** What MATLAB and NumPy put in a display that does not show the plain numbers. */
  private static final Pattern DISPLAY_ONLY =
      Pattern.compile("(?im)^ *(columns? \\d+.*|[\\d.]+e[+-]\\d+ +\\*) *$|\\.\\.\\.");

  private TextMatrix() {}

  public static ComplexMatrix read(String text, String source) {
    Matcher display = DISPLAY_ONLY.matcher(text);
    if (display.find()
        && !text.substring(text.lastIndexOf('\n', display.start()) + 1, display.start())
            .matches(".*\\p{L}{3}.*")) {
      throw new BadInputException(
          source
              + ", line "
              + text.substring(0, display.end()).lines().count()
              + ": a screen display that is split, scaled or shortened cannot be read; use writematrix or numpy.savetxt");
    }
    TextTable table = new TextTable(unbracketed(text), source, Optional.empty());
    table.requireUnshifted();
    List<TextTable.Row> rows = table.rows;
    int width = table.columns.size();
    TextTable.Row top = rows.get(0);
    // pandas numbers the columns, and unless told otherwise the rows too, with an empty corner.
    boolean corner = rows.size() > 1 && table.columns.get(0) == 0 && top.cell(0).isEmpty();
    boolean numbered =
        width > 1
            && IntStream.range(corner ? 1 : 0, width)
                .allMatch(
                    c ->
                        top.cell(table.columns.get(c))
                            .equals(Integer.toString(corner ? c - 1 : c)));
    if (numbered
        && !corner
        && rows.stream()
            .anyMatch(row -> row.cells().stream().anyMatch(cell -> !cell.matches("[+-]?\\d*")))) {
      throw table.refusal(
          top, "0, 1, ... could be column names or entries; remove the line, or write 0.0");
    }
    List<TextTable.Row> data = rows.subList(numbered && corner ? 1 : 0, rows.size());
    boolean labelled =
        (numbered && corner)
            || table.isText(table.columns.get(0))
            || (!table.headers.isEmpty()
                && table.isCounter(0)
                && table
                    .headers
                    .get(table.headers.size() - 1)
                    .cell(0)
                    .matches("(?i)|#|id|index|row|element|n|no\\.?"));
    // An empty column between others is a hole in the matrix, not a margin.
    int first = table.columns.get(Math.min(width - 1, labelled ? 1 : 0));
    int[] shape = StoredArray.shape(new long[] {data.size(), table.lastColumn() - first + 1L});
    return StoredArray.matrix(shape, (r, c) -> table.number(data.get(r), first + c));
  }

  private static String unbracketed(String text) {
    Matcher literal =
        Pattern.compile(
                "(?s)\\s*(?:\\w+\\s*=\\s*)?(?:(?:np\\.)?array\\()?(\\[.*\\])(?:, *dtype=\\w+)?\\)?;?\\s*")
            .matcher(text);
    if (!literal.matches()) {
      return text;
    }
    String body = literal.group(1);
    if (body.matches("(?s)\\[\\s*\\[.*")) {
      // NumPy wraps long rows, and pads before the sign of the imaginary part.
      return body.replace('\n', ' ')
          .replace(',', ' ')
          .replaceAll("(?<=[\\d.]) {1,30}(?=[+-][\\d.]{1,30}(e[+-]\\d{1,3})? {0,30}j)", "")
          .replaceAll(" {1,30}j", "j")
          .replace("[", "")
          .replace(']', '\n');
    }
    return body.substring(1, body.length() - 1)
        .replace(',', ' ')
        .replace(";\n", "\n")
        .replace(';', '\n');
  }
}
