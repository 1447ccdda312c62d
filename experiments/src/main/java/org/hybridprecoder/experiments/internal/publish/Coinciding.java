package org.hybridprecoder.experiments.internal.publish;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hybridprecoder.io.internal.report.page.Plot;

/** Draws curves that would hide each other as one, whose legend has a line for each. */
final class Coinciding {
  /** Curves within this share of the chart's height are less than a marker apart. */
  private static final double NEAR = 0.01;

  private Coinciding() {}

  static Plot merged(Plot plot) {
    DoubleUnaryOperator height = plot.scale() == Plot.Scale.LOG ? Math::log : y -> y;
    DoubleSummaryStatistics range =
        plot.curves().stream()
            .flatMap(curve -> curve.points().stream())
            .mapToDouble(point -> height.applyAsDouble(point.y()))
            .filter(Double::isFinite)
            .summaryStatistics();
    double near = NEAR * (range.getMax() - range.getMin());
    List<Plot.Curve> drawn = new ArrayList<>();
    for (Plot.Curve curve : plot.curves()) {
      OptionalInt same =
          IntStream.range(0, drawn.size())
              .filter(k -> coincide(drawn.get(k), curve, height, near))
              .findFirst();
      if (same.isPresent()) {
        Plot.Curve first = drawn.get(same.getAsInt());
        drawn.set(
            same.getAsInt(),
            new Plot.Curve(first.name() + "\n≈ " + curve.name(), first.marks(), first.points()));
      } else {
        drawn.add(curve);
      }
    }
    return new Plot(plot.title(), plot.xLabel(), plot.yLabel(), plot.scale(), drawn);
  }

  /** Their gaps must agree too. */
  private static boolean coincide(
      Plot.Curve first, Plot.Curve second, DoubleUnaryOperator height, double near) {
    return first.points().size() == second.points().size()
        && IntStream.range(0, first.points().size())
            .allMatch(
                k -> {
                  double own = height.applyAsDouble(first.points().get(k).y());
                  double other = height.applyAsDouble(second.points().get(k).y());
                  return Double.isFinite(own)
                      ? Math.abs(own - other) <= near
                      : !Double.isFinite(other);
                });
  }
}
