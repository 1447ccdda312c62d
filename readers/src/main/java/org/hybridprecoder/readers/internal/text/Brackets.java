package org.hybridprecoder.readers.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hybridprecoder.core.BadInputException;

/**
 * A matrix as text: a row a line, with entries such as 1+2i or (1+2j), or in the brackets of MATLAB
 * or NumPy.
 */
public final class Brackets {
  /** What MATLAB and NumPy put in a display that does not show the plain numbers. */
  private static final Pattern DISPLAY_ONLY =
      Pattern.compile("(?im)^ *(columns? \\d+.*|[\\d.]+e[+-]\\d+ +\\*) *$|\\.\\.\\.");

  private Brackets() {}

  /** Refuses what a screen shows in place of a matrix. */
  public static void requireNoDisplay(String text, String source) {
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
  }

  /** Text that is one array in the brackets of MATLAB, NumPy or JSON, as plain rows. */
  public static String removed(String text) {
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
