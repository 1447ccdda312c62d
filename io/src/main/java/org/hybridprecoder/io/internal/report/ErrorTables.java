package org.hybridprecoder.io.internal.report;

import static org.hybridprecoder.io.internal.report.page.Page.degrees;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.model.AngleErrors;
import org.hybridprecoder.io.internal.report.page.Page;
import org.hybridprecoder.io.internal.report.page.Plot;

/** The figures and the distribution of some sets of errors. */
public final class ErrorTables {
  /** The points of a distribution's curve. */
  private static final int CURVE = 200;

  private ErrorTables() {}

  /** A share, for a tile or a cell. */
  public static String percent(double share) {
    return Numbers.rounded(100 * share, 3) + "%";
  }

  /** A line for each set of errors. */
  public static void table(Page page, Map<String, AngleErrors> sets) {
    page.table(
        List.of(
            "",
            "Rows",
            "Median",
            "90th percentile",
            "RMS",
            "Median deviation",
            "Within two deviations"),
        sets.entrySet().stream()
            .map(
                set -> {
                  AngleErrors own = set.getValue();
                  return List.of(
                      set.getKey(),
                      Integer.toString(own.rows().size()),
                      degrees(own.percentileDeg(50)),
                      degrees(own.percentileDeg(90)),
                      degrees(own.rmsDeg()),
                      degrees(own.medianDeviationDeg()),
                      percent(own.withinTwoDeviations()));
                })
            .toList());
  }

  /**
   * The error at each percentile, since the largest few would squeeze all others on an even axis.
   */
  public static Plot distribution(Map<String, AngleErrors> sets) {
    double[] percents =
        IntStream.rangeClosed(CURVE / 20, CURVE).mapToDouble(k -> 100.0 * k / CURVE).toArray();
    return Plot.of(
        "Error at each percentile",
        "share of the rows with a smaller error (%)",
        "error (deg)",
        Plot.Scale.FROM_ZERO,
        sets.entrySet().stream()
            .map(
                set -> {
                  double[] sorted =
                      set.getValue().rows().stream()
                          .mapToDouble(AngleErrors.Row::errorDeg)
                          .sorted()
                          .toArray();
                  return Plot.Curve.of(
                      set.getKey(),
                      Plot.Marks.LINE,
                      percents,
                      k -> sorted[(int) Math.round((sorted.length - 1) * percents[k] / 100)]);
                })
            .toList());
  }
}
