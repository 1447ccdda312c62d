package org.hybridprecoder.io.internal.job;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hybridprecoder.io.internal.report.page.Charts;
import org.hybridprecoder.io.internal.report.page.Images;
import org.hybridprecoder.io.internal.report.page.Page;
import org.hybridprecoder.io.internal.report.page.Plot;

/** The chart of a wrapper's result that has no page of its own. */
public final class NotebookChart {
  private NotebookChart() {}

  /**
   * An image, or why there can be none.
   *
   * @param rows the values across, and then those of each curve, each parted by commas
   * @param labels of the two axes, and then of each curve
   */
  public static String html(List<String> rows, List<String> labels, boolean points) {
    IntFunction<double[]> row =
        r -> Stream.of(rows.get(r).split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    List<Plot.Curve> curves = new ArrayList<>();
    for (int r = 1; r < rows.size(); r++) {
      double[] own = row.apply(r);
      curves.add(
          Plot.Curve.of(
              labels.get(r + 1),
              points ? Plot.Marks.POINTS : Plot.Marks.LINE,
              row.apply(0),
              k -> own[k]));
    }
    Plot plot = Plot.of("", labels.get(0), labels.get(1), Plot.Scale.LINEAR, curves);
    return Images.missingFonts()
        .map(Page::escape)
        .orElseGet(() -> plot.isEmpty() ? "" : Page.img(Charts.png(plot, 1), plot.yLabel()));
  }
}
