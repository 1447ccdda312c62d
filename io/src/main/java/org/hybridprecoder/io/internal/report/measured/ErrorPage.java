package org.hybridprecoder.io.internal.report.measured;

import static org.hybridprecoder.io.internal.report.page.Page.degrees;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hybridprecoder.core.model.AngleErrors;
import org.hybridprecoder.io.internal.report.ErrorTables;
import org.hybridprecoder.io.internal.report.page.Page;
import org.hybridprecoder.io.internal.report.page.Plot;

/** Shows the real errors of estimates. */
public final class ErrorPage {
  /** The most points of a cloud. */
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
    tiles.put("Within two deviations", ErrorTables.percent(errors.withinTwoDeviations()));
    tiles.put("Doubtful", ErrorTables.percent(errors.doubtful()));
    page.tiles(tiles);
  }

  static void sections(Page page, AngleErrors errors) {
    Map<String, AngleErrors> sets = new LinkedHashMap<>();
    sets.put("all rows", errors);
    errors.undoubted().ifPresent(some -> sets.put("not doubtful", some));
    page.section("Distribution of the errors")
        .text(
            "If the deviations are honest, 95% of the rows that are not doubtful lie within two of them.");
    ErrorTables.table(page, sets);
    page.chart(() -> ErrorTables.distribution(sets));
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
