package org.hybridprecoder.io.internal.report;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.model.AngleErrors;
import org.hybridprecoder.io.internal.figures.ErrorFigures;
import org.hybridprecoder.io.internal.report.page.Page;
import org.hybridprecoder.io.internal.report.page.Plot;

/** The figures and the distribution of some named sets of errors. */
public final class ErrorTables {
  /** The points of a distribution's curve. */
  private static final int CURVE = 200;

  private ErrorTables() {}

  /** Adds those of all rows, under a name, beside those of the rows that are not doubtful. */
  public static void addTo(Page page, String name, AngleErrors errors) {
    addTo(
        page,
        Stream.concat(
                Stream.of(Map.entry(name, errors)),
                errors.undoubted().map(some -> Map.entry("not doubtful", some)).stream())
            .toList());
  }

  /**
   * Adds a line for each set, and its error at each percentile. The largest few would squeeze all
   * others on an even axis.
   */
  public static void addTo(Page page, List<Map.Entry<String, AngleErrors>> sets) {
    page.compare(ErrorFigures.OF_A_SET, sets)
        .chart(
            () ->
                Plot.of(
                    "Error at each percentile",
                    "share of the rows with a smaller error (%)",
                    "error (deg)",
                    Plot.Scale.FROM_ZERO,
                    sets.stream().map(set -> distribution(set.getKey(), set.getValue())).toList()));
  }

  private static Plot.Curve distribution(String name, AngleErrors errors) {
    double[] percents =
        IntStream.rangeClosed(CURVE / 20, CURVE).mapToDouble(k -> 100.0 * k / CURVE).toArray();
    double[] sorted =
        errors.rows().stream().mapToDouble(AngleErrors.Row::errorDeg).sorted().toArray();
    return Plot.Curve.of(
        name,
        Plot.Marks.LINE,
        percents,
        k -> sorted[(int) Math.round((sorted.length - 1) * percents[k] / 100)]);
  }
}
