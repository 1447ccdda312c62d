package org.hybridprecoder.site;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds where a figure is largest in an area, by a compass search from each of a grid's highest
 * peaks. Each is climbed to its own top, since a narrow peak may look lower on the grid than a wide
 * one.
 *
 * @param errors at some positions
 * @param allowed the positions that count
 */
record WorstPlace(Function<List<Position>, List<PlaceError>> errors, Predicate<Position> allowed) {
  /** The peaks that are climbed. A site's symmetry may show each of them four times. */
  private static final int PEAKS = 24;

  /** The last step is a sixteenth of the grid's. */
  private static final int HALVINGS = 4;

  /** From the errors at a grid's nodes. Empty if none of them is allowed. */
  Optional<PlaceError> of(
      ToDoubleFunction<PlaceError> figure, AreaGrid grid, List<PlaceError> atNodes) {
    double[] heights =
        atNodes.parallelStream()
            .mapToDouble(own -> allowed.test(own.truth) ? figure.applyAsDouble(own) : -1)
            .toArray();
    Comparator<PlaceError> rising = Comparator.comparingDouble(figure);
    return grid.peaks(heights, PEAKS).stream()
        .filter(k -> heights[k] >= 0)
        .map(k -> climb(atNodes.get(k), rising, grid))
        .max(rising);
  }

  private PlaceError climb(PlaceError start, Comparator<PlaceError> rising, AreaGrid grid) {
    PlaceError best = start;
    for (int halvings = 1; halvings <= HALVINGS; halvings++) {
      best = Collections.max(errors.apply(around(best.truth, grid, 1.0 / (1 << halvings))), rising);
    }
    return best;
  }

  /** A position and its neighbours, a share of the grid's steps away. */
  private List<Position> around(Position centre, AreaGrid grid, double share) {
    return IntStream.range(0, 27)
        .mapToObj(k -> new AreaGrid.Index(k % 3 - 1, k / 3 % 3 - 1, k / 9 - 1))
        .map(
            way ->
                Position.of(axis -> centre.along(axis) + share * grid.step(axis) * way.along(axis)))
        .map(grid.area::nearest)
        .distinct()
        .filter(allowed)
        .toList();
  }
}
