package org.hybridprecoder.experiments.internal.publish;

import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.experiments.internal.spec.Layout;
import org.hybridprecoder.experiments.internal.spec.Metric;
import org.hybridprecoder.experiments.internal.store.Results;
import org.hybridprecoder.experiments.internal.store.SampleMean;

/** A sweep's tidy table: one row for each point, method and metric. */
public final class ResultTable {
  private ResultTable() {}

  /**
   * One row.
   *
   * @param trials how many were run, the failed ones included
   * @param own the metric over the trials that succeeded
   * @param difference from the first method at the same point, trial by trial
   */
  public record Line(
      Layout.Cell cell, Metric metric, int trials, SampleMean own, SampleMean difference) {}

  /** The rows, by point, then method, then metric. */
  public static List<Line> lines(Results results) {
    Layout layout = results.layout;
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < layout.cells().size(); i++) {
      Layout.Cell cell = layout.cells().get(i);
      Layout.Cell reference = layout.cells().get(i - i % layout.methods().size());
      for (Metric metric : layout.metrics()) {
        double[] values = results.values(cell, metric);
        lines.add(
            new Line(
                cell,
                metric,
                values.length,
                results.estimate(cell, metric),
                SampleMean.ofDifference(values, results.values(reference, metric))));
      }
    }
    return lines;
  }

  static String csv(Results results) {
    Layout layout = results.layout;
    List<List<String>> rows = new ArrayList<>();
    // An axis may be the scenario key "method", so the column of the sweep's own methods has
    // another name.
    rows.add(
        Stream.concat(
                layout.axes().stream()
                    .map(axis -> axis.key().equals("method") ? "design-method" : axis.key()),
                Stream.of(
                    "method",
                    "metric",
                    "trials",
                    "failed",
                    "mean",
                    "ci_low",
                    "ci_high",
                    "median",
                    "difference",
                    "difference_ci_low",
                    "difference_ci_high"))
            .toList());
    for (Line line : lines(results)) {
      SampleMean own = line.own();
      SampleMean difference = line.difference();
      List<String> row = new ArrayList<>(line.cell().point());
      row.addAll(
          List.of(
              line.cell().method(),
              Checks.label(line.metric()),
              Integer.toString(line.trials()),
              Integer.toString(line.trials() - own.count())));
      DoubleStream.of(
              own.mean(),
              own.low(),
              own.high(),
              own.median(),
              difference.mean(),
              difference.low(),
              difference.high())
          .forEach(value -> row.add(Double.isFinite(value) ? Numbers.plain(value) : ""));
      rows.add(row);
    }
    return csv(rows);
  }

  static String csv(List<List<String>> rows) {
    try {
      return new CsvMapper()
          .enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING)
          .writeValueAsString(
              rows.stream().map(row -> row.stream().map(ResultTable::asText).toList()).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * A spreadsheet would run a cell that begins like a formula. Numbers and sectors cannot be one.
   */
  private static String asText(String cell) {
    return cell.matches("(?s)\\s*[=+@-].*") && !cell.matches("[-+.\\d]([-+.\\deE]| and )*")
        ? "'" + cell
        : cell;
  }
}
