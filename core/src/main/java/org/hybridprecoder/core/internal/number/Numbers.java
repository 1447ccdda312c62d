package org.hybridprecoder.core.internal.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** The shortest text that reads back as the same number: 5, not 5.0. */
  public static String plain(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Math.abs(value) >= 1e-6 && Math.abs(value) < 1e15
            ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
            : Double.toString(value);
  }

  /** Rounds to some significant digits, without trailing zeros. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return plain(value);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(value) < 1e9 && Math.abs(value) >= 1e-4
        ? rounded.toPlainString()
        : rounded.toString().toLowerCase(Locale.ROOT);
  }

  /** An angle in degrees, to a thousandth of one. */
  public static String degrees(double angleRad) {
    return plain(Math.rint(Math.toDegrees(angleRad) * 1e3) / 1e3);
  }
}
