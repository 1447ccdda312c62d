package org.hybridprecoder.io.internal.output;

import java.util.function.Function;
import org.hybridprecoder.core.internal.number.Numbers;

/**
 * One figure of some kind of result.
 *
 * @param field its name in a summary, whose ending gives the unit. Any other real number is a share
 * @param label its name on a page
 */
public record Figure<T>(String field, String label, Function<T, Object> value) {
  /** For a line of the terminal. */
  public String text(T source) {
    return text(source, 4, " deg", "cannot be estimated");
  }

  /** For a tile or a table of a page. */
  public String cell(T source) {
    return text(source, 3, "°", "none");
  }

  private String text(T source, int digits, String degrees, String infinite) {
    Object own = value.apply(source);
    if (!(own instanceof Double number)) {
      return own instanceof Boolean yes ? (yes ? "yes" : "no") : own.toString();
    }
    if (!Double.isFinite(number)) {
      return infinite;
    }
    return field.endsWith("_deg") || field.endsWith("_m")
        ? Numbers.rounded(number, digits) + (field.endsWith("_m") ? " m" : degrees)
        : Numbers.rounded(100 * number, 3) + "%";
  }
}
