package org.hybridprecoder.experiments.internal;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.internal.Checks;
import org.hybridprecoder.core.internal.Numbers;
import org.hybridprecoder.core.lmi.ProblemKind;
import org.hybridprecoder.core.lmi.SdpBackends;
import org.hybridprecoder.decomposition.Decomposers;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.design.Method;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.io.internal.Json;
import org.hybridprecoder.io.internal.ScenarioKey;
import org.hybridprecoder.io.internal.Settings;
import org.hybridprecoder.io.internal.Summaries;
import org.hybridprecoder.io.internal.Value;
import org.hybridprecoder.io.internal.YamlFile;

/**
 * Turns a sweep file into a {@link Sweep}. A value that is wrong by itself is refused here; a point
 * whose values only contradict each other becomes failed trials.
 */
final class SweepParser {
  static final String AOD = "aod-deg";
  static final String ROUNDING = "rounding-bits";
  static final String ELEMENTS = "elements";

  private static final String NAME = "name";
  private static final String SHARE = "trial-share";
  private static final int MOST_CELLS = 100_000;
  private static final long MOST_TRIALS = 20_000_000;

  private static final List<String> KEYS =
      Stream.concat(
              Arrays.stream(ScenarioKey.values()).map(ScenarioKey::key),
              Stream.of(ELEMENTS, AOD, ROUNDING))
          .toList();

  private final String name;
  private final Value root;
  private final Map<String, Value> fields;
  private final int trials;
  private final boolean randomTarget;
  private final List<Metric> metrics;

  private final List<Layout.Cell> cells = new ArrayList<>();
  private final List<Unit> units = new ArrayList<>();
  private final List<Integer> unitTrials = new ArrayList<>();
  private final Map<String, Integer> unitOfDefinition = new LinkedHashMap<>();
  private final Map<String, AntennaArray> arrays = new HashMap<>();

  SweepParser(String name, Value root, OptionalInt trialsGiven) {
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
            (int) MOST_TRIALS);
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

  Sweep parse() {
    Map<String, Value> base =
        optional("base")
            .map(
                value ->
                    value.isText() && !value.toString().isEmpty()
                        ? YamlFile.read(value.path("base"))
                        : value)
            .map(value -> value.fields("base", KEYS))
            .orElse(Map.of());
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
                      values.stream().map(value -> overlay(point, Map.of(axis.getKey(), value))))
              .toList();
    }
    if (axes.isEmpty()) {
      throw required("axes").refusal("axes", "at least one line of the form key: [values]");
    }
    Map<String, Map<String, Value>> methods = methods();
    Checks.count("points times methods", (long) points.size() * methods.size(), 1, MOST_CELLS);
    for (Map<String, Value> point : points) {
      List<String> labels = point.values().stream().map(AxisValues::label).toList();
      methods.forEach((method, own) -> addCell(labels, method, overlay(base, point), own));
    }
    methods.keySet().forEach(this::requireSomeValidPoint);
    Checks.count(
        "trials of the whole sweep",
        unitTrials.stream().mapToLong(Integer::longValue).sum(),
        1,
        (int) MOST_TRIALS);
    String title = optional("title").map(value -> value.text("title")).orElse(name);
    return new Sweep(
        new Layout(
            name,
            title,
            fingerprint(axes),
            axes,
            List.copyOf(methods.keySet()),
            metrics,
            cells,
            unitTrials),
        units,
        randomTarget);
  }

  /** Each method's own keys, by its name. A bare word names a design method or a decomposer. */
  private Map<String, Map<String, Value>> methods() {
    Map<String, Map<String, Value>> methods = new LinkedHashMap<>();
    for (Value entry : optional("methods").map(Value::items).orElse(List.of())) {
      Map<String, Value> own =
          entry.isText()
              ? shorthand(entry)
              : entry.fields(
                  "method", Stream.concat(Stream.of(NAME, SHARE), KEYS.stream()).toList());
      String label =
          Optional.ofNullable(own.get(NAME))
              .map(value -> value.text(NAME))
              .orElseGet(
                  () -> String.join(" ", own.values().stream().map(Value::toString).toList()));
      if (methods.put(label, own) != null) {
        throw entry.withText(label).refusal("method", "each name only once");
      }
    }
    return methods.isEmpty() ? Map.of("base", Map.of()) : methods;
  }

  private static Map<String, Value> shorthand(Value word) {
    boolean isMethod =
        Arrays.stream(Method.values())
            .anyMatch(method -> method.name().equalsIgnoreCase(word.text("method")));
    return Map.of((isMethod ? ScenarioKey.METHOD : ScenarioKey.DECOMPOSER).key(), word);
  }

  private static Map<String, Value> overlay(Map<String, Value> below, Map<String, Value> above) {
    Map<String, Value> both = new LinkedHashMap<>(below);
    above.forEach(
        (key, value) -> {
          // The later of two settings must also be applied later, because elements and array say
          // the same thing.
          both.remove(key);
          both.put(key, value);
        });
    return both;
  }

  private void addCell(
      List<String> point, String method, Map<String, Value> shared, Map<String, Value> own) {
    Map<String, Value> resolved = new LinkedHashMap<>();
    own.forEach(
        (key, value) ->
            resolved.put(
                key,
                key.equals(NAME) || !value.toString().startsWith("$")
                    ? value
                    : Optional.ofNullable(
                            shared.get(value.toString().substring(1).toLowerCase(Locale.ROOT)))
                        .orElseThrow(
                            () ->
                                value.refusal(
                                    key, "$KEY, for a key that the base or an axis sets"))));
    Map<String, Value> all = overlay(shared, resolved);
    all.remove(NAME);
    double share =
        Optional.ofNullable(all.remove(SHARE))
            .map(value -> value.located(() -> Checks.range(SHARE, value.number(SHARE), 1e-9, 1)))
            .orElse(1.0);
    Unit.Probe probe =
        new Unit.Probe(
            Optional.ofNullable(all.remove(AOD)).map(value -> value.number(AOD)),
            Optional.ofNullable(all.remove(ROUNDING))
                .map(value -> value.located(() -> PhaseResolution.parse(value.text(ROUNDING)))));
    Unit fresh = unit(all);
    String definition =
        share + fresh.scenario().map(SweepParser::definition).orElse(fresh.problem());
    int unit =
        unitOfDefinition.computeIfAbsent(
            Digests.sha256(definition),
            key -> {
              units.add(fresh);
              unitTrials.add((int) Math.ceil(share * trials - 1e-9 * share));
              return units.size() - 1;
            });
    List<Unit.Probe> probes = units.get(unit).probes();
    if (!probes.contains(probe)) {
      probes.add(probe);
    }
    cells.add(new Layout.Cell(point, method, unit, probes.indexOf(probe)));
  }

  /**
   * A measured array's name says nothing of its data, so a sample of its response is added, rounded
   * to be the same on every processor.
   */
  private static String definition(Scenario scenario) {
    AntennaArray array = scenario.array();
    return Json.write(Summaries.of(scenario), false)
        + (array.positions().isPresent()
            ? ""
            : Numbers.rounded(array.steeringSlope(array.coverage().samplesRad(5)).norm(), 7));
  }

  private Unit unit(Map<String, Value> keys) {
    // A random target leaves only Step 2, for which the paper's method names the default
    // decomposer.
    Settings settings =
        randomTarget
            ? Settings.NONE.with(ScenarioKey.METHOD.key(), Value.of("paper"))
            : Settings.NONE;
    for (Map.Entry<String, Value> entry : keys.entrySet()) {
      Value value = entry.getValue();
      settings =
          entry.getKey().equals(ELEMENTS)
              ? settings.with(
                  ScenarioKey.ARRAY.key(), value.withText("ula:" + value.whole(ELEMENTS)))
              : settings.with(entry.getKey(), value);
    }
    Settings chosen = settings;
    Scenario.Builder builder =
        chosen.builder(
            arrays.computeIfAbsent(chosen.arrayDefinition(), definition -> chosen.array()));
    chosen.get(ScenarioKey.DECOMPOSER, (value, field) -> Decomposers.find(value.text(field)));
    chosen.get(
        ScenarioKey.SOLVER,
        (value, field) -> SdpBackends.find(value.text(field), ProblemKind.CODEBOOK));
    if (randomTarget
        && chosen.name(ScenarioKey.METHOD).filter(method -> !method.equals("paper")).isPresent()) {
      throw Objects.requireNonNull(keys.get(ScenarioKey.METHOD.key()))
          .refusal("method", "only a decomposer, because the target is random");
    }
    try {
      Scenario scenario = builder.build();
      Decomposers.find(scenario.decomposer()).check(scenario.resolution(), scenario.options());
      if (!randomTarget) {
        scenario.sectors().forEach(scenario.array()::requireCovered);
      }
      return new Unit(Optional.of(scenario), "", new ArrayList<>());
    } catch (BadInputException e) {
      return new Unit(Optional.empty(), String.valueOf(e.getMessage()), new ArrayList<>());
    }
  }

  private void requireSomeValidPoint(String method) {
    List<Unit> own =
        cells.stream()
            .filter(cell -> cell.method().equals(method))
            .map(cell -> units.get(cell.unit()))
            .toList();
    if (own.stream().allMatch(unit -> unit.scenario().isEmpty())) {
      throw new BadInputException(
          "method " + method + " can run at no point of the sweep: " + own.get(0).problem());
    }
  }

  private String fingerprint(List<Layout.Axis> axes) {
    return Digests.sha256(
        Json.write(
            new ObjectMapper()
                .valueToTree(
                    List.of(
                        randomTarget,
                        axes,
                        metrics,
                        cells,
                        unitOfDefinition.keySet(),
                        units.stream()
                            .flatMap(unit -> unit.probes().stream())
                            .map(
                                probe ->
                                    probe.aodDeg().map(Object::toString).orElse("")
                                        + "/"
                                        + probe.rounding().map(Object::toString).orElse(""))
                            .toList())),
            false));
  }
}
