package org.hybridprecoder.io.internal.report;

import static org.hybridprecoder.io.internal.report.page.Svg.label;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hybridprecoder.estimation.internal.space.Lattice;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.io.internal.report.page.Axis;
import org.hybridprecoder.io.internal.report.page.HeatMap;
import org.hybridprecoder.io.internal.report.page.Images;
import org.hybridprecoder.io.internal.report.page.Plot;
import org.hybridprecoder.io.internal.report.page.View;

/**
 * A cut through a region along one angle and the range, in metres. Any other angle is at its
 * middle.
 */
final class PlanView implements View {
  private static final double SHAPE = 0.7;

  /** A range without an end is drawn up to so many times its least. */
  private static final double FURTHEST = 5;

  private final ParameterSpace space;
  private final Lattice lattice;
  private final int axis;
  private final int last;
  private final double leastCurvature;

  /** From above, a range looks shorter by the cosine of the elevation. */
  private final double level;

  private final Axis across;
  private final Axis up;

  /** {@code axis} is 0 for the view from above, and 1 for that from the side. */
  PlanView(ParameterSpace space, Lattice lattice, int axis) {
    this.space = space;
    this.lattice = lattice;
    this.axis = axis;
    last = space.angles();
    leastCurvature = lattice.low(last) > 0 ? lattice.low(last) : lattice.high(last) / FURTHEST;
    level = axis == 0 ? Math.cos(space.direction(space.middle()).elevationRad()) : 1;
    across = extent(axis == 0 ? "x (m)" : "horizontal distance (m)", Math::cos);
    up = extent(axis == 0 ? "y (m)" : "z (m)", Math::sin);
  }

  private Axis extent(String label, DoubleUnaryOperator part) {
    DoubleSummaryStatistics metres =
        Arrays.stream(lattice.values(axis))
            .map(part)
            .flatMap(own -> DoubleStream.of(own / leastCurvature, own / lattice.high(last)))
            .summaryStatistics();
    return new Axis(label, level * metres.getMin(), level * metres.getMax());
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
    return SHAPE;
  }

  @Override
  public byte[] picture(int width, int height, double[] values, HeatMap.Scale scale) {
    Point middle = space.middle();
    return Images.png(
        width,
        height,
        (column, row) -> {
          double x = across.at((column + 0.5) / width);
          double y = up.at(1 - (row + 0.5) / height);
          double turn = Math.IEEEremainder(Math.atan2(y, x) - middle.along(axis), 2 * Math.PI);
          Point point =
              middle.with(axis, middle.along(axis) + turn).with(last, level / Math.hypot(x, y));
          return lattice.contains(point) && point.along(last) >= leastCurvature
              ? scale.colour(values[lattice.nearest(point)])
              : OUTSIDE;
        });
  }

  /** Empty if it lies beyond the picture, or far from the cut. */
  @Override
  public Optional<Plot.Point> place(Point point) {
    int other = 1 - axis;
    boolean near =
        last == 1
            || Math.abs(point.along(other) - space.middle().along(other))
                < space.coordinates().get(other).width() / 4;
    double range = level / point.along(last);
    return near && point.along(last) >= leastCurvature
        ? Optional.of(
            new Plot.Point(
                range * Math.cos(point.along(axis)), range * Math.sin(point.along(axis))))
        : Optional.empty();
  }
}
