package org.hybridprecoder.experiments;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.NoResultException;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.experiments.internal.publish.ResultTable;
import org.hybridprecoder.experiments.internal.spec.AxisValues;
import org.hybridprecoder.experiments.internal.spec.Layout;
import org.hybridprecoder.experiments.internal.store.Results;
import org.hybridprecoder.experiments.internal.store.SampleMean;
import org.hybridprecoder.io.internal.scenario.Value;

/** A finished sweep's table, with a row for each point, method and metric. Immutable. */
public final class SweepTable {
  private final List<Row> rows;
  private final List<String> warnings;

  SweepTable(Results results, List<String> warnings) {
    this.rows =
        ResultTable.lines(results).stream().map(line -> new Row(results.layout, line)).toList();
    this.warnings = List.copyOf(warnings);
  }

  /** Every row, in the order of the CSV file. */
  public List<Row> rows() {
    return rows;
  }

  /**
   * One row.
   *
   * @param method its name in the sweep; {@code base} if the sweep lists no methods
   * @param metric such as {@code worst-aeb-deg}
   * @param point a value for each axis, in the sweep's order, such as {@code 4, "inf"}
   * @throws BadInputException listing what the table has, if it has no such row
   */
  public Row row(String method, String metric, Object... point) {
    List<Row> matching =
        select(select(rows, "method", method, Row::method), "metric", metric, Row::metric);
    List<String> axes = List.copyOf(rows.get(0).point().keySet());
    if (point.length != axes.size()) {
      throw BadInputException.of(
          "point", Arrays.toString(point), "one value for each of " + String.join(", ", axes));
    }
    for (int a = 0; a < point.length; a++) {
      int axis = a;
      matching =
          select(
              matching,
              axes.get(a),
              AxisValues.label(Value.of(point[a].toString())),
              row -> row.line.cell().point().get(axis));
    }
    return matching.get(0);
  }

  private static List<Row> select(
      List<Row> rows, String field, String wanted, Function<Row, String> column) {
    List<Row> matching = rows.stream().filter(row -> column.apply(row).equals(wanted)).toList();
    if (matching.isEmpty()) {
      throw BadInputException.of(
          field,
          wanted,
          "one of " + String.join(", ", rows.stream().map(column).distinct().toList()));
    }
    return matching;
  }

  /** What a user should know before relying on the table, such as why trials failed. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * A 95% confidence interval by Student's t, in the metric's unit.
   *
   * @param low its lower end
   * @param high its upper end
   */
  public record Interval(double low, double high) {}

  /**
   * One metric of one method at one point. Figures are in the metric's unit. Where too few trials
   * succeeded, and the CSV file has an empty cell, asking for the figure throws {@link
   * NoResultException}.
   */
  public static final class Row {
    private final Layout layout;
    private final ResultTable.Line line;

    private Row(Layout layout, ResultTable.Line line) {
      this.layout = layout;
      this.line = line;
    }

    /** Each axis's value, by its key and in the sweep's order. */
    public Map<String, String> point() {
      Map<String, String> point = new LinkedHashMap<>();
      for (int a = 0; a < layout.axes().size(); a++) {
        point.put(layout.axes().get(a).key(), line.cell().point().get(a));
      }
      return Collections.unmodifiableMap(point);
    }

    /** The method's name in the sweep. */
    public String method() {
      return line.cell().method();
    }

    /** The metric's name, such as {@code worst-aeb-deg}. */
    public String metric() {
      return Checks.label(line.metric());
    }

    /** How many trials were run, the failed ones included. */
    public int trials() {
      return line.trials();
    }

    /** How many trials gave no value; {@link SweepTable#warnings} says why. */
    public int failed() {
      return line.trials() - line.own().count();
    }

    /** The mean over the trials. RMSEs are averaged as squares. */
    public double mean() {
      return enough(line.own(), 1).mean();
    }

    /** The median over the trials. */
    public double median() {
      return enough(line.own(), 1).median();
    }

    /** The confidence interval of the mean, which needs two trials. */
    public Interval interval() {
      return intervalOf(line.own());
    }

    /** The mean of this method's value less the first method's, on the same draws. */
    public double difference() {
      return enough(line.difference(), 1).mean();
    }

    /** The confidence interval of that difference, which needs two trials. */
    public Interval differenceInterval() {
      return intervalOf(line.difference());
    }

    private Interval intervalOf(SampleMean estimate) {
      return new Interval(enough(estimate, 2).low(), estimate.high());
    }

    private SampleMean enough(SampleMean estimate, int needed) {
      if (estimate.count() < needed) {
        throw new NoResultException(
            this
                + ": this figure needs "
                + needed
                + " or more trials with a value, and has "
                + estimate.count());
      }
      return estimate;
    }

    @Override
    public String toString() {
      return metric() + " of " + method() + " at " + point();
    }
  }
}
