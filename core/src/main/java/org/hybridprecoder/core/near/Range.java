package org.hybridprecoder.core.near;

import java.util.function.DoubleFunction;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.number.Numbers;

/**
 * The distances at which one user may be, in metres from the mean of the elements' positions.
 *
 * @param fromM the least
 * @param toM the largest, which may be infinite. If it is the least too, the range is known
 */
public record Range(double fromM, double toM) {
  /** Refuses a reversed one, and one that does not begin at a positive, finite distance. */
  public Range {
    if (!(fromM > 0 && Double.isFinite(fromM) && fromM <= toM)) {
      throw BadInputException.of(
          "range-m",
          text(fromM, toM),
          "a distance above 0, or LOW..HIGH with LOW below HIGH; HIGH may be inf");
    }
  }

  /** A known one. */
  public static Range of(double metres) {
    return new Range(metres, metres);
  }

  /** Whether it is one distance, and so need not be estimated. */
  public boolean isKnown() {
    return fromM == toM;
  }

  @Override
  public String toString() {
    return text(fromM, toM);
  }

  private static String text(double fromM, double toM) {
    DoubleFunction<String> edge =
        metres ->
            Double.isFinite(metres)
                ? Numbers.plain(metres)
                : metres > 0 ? "inf" : Double.toString(metres);
    return fromM == toM ? edge.apply(fromM) : edge.apply(fromM) + ".." + edge.apply(toM);
  }
}
