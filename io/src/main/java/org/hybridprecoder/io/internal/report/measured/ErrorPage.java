package org.hybridprecoder.io.internal.report.measured;

import java.util.List;
import java.util.stream.IntStream;
import org.hybridprecoder.core.model.AngleErrors;
import org.hybridprecoder.io.internal.figures.ErrorFigures;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.report.ErrorTables;
import org.hybridprecoder.io.internal.report.page.Page;
import org.hybridprecoder.io.internal.report.page.Plot;

/** Shows the real errors of estimates. */
public final class ErrorPage {
  /** The most points of a cloud. */
  private static final int CLOUD = 1500;

  private ErrorPage() {}

  /** Builds estimation.html. */
  public static String html(String title, AngleErrors errors, Figures figures) {
    return sections(new Page(title).warnings(figures.warnings()), errors).details(figures).html();
  }

  static Page sections(Page page, AngleErrors errors) {
    page.tiles(Page.cells(ErrorFigures.HEADLINE, errors))
        .section("Distribution of the errors")
        .text(
            "If the deviations are honest, 95% of the rows that are not doubtful lie within two of them.");
    ErrorTables.addTo(page, "all rows", errors);
    return page.section("Errors by direction")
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
