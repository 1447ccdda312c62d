package org.hybridprecoder.calibration.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hybridprecoder.calibration.internal.device.Observation;

/**
 * Parts a sweep into five sets, each of which is left out in turn. Rows at one angle are alike, and
 * so are those of one run, so whole cells of angles go together. A user who passes many times, and
 * never at the same angles, has errors of its own in each pass. Then whole stretches of the
 * recording go together.
 */
final class Folds {
  private static final int COUNT = 5;

  /**
   * Stretches serve if this share of the rows has angles of its own, and lies in a cell that
   * another stretch visits too.
   */
  private static final double MOST = 0.8;

  private final Sampling sampling;

  /** Along each axis, where each cell begins. */
  private final List<double[]> starts;

  /** The stretch of each row's own point, if stretches are the sets. */
  private final IdentityHashMap<double[], Integer> stretches = new IdentityHashMap<>();

  /** For rows in the order of their recording, with cells of at most some widths. */
  Folds(Sampling sampling, List<Observation> observations, List<Double> widths) {
    this.sampling = sampling;
    starts =
        IntStream.range(0, sampling.dimension)
            .mapToObj(
                axis ->
                    Sampling.distinct(
                        observations.stream().mapToDouble(observation -> observation.point()[axis]),
                        widths.get(axis)))
            .toList();
    IntStream.range(0, observations.size())
        .forEach(k -> stretches.put(observations.get(k).point(), k * COUNT / observations.size()));
    if (sampling.isCircle() || !passes(observations, widths)) {
      stretches.clear();
    }
  }

  private boolean passes(List<Observation> observations, List<Double> widths) {
    Collection<List<Observation>> cells =
        observations.stream()
            .collect(
                Collectors.groupingBy(
                    observation ->
                        IntStream.range(0, starts.size())
                            .mapToObj(axis -> cell(axis, observation.point()[axis]))
                            .toList()))
            .values();
    int revisited =
        cells.stream()
            .filter(
                cell ->
                    cell.stream().map(observation -> of(observation.point())).distinct().count()
                        > 1)
            .mapToInt(List::size)
            .sum();
    long different =
        observations.stream()
            .map(observation -> List.of(observation.point()[0], observation.point()[1]))
            .distinct()
            .count();
    return Math.min(revisited, different) >= MOST * observations.size() && sampling.isDense(widths);
  }

  private int cell(int axis, double value) {
    int found = Arrays.binarySearch(starts.get(axis), value + 1e-12);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  /**
   * The set of a row's point; -1 at the ends of a line, beyond which no fit is asked to know
   * anything.
   */
  int of(double[] point) {
    Integer stretch = stretches.get(point);
    if (stretch != null) {
      return stretch;
    }
    int along = cell(0, sampling.original(point));
    if (starts.size() > 1) {
      // By knight's moves, so that no neighbours are left out together.
      return (along + 2 * cell(1, point[1])) % COUNT;
    }
    return !sampling.isCircle() && (along == 0 || along == starts.get(0).length - 1)
        ? -1
        : (along - 1 + COUNT) % COUNT;
  }

  /** The first sets that together hold so many of some rows, or all that hold any. */
  List<Integer> holding(int wanted, List<Observation> observations) {
    Map<Integer, Long> counts =
        observations.stream()
            .collect(
                Collectors.groupingBy(
                    observation -> of(observation.point()), Collectors.counting()));
    List<Integer> some = new ArrayList<>();
    long held = 0;
    for (int fold = 0; fold < COUNT && held < wanted; fold++) {
      if (counts.containsKey(fold)) {
        some.add(fold);
        held += counts.getOrDefault(fold, 0L);
      }
    }
    return some;
  }
}
