package org.hybridprecoder.estimation.internal.error;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.estimation.internal.region.Offset;
import org.hybridprecoder.estimation.internal.region.Region;
import org.hybridprecoder.estimation.internal.scan.Lattice;
import org.hybridprecoder.numerics.internal.linalg.Dense;

/**
 * Finds the holes of a receiver's information between the directions of a region's grid. A search
 * that saw only the grid would hide its faults there.
 */
public final class Holes {
  /** Of a step's holes, only the deepest few can be its worst direction. */
  private static final int MOST = 3;

  /** Each of Newton's steps squares the share by which a hole is missed. */
  private static final int STEPS = 2;

  private Holes() {}

  private static double step(Region region) {
    return Math.max(region.grid().step(0), region.grid().step(1));
  }

  /** Those that are nearer to a direction of the grid than to any other, as its sample suggests. */
  static List<Offset> around(Region region, int index, Dense sample, Receiver receiver) {
    List<Offset> near = receiver.holes(sample, step(region));
    Lattice grid = region.grid();
    return near.isEmpty()
        ? near
        : near.stream()
            .filter(
                offset -> {
                  Direction there = region.moved(grid.direction(index), offset);
                  return grid.contains(there) && grid.nearest(there) == index;
                })
            .limit(MOST)
            .toList();
  }

  /** Where they all are. */
  public static List<Direction> in(Region region, Region.View view, Receiver receiver) {
    List<Direction> holes = new ArrayList<>();
    for (int k = 0; k < region.size(); k++) {
      for (Offset offset : around(region, k, view.sample(k), receiver)) {
        Direction hole = region.moved(region.grid().direction(k), offset);
        for (int step = 0; step < STEPS; step++) {
          Direction from = hole;
          hole =
              receiver.holes(view.samples(List.of(from)).get(0), step(region)).stream()
                  .min(Comparator.comparingDouble(Offset::length))
                  .map(nearest -> region.moved(from, nearest))
                  .filter(region.grid()::contains)
                  .orElse(from);
        }
        holes.add(hole);
      }
    }
    return holes;
  }
}
