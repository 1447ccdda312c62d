package org.hybridprecoder.calibration.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hybridprecoder.calibration.internal.device.Shot;

/**
 * Parts a sweep into five sets, each of which is left out in turn. Rows at one angle are alike, and
 * so are those of one run, so whole cells of angles go together.
 */
public final class Folds {
  private static final int COUNT = 5;

  private final Sampling sampling;

  /** Along each axis, where each cell begins. */
  private final List<double[]> starts;

  /** With cells of at most some widths. */
  Folds(Sampling sampling, List<Shot> shots, List<Double> widths) {
    this.sampling = sampling;
    starts =
        IntStream.range(0, sampling.dimension)
            .mapToObj(
                axis ->
                    Sampling.distinct(
                        shots.stream().mapToDouble(shot -> shot.point()[axis]), widths.get(axis)))
            .toList();
  }

  private int cell(int axis, double value) {
    int found = Arrays.binarySearch(starts.get(axis), value + 1e-12);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  /**
   * The set of a row's point; -1 at the ends of a line, beyond which no fit is asked to know
   * anything.
   */
  public int of(double[] point) {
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
  List<Integer> holding(int wanted, List<Shot> shots) {
    Map<Integer, Long> counts =
        shots.stream()
            .collect(Collectors.groupingBy(shot -> of(shot.point()), Collectors.counting()));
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
