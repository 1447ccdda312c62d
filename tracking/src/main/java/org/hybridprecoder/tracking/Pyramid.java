package org.hybridprecoder.tracking;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.hybridprecoder.core.internal.number.Extremes;

/**
 * Where the beams of a list lie: layers of ever narrower ones, each of which covers the region with
 * about the same overlap.
 *
 * @param narrowest the width of the last layer, in beamwidths
 */
record Pyramid(List<Spot> spots, double narrowest) {
  /**
   * The widths of neighbouring layers differ by this factor, or by up to the larger one in a short
   * list.
   */
  private static final double FINE = 1.45;

  private static final double COARSE = 4;

  /** With less overlap along an axis, users between two beams get too little. */
  private static final double LEAST_OVERLAP = 1.3;

  /**
   * The last layer gives the final accuracy from its flanks, which takes this overlap. It gets that
   * if its even share of the list is near.
   */
  private static final double FLANKS = 2;

  /** One beam's middle and its widths, in beamwidths. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
  record Spot(double[] middle, double[] widths) {}

  /** Of so many beams, from the widest on. */
  static Pyramid of(double[] spans, int beams) {
    double ratio = FINE;
    double narrowest = 1;
    List<double[]> layers = layers(spans, narrowest, ratio);
    while (layers.size() > 1
        && Math.pow(LEAST_OVERLAP, spans.length) * total(spans, layers) > beams) {
      narrowest *= ratio < COARSE ? 1 : Math.sqrt(FINE);
      ratio *= ratio < COARSE ? Math.sqrt(FINE) : 1;
      layers = layers(spans, narrowest, ratio);
    }
    List<Spot> spots = new ArrayList<>();
    double[] last = layers.remove(layers.size() - 1);
    double needed = total(spans, List.of(last));
    double even = beams * needed / (needed + total(spans, layers));
    int wider =
        layers.isEmpty()
            ? 0
            : beams
                - (int)
                    Extremes.clamp(
                        Math.pow(FLANKS, spans.length) * needed,
                        even / 2,
                        Math.min(1.25 * even, beams));
    for (int layer = 1; layer <= layers.size(); layer++) {
      long until =
          Math.round(wider * total(spans, layers.subList(0, layer)) / total(spans, layers));
      spots.addAll(spread(spans, layers.get(layer - 1), (int) until - spots.size()));
    }
    spots.addAll(spread(spans, last, beams - wider));
    return new Pyramid(spots, narrowest);
  }

  private static List<double[]> layers(double[] spans, double narrowest, double ratio) {
    List<double[]> layers = new ArrayList<>();
    for (double width = narrowest;
        layers.isEmpty() || width < ratio * StatUtils.max(spans);
        width *= ratio) {
      double own = width;
      layers.add(0, DoubleStream.of(spans).map(span -> Math.max(1, Math.min(own, span))).toArray());
    }
    return layers;
  }

  /** The beams that some layers need without any overlap. */
  private static double total(double[] spans, List<double[]> layers) {
    return layers.stream()
        .mapToDouble(
            widths ->
                IntStream.range(0, spans.length)
                    .mapToDouble(axis -> 0.5 + 2 * reach(spans, widths, axis) / widths[axis])
                    .reduce(1, (a, b) -> a * b))
        .sum();
  }

  /** The outermost beams' flanks lie on the region's edges. */
  private static double reach(double[] spans, double[] widths, int axis) {
    return Math.max(0, spans[axis] - widths[axis]) / 2 + 1;
  }

  /** So many beams in rows, which differ in length by at most one. */
  private static List<Spot> spread(double[] spans, double[] widths, int count) {
    IntToDoubleFunction extent = axis -> 0.25 + reach(spans, widths, axis) / widths[axis];
    int rows =
        spans.length == 1
            ? 1
            : (int)
                Math.max(
                    1,
                    Math.round(
                        Math.sqrt(count * extent.applyAsDouble(1) / extent.applyAsDouble(0))));
    List<Spot> spots = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      int length = count * (row + 1) / rows - spots.size();
      for (int k = 0; k < length; k++) {
        double[] shares = {
          (2.0 * k + 1 - length) / Math.max(1, length - 1),
          (2.0 * row + 1 - rows) / Math.max(1, rows - 1)
        };
        spots.add(
            new Spot(
                IntStream.range(0, spans.length)
                    .mapToDouble(axis -> shares[axis] * reach(spans, widths, axis))
                    .toArray(),
                widths));
      }
    }
    return spots;
  }
}
