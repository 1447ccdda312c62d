package org.hybridprecoder.estimation.internal.error;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.space.Beams;
import org.hybridprecoder.estimation.internal.space.Lattice;
import org.hybridprecoder.estimation.internal.space.Offset;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Region;

/**
 * Finds the nulls of a receiver's information between the points of a region's grid. A search that
 * saw only the grid would hide its faults there.
 */
public final class FisherNulls {
  /** Of a step's nulls, only the deepest few can be its worst point. */
  private static final int MOST = 3;

  /** Each of Newton's steps squares the share by which a null is missed. */
  private static final int STEPS = 2;

  private FisherNulls() {}

  /**
   * The receiver looks along the steepest slope, which must count a step of the curvature like one
   * of the angles, whatever error each is.
   */
  private static List<Offset> nulls(Region region, int index, Dense sample, Receiver receiver) {
    int last = region.space().angles();
    if (last == region.dimension()) {
      return receiver.nulls(sample, region.stepError(index));
    }
    double stretch = region.stepError(last, index) / region.stepError(0, index);
    Dense even = sample.copy();
    even.scaleColumn(1 + last, stretch);
    return receiver.nulls(even, region.stepError(0, index)).stream()
        .map(offset -> new Offset(offset.step().with(last, stretch * offset.step().along(last))))
        .toList();
  }

  /** Those that are nearer to a point of the grid than to any other, as its sample suggests. */
  static List<Offset> around(Region region, int index, Dense sample, Receiver receiver) {
    List<Offset> near = nulls(region, index, sample, receiver);
    Lattice grid = region.grid();
    return near.isEmpty()
        ? near
        : near.stream()
            .filter(
                offset -> {
                  Point there = region.moved(grid.point(index), offset);
                  return grid.contains(there) && grid.nearest(there) == index;
                })
            .limit(MOST)
            .toList();
  }

  /** Where they all are. */
  public static List<Point> in(Region region, Beams beams, Receiver receiver) {
    List<Point> nulls = new ArrayList<>();
    for (int k = 0; k < region.size(); k++) {
      for (Offset offset : around(region, k, beams.sample(k), receiver)) {
        Point found = region.moved(region.grid().point(k), offset);
        for (int step = 0; step < STEPS; step++) {
          Point from = found;
          found =
              nulls(region, k, beams.samples(List.of(from)).get(0), receiver).stream()
                  .min(Comparator.comparingDouble(Offset::length))
                  .map(nearest -> region.moved(from, nearest))
                  .filter(region.grid()::contains)
                  .orElse(from);
        }
        nulls.add(found);
      }
    }
    return nulls;
  }

  /**
   * Half steps from a point of the grid towards its next neighbours. In several coordinates the few
   * pilots that rise above the noise can all change along one line, which leaves a hole that no
   * single pilot shows. So can the few that a user reports, in any dimension.
   */
  static Stream<Offset> between(Region region, int index) {
    Lattice grid = region.grid();
    IntFunction<Point> half =
        corner ->
            Point.of(
                grid.dimension(),
                a ->
                    (corner >> a & 1) == 0 || grid.place(index, a) == grid.count(a) - 1
                        ? 0
                        : region.stepError(a, index) / 2);
    return IntStream.range(1, 1 << grid.dimension()).mapToObj(half).map(Offset::new);
  }
}
