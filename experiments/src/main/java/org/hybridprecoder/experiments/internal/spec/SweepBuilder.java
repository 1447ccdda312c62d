package org.hybridprecoder.experiments.internal.spec;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.channel.Ray;
import org.hybridprecoder.core.internal.MeasuredData;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Digests;
import org.hybridprecoder.core.lmi.ProblemKind;
import org.hybridprecoder.core.lmi.SdpBackends;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.Decomposers;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.io.internal.job.Cache;
import org.hybridprecoder.io.internal.job.RivalMatrix;
import org.hybridprecoder.io.internal.output.Json;
import org.hybridprecoder.io.internal.scenario.ScenarioJson;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.io.internal.scenario.Value;
import org.hybridprecoder.readers.internal.rays.RayReader;
import org.hybridprecoder.readers.internal.table.StatedColumns;

/**
 * Turns a sweep's cells into units of work, one for each distinct scenario. A value that is wrong
 * by itself is refused; values that only contradict each other become failed trials.
 */
public final class SweepBuilder {
  public static final String AOD = "aod-deg";
  public static final String ROUNDING = "rounding-bits";
  public static final String ELEMENTS = "elements";
  static final String NAME = "name";
  static final String SHARE = "trial-share";
  static final String MATRIX = "matrix";
  static final int MOST_TRIALS = 20_000_000;

  private final int trials;
  private final boolean randomTarget;
  private final List<Layout.Cell> cells = new ArrayList<>();
  private final List<WorkUnit> units = new ArrayList<>();
  private final List<Integer> unitTrials = new ArrayList<>();
  private final Map<String, Integer> unitOfDefinition = new LinkedHashMap<>();
  private final List<String> formerDefinitions = new ArrayList<>();
  private final Set<Path> files = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Map<List<Object>, List<String>> doubts = new LinkedHashMap<>();
  private final Cache cache = new Cache();
  private final Map<String, AntennaArray> arrays = new HashMap<>();
  private final Set<StatedColumns> columns = new LinkedHashSet<>();

  SweepBuilder(int trials, boolean randomTarget) {
    this.trials = trials;
    this.randomTarget = randomTarget;
  }

  Plan build(
      String name,
      String title,
      List<Layout.Axis> axes,
      List<String> methods,
      List<Metric> metrics) {
    methods.forEach(this::requireSomeValidPoint);
    columns.forEach(StatedColumns::requireUsed);
    Checks.count(
        "trials of the whole sweep",
        unitTrials.stream().mapToLong(Integer::longValue).sum(),
        1,
        MOST_TRIALS);
    return new Plan(
        new Layout(
            name,
            title,
            fingerprint(axes, metrics, unitOfDefinition.keySet()),
            fingerprint(axes, metrics, formerDefinitions),
            axes,
            methods,
            metrics,
            cells,
            unitTrials),
        units,
        List.copyOf(unitOfDefinition.keySet()),
        randomTarget,
        new Plan.Sources(
            List.copyOf(files),
            List.copyOf(notes),
            doubts.values().stream().flatMap(List::stream).distinct().toList()));
  }

  static Map<String, Value> overlay(Map<String, Value> below, Map<String, Value> above) {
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

  /** {@code point} has each axis's label by its key. */
  void addCell(
      Map<String, String> point, String method, Map<String, Value> shared, Map<String, Value> own) {
    Map<String, Value> resolved = new LinkedHashMap<>();
    own.forEach(
        (key, value) -> resolved.put(key, key.equals(NAME) ? value : resolve(key, value, shared)));
    Map<String, Value> all = overlay(shared, resolved);
    all.remove(NAME);
    double share =
        Optional.ofNullable(all.remove(SHARE))
            .map(value -> value.located(() -> Checks.range(SHARE, value.number(SHARE), 1e-9, 1)))
            .orElse(1.0);
    WorkUnit.Probe probe =
        new WorkUnit.Probe(
            Optional.ofNullable(all.remove(AOD)).map(value -> value.number(AOD)),
            Optional.ofNullable(all.remove(ROUNDING))
                .map(value -> value.located(() -> PhaseResolution.parse(value.text(ROUNDING)))));
    Optional<Path> matrix =
        Optional.ofNullable(all.remove(MATRIX)).map(pattern -> file(pattern, point));
    WorkUnit fresh = matrix.map(file -> unit(file, settings(all))).orElseGet(() -> unit(all));
    String definition =
        share
            + fresh.scenario().map(SweepBuilder::definition).orElse(fresh.problem())
            + fresh.matrix().map(RivalMatrix::digest).orElse("");
    int unit =
        unitOfDefinition.computeIfAbsent(
            Digests.sha256(definition),
            key -> {
              units.add(fresh);
              formerDefinitions.add(
                  Digests.sha256(
                      share
                          + fresh
                              .scenario()
                              .map(SweepBuilder::formerDefinition)
                              .orElse(fresh.problem())));
              unitTrials.add((int) Math.ceil(share * trials - 1e-9 * share));
              return units.size() - 1;
            });
    List<WorkUnit.Probe> probes = units.get(unit).probes();
    if (!probes.contains(probe)) {
      probes.add(probe);
    }
    cells.add(new Layout.Cell(List.copyOf(point.values()), method, unit, probes.indexOf(probe)));
  }

  /** To state the default convention changes no trial, so a journal resumes after it. */
  private static ObjectNode keys(Scenario scenario) {
    ObjectNode keys = ScenarioJson.of(scenario);
    return scenario.convention() == Convention.PAPER
        ? keys.without(ScenarioKey.CONVENTION.key())
        : keys;
  }

  /**
   * The name of a measured array or of listed rays is the path of a file, so the content stands in
   * its place.
   */
  private static String definition(Scenario scenario) {
    ObjectNode keys = keys(scenario);
    MeasuredData.of(scenario.array())
        .ifPresent(data -> keys.put(ScenarioKey.ARRAY.key(), "measured:" + data.digest()));
    scenario
        .array()
        .element()
        .flatMap(MeasuredData::of)
        .ifPresent(data -> keys.put(ScenarioKey.ELEMENT.key(), data.digest()));
    List<List<Ray>> listed = scenario.model().channel().users();
    if (!listed.isEmpty()) {
      keys.put(ScenarioKey.CHANNEL.key(), Digests.sha256(RayReader.text(listed)));
    }
    return Json.write(keys, false);
  }

  private static String formerDefinition(Scenario scenario) {
    return Json.write(keys(scenario), false)
        + MeasuredData.of(scenario.array())
            .map(data -> data.formerSample().orElse("wrongly scaled"))
            .orElse("");
  }

  /**
   * In a pattern, an axis's key in braces stands for its value, less the letters that part paths.
   */
  private Path file(Value pattern, Map<String, String> point) {
    if (randomTarget) {
      throw pattern.refusal(MATRIX, "only a decomposer, because the target is random");
    }
    String name =
        Pattern.compile("\\{([^{}]*)}")
            .matcher(pattern.text(MATRIX))
            .replaceAll(
                key ->
                    Matcher.quoteReplacement(
                        Optional.ofNullable(point.get(key.group(1).replace('_', '-')))
                            .map(label -> label.replaceAll("[/\\\\:]", "_"))
                            .orElseThrow(
                                () ->
                                    pattern.refusal(
                                        MATRIX,
                                        "in braces, one of the axes "
                                            + String.join(", ", point.keySet())))));
    return pattern.withText(name).existing(MATRIX, "a file for each point of the sweep");
  }

  private WorkUnit unit(Path file, Settings settings) {
    columns.add(settings.columns());
    RivalMatrix matrix = RivalMatrix.read(file, settings, cache);
    if (files.add(file)) {
      notes.add(file + " read as: " + String.join("; ", matrix.notes()));
      doubts.put(List.of(file), matrix.warnings());
    }
    settings.files().forEach(files::add);
    return new WorkUnit(Optional.of(matrix.scenario()), Optional.of(matrix), "", new ArrayList<>());
  }

  private Settings settings(Map<String, Value> keys) {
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
    return settings;
  }

  private WorkUnit unit(Map<String, Value> keys) {
    Settings chosen = settings(keys);
    columns.add(chosen.columns());
    AntennaArray array =
        arrays.computeIfAbsent(chosen.arrayDefinition(), definition -> chosen.array());
    chosen
        .filesByKey()
        .forEach(
            (key, file) -> {
              if (files.add(file)) {
                notes.add(
                    file
                        + " read as: "
                        + chosen.fileNotes().getOrDefault(key, String.join("; ", array.notes())));
              }
            });
    Scenario.Builder builder = chosen.builder(array);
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
      if (!scenario.digital()) {
        Decomposer decomposer = Decomposers.find(scenario.decomposer());
        decomposer.check(scenario.resolution(), scenario.options());
        Decomposers.requireServes(decomposer, scenario.network());
      }
      if (!randomTarget) {
        scenario.regions().forEach(region -> ParameterSpace.of(scenario.array(), region));
        doubts.computeIfAbsent(
            List.of(
                array,
                scenario.sectors(),
                scenario.array().convention(),
                chosen.get(ScenarioKey.STATES, (value, field) -> value.toString())),
            key -> scenario.warnings());
      }
      return new WorkUnit(Optional.of(scenario), Optional.empty(), "", new ArrayList<>());
    } catch (BadInputException e) {
      return new WorkUnit(
          Optional.empty(), Optional.empty(), String.valueOf(e.getMessage()), new ArrayList<>());
    }
  }

  private void requireSomeValidPoint(String method) {
    List<WorkUnit> own =
        cells.stream()
            .filter(cell -> cell.method().equals(method))
            .map(cell -> units.get(cell.unit()))
            .toList();
    if (own.stream().allMatch(unit -> unit.scenario().isEmpty())) {
      throw new BadInputException(
          "method " + method + " can run at no point of the sweep: " + own.get(0).problem());
    }
  }

  private String fingerprint(
      List<Layout.Axis> axes, List<Metric> metrics, Collection<String> definitions) {
    List<String> probes =
        units.stream()
            .flatMap(unit -> unit.probes().stream())
            .map(
                probe ->
                    probe.aodDeg().map(Object::toString).orElse("")
                        + "/"
                        + probe.rounding().map(Object::toString).orElse(""))
            .toList();
    List<Object> all = List.of(randomTarget, axes, metrics, cells, definitions, probes);
    return Digests.sha256(Json.write(new ObjectMapper().valueToTree(all), false));
  }

  /** $KEY stands for the value that the base or an axis gives that key. */
  private static Value resolve(String key, Value value, Map<String, Value> shared) {
    String text = value.toString().toLowerCase(Locale.ROOT);
    Value meant = text.startsWith("$") ? shared.get(text.substring(1)) : value;
    if (meant == null) {
      throw value.refusal(key, "$KEY, for a key that the base or an axis sets");
    }
    return meant;
  }
}
