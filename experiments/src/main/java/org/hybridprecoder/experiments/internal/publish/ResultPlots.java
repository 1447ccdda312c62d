package org.hybridprecoder.experiments.internal.publish;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.experiments.internal.spec.Layout;
import org.hybridprecoder.experiments.internal.spec.Metric;
import org.hybridprecoder.experiments.internal.spec.SweepBuilder;
import org.hybridprecoder.experiments.internal.store.Results;
import org.hybridprecoder.experiments.internal.store.SampleMean;
import org.hybridprecoder.io.internal.report.page.Plot;
import org.hybridprecoder.io.internal.scenario.Value;

/**
 * A sweep's charts. The first axis runs across; methods, other axes and metrics of one quantity
 * make the curves.
 */
final class ResultPlots {
  /** With more curves than this, each method gets a chart of its own. */
  private static final int MOST_CURVES = 13;

  private static final Map<String, String> AXIS_TITLES =
      Map.ofEntries(
          Map.entry("rf-chains", "RF chains (count)"),
          Map.entry("bits", "phase resolution (bits)"),
          Map.entry(SweepBuilder.ROUNDING, "phase resolution (bits)"),
          Map.entry(SweepBuilder.ELEMENTS, "transmit antennas (count)"),
          Map.entry(SweepBuilder.AOD, "true angle of departure (deg)"),
          Map.entry("phase-error-deg", "RMS phase error (deg)"),
          Map.entry("gain-error-db", "RMS gain error (dB)"),
          Map.entry("snr-db", "SNR (dB)"),
          Map.entry("power-dbm", "power (dBm)"),
          Map.entry("pilots", "pilots (count)"),
          Map.entry("elevation-deg", "elevation (deg)"));
  private static final Map<String, String> LEGENDS =
      Map.of(
          "rf-chains",
          "N_RF = %s",
          "bits",
          "B = %s",
          "sector",
          "for %s",
          SweepBuilder.AOD,
          "user at %s deg");

  private ResultPlots() {}

  /** The charts, by file name without its ending. */
  static Map<String, Plot> of(Results results) {
    Layout layout = results.layout;
    Map<String, List<Metric>> byQuantity =
        layout.metrics().stream()
            .collect(
                Collectors.groupingBy(
                    metric -> metric.quantity, LinkedHashMap::new, Collectors.toList()));
    Map<String, Plot> plots = new LinkedHashMap<>();
    byQuantity.forEach(
        (quantity, metrics) -> {
          String name =
              layout.name() + (byQuantity.size() > 1 ? "." + Checks.label(metrics.get(0)) : "");
          int perMethod =
              layout.cells().size()
                  / layout.methods().size()
                  / layout.axes().get(0).values().size()
                  * metrics.size();
          if (perMethod == 1
              || layout.methods().size() == 1
              || perMethod * layout.methods().size() <= MOST_CURVES) {
            plots.put(name, plot(results, layout.title(), layout.methods(), metrics));
            return;
          }
          for (int m = 0; m < layout.methods().size(); m++) {
            plots.put(
                name + "." + (m + 1),
                plot(
                    results,
                    layout.title() + ": " + layout.methods().get(m),
                    layout.methods().subList(m, m + 1),
                    metrics));
          }
        });
    plots.values().removeIf(Plot::isEmpty);
    return plots;
  }

  private static Plot plot(
      Results results, String title, List<String> methods, List<Metric> metrics) {
    Layout layout = results.layout;
    Layout.Axis across = layout.axes().get(0);
    boolean numeric = across.values().stream().allMatch(value -> Value.of(value).isNumber());
    Map<String, List<Plot.Point>> curves = new LinkedHashMap<>();
    for (Layout.Cell cell : layout.cells()) {
      for (Metric metric : methods.contains(cell.method()) ? metrics : List.<Metric>of()) {
        List<String> words =
            new ArrayList<>(
                methods.size() > 1 || layout.axes().size() == 1
                    ? List.of(cell.method())
                    : List.of());
        for (int a = 1; a < layout.axes().size(); a++) {
          words.add(
              LEGENDS
                  .getOrDefault(layout.axes().get(a).key(), layout.axes().get(a).key() + " %s")
                  .replace("%s", cell.point().get(a)));
        }
        double x =
            numeric
                ? Value.of(cell.point().get(0)).number(across.key())
                : across.values().indexOf(cell.point().get(0)) + 1;
        SampleMean estimate = results.estimate(cell, metric);
        // A pause of the garbage collector or a cold start would dominate a mean of times.
        curves
            .computeIfAbsent(
                String.join(", ", words) + (metrics.size() > 1 ? ": " + metric.legend : ""),
                key -> new ArrayList<>())
            .add(
                new Plot.Point(
                    x, metric == Metric.RUNTIME_MS ? estimate.median() : estimate.mean()));
      }
    }
    String xLabel =
        numeric
            ? AXIS_TITLES.getOrDefault(across.key(), across.key())
            : across.key()
                + " ("
                + IntStream.range(0, across.values().size())
                    .mapToObj(k -> (k + 1) + ": " + across.values().get(k))
                    .collect(Collectors.joining(", "))
                + ")";
    List<Plot.Curve> drawn =
        curves.entrySet().stream()
            .map(
                curve ->
                    new Plot.Curve(
                        curve.getKey(),
                        Plot.Marks.BOTH,
                        curve.getValue().stream()
                            .sorted(Comparator.comparingDouble(Plot.Point::x))
                            .toList()))
            .toList();
    return Coinciding.merged(
        Plot.of(title, xLabel, metrics.get(0).quantity, Plot.Scale.LINEAR, drawn));
  }
}
