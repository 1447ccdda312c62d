package org.hybridprecoder.io.internal.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.decomposition.AnalogNetwork;
import org.hybridprecoder.decomposition.ShifterDirection;
import org.hybridprecoder.decomposition.ShifterStates;
import org.hybridprecoder.decomposition.Wiring;
import org.hybridprecoder.readers.internal.hardware.ShifterSweep;
import org.hybridprecoder.readers.internal.hardware.StatedHardware;
import org.hybridprecoder.readers.internal.hardware.StatesReader;
import org.hybridprecoder.readers.internal.hardware.WiringReader;
import org.hybridprecoder.readers.internal.table.StatedColumns;

/** Builds the wiring and the states that a scenario's keys describe. */
final class HardwareSpecs {
  private static final Pattern TILES =
      Pattern.compile("(?i)tiles?\\s*:\\s*(\\d{1,9})\\s*[x×]\\s*(\\d{1,9})");

  private HardwareSpecs() {}

  static StatedHardware of(Settings settings) {
    return new StatedHardware(
        wiring(settings),
        switched(settings),
        states(settings),
        settings.choice(ScenarioKey.SHIFTER, ShifterDirection.class),
        settings.choice(ScenarioKey.POWER_LIMIT, PowerLimit.class).orElse(PowerLimit.TOTAL));
  }

  static Wiring wiring(Settings settings) {
    return settings
        .get(
            ScenarioKey.WIRING,
            (value, field) ->
                named(value).orElseGet(() -> readWiring(value, settings.columns()).wiring()))
        .orElse(Wiring.FULL);
  }

  static boolean switched(Settings settings) {
    return settings.get(ScenarioKey.SWITCHED, Value::flag).orElse(false);
  }

  /** The folder or the pattern of files that the states come from, if they do. */
  static Optional<Path> touchstone(Settings settings) {
    return Optional.ofNullable(files(settings).get(ScenarioKey.STATES))
        .filter(ShifterSweep::recognises);
  }

  private static Optional<ShifterSweep.Read> swept(Settings settings) {
    return touchstone(settings)
        .map(
            new ShifterSweep(
                    settings.convention(),
                    settings.frequencyGhz(),
                    settings.resolution(),
                    settings
                        .choice(ScenarioKey.SHIFTER, ShifterDirection.class)
                        .equals(Optional.of(ShifterDirection.LAGS)))
                ::read);
  }

  static List<String> stateFiles(Settings settings) {
    return swept(settings).map(ShifterSweep.Read::files).orElse(List.of());
  }

  static Optional<ShifterStates> states(Settings settings) {
    if (touchstone(settings).isPresent()) {
      return swept(settings).map(ShifterSweep.Read::states);
    }
    return settings
        .get(ScenarioKey.STATES, (value, field) -> readStates(value, reader(settings)))
        .flatMap(read -> read.map(StatesReader.Read::states));
  }

  /** Its name, or the whole table, so that its file may change or go. */
  static JsonNode printWiring(AnalogNetwork network) {
    IntFunction<String> row =
        n ->
            IntStream.range(0, network.rfChains())
                .mapToObj(chain -> network.isWired(n, chain) ? "1" : "0")
                .collect(Collectors.joining(" "));
    return network
        .wiring()
        .name()
        .<JsonNode>map(TextNode::valueOf)
        .orElseGet(() -> ScenarioJson.list(IntStream.range(0, network.elements()).mapToObj(row)));
  }

  /** The whole table, likewise. */
  static JsonNode printStates(AnalogNetwork network) {
    if (network.states().isEmpty()) {
      return TextNode.valueOf("ideal");
    }
    ArrayNode rows = JsonNodeFactory.instance.arrayNode();
    for (Complex state : network.states().get().responses()) {
      rows.addObject()
          .put("code", rows.size() - 1)
          .put("re", state.getReal())
          .put("im", state.getImaginary());
    }
    return rows;
  }

  /** The files that the keys name. */
  static Map<ScenarioKey, Path> files(Settings settings) {
    Map<ScenarioKey, Path> files = new EnumMap<>(ScenarioKey.class);
    settings
        .find(
            ScenarioKey.WIRING,
            value -> Optional.of(value).filter(own -> own.isText() && named(own).isEmpty()))
        .ifPresent(value -> files.put(ScenarioKey.WIRING, value.path("wiring")));
    settings
        .find(
            ScenarioKey.STATES,
            value -> Optional.of(value).filter(own -> own.isText() && !isIdeal(own)))
        .ifPresent(value -> files.put(ScenarioKey.STATES, value.path("states")));
    return files;
  }

  /** How each of those files is read. */
  static Map<ScenarioKey, String> notes(Settings settings) {
    Map<ScenarioKey, String> notes = new EnumMap<>(ScenarioKey.class);
    Map<ScenarioKey, Path> files = files(settings);
    Optional.ofNullable(files.get(ScenarioKey.WIRING))
        .ifPresent(
            file ->
                notes.put(ScenarioKey.WIRING, WiringReader.read(file, settings.columns()).note()));
    Optional.ofNullable(files.get(ScenarioKey.STATES))
        .map(
            file ->
                swept(settings)
                    .map(ShifterSweep.Read::note)
                    .orElseGet(() -> reader(settings).read(file).note()))
        .ifPresent(note -> notes.put(ScenarioKey.STATES, note));
    return notes;
  }

  private static Optional<Wiring> named(Value value) {
    String name = value.isText() ? value.text("wiring").toLowerCase(Locale.ROOT) : "";
    Matcher tiles = TILES.matcher(name);
    if (tiles.matches()) {
      return Optional.of(
          Wiring.tiles(Integer.parseInt(tiles.group(1)), Integer.parseInt(tiles.group(2))));
    }
    return name.equals("full")
        ? Optional.of(Wiring.FULL)
        : name.matches("sub-?arrays?") ? Optional.of(Wiring.SUBARRAYS) : Optional.empty();
  }

  private static WiringReader.Read readWiring(Value value, StatedColumns columns) {
    return value.isText()
        ? WiringReader.read(
            value.existing(
                "wiring",
                "full, subarray, tiles:RxC, or a file with a table of 0 and 1 or a list of elements and their chains"),
            columns)
        : WiringReader.parse(
            value.items().stream()
                .map(row -> line(row.items().stream(), "wiring"))
                .collect(Collectors.joining()),
            "wiring",
            columns);
  }

  private static boolean isIdeal(Value value) {
    return value.isText() && value.text("states").equalsIgnoreCase("ideal");
  }

  private static StatesReader reader(Settings settings) {
    return new StatesReader(settings.convention(), settings.frequencyGhz(), settings.columns());
  }

  private static Optional<StatesReader.Read> readStates(Value value, StatesReader reader) {
    if (value.isText()) {
      return isIdeal(value)
          ? Optional.empty()
          : Optional.of(
              reader.read(
                  value.existing(
                      "states", "ideal, or a file with a table of code, gain_db and phase_deg")));
    }
    List<Value> rows = value.items();
    if (!rows.stream().allMatch(Value::isMapping)
        || rows.stream().map(row -> row.fields("states").keySet()).distinct().count() != 1) {
      throw value.refusal(
          "states",
          "a file, or a list of states with the same keys, such as {code: 0, gain-db: -0.4, phase-deg: 3}");
    }
    Set<String> header = rows.get(0).fields("states").keySet();
    return Optional.of(
        reader.parse(
            String.join("\t", header)
                + "\n"
                + rows.stream()
                    .map(row -> line(header.stream().map(row.fields("states")::get), "states"))
                    .collect(Collectors.joining()),
            "states"));
  }

  private static String line(Stream<Value> cells, String field) {
    return cells.map(cell -> cell.text(field)).collect(Collectors.joining("\t", "", "\n"));
  }
}
