package org.hybridprecoder.io.internal.site;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.io.internal.report.page.Axis;
import org.hybridprecoder.io.internal.report.page.HeatMap;
import org.hybridprecoder.io.internal.report.page.Images;
import org.hybridprecoder.io.internal.report.page.Plot;
import org.hybridprecoder.io.internal.report.page.View;
import org.hybridprecoder.site.Position;
import org.hybridprecoder.site.Site;
import org.hybridprecoder.site.SiteErrors;

/** A site from above, to scale, with its stations and a value at each pixel. */
final class SitePlan implements View {
  private static final int WIDTH = 760;

  /** The values across the picture, which are enough for a map of 2,500 places. */
  private static final int COLUMNS = 380;

  /**
   * The margin around the area and the stations, as a share of the longer side. It has room for
   * their names.
   */
  private static final double MARGIN = 0.07;

  private static final int BLIND = 0xD55E00;

  private final Site site;
  private final Axis across;
  private final Axis up;
  private final int rows;

  SitePlan(Site site) {
    this.site = site;
    List<Position> all =
        Stream.concat(
                Stream.of(site.area().low(), site.area().high()),
                site.stations().stream().map(own -> own.pose().at()))
            .toList();
    DoubleSummaryStatistics x = all.stream().mapToDouble(Position::xM).summaryStatistics();
    DoubleSummaryStatistics y = all.stream().mapToDouble(Position::yM).summaryStatistics();
    double width = x.getMax() - x.getMin();
    double height = y.getMax() - y.getMin();
    double margin = MARGIN * Math.max(width, height);
    // A tall plan is widened to a square, so that it fits the page.
    double beside = margin + Math.max(0, height - width) / 2;
    across = new Axis("x (m)", x.getMin() - beside, x.getMax() + beside);
    up = new Axis("y (m)", y.getMin() - margin, y.getMax() + margin);
    rows = (int) Math.ceil(COLUMNS * shape());
  }

  /** The predicted RMSE at the middle height. */
  String map(String title, SiteErrors errors, HeatMap.Scale scale) {
    double z = (site.area().low().zM() + site.area().high().zM()) / 2;
    double[] values = new double[COLUMNS * rows];
    Arrays.setAll(
        values,
        k ->
            errors
                .rmseM(
                    new Position(
                        across.at((k % COLUMNS + 0.5) / COLUMNS),
                        up.at(1 - (Math.floorDiv(k, COLUMNS) + 0.5) / rows),
                        z))
                .orElse(Double.NaN));
    HeatMap map =
        new HeatMap(title, this, values, scale, WIDTH).mark(point(errors.worstPlace()), true);
    site.stations()
        .forEach(
            own ->
                map.pointer(
                    point(own.pose().at()), Math.toRadians(own.pose().bearingDeg()), own.name()));
    return map.markup();
  }

  private static Point point(Position place) {
    return Point.of(place.xM(), place.yM());
  }

  @Override
  public Axis across() {
    return across;
  }

  @Override
  public Axis up() {
    return up;
  }

  @Override
  public double shape() {
    return up.span() / across.span();
  }

  @Override
  public byte[] picture(int width, int height, double[] values, HeatMap.Scale scale) {
    return Images.png(
        COLUMNS,
        rows,
        (x, y) -> {
          double value = values[y * COLUMNS + x];
          return Double.isNaN(value)
              ? OUTSIDE
              : Double.isInfinite(value) ? BLIND : scale.colour(value);
        });
  }

  @Override
  public Optional<Plot.Point> place(Point point) {
    return Optional.of(new Plot.Point(point.first(), point.second()));
  }
}
