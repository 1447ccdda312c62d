package org.hybridprecoder.experiments.internal.store;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.experiments.internal.spec.Layout;
import org.hybridprecoder.experiments.internal.spec.Metric;
import org.hybridprecoder.experiments.internal.spec.WorkUnit;

/** The finished trials of one sweep. */
public final class Results {
  public final Layout layout;
  private final List<Map<Integer, Trial>> byUnit;

  public Results(Layout layout) {
    this.layout = layout;
    byUnit =
        layout.trials().stream()
            .<Map<Integer, Trial>>map(count -> new ConcurrentHashMap<>())
            .toList();
  }

  /** Keeps a trial, unless an earlier run asked for more trials than this one. */
  public void put(int unit, int index, Trial trial) {
    if (index < layout.trials().get(unit)) {
      byUnit.get(unit).put(index, trial);
    }
  }

  public boolean has(int unit, int index) {
    return byUnit.get(unit).containsKey(index);
  }

  public long missing(Shard shard) {
    return IntStream.range(0, byUnit.size())
        .mapToLong(
            unit ->
                IntStream.range(0, layout.trials().get(unit))
                    .filter(index -> shard.owns(unit, index) && !has(unit, index))
                    .count())
        .sum();
  }

  /** A cell's values of one metric in the order of its trials, with NaN for those that failed. */
  public double[] values(Layout.Cell cell, Metric metric) {
    int place = cell.probe() * layout.metrics().size() + layout.metrics().indexOf(metric);
    return trials(cell.unit()).mapToDouble(trial -> trial.value(place)).toArray();
  }

  public SampleMean estimate(Layout.Cell cell, Metric metric) {
    return metric == Metric.RMSE_DEG
        ? SampleMean.ofRootMeanSquare(values(cell, metric))
        : SampleMean.of(values(cell, metric));
  }

  private Stream<Trial> trials(int unit) {
    return IntStream.range(0, layout.trials().get(unit))
        .mapToObj(index -> Objects.requireNonNull(byUnit.get(unit).get(index)));
  }

  /** How many trials failed, by reason. */
  public Map<String, Long> failures() {
    return IntStream.range(0, byUnit.size())
        .boxed()
        .flatMap(this::trials)
        .flatMap(trial -> trial.failures().stream())
        .collect(Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()));
  }

  public long total() {
    return layout.trials().stream().mapToLong(Integer::longValue).sum();
  }

  /** How many of the trials so far each release ran. */
  public Map<String, Long> releases() {
    return byUnit.stream()
        .flatMap(unit -> unit.values().stream())
        .collect(Collectors.groupingBy(Trial::release, TreeMap::new, Collectors.counting()));
  }

  /** Whether any trial gave any value. */
  public boolean hasValues() {
    return byUnit.stream()
        .flatMap(unit -> unit.values().stream())
        .flatMapToDouble(trial -> Arrays.stream(trial.values()))
        .anyMatch(Double::isFinite);
  }

  /**
   * Release 1.0.0 failed a whole trial for one bad value, so its failures are worth running again.
   */
  public void forgetBlanketFailures(List<WorkUnit> units) {
    for (int unit = 0; unit < units.size(); unit++) {
      if (units.get(unit).scenario().isPresent()
          && units.get(unit).probes().size() * layout.metrics().size() > 1) {
        byUnit
            .get(unit)
            .values()
            .removeIf(trial -> trial.values().length == 0 && trial.release().equals(Release.FIRST));
      }
    }
  }

  /** What a user should know about where the trials came from, a sentence each. */
  public List<String> doubts() {
    boolean unverified =
        releases().containsKey(Release.FIRST)
            && !layout.fingerprint().equals(layout.formerFingerprint());
    return Stream.concat(
            mixed().stream(),
            Stream.of(
                    layout.name()
                        + ": release "
                        + Release.FIRST
                        + " did not record a measured array's content; if its file has changed since those trials, they are stale, so run the sweep in a new folder")
                .filter(sentence -> unverified))
        .toList();
  }

  private Optional<String> mixed() {
    Map<String, Long> releases = releases();
    return releases.size() < 2
        ? Optional.empty()
        : Optional.of(
            layout.name()
                + ": the trials are mixed, "
                + releases.entrySet().stream()
                    .map(release -> release.getValue() + " from release " + release.getKey())
                    .collect(Collectors.joining(" and "))
                + "; designs change between releases, so for one release's figures run it in a new folder");
  }
}
