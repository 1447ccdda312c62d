package org.hybridprecoder.io.internal.report;

import static org.hybridprecoder.io.internal.report.page.HeatMap.LEFT;
import static org.hybridprecoder.io.internal.report.page.HeatMap.TOP;
import static org.hybridprecoder.io.internal.report.page.HeatMap.WIDTH;
import static org.hybridprecoder.io.internal.report.page.Svg.format;
import static org.hybridprecoder.io.internal.report.page.Svg.label;
import static org.hybridprecoder.io.internal.report.page.Svg.raster;
import static org.hybridprecoder.io.internal.report.page.Svg.svg;

import java.util.DoubleSummaryStatistics;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.estimation.internal.coordinates.Lattice;
import org.hybridprecoder.estimation.internal.coordinates.ParameterSpace;
import org.hybridprecoder.estimation.internal.coordinates.Point;
import org.hybridprecoder.io.internal.report.page.HeatMap;
import org.hybridprecoder.io.internal.report.page.Images;

/**
 * A cut through a region along one angle and the range, in metres, as inline SVG. Any other angle
 * is at its middle.
 */
final class PlanView {
  private static final int HEIGHT = 240;
  private static final int THUMBNAIL = 110;
  private static final int OUTSIDE = 0xE8E8E8;

  /** A range without an end is drawn up to so many times its least. */
  private static final double FURTHEST = 5;

  private final ParameterSpace space;
  private final Lattice lattice;
  private final int axis;
  private final int last;
  private final double leastCurvature;
  private final DoubleSummaryStatistics along = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics across = new DoubleSummaryStatistics();

  /** {@code axis} is 0 for the view from above, and 1 for that from the side. */
  PlanView(ParameterSpace space, Lattice lattice, int axis) {
    this.space = space;
    this.lattice = lattice;
    this.axis = axis;
    last = space.angles();
    leastCurvature = lattice.low(last) > 0 ? lattice.low(last) : lattice.high(last) / FURTHEST;
    for (double angle : lattice.values(axis)) {
      for (double curvature : new double[] {leastCurvature, lattice.high(last)}) {
        along.accept(level() * Math.cos(angle) / curvature);
        across.accept(level() * Math.sin(angle) / curvature);
      }
    }
  }

  /** From above, a range looks shorter by the cosine of the elevation. */
  private double level() {
    return axis == 0 ? Math.cos(space.direction(space.middle()).elevationRad()) : 1;
  }

  private static double at(DoubleSummaryStatistics extent, double share) {
    return extent.getMin() + share * (extent.getMax() - extent.getMin());
  }

  private static double share(DoubleSummaryStatistics extent, double metres) {
    return (metres - extent.getMin()) / (extent.getMax() - extent.getMin());
  }

  private byte[] picture(int width, int height, double[] values, HeatMap.Scale scale) {
    Point middle = space.middle();
    double level = level();
    return Images.png(
        width,
        height,
        (column, row) -> {
          double x = at(along, (column + 0.5) / width);
          double y = at(across, 1 - (row + 0.5) / height);
          Point point =
              middle
                  .with(
                      axis,
                      middle.along(axis)
                          + Math.IEEEremainder(Math.atan2(y, x) - middle.along(axis), 2 * Math.PI))
                  .with(last, level / Math.hypot(x, y));
          return lattice.contains(point) && point.along(last) >= leastCurvature
              ? scale.colour(values[lattice.nearest(point)])
              : OUTSIDE;
        });
  }

  /** With a value for each point of the lattice, and some marks on top. */
  String markup(String title, double[] values, HeatMap.Scale scale, String marks) {
    StringBuilder body =
        new StringBuilder(label(LEFT + WIDTH / 2.0, 12, title))
            .append(raster(LEFT, TOP, WIDTH, HEIGHT, picture(WIDTH, HEIGHT, values, scale)));
    return HeatMap.framed(
        body.append(marks),
        HEIGHT,
        scale,
        new HeatMap.Ticks(
            axis == 0 ? "x (m)" : "horizontal distance (m)",
            quarters -> Numbers.rounded(at(along, quarters / 4.0), 3)),
        new HeatMap.Ticks(
            axis == 0 ? "y (m)" : "z (m)",
            quarters -> Numbers.rounded(Math.rint(1e6 * at(across, quarters / 4.0)) / 1e6, 3)));
  }

  String thumbnail(String title, double[] values, HeatMap.Scale scale) {
    int height = THUMBNAIL * HEIGHT / WIDTH;
    return svg(
        THUMBNAIL + 8,
        height + 20,
        label(THUMBNAIL / 2.0, 8, title)
            + raster(1, 16, THUMBNAIL, height, picture(THUMBNAIL, height, values, scale)));
  }

  private double x(Point point) {
    return LEFT
        + WIDTH
            * share(
                along,
                level()
                    * Math.cos(point.along(axis))
                    / Math.max(leastCurvature, point.along(last)));
  }

  private double y(Point point) {
    return TOP
        + HEIGHT
            * (1
                - share(
                    across,
                    level()
                        * Math.sin(point.along(axis))
                        / Math.max(leastCurvature, point.along(last))));
  }

  /**
   * A dot in the colour of its own value, unless it lies beyond the picture or far from the cut.
   */
  String dot(Point point, double value, HeatMap.Scale scale) {
    int other = 1 - axis;
    boolean near =
        last == 1
            || Math.abs(point.along(other) - space.middle().along(other))
                < space.coordinates().get(other).width() / 4;
    return near && point.along(last) >= leastCurvature
        ? HeatMap.dot(x(point), y(point), value, scale)
        : "";
  }

  /** A pilot's number at a point. */
  String number(Point point, int pilot) {
    return format(
            "<circle cx=\"%s\" cy=\"%s\" r=\"8\" fill=\"#fff\" stroke=\"#d55e00\"/>",
            x(point), y(point))
        + label(x(point), y(point), pilot);
  }
}
