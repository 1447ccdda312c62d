package org.hybridprecoder.io.internal.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The cells of tables of results. */
public final class Csv {
  private Csv() {}

  /** The shortest text that reads back exactly. NaN leaves the cell empty. */
  public static String number(double value) {
    if (Double.isFinite(value)) {
      return NumberOutput.toString(value, /* useFastWriter= */ true);
    }
    return Double.isNaN(value) ? "" : value > 0 ? "inf" : "-inf";
  }

  /** Some such cells, parted by commas. */
  public static String numbers(DoubleStream values) {
    return values.mapToObj(Csv::number).collect(Collectors.joining(","));
  }
}
