package org.hybridprecoder.io.internal.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hybridprecoder.core.internal.number.Numbers;

/**
 * The numbers by which a log says that a beam was not heard, such as −999 or a 0 among −80 dBm.
 * Such a mark is a round number that stands apart from all readings. Not thread-safe.
 */
final class NotHeard {
  /**
   * The gap in dB that a mark leaves to the nearest reading, by how many other signs there are:
   * that it repeats, and that the readings have fractions. A smaller gap means a floor, which is
   * near the truth.
   */
  private static final double[] GAP_DB = {40, 20, 10};

  /** A log has a mark or two, as for not heard and not sent. */
  private static final int MOST = 2;

  /** A linear mark of nines is at least so many times the largest reading. */
  private static final double FAR_ABOVE = 100;

  /** What SCPI instruments send for infinity, and a little more for no number. */
  private static final double SCPI = 9.9e37;

  /** Levels lie within so many dB of 0. Beyond are the rounding errors of exact nulls. */
  private static final double FURTHEST_DB = 200;

  private final boolean decibels;
  private final List<Double> marks = new ArrayList<>();

  /** Of the other values in the first rows. */
  final DoubleSummaryStatistics readings;

  /** Looks at the first rows, in which NaN is missing. */
  NotHeard(List<double[]> head, boolean decibels) {
    this.decibels = decibels;
    while (marks.size() < MOST) {
      DoubleSummaryStatistics range = values(head).summaryStatistics();
      OptionalDouble mark =
          DoubleStream.of(range.getMin(), range.getMax())
              .filter(extreme -> standsApart(extreme, head))
              .findFirst();
      if (mark.isEmpty()) {
        break;
      }
      marks.add(mark.getAsDouble());
    }
    readings = values(head).summaryStatistics();
  }

  private DoubleStream values(List<double[]> rows) {
    return rows.stream()
        .flatMapToDouble(Arrays::stream)
        .filter(value -> !Double.isNaN(value) && !isMark(value));
  }

  private boolean isMark(double value) {
    for (double mark : marks) {
      if (mark == value) {
        return true;
      }
    }
    return false;
  }

  private static boolean isWhole(double value) {
    return value == Math.rint(value);
  }

  private static boolean isNines(double value) {
    return Math.abs(value) >= SCPI || Numbers.plain(value).matches("-?99+(\\.9+)?|65535|32767");
  }

  /** Of the least or the largest value of some rows. */
  private boolean standsApart(double extreme, List<double[]> rows) {
    double[] others = values(rows).filter(value -> value != extreme).toArray();
    if (others.length == 0 || !(isWhole(extreme) || isNines(extreme))) {
      return false;
    }
    DoubleSummaryStatistics range = Arrays.stream(others).summaryStatistics();
    boolean repeats = values(rows).count() > others.length + 1;
    boolean fractions = 2 * Arrays.stream(others).filter(NotHeard::isWhole).count() < others.length;
    if (!decibels) {
      return range.getMax() > 0
          && (extreme < 0
              ? fractions || -extreme >= range.getMax() || (repeats && range.getMin() >= 0)
              : isNines(extreme) && extreme >= FAR_ABOVE * range.getMax());
    }
    int signs = (repeats ? 1 : 0) + (fractions ? 1 : 0);
    if (extreme < range.getMin()) {
      return range.getMin() - extreme >= GAP_DB[signs];
    }
    // Rows that are scaled to their strongest beam each have one 0 on top.
    boolean scaled =
        rows.stream()
            .allMatch(row -> Arrays.stream(row).filter(value -> value == extreme).count() == 1);
    return range.getMax() > -FURTHEST_DB && extreme - range.getMax() >= GAP_DB[scaled ? 0 : signs];
  }

  /**
   * Overwrites a row's marks with NaN. A mark may first come after the first rows, if it lies far
   * outside them.
   */
  void blank(double[] row) {
    for (int m = 0; m < row.length; m++) {
      double value = row[m];
      boolean outside =
          decibels
              ? value <= readings.getMin() - GAP_DB[0] || value >= readings.getMax() + GAP_DB[0]
              : value < Math.min(0, readings.getMin()) || value >= FAR_ABOVE * readings.getMax();
      if (outside && marks.size() < MOST && !isMark(value) && standsApart(value, List.of(row))) {
        marks.add(value);
      }
    }
    for (int m = 0; m < row.length; m++) {
      row[m] = isMark(row[m]) ? Double.NaN : row[m];
    }
  }

  /** What was found so far, as a phrase. */
  Optional<String> note() {
    return Optional.of(marks)
        .filter(own -> !own.isEmpty())
        .map(
            own ->
                own.stream()
                    .map(Numbers::plain)
                    .collect(Collectors.joining(" and ", "", " for a beam that was not heard")));
  }
}
