package org.hybridprecoder.estimation.internal.estimate;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.space.AmbiguityFunction;
import org.hybridprecoder.estimation.internal.space.Beams;
import org.hybridprecoder.estimation.internal.space.Lattice;
import org.hybridprecoder.estimation.internal.space.Observable;
import org.hybridprecoder.estimation.internal.space.Point;

/**
 * The points that an estimator scans: a region's grid, made finer where the pilots turn fast.
 * Immutable.
 */
final class Mesh {
  /** Lines are added until the pilots turn by at most this sine between neighbours. */
  private static final double LARGEST_TURN = 0.3;

  /**
   * How often a step may be halved, for one coordinate, two and three. With more than one, a new
   * line crosses the whole region.
   */
  private static final int[] DEEPEST_SPLIT = {6, 1, 0};

  final Lattice lattice;
  final AmbiguityFunction ambiguity;

  /** How far the pilots turn from each point to its neighbours, both values together. */
  final double[] turn;

  private final Observable observable;
  private final BiConsumer<Point, Dense> interpolator;
  private final int pilots;

  Mesh(Lattice grid, Beams beams, Observable observable) {
    this.observable = observable;
    interpolator = beams.interpolator();
    pilots = beams.sample(0).rows;
    Lattice finer = grid;
    for (int a = 0; a < grid.dimension(); a++) {
      finer = finer.with(a, split(grid, a));
    }
    lattice = finer;
    Dense seen = seen(lattice);
    ambiguity = new AmbiguityFunction(seen);
    turn = new double[lattice.size()];
    for (int k = 0; k < turn.length; k++) {
      for (int a = 0; a < lattice.dimension(); a++) {
        int place = lattice.place(k, a);
        turn[k] =
            Math.hypot(
                turn[k],
                Math.max(
                    turn(seen, k, place == 0 ? k : k - lattice.stride(a)),
                    turn(seen, k, place == lattice.count(a) - 1 ? k : k + lattice.stride(a))));
      }
    }
  }

  private Dense seen(Lattice some) {
    Dense all = new Dense(pilots, some.size());
    for (int k = 0; k < all.columns; k++) {
      interpolator.accept(some.point(k), all.view(k, k + 1));
    }
    return observable.seeAll(all);
  }

  private static double turn(Dense seen, int from, int to) {
    return Math.sqrt(seen.distance(from, seen, to) / (seen.energy(from) + Double.MIN_NORMAL));
  }

  private double[] split(Lattice grid, int axis) {
    double[] values = grid.values(axis);
    DoubleStream.Builder finer = DoubleStream.builder().add(values[0]);
    for (int k = 1; k < values.length; k++) {
      split(
          grid,
          axis,
          new double[] {values[k - 1], values[k]},
          DEEPEST_SPLIT[grid.dimension() - 1],
          finer);
    }
    return finer.build().toArray();
  }

  private void split(
      Lattice grid, int axis, double[] ends, int splits, DoubleStream.Builder finer) {
    if (splits > 0 && turnsFar(grid, axis, ends)) {
      double middle = (ends[0] + ends[1]) / 2;
      split(grid, axis, new double[] {ends[0], middle}, splits - 1, finer);
      split(grid, axis, new double[] {middle, ends[1]}, splits - 1, finer);
    } else {
      finer.add(ends[1]);
    }
  }

  private boolean turnsFar(Lattice grid, int axis, double[] ends) {
    Lattice slab = grid.with(axis, ends);
    Dense seen = seen(slab);
    return IntStream.range(0, slab.size())
        .anyMatch(
            k -> slab.place(k, axis) == 0 && turn(seen, k, k + slab.stride(axis)) > LARGEST_TURN);
  }

  /** About how many points with independent pilots it has. */
  double independent() {
    return 1 + Arrays.stream(turn).map(own -> Math.pow(own, lattice.dimension())).sum();
  }
}
