package org.hybridprecoder.readers.internal.text;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;

/** Numbers in the cells of a text table, as MATLAB, NumPy and spreadsheets write them. */
public final class Cells {
  private static final String UNSIGNED = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+";
  private static final Pattern COMPLEX =
      Pattern.compile(
          "(?<re>[+-]?+"
              + UNSIGNED
              + "(?![*ijIJ]))?(?:(?<sign>\\+-|[+-])?(?<im>"
              + UNSIGNED
              + ")?\\*?(?<unit>[ijIJ]))?");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?\\d{1,3}(?:([., '])\\d{3})(?:\\1\\d{3}){0,5}(?:(?!\\1)[.,]\\d++)?");
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)|[-?]|n/?a|#n/a|#[a-z/0]+[!?]|null|none|\\(?[+-]?(nan|inf|infinity)[ij]?([+-].*)?\\)?|\\(?[-+.\\de]+[+-](nan|inf)[ij]\\)?");
  private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern BEGINS_AS_NUMBER = Pattern.compile("\\(?[+-]?[.,]?\\d\\S*");

  private static final int LONGEST_NUMBER = 120;

  private Cells() {}

  /** Whether a cell is empty, or says that there is no finite value. */
  public static boolean isMissing(String cell) {
    return cell.isEmpty()
        || (mayBeMissing(cell)
            && MISSING.matcher(cell).matches()
            && !cell.equals(TextTable.UNSAVED_FORMULA));
  }

  /**
   * Spares the pattern nearly all of a recording's millions of cells: each of its longer words has
   * an n or a #.
   */
  private static boolean mayBeMissing(String cell) {
    return cell.length() == 1
        || cell.indexOf('n') >= 0
        || cell.indexOf('N') >= 0
        || cell.charAt(0) == '#';
  }

  /**
   * Whether a cell stands where a number should: a number, a failed attempt at one, or a word such
   * as NaN.
   */
  public static boolean isEntry(String cell) {
    return isMeantAsNumber(cell) || (cell.length() > 1 && isMissing(cell));
  }

  public static boolean isNumber(String cell) {
    return parse(cell).isPresent();
  }

  /** Whether a cell is a number with an imaginary part, even one of 0. */
  public static boolean isWrittenComplex(String cell) {
    return cell.matches(".*[ijIJ]\\)?") && isNumber(cell);
  }

  /** Whether a cell is a number, or a failed attempt at one. */
  public static boolean isMeantAsNumber(String cell) {
    return isNumber(cell)
        || BEGINS_AS_NUMBER.matcher(cell).matches()
        || cell.equals(TextTable.UNSAVED_FORMULA);
  }

  /** Whether the one mark in a cell could be a decimal or a thousands mark, as in 1,234. */
  static boolean couldBeThousands(String cell) {
    return THOUSANDS.matcher(cell).matches();
  }

  /** The cell's value. A single comma or point is the decimal mark. */
  public static Optional<Complex> parse(String cell) {
    return cell.length() > LONGEST_NUMBER
        ? spelt(cell)
        : PlainNumber.parse(cell).or(() -> spelt(cell));
  }

  private static Optional<Complex> spelt(String cell) {
    if (cell.length() > LONGEST_NUMBER && cell.chars().allMatch(Character::isDigit)) {
      // A string of codes: its value is never used, but its row is data.
      return Optional.of(new Complex(Double.MAX_VALUE));
    }
    if (cell.isEmpty() || cell.length() > LONGEST_NUMBER) {
      return Optional.empty();
    }
    // Python brackets complex numbers. A bracketed real one may be an accountant's negative, so it
    // is not read.
    String text = cell.matches("\\(.*[ijIJ]\\)") ? cell.substring(1, cell.length() - 1) : cell;
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches() && !text.matches("[+-]?\\d+[.,]\\d+")) {
      text = text.replace(grouped.group(1), "");
    }
    Matcher parts = COMPLEX.matcher(text.replaceAll("\\s*([+-])\\s*", "$1").replace(',', '.'));
    if (!parts.matches()
        || (parts.group("re") == null && parts.group("im") == null && parts.group("sign") == null)
        || (parts.group("re") != null
            && parts.group("unit") != null
            && parts.group("sign") == null)) {
      return Optional.empty();
    }
    double imaginary =
        parts.group("unit") == null
            ? 0
            : parts.group("im") == null ? 1 : Double.parseDouble(parts.group("im"));
    Complex value =
        new Complex(
            parts.group("re") == null ? 0 : Double.parseDouble(parts.group("re")),
            parts.group("sign") != null && parts.group("sign").endsWith("-")
                ? -imaginary
                : imaginary);
    return Optional.of(value).filter(number -> !number.isInfinite());
  }
}
