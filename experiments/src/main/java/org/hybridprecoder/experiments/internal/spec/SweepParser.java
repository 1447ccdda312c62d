package org.hybridprecoder.experiments.internal.spec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.design.Method;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.io.internal.scenario.Value;
import org.hybridprecoder.io.internal.scenario.YamlFile;

/** Reads a sweep file's keys, and walks its points and methods. */
public final class SweepParser {

  private static final int MOST_CELLS = 100_000;

  private static final List<String> KEYS =
      Stream.concat(
              Arrays.stream(ScenarioKey.values()).map(ScenarioKey::key),
              Stream.of(SweepBuilder.ELEMENTS, SweepBuilder.AOD, SweepBuilder.ROUNDING))
          .toList();

  private final String name;
  private final Value root;
  private final Map<String, Value> fields;
  private final int trials;
  private final boolean randomTarget;
  private final List<Metric> metrics;

  public SweepParser(String name, Value root, OptionalInt trialsGiven) {
    this.name = name;
    this.root = root;
    fields =
        root.fields(
            "sweep", List.of("title", "target", "base", "axes", "methods", "metrics", "trials"));
    trials =
        Checks.count(
            "trials",
            trialsGiven.orElseGet(
                () -> optional("trials").map(value -> value.whole("trials")).orElse(1)),
            1,
            SweepBuilder.MOST_TRIALS);
    randomTarget =
        optional("target")
            .map(
                value ->
                    value.located(
                        () ->
                            Checks.choice(
                                "target",
                                value.text("target"),
                                List.of("design", "random"),
                                Function.identity())))
            .equals(Optional.of("random"));
    metrics = required("metrics").items().stream().map(this::metric).distinct().toList();
    if (metrics.isEmpty()) {
      throw required("metrics").refusal("metrics", "at least one metric");
    }
  }

  private Optional<Value> optional(String key) {
    return Optional.ofNullable(fields.get(key));
  }

  private Value required(String key) {
    return optional(key)
        .orElseThrow(() -> root.withText("").refusal(key, "a sweep with both axes and metrics"));
  }

  private Metric metric(Value value) {
    Metric metric =
        value.located(
            () -> Checks.choice("metric", value.text("metric").replace('_', '-'), Metric.class));
    if (randomTarget && metric.needsUsers()) {
      throw value.refusal(
          "metric", "a metric of the decomposition, because a random target has no users");
    }
    return metric;
  }

  /** Each axis's labels, by its key. */
  public Map<String, List<String>> axes() {
    Map<String, List<String>> axes = new LinkedHashMap<>();
    required("axes")
        .fields("axes", KEYS)
        .forEach(
            (key, values) ->
                axes.put(key, AxisValues.of(key, values).stream().map(AxisValues::label).toList()));
    return axes;
  }

  /** The plan of the file alone. */
  public Plan parse() {
    return parse(Map.of());
  }

  /** {@code signs} takes the place of the base's convention and shifter, if it has either. */
  public Plan parse(Map<String, Value> signs) {
    Map<String, Value> base =
        optional("base")
            .map(
                value ->
                    value.isText() && !value.toString().isEmpty()
                        ? YamlFile.read(value.path("base"))
                        : value)
            .map(value -> new LinkedHashMap<>(value.fields("base", KEYS)))
            .orElseGet(LinkedHashMap::new);
    if (!signs.isEmpty()) {
      base.keySet().removeAll(List.of(ScenarioKey.CONVENTION.key(), ScenarioKey.SHIFTER.key()));
      base.putAll(signs);
    }
    List<Layout.Axis> axes = new ArrayList<>();
    List<Map<String, Value>> points = List.of(Map.of());
    for (Map.Entry<String, Value> axis : required("axes").fields("axes", KEYS).entrySet()) {
      List<Value> values = AxisValues.of(axis.getKey(), axis.getValue());
      axes.add(new Layout.Axis(axis.getKey(), values.stream().map(AxisValues::label).toList()));
      Checks.count("points of the sweep", (long) points.size() * values.size(), 1, MOST_CELLS);
      points =
          points.stream()
              .flatMap(
                  point ->
                      values.stream()
                          .map(value -> SweepBuilder.overlay(point, Map.of(axis.getKey(), value))))
              .toList();
    }
    if (axes.isEmpty()) {
      throw required("axes").refusal("axes", "at least one line of the form key: [values]");
    }
    Map<String, Map<String, Value>> methods = methods();
    Checks.count("points times methods", (long) points.size() * methods.size(), 1, MOST_CELLS);
    SweepBuilder builder = new SweepBuilder(trials, randomTarget);
    for (Map<String, Value> point : points) {
      Map<String, String> labels = new LinkedHashMap<>();
      point.forEach((key, value) -> labels.put(key, AxisValues.label(value)));
      methods.forEach(
          (method, own) -> builder.addCell(labels, method, SweepBuilder.overlay(base, point), own));
    }
    return builder.build(
        name,
        optional("title").map(value -> value.text("title")).orElse(name),
        axes,
        List.copyOf(methods.keySet()),
        metrics);
  }

  /**
   * Each method's own keys, by its name. A bare word names a design method or a decomposer, and one
   * with an ending a matrix.
   */
  private Map<String, Map<String, Value>> methods() {
    Map<String, Map<String, Value>> methods = new LinkedHashMap<>();
    for (Value entry : optional("methods").map(Value::items).orElse(List.of())) {
      Map<String, Value> own =
          entry.isText()
              ? shorthand(entry)
              : entry.fields(
                  "method",
                  Stream.concat(
                          Stream.of(SweepBuilder.NAME, SweepBuilder.SHARE, SweepBuilder.MATRIX),
                          KEYS.stream())
                      .toList());
      String label =
          Optional.ofNullable(own.get(SweepBuilder.NAME))
              .map(value -> value.text(SweepBuilder.NAME))
              .orElseGet(
                  () -> String.join(" ", own.values().stream().map(Value::toString).toList()));
      if (methods.put(label, own) != null) {
        throw entry.withText(label).refusal("method", "each name only once");
      }
    }
    return methods.isEmpty() ? Map.of("base", Map.of()) : methods;
  }

  private static Map<String, Value> shorthand(Value word) {
    if (word.text("method").matches("(?i).*\\.(np[yz]|mat|csv|txt|xlsx)")) {
      return Map.of(SweepBuilder.MATRIX, word);
    }
    boolean isMethod =
        Arrays.stream(Method.values())
            .anyMatch(method -> method.name().equalsIgnoreCase(word.text("method")));
    return Map.of((isMethod ? ScenarioKey.METHOD : ScenarioKey.DECOMPOSER).key(), word);
  }
}
