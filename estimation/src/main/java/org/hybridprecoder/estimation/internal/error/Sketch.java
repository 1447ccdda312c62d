package org.hybridprecoder.estimation.internal.error;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.estimation.internal.space.Lattice;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * The predicted error from a few points, for charts that need it under many conditions. Errors are
 * RMS, in the spaces' unit.
 */
public final class Sketch {
  /** The cells of the grid in which the worst point is looked for. */
  private static final int CELLS = 8;

  private Sketch() {}

  private static IntervalErrors errors(
      MeasurementModel measurement, Region region, Shifters shifters) {
    return new IntervalErrors(
        measurement, region, shifters, new IntervalErrors.Mistakes(1, 0, 0, false));
  }

  /**
   * Over all users, from the middles of about so many even cells, or of the grids' own if those are
   * fewer.
   */
  public static double mean(MeasurementModel measurement, Shifters shifters, int points) {
    int along =
        (int)
            Math.ceil(
                Math.pow(
                    (double) points / measurement.regions().size(), 1.0 / measurement.dimension()));
    double sum = 0;
    for (Region region : measurement.regions()) {
      Lattice edges = region.grid().evenly(axis -> Math.min(along + 1, region.grid().count(axis)));
      Lattice middles = edges;
      for (int axis = 0; axis < edges.dimension(); axis++) {
        double half = edges.step(axis) / 2;
        middles =
            middles.with(
                axis,
                Arrays.stream(edges.values(axis), 0, edges.count(axis) - 1)
                    .map(edge -> edge + half)
                    .toArray());
      }
      List<PredictedMse> errors = errors(measurement, region, shifters).at(middles.points());
      sum +=
          errors.stream()
                  .mapToDouble(error -> error.squared() * region.space().density(error.point()))
                  .sum()
              / errors.stream().mapToDouble(error -> region.space().density(error.point())).sum();
    }
    return Math.sqrt(sum / measurement.regions().size());
  }

  /**
   * At the worst of the points that the grids' worst cells suggest: their middles, their nulls, and
   * where their sidelobes are highest.
   */
  public static double worst(MeasurementModel measurement, Shifters shifters) {
    double worst = 0;
    for (Region region : measurement.regions()) {
      IntervalErrors errors = errors(measurement, region, shifters);
      PriorityQueue<PredictedMse> cells =
          new PriorityQueue<>(Comparator.comparingDouble(PredictedMse::squared));
      for (int k = 0; k < region.size() + region.stride() - 1; k += region.stride()) {
        Checks.notInterrupted();
        cells.add(
            errors.around(
                Math.min(k, region.size() - 1),
                cells.size() < CELLS ? 0 : cells.element().squared() / 100));
        if (cells.size() > CELLS) {
          cells.remove();
        }
      }
      List<Point> points =
          cells.stream()
              .flatMap(
                  cell ->
                      Stream.concat(
                          Stream.of(cell.point(), region.moved(cell.point(), cell.toNull())),
                          IntStream.range(0, cell.sidelobes().size())
                              .filter(k -> cell.costs()[k] > cell.mistaken() / 10)
                              .mapToObj(k -> cell.sidelobes().get(k).truth())))
              .distinct()
              .toList();
      worst =
          Math.max(
              worst,
              errors.at(points).stream().mapToDouble(PredictedMse::squared).max().orElseThrow());
    }
    return Math.sqrt(worst);
  }
}
