package org.hybridprecoder.report.internal.measured;

import static org.hybridprecoder.report.internal.Page.degrees;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hybridprecoder.core.model.AngleErrors;
import org.hybridprecoder.numerics.internal.number.Numbers;
import org.hybridprecoder.report.internal.Page;
import org.hybridprecoder.report.internal.Plot;

/** Shows the real errors of estimates. */
public final class ErrorPage {
  /** The points of a distribution's curve, and the most of a cloud. */
  private static final int CURVE = 200;

  private static final int CLOUD = 1500;

  private ErrorPage() {}

  /** Builds estimation.html. */
  public static String html(
      String title, AngleErrors errors, List<String> warnings, Map<String, String> facts) {
    Page page = new Page(title).warnings(warnings);
    tiles(page, errors);
    sections(page, errors);
    return page.details(facts).html();
  }

  static void tiles(Page page, AngleErrors errors) {
    Map<String, String> tiles = new LinkedHashMap<>();
    tiles.put("Median error", degrees(errors.percentileDeg(50)));
    tiles.put("90th percentile", degrees(errors.percentileDeg(90)));
    tiles.put("RMS error", degrees(errors.rmsDeg()));
    tiles.put("Within two deviations", percent(errors.withinTwoDeviations()));
    tiles.put("Doubtful", percent(errors.doubtful()));
    page.tiles(tiles);
  }

  private static String percent(double share) {
    return Numbers.rounded(100 * share, 3) + "%";
  }

  static void sections(Page page, AngleErrors errors) {
    Map<String, AngleErrors> sets = new LinkedHashMap<>();
    sets.put("all rows", errors);
    errors.undoubted().ifPresent(some -> sets.put("not doubtful", some));
    page.section("Distribution of the errors")
        .text(
            "If the deviations are honest, 95% of the rows that are not doubtful lie within two of them.");
    table(page, sets);
    page.chart(() -> distribution(sets));
    page.section("Errors by direction")
        .text(
            "Errors that all lean one way come from the mounting or from the true angles, and no deviation can know of them.")
        .chart(
            () ->
                Plot.of(
                    "Estimated less true azimuth",
                    "true azimuth (deg)",
                    "difference (deg)",
                    Plot.Scale.LINEAR,
                    List.of(cloud(errors, false), cloud(errors, true))));
  }

  /** A line for each set of errors. */
  static void table(Page page, Map<String, AngleErrors> sets) {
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
  static Plot distribution(Map<String, AngleErrors> sets) {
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

  private static Plot.Curve cloud(AngleErrors errors, boolean doubtful) {
    List<AngleErrors.Row> rows = errors.rows();
    int shown = Math.min(CLOUD, rows.size());
    return new Plot.Curve(
        doubtful ? "doubtful" : "not doubtful",
        Plot.Marks.POINTS,
        IntStream.range(0, shown)
            .mapToObj(k -> rows.get((int) ((long) k * rows.size() / shown)))
            .filter(row -> row.doubtful() == doubtful)
            .map(row -> new Plot.Point(row.trueAzimuthDeg(), row.offsetDeg()))
            .toList());
  }
}
