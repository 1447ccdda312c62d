package org.hybridprecoder.experiments.internal.publish;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.experiments.internal.spec.Layout;
import org.hybridprecoder.experiments.internal.spec.Metric;
import org.hybridprecoder.experiments.internal.spec.SweepBuilder;
import org.hybridprecoder.experiments.internal.store.Results;
import org.hybridprecoder.experiments.internal.store.SampleMean;
import org.hybridprecoder.io.internal.report.page.Look;
import org.hybridprecoder.io.internal.report.page.Panels;
import org.hybridprecoder.io.internal.report.page.Plot;
import org.hybridprecoder.io.internal.scenario.Value;

/**
 * A sweep's charts, one for each quantity. The first axis runs across. Methods differ in colour and
 * marker, metrics in their line, and the other axes make panels. A lone method has those axes as
 * its curves.
 */
final class ResultPlots {
  /** So many panels fill a page's column. Further ones begin a new chart. */
  private static final int MOST_PANELS = 4;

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
          "snr-db",
          "SNR = %s dB",
          "sector",
          "for %s",
          SweepBuilder.AOD,
          "user at %s deg");

  private final Results results;
  private final List<String> methods;
  private final Layout layout;
  private final Layout.Axis across;
  private final boolean numeric;

  /** {@code methods} are those of the whole page, so that each has one look on all its charts. */
  ResultPlots(Results results, List<String> methods) {
    this.results = results;
    this.methods = methods;
    layout = results.layout;
    across = layout.axes().get(0);
    numeric = across.values().stream().allMatch(value -> Value.of(value).isNumber());
  }

  /** The charts, by file name without its ending. */
  Map<String, Panels> charts() {
    Map<String, List<Metric>> byQuantity = grouped(layout.metrics(), metric -> metric.quantity);
    Map<String, Panels> charts = new LinkedHashMap<>();
    for (List<Metric> metrics : byQuantity.values()) {
      String name =
          layout.name() + (byQuantity.size() > 1 ? "." + Checks.label(metrics.get(0)) : "");
      List<Plot> panels = panels(metrics);
      for (int first = 0; first < panels.size(); first += MOST_PANELS) {
        charts.put(
            name + (first == 0 ? "" : "." + (1 + first / MOST_PANELS)),
            Panels.ofColumn(
                layout.title(),
                panels.subList(first, Math.min(panels.size(), first + MOST_PANELS)),
                numeric ? List.of() : across.values()));
      }
    }
    return charts;
  }

  private static <T> Map<String, List<T>> grouped(List<T> items, Function<T, String> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  private List<Plot> panels(List<Metric> metrics) {
    boolean lone = layout.methods().size() == 1 && layout.axes().size() > 1;
    Function<Layout.Cell, String> curveOf = lone ? this::otherAxes : Layout.Cell::method;
    List<String> names = lone ? layout.cells().stream().map(curveOf).distinct().toList() : methods;
    List<Integer> series =
        lone ? IntStream.range(0, names.size()).boxed().toList() : Look.ofMethods(names);
    Map<String, List<Plot.Curve>> panels = new LinkedHashMap<>();
    grouped(layout.cells(), cell -> lone ? "" : otherAxes(cell))
        .forEach(
            (title, cells) ->
                grouped(cells, curveOf)
                    .forEach(
                        (name, own) -> {
                          for (Metric metric : metrics) {
                            panels
                                .computeIfAbsent(title, any -> new ArrayList<>())
                                .add(
                                    curve(
                                            name + (metrics.size() > 1 ? ": " + metric.legend : ""),
                                            own,
                                            metric)
                                        .as(
                                            new Look(
                                                series.get(names.indexOf(name)),
                                                metrics.indexOf(metric))));
                          }
                        }));
    String xLabel = AXIS_TITLES.getOrDefault(across.key(), across.key());
    String yLabel = metrics.get(0).quantity;
    Plot.Scale scale =
        Plot.of(
                "",
                xLabel,
                yLabel,
                Plot.Scale.LINEAR,
                panels.values().stream().flatMap(List::stream).toList())
            .scale();
    return panels.entrySet().stream()
        .map(panel -> new Plot(panel.getKey(), xLabel, yLabel, scale, panel.getValue()))
        .filter(panel -> !panel.isEmpty())
        .toList();
  }

  /** A cell's values on all axes but the first. */
  private String otherAxes(Layout.Cell cell) {
    return IntStream.range(1, layout.axes().size())
        .mapToObj(
            a ->
                LEGENDS
                    .getOrDefault(layout.axes().get(a).key(), layout.axes().get(a).key() + " %s")
                    .replace("%s", cell.point().get(a)))
        .collect(Collectors.joining(", "));
  }

  private Plot.Curve curve(String name, List<Layout.Cell> cells, Metric metric) {
    return new Plot.Curve(
        name,
        Plot.Marks.BOTH,
        cells.stream()
            .map(cell -> point(cell, metric))
            .sorted(Comparator.comparingDouble(Plot.Point::x))
            .toList());
  }

  private Plot.Point point(Layout.Cell cell, Metric metric) {
    String label = cell.point().get(0);
    SampleMean estimate = results.estimate(cell, metric);
    // A pause of the garbage collector or a cold start would dominate a mean of times.
    return new Plot.Point(
        numeric ? Value.of(label).number(across.key()) : across.values().indexOf(label) + 1,
        metric == Metric.RUNTIME_MS ? estimate.median() : estimate.mean());
  }
}
