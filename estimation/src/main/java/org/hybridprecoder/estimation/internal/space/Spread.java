package org.hybridprecoder.estimation.internal.space;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * How far out along an axis the outermost of some evenly placed beams lie.
 *
 * @param share of the way to the region's edges
 * @param beyond how many beamwidths further out, where the response is known
 */
public record Spread(double share, double beyond) {
  /**
   * The array's response at so many points about a region's middle, a column each, with this spread
   * along every axis.
   */
  public Dense over(Region region, int count) {
    return over(region, count, this, 0);
  }

  /**
   * The array's response at so many points, with a spread of their own along the last axis, and so
   * many more layers of beams along that than the region's shape suggests.
   */
  public Dense over(Region region, int count, Spread ofLast, int moreLayers) {
    ParameterSpace space = region.space();
    int last = space.dimension() - 1;
    double[] reach =
        IntStream.rangeClosed(0, last)
            .mapToDouble(
                axis -> (axis == last ? ofLast : this).reach(space.coordinates().get(axis)))
            .toArray();
    return region.steering(
        layers(space, count, last, reach, space.middle(), moreLayers)
            .map(space::steerable)
            .toList());
  }

  private double reach(ParameterSpace.Coordinate axis) {
    return Math.min(axis.period() / 2, share * axis.width() / 2 + beyond * axis.beamwidth());
  }

  /**
   * In layers along an axis that are about as far apart as their own points, counted in beamwidths.
   */
  private static Stream<Point> layers(
      ParameterSpace space, int count, int axis, double[] reach, Point above, int more) {
    IntToDoubleFunction extent =
        own -> reach[own] / space.coordinates().get(own).beamwidth() + 0.25;
    double shape =
        IntStream.range(0, axis)
            .mapToDouble(own -> extent.applyAsDouble(axis) / extent.applyAsDouble(own))
            .reduce(1, (a, b) -> a * b);
    long even = Math.max(2, Math.round(Math.pow(count * shape, 1.0 / (axis + 1))));
    int layers = axis == 0 ? count : (int) Math.min((count + 1) / 2, more + even);
    IntUnaryOperator below = layer -> (int) Math.round((double) layer * count / layers);
    List<Point> points = new ArrayList<>();
    for (int layer = 0; layer < layers; layer++) {
      double off = reach[axis] * (2 * layer + 1 - layers) / Math.max(1, layers - 1);
      Point point = above.with(axis, above.along(axis) + off);
      int own = below.applyAsInt(layer + 1) - below.applyAsInt(layer);
      (axis == 0 ? Stream.of(point) : layers(space, own, axis - 1, reach, point, 0))
          .forEach(points::add);
    }
    return points.stream();
  }
}
