package org.hybridprecoder.readers.internal.text;

import java.util.OptionalDouble;
import org.hybridprecoder.core.BadInputException;

/**
 * The words of a solver's text, one after another. Spaces, commas and semicolons part them. Not
 * thread-safe.
 */
public final class Words {
  private final String text;
  private int start;
  private int end;

  public Words(String text) {
    this.text = text;
    advance();
  }

  private static boolean parts(char letter) {
    return letter <= ' ' || letter == ',' || letter == ';';
  }

  private void advance() {
    for (start = end; start < text.length() && parts(text.charAt(start)); ) {
      start++;
    }
    for (end = start; end < text.length() && !parts(text.charAt(end)); ) {
      end++;
    }
  }

  public boolean hasNext() {
    return start < text.length();
  }

  /** Passes the next word if it is this one, in any case. */
  public boolean take(String word) {
    boolean found =
        end - start == word.length() && text.regionMatches(true, start, word, 0, word.length());
    if (found) {
      advance();
    }
    return found;
  }

  public void skip() {
    requireNext();
    advance();
  }

  private void requireNext() {
    if (!hasNext()) {
      throw refusal("it ends too early for the size that its first lines state");
    }
  }

  public double number() {
    requireNext();
    String word = text.substring(start, end);
    double value =
        parse(word)
            .orElseThrow(
                () ->
                    refusal(
                        word.substring(0, Math.min(40, word.length()))
                            + " is not a finite number"));
    advance();
    return value;
  }

  /** Java would also take NaN, hexadecimal and a last letter for the type. */
  public static OptionalDouble parse(String word) {
    char last = word.charAt(word.length() - 1);
    try {
      double value =
          ((last >= '0' && last <= '9') || last == '.') && word.indexOf('x') < 0
              ? Double.parseDouble(word)
              : Double.NaN;
      return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    } catch (NumberFormatException e) {
      return OptionalDouble.empty();
    }
  }

  public BadInputException refusal(String cause) {
    return new BadInputException(
        "line "
            + (1
                + text.substring(0, Math.min(start, text.stripTrailing().length()))
                    .chars()
                    .filter(letter -> letter == '\n')
                    .count())
            + ": "
            + cause);
  }
}
