package org.hybridprecoder.io.internal.report.page;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A chart of curves, apart from how it is drawn.
 *
 * @param title above the chart
 * @param xLabel with its unit
 * @param yLabel with its unit
 * @param scale of the vertical axis
 * @param curves in the order of the legend
 */
public record Plot(String title, String xLabel, String yLabel, Scale scale, List<Curve> curves) {
  /** The vertical axis. A logarithmic one leaves out points that are not above 0. */
  public enum Scale {
    LINEAR,
    FROM_ZERO,
    LOG
  }

  /** How a curve is marked. */
  public enum Marks {
    LINE,
    POINTS,
    BOTH
  }

  /**
   * One point.
   *
   * @param x its place
   * @param y its value; one that is not finite leaves a gap
   */
  public record Point(double x, double y) {}

  /**
   * One curve.
   *
   * @param name in the legend
   * @param marks how it is marked
   * @param points in order
   * @param look by default that of its place among the curves
   */
  public record Curve(String name, Marks marks, List<Point> points, Optional<Look> look) {
    public Curve(String name, Marks marks, List<Point> points) {
      this(name, marks, points, Optional.empty());
    }

    public Curve as(Look own) {
      return new Curve(name, marks, points, Optional.of(own));
    }

    /** Samples a function. */
    public static Curve of(String name, Marks marks, double[] x, IntToDoubleFunction y) {
      return new Curve(
          name,
          marks,
          IntStream.range(0, x.length).mapToObj(i -> new Point(x[i], y.applyAsDouble(i))).toList());
    }
  }

  /**
   * A plot whose vertical axis is logarithmic if the values span more than a factor of 12, and none
   * is 0; otherwise it has the given scale.
   */
  public static Plot of(
      String title, String xLabel, String yLabel, Scale otherwise, List<Curve> curves) {
    var range =
        curves.stream()
            .flatMap(curve -> curve.points().stream())
            .mapToDouble(Point::y)
            .filter(Double::isFinite)
            .summaryStatistics();
    return new Plot(
        title,
        xLabel,
        yLabel,
        range.getMin() > 1e-9 * range.getMax() && range.getMax() > 12 * range.getMin()
            ? Scale.LOG
            : otherwise,
        curves);
  }

  public boolean shows(Point point) {
    return Double.isFinite(point.x())
        && Double.isFinite(point.y())
        && (scale != Scale.LOG || point.y() > 0);
  }

  /** Whether there is nothing to draw. */
  public boolean isEmpty() {
    return shown().findAny().isEmpty();
  }

  public Stream<Point> shown() {
    return curves.stream().flatMap(curve -> curve.points().stream()).filter(this::shows);
  }
}
