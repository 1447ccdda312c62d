package org.hybridprecoder.io.internal.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.report.page.HeatMap;
import org.hybridprecoder.io.internal.report.page.Look;
import org.hybridprecoder.io.internal.report.page.Page;
import org.hybridprecoder.io.internal.report.page.Plot;
import org.hybridprecoder.site.Pose;
import org.hybridprecoder.site.SiteDesign;
import org.hybridprecoder.site.SiteErrors;
import org.hybridprecoder.site.Station;

/** Builds site.html. */
final class SitePage {
  private SitePage() {}

  static String html(SiteDesign design, Figures figures) {
    SiteErrors own = design.errors();
    SiteErrors steered = design.steered();
    SitePlan plan = new SitePlan(design.site());
    // One scale serves both maps, unless ours would then be all white.
    HeatMap.Scale scale =
        new HeatMap.Scale(
            0,
            Math.min(2 * own.worstRmseM(), Math.max(own.worstRmseM(), steered.worstRmseM())),
            " m");
    return new Page("Site design")
        .warnings(figures.warnings())
        .tiles(Page.cells(SiteResult.FIGURES, own))
        .compare(
            SiteResult.FIGURES,
            List.of(Map.entry("These beams", own), Map.entry("Steered beams", steered)))
        .section("The error over the area")
        .text(
            "Each station's line shows its bearing, and the ring marks the worst place. Grey is outside the area, and in any orange places the geometry gives no position. The darkest colour holds all larger errors too.")
        .picture(() -> plan.map("Predicted RMSE of these beams", own, scale))
        .picture(() -> plan.map("Predicted RMSE of steered beams", steered, scale))
        .section("Distribution of the errors")
        .text(
            "Users are spread evenly over the area. The marks are the 50th and the 90th percentiles.")
        .chart(
            () ->
                distribution(
                    "Predicted errors",
                    List.of(
                        Map.entry("these beams", own::percentileM),
                        Map.entry("steered beams", steered::percentileM))))
        .section("Stations")
        .table(
            List.of("Name", "At", "Bearing", "Downtilt", "Slant", "Elements", "Pilots", "Receiver"),
            design.site().stations().stream().map(SitePage::row).toList())
        .details(figures)
        .html();
  }

  private static List<String> row(Station station) {
    Pose pose = station.pose();
    ComplexMatrix precoder = station.transmitter().orElseThrow().precoder();
    return List.of(
        station.name(),
        pose.at().toString(),
        Numbers.plain(pose.bearingDeg()) + "°",
        Numbers.plain(pose.downtiltDeg()) + "°",
        Numbers.plain(pose.slantDeg()) + "°",
        station.model().orElseThrow().array().name().orElse(Integer.toString(precoder.rows())),
        Integer.toString(precoder.columns()),
        Checks.label(station.model().orElseThrow().receiver()));
  }

  /**
   * Of some errors, each given by its percentiles. A second is that of steered beams. It ends at
   * the 98th, so that a few outliers do not flatten it.
   */
  static Plot distribution(String title, List<Map.Entry<String, DoubleUnaryOperator>> percentiles) {
    List<Plot.Curve> curves = new ArrayList<>();
    List<Plot.Point> dots = new ArrayList<>();
    for (Map.Entry<String, DoubleUnaryOperator> own : percentiles) {
      IntFunction<Plot.Point> at =
          percent -> new Plot.Point(own.getValue().applyAsDouble(percent), percent);
      curves.add(
          new Plot.Curve(
                  own.getKey(), Plot.Marks.LINE, IntStream.rangeClosed(1, 98).mapToObj(at).toList())
              .as(curves.isEmpty() ? new Look(0, 0) : Look.STEERED));
      dots.addAll(List.of(at.apply(50), at.apply(90)));
    }
    curves.add(new Plot.Curve("50% and 90%", Plot.Marks.POINTS, dots));
    return new Plot(title, "error (m)", "fixes below it (%)", Plot.Scale.FROM_ZERO, curves);
  }
}
