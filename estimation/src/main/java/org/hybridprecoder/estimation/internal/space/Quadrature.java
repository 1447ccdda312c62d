package org.hybridprecoder.estimation.internal.space;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Points for an average over a region: a finer grid, made denser around some narrow peaks. */
public final class Quadrature {
  /** The ratio of one shell's radius to the last, about a peak. */
  private static final double SHELLS = 2;

  private static final int MOST_SHELLS = 6;

  /** The points on each shell. */
  private static final int SPOKES = 6;

  private Quadrature() {}

  /**
   * The share of the region that each point stands for.
   *
   * @param peaks each with its width, in the error's unit
   */
  public static Map<Point, Double> of(Region region, Map<Point, Double> peaks) {
    Lattice fine = region.grid().finer();
    if (fine.dimension() == 1) {
      // On a line the peaks' points fit between the others exactly, even where many peaks crowd.
      return trapezoids(fine.with(0, withPeaks(region, fine, peaks)));
    }
    Map<Point, Double> shares = trapezoids(fine);
    double cell =
        IntStream.range(0, fine.dimension())
            .mapToDouble(axis -> 1.0 / (fine.count(axis) - 1))
            .reduce(1, (a, b) -> a * b);
    peaks.forEach(
        (peak, width) -> {
          double volume =
              IntStream.range(0, fine.dimension())
                  .mapToDouble(axis -> region.space().scale(peak, axis) * fine.step(axis))
                  .reduce(1, (a, b) -> a * b);
          Map<Point, Double> shells =
              shells(fine, peak, width / Math.pow(volume, 1.0 / fine.dimension()));
          // Their share is taken from the nearest point of the grid.
          Point nearest = fine.point(fine.nearest(peak));
          double wanted = cell * shells.values().stream().mapToDouble(Double::doubleValue).sum();
          double taken = Math.min(wanted, shares.getOrDefault(nearest, 0.0));
          shares.merge(nearest, -taken, Double::sum);
          shells.forEach(
              (point, own) ->
                  shares.merge(point, wanted > 0 ? cell * own * taken / wanted : 0, Double::sum));
        });
    return shares;
  }

  private static Map<Point, Double> trapezoids(Lattice lattice) {
    Map<Point, Double> shares = new LinkedHashMap<>();
    for (int k = 0; k < lattice.size(); k++) {
      double share = 1;
      for (int a = 0; a < lattice.dimension(); a++) {
        double[] values = lattice.values(a);
        int place = lattice.place(k, a);
        share *=
            (values[Math.min(values.length - 1, place + 1)] - values[Math.max(0, place - 1)])
                / (2 * (lattice.high(a) - lattice.low(a)));
      }
      shares.put(lattice.point(k), share);
    }
    return shares;
  }

  private static double[] withPeaks(Region region, Lattice line, Map<Point, Double> peaks) {
    double step = region.grid().step(0);
    DoubleStream.Builder values = DoubleStream.builder();
    Arrays.stream(line.values(0)).forEach(values);
    peaks.forEach(
        (peak, error) -> {
          double width = error / region.space().scale(peak, 0);
          values.add(peak.first());
          // A peak is at least as wide as stated; offsets that grow by half cover any wider one.
          for (double offset = Math.max(0.6 * width, 1e-9 * step);
              offset < step / 3;
              offset = 1.5 * offset + 0.3 * width) {
            values.add(peak.first() - offset).add(peak.first() + offset);
          }
        });
    return values
        .build()
        .filter(value -> line.inside(0, value) == value)
        .sorted()
        .distinct()
        .toArray();
  }

  /**
   * Points about a peak of a radius in steps, out to half a step, each with its volume in cells.
   */
  private static Map<Point, Double> shells(Lattice fine, Point peak, double radius) {
    int dimension = fine.dimension();
    DoubleUnaryOperator ball =
        own -> (dimension == 2 ? 1 : 4.0 / 3) * Math.PI * Math.pow(own, dimension);
    Map<Point, Double> volumes = new LinkedHashMap<>();
    double inner = radius / 2;
    volumes.put(peak, SHELLS * inner < 0.5 ? ball.applyAsDouble(inner) : 0);
    for (int shell = 0; shell < MOST_SHELLS && SHELLS * inner < 0.5; shell++, inner *= SHELLS) {
      for (int spoke = 0; spoke < SPOKES; spoke++) {
        double turn = Math.PI * (2 * spoke + shell) / SPOKES;
        // In space they rise and fall in turn, as the corners of an octahedron do.
        double up = dimension == 2 ? 0 : (1 - 2 * (spoke % 2)) / Math.sqrt(3);
        Point unit =
            Point.of(
                Math.sqrt(1 - up * up) * Math.cos(turn),
                Math.sqrt(1 - up * up) * Math.sin(turn),
                up);
        double middle = Math.sqrt(SHELLS) * inner;
        Point point =
            Point.of(
                dimension, axis -> peak.along(axis) + middle * fine.step(axis) * unit.along(axis));
        if (fine.contains(point)) {
          volumes.put(
              point, (ball.applyAsDouble(SHELLS * inner) - ball.applyAsDouble(inner)) / SPOKES);
        }
      }
    }
    return volumes;
  }
}
