package org.hybridprecoder.calibration.internal.fit;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.core.internal.spline.Smoother;

/**
 * Gives complex rows, each of which has a phase of its own, phases that vary smoothly with the
 * direction.
 */
final class CommonPhase {
  /** Their sum averages the noise, and still lies close. */
  private static final int NEIGHBOURS = 6;

  /**
   * Neighbours further than this many times the nearest one add nothing, and may lie in another
   * lobe.
   */
  private static final double FURTHEST = 1.5;

  private CommonPhase() {}

  /**
   * Overwrites the samples' values. It goes outwards from the middle, so that no two fronts meet
   * with different phases.
   */
  static void align(List<Smoother.Sample> samples) {
    double[] middle =
        IntStream.range(0, 2)
            .mapToDouble(
                axis ->
                    StatUtils.percentile(
                        samples.stream().mapToDouble(sample -> sample.point()[axis]).toArray(), 50))
            .toArray();
    List<Smoother.Sample> outwards =
        samples.stream()
            .sorted(Comparator.comparingDouble(sample -> squared(sample.point(), middle)))
            .toList();
    // Below a hundredth of the range, any neighbour is in the same lobe.
    double close = 1e-4 * squared(outwards.get(outwards.size() - 1).point(), middle);
    double[][] points = outwards.stream().map(Smoother.Sample::point).toArray(double[][]::new);
    record Neighbour(int index, double squared) {}
    for (int k = 1; k < points.length; k++) {
      PriorityQueue<Neighbour> nearest =
          new PriorityQueue<>(Comparator.comparingDouble(own -> -own.squared()));
      double limit = Double.POSITIVE_INFINITY;
      double least = limit;
      for (int other = k - 1; other >= 0; other--) {
        double apart = squared(points[k], points[other]);
        if (apart < limit) {
          least = Math.min(least, apart);
          nearest.add(new Neighbour(other, apart));
          if (nearest.size() > NEIGHBOURS) {
            nearest.remove();
            limit = nearest.element().squared();
          }
        }
      }
      double[] sum = new double[outwards.get(k).values().length];
      for (Neighbour neighbour : nearest) {
        if (neighbour.squared() <= Math.max(close, FURTHEST * FURTHEST * least)) {
          sum = MathArrays.ebeAdd(sum, outwards.get(neighbour.index()).values());
        }
      }
      Levelling.turn(outwards.get(k).values(), sum);
    }
  }

  private static double squared(double[] first, double[] second) {
    return (first[0] - second[0]) * (first[0] - second[0])
        + (first[1] - second[1]) * (first[1] - second[1]);
  }
}
