package org.hybridprecoder.readers.internal.text;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * Reads numbers as programs write them, such as -1.5e3 or (1+2j), without a regular expression. A
 * recording has millions.
 */
final class PlainNumber {
  private PlainNumber() {}

  /** Empty for any other spelling, and for a number that is not finite. */
  static Optional<Complex> parse(String cell) {
    boolean bracketed = cell.startsWith("(") && cell.endsWith(")");
    int first = bracketed ? 1 : 0;
    int last = cell.length() - first;
    int middle = end(cell, first);
    if (middle == last && !bracketed) {
      return finite(value(cell), 0);
    }
    boolean complex =
        middle > 0
            && middle < last - 1
            && isSign(cell.charAt(middle))
            && end(cell, middle) == last - 1
            && "ij".indexOf(cell.charAt(last - 1)) >= 0;
    return complex
        ? finite(value(cell.substring(first, middle)), value(cell.substring(middle, last - 1)))
        : Optional.empty();
  }

  private static Optional<Complex> finite(double real, double imaginary) {
    return Double.isFinite(real) && Double.isFinite(imaginary)
        ? Optional.of(new Complex(real, imaginary))
        : Optional.empty();
  }

  private static double value(String number) {
    return NumberInput.parseDouble(number, /* useFastParser= */ true);
  }

  /** Where the real number that begins at an index ends; −1 if none begins there. */
  private static int end(String cell, int from) {
    int at = signedDigits(cell, from);
    if (at > 0 && at < cell.length() && cell.charAt(at) == '.') {
      at = digits(cell, at + 1);
    }
    return at > 0 && at < cell.length() && (cell.charAt(at) == 'e' || cell.charAt(at) == 'E')
        ? signedDigits(cell, at + 1)
        : at;
  }

  private static int signedDigits(String cell, int from) {
    return digits(cell, from < cell.length() && isSign(cell.charAt(from)) ? from + 1 : from);
  }

  private static int digits(String cell, int from) {
    int at = from;
    while (at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9') {
      at++;
    }
    return at > from ? at : -1;
  }

  private static boolean isSign(char letter) {
    return letter == '+' || letter == '-';
  }
}
