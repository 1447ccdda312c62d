package org.hybridprecoder.estimation.internal.estimate;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.estimation.internal.region.Region;
import org.hybridprecoder.estimation.internal.region.Sight;
import org.hybridprecoder.estimation.internal.scan.Lattice;
import org.hybridprecoder.estimation.internal.scan.Likeness;
import org.hybridprecoder.numerics.internal.linalg.Dense;

/**
 * The directions that an estimator scans: a region's grid, made finer where the pilots turn fast.
 * Immutable.
 */
final class Mesh {
  /** Lines are added until the pilots turn by at most this sine between neighbours. */
  private static final double LARGEST_TURN = 0.3;

  /**
   * How often a step may be halved, for one angle and for two. With two, a new line crosses the
   * whole patch.
   */
  private static final int[] DEEPEST_SPLIT = {6, 1};

  final Lattice lattice;
  final Likeness likeness;

  /** How far the pilots turn from each direction to its neighbours, both angles together. */
  final double[] turn;

  private final Sight sight;
  private final BiConsumer<Direction, Dense> interpolator;
  private final int pilots;

  Mesh(Lattice grid, Region.View view, Sight sight) {
    this.sight = sight;
    interpolator = view.interpolator();
    pilots = view.sample(0).rows;
    lattice = new Lattice(split(grid, 0), split(grid, 1));
    Dense seen = seen(lattice);
    likeness = new Likeness(seen);
    int width = lattice.azimuths.length;
    turn = new double[lattice.size()];
    Arrays.setAll(
        turn,
        k ->
            Math.hypot(
                Math.max(
                    turn(seen, k, k % width == 0 ? k : k - 1),
                    turn(seen, k, k % width == width - 1 ? k : k + 1)),
                Math.max(
                    turn(seen, k, k < width ? k : k - width),
                    turn(seen, k, k + width < turn.length ? k + width : k))));
  }

  private Dense seen(Lattice some) {
    Dense all = new Dense(pilots, some.size());
    for (int k = 0; k < all.columns; k++) {
      interpolator.accept(some.direction(k), all.view(k, k + 1));
    }
    return sight.seeAll(all);
  }

  private static double turn(Dense seen, int from, int to) {
    return Math.sqrt(seen.distance(from, seen, to) / (seen.energy(from) + Double.MIN_NORMAL));
  }

  private double[] split(Lattice grid, int axis) {
    double[] angles = grid.axis(axis);
    DoubleStream.Builder finer = DoubleStream.builder().add(angles[0]);
    for (int k = 1; k < angles.length; k++) {
      split(
          grid,
          axis,
          new double[] {angles[k - 1], angles[k]},
          DEEPEST_SPLIT[grid.angles() - 1],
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
    return Arrays.stream(grid.axis(1 - axis))
        .mapToObj(other -> new double[] {other})
        .anyMatch(
            other ->
                turn(seen(axis == 0 ? new Lattice(ends, other) : new Lattice(other, ends)), 0, 1)
                    > LARGEST_TURN);
  }

  /** About how many directions with independent pilots it has. */
  double independent() {
    return 1 + Arrays.stream(turn).map(own -> Math.pow(own, lattice.angles())).sum();
  }
}
