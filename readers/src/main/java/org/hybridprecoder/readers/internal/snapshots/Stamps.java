package org.hybridprecoder.readers.internal.snapshots;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the columns of a log that hold times or counts, where no header says so. */
final class Stamps {
  /** Such as a count, a date and a time of day. */
  private static final int MOST = 3;

  /** Seconds since 1970 have been above this since 2001. */
  static final double EPOCH = 1e9;

  /** No pilot is this many times as large as all others. */
  private static final double FOREIGN = 1e6;

  /** So many readings keep to one direction by chance once in 20,000 logs. */
  private static final int MANY_ROWS = 8;

  private Stamps() {}

  /**
   * The indices of the other columns.
   *
   * @param columns the first rows of each, with NaN for what is missing or not real
   */
  static List<Integer> without(List<double[]> columns, int pilots) {
    List<Integer> all = IntStream.range(0, columns.size()).boxed().toList();
    List<Integer> kept =
        all.stream()
            .filter(c -> !((c == 0 || c == all.size() - 1) && isEpoch(columns, c)))
            .toList();
    int surplus = kept.size() - pilots;
    if (surplus < 1 || surplus > MOST || surplus >= pilots) {
      return kept;
    }
    List<Integer> rest = kept.subList(surplus, kept.size());
    List<double[]> readings = rest.stream().map(columns::get).toList();
    return kept.subList(0, surplus).stream().allMatch(c -> isStamp(columns.get(c), readings))
        ? rest
        : kept;
  }

  private static boolean isEpoch(List<double[]> columns, int index) {
    double[] own = columns.get(index);
    double least = Arrays.stream(own).min().orElse(0);
    return least >= EPOCH
        && isMonotonic(own)
        && columns.size() > 1
        && IntStream.range(0, columns.size())
            .filter(c -> c != index)
            .mapToObj(columns::get)
            .flatMapToDouble(Arrays::stream)
            .noneMatch(value -> FOREIGN * Math.abs(value) > least);
  }

  private static boolean isStamp(double[] own, List<double[]> readings) {
    if (!isMonotonic(own)) {
      return false;
    }
    DoubleSummaryStatistics range = Arrays.stream(own).summaryStatistics();
    DoubleSummaryStatistics others =
        readings.stream()
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    boolean counts =
        (own[0] == 0 || own[0] == 1)
            && IntStream.range(0, own.length).allMatch(k -> own[k] == own[0] + k);
    boolean moves = range.getMax() > range.getMin();
    boolean apart =
        others.getCount() > 0
            && ((range.getMin() >= 0 && others.getMax() < 0)
                || (moves && range.getMin() > others.getMax()));
    // On a turntable the last column may be the angle, and the first a beam's flank.
    boolean alone =
        moves && own.length >= MANY_ROWS && !isMonotonic(readings.get(readings.size() - 1));
    return counts || apart || alone || (own.length > 2 && isEven(own));
  }

  /** False if any is NaN. */
  private static boolean isMonotonic(double[] values) {
    return values.length > 0
        && Arrays.stream(values).allMatch(Double::isFinite)
        && IntStream.of(1, -1)
            .anyMatch(
                way ->
                    IntStream.range(1, values.length)
                        .allMatch(k -> way * (values[k] - values[k - 1]) >= 0));
  }

  /**
   * Whether two or more values go on in equal steps, to the three digits that are commonly printed.
   */
  static boolean isEven(double[] values) {
    double step = values[1] - values[0];
    return IntStream.range(1, values.length)
        .allMatch(k -> Math.abs(values[k] - values[k - 1] - step) < 1e-3 * Math.abs(step));
  }
}
