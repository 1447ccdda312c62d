package org.hybridprecoder.io.internal.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.readers.internal.array.LayoutReader;
import org.hybridprecoder.readers.internal.array.RawLayout;
import org.hybridprecoder.readers.internal.table.Table;
import org.hybridprecoder.readers.internal.table.Unit;

/** Builds the array that a scenario's keys describe. */
final class ArraySpecs {
  private static final Pattern NAMED =
      Pattern.compile("(?i)(ula|upa|uca|nested|coprime|measured)\\s*:\\s*(.*)");

  private ArraySpecs() {}

  static AntennaArray array(Settings settings) {
    AntennaArray read =
        settings
            .get(ScenarioKey.ARRAY, (value, field) -> layout(value, settings))
            .orElseGet(() -> withoutFile(settings, Scenario.builder().build().array()));
    AntennaArray layout = settings.frequencyGhz().map(read::atFrequencyGhz).orElse(read);
    AntennaArray raised =
        settings
            .get(
                ScenarioKey.ELEVATION_DEG,
                (value, field) ->
                    RegionSpecs.knownElevation(value, field)
                        .map(layout::atElevationDeg)
                        .orElse(layout))
            .orElse(layout);
    return FeedSpecs.lit(PatternSpecs.shaped(raised, settings), settings);
  }

  /** Whether the value of {@code array} names measured responses. */
  static boolean isMeasured(Value value) {
    Matcher named = NAMED.matcher(value.isText() ? value.text("array") : "");
    return named.matches() && named.group(1).equalsIgnoreCase("measured");
  }

  /**
   * The keys that describe the layout of some settings, and that measured responses in its place
   * include.
   */
  static Set<ScenarioKey> ofLayoutAlone(Settings settings, Supplier<AntennaArray> measured) {
    Set<ScenarioKey> keys =
        EnumSet.of(
            ScenarioKey.ELEMENT,
            ScenarioKey.FEED,
            ScenarioKey.FEED_GAIN_DBI,
            ScenarioKey.ARRAY_UNIT,
            ScenarioKey.ARRAY_COLUMNS);

    if (settings
        .get(ScenarioKey.ELEVATION_DEG, RegionSpecs::knownElevation)
        .flatMap(Function.identity())
        .filter(known -> known == 0 || !Response.spansElevation(measured.get()))
        .isPresent()) {
      keys.add(ScenarioKey.ELEVATION_DEG);
    }
    return keys;
  }

  /** The file that the value of {@code array} names, if it does. */
  static Optional<Path> file(Value value) {
    if (!value.isText()) {
      return Optional.empty();
    }
    Matcher named = NAMED.matcher(value.text("array"));
    return !named.matches()
        ? Optional.of(value.path("array"))
        : isMeasured(value)
            ? Optional.of(value.withText(named.group(2)).path("array"))
            : Optional.empty();
  }

  private static AntennaArray layout(Value value, Settings settings) {
    if (!value.isText()) {
      double[][] listed =
          value.items().stream()
              .map(row -> row.items().stream().mapToDouble(x -> x.number("position")).toArray())
              .toArray(double[][]::new);
      return inWavelengths(
          new RawLayout(listed, "", Optional.empty(), Optional.empty(), List.of()), settings);
    }
    Matcher named = NAMED.matcher(value.text("array"));
    Optional<String> variable = settings.get(ScenarioKey.ARRAY_VARIABLE, Value::text);
    if (isMeasured(value)) {
      requireNoLayoutKeys(settings, true);
      return PatternSpecs.read(file(value).orElseThrow(), settings, false);
    }
    if (named.matches()) {
      return withoutFile(
          settings, named(value, named.group(1).toLowerCase(Locale.ROOT), named.group(2)));
    }
    Path file = value.existing("array", ScenarioKey.ARRAY.help());
    List<String> columns =
        settings.get(ScenarioKey.ARRAY_COLUMNS, Value::list).orElse(List.of()).stream()
            .map(name -> name.strip().toLowerCase(Locale.ROOT))
            .toList();
    return inWavelengths(
        new LayoutReader(
                columns,
                new Table.Request(variable, settings.columns()),
                settings.name(ScenarioKey.ARRAY_UNIT).isPresent())
            .read(file),
        settings);
  }

  private static AntennaArray withoutFile(Settings settings, AntennaArray array) {
    requireNoLayoutKeys(settings, PatternSpecs.elementFile(settings).isPresent());
    return array;
  }

  /** Refuses keys that would otherwise be ignored; a file of patterns may have a variable. */
  private static void requireNoLayoutKeys(Settings settings, boolean hasPatterns) {
    String allowed = "this key only with a layout file; named arrays are in wavelengths";
    settings.requireIdle(
        ScenarioKey.ARRAY_UNIT,
        (value, field) -> Unit.ofLength(field, value.text(field)) == Unit.WAVELENGTH,
        allowed);
    settings.requireIdle(ScenarioKey.ARRAY_COLUMNS, (value, field) -> false, allowed);
    settings.requireIdle(ScenarioKey.ARRAY_VARIABLE, (value, field) -> hasPatterns, allowed);
  }

  private static AntennaArray inWavelengths(RawLayout read, Settings settings) {
    Optional<Unit> given =
        settings.get(
            ScenarioKey.ARRAY_UNIT, (value, field) -> Unit.ofLength(field, value.text(field)));
    Optional<Unit> declared =
        read.unit().or(() -> given.isEmpty() ? read.titleUnit() : Optional.empty());
    Optional<Double> frequency = settings.frequencyGhz();
    if (given.isPresent() && declared.isPresent() && !given.equals(declared)) {
      throw BadInputException.of(
          "array-unit",
          Checks.label(given.get()),
          Checks.label(declared.get()) + ", which the file's header says");
    }
    if (frequency.isPresent() && given.isEmpty() && declared.isEmpty()) {
      throw new BadInputException(
          "frequency-ghz is set, but the positions' unit is not; set array-unit, as to m or mm");
    }
    Unit unit = given.or(() -> declared).orElse(Unit.WAVELENGTH);
    double factor = unit.wavelengths(frequency);
    AntennaArray array =
        AntennaArray.of(
            Arrays.stream(read.positions())
                .map(p -> Arrays.stream(p).map(x -> x * factor).toArray())
                .toArray(double[][]::new));
    if (!read.taken().isEmpty()) {
      array = array.withNote(read.taken() + ", in " + unit.plural);
    }
    for (String note : read.notes()) {
      array = array.withNote(note);
    }
    return array;
  }

  private static AntennaArray named(Value value, String kind, String arguments) {
    List<Value> parts =
        Arrays.stream(
                arguments.split(
                    switch (kind) {
                      case "ula", "uca" -> ":";
                      case "upa" -> "[xX×](?=[^xX×]*$)|(?<=[xX×].{0,20}):";
                      default -> ",";
                    },
                    -1))
            .map(value::withText)
            .toList();
    String size = "size of array " + kind;
    return switch (kind + parts.size()) {
      case "ula1" -> AntennaArray.linear(parts.get(0).whole(size));
      case "ula2" ->
          AntennaArray.linear(parts.get(0).whole(size), parts.get(1).number("array spacing"));
      case "uca1" -> AntennaArray.circular(parts.get(0).whole(size));
      case "upa2" -> AntennaArray.planar(parts.get(0).whole(size), parts.get(1).whole(size));
      case "uca2" ->
          AntennaArray.circular(parts.get(0).whole(size), parts.get(1).number("array spacing"));
      case "upa3" ->
          AntennaArray.planar(
              parts.get(0).whole(size),
              parts.get(1).whole(size),
              parts.get(2).number("array spacing"));
      case "nested2" -> AntennaArray.nested(parts.get(0).whole(size), parts.get(1).whole(size));
      case "coprime2" -> AntennaArray.coprime(parts.get(0).whole(size), parts.get(1).whole(size));
      default -> throw value.refusal("array", ScenarioKey.ARRAY.help());
    };
  }

  /** Its name, or else all its positions. */
  static Optional<JsonNode> printArray(Scenario scenario) {
    AntennaArray array = scenario.array();
    if (array.name().isPresent()) {
      return array.name().map(TextNode::valueOf);
    }
    ArrayNode rows = JsonNodeFactory.instance.arrayNode();
    Arrays.stream(array.positions().orElseThrow())
        .forEach(p -> rows.addArray().add(p[0]).add(p[1]).add(p[2]));
    return Optional.of(rows);
  }

  private static boolean isNamedWithoutStates(Scenario scenario) {
    return scenario.array().name().isPresent()
        && scenario.array().positions().isPresent()
        && !scenario.digital()
        && scenario.array().size() > 1
        && scenario.network().states().isEmpty();
  }

  /** Not where releases took it only to read a file, so that their journals resume. */
  static Optional<JsonNode> printFrequency(Scenario scenario) {
    return scenario
        .array()
        .frequencyGhz()
        .filter(
            any ->
                scenario.model().band().isPresent()
                    || !scenario.model().ranges().isEmpty()
                    || scenario.array().feed().isPresent()
                    || isNamedWithoutStates(scenario))
        .map(DoubleNode::valueOf);
  }

  /** Beside a frequency, a list of positions must state its unit. */
  static Optional<JsonNode> printUnit(Scenario scenario) {
    return printFrequency(scenario)
        .filter(any -> scenario.array().name().isEmpty())
        .map(any -> TextNode.valueOf(Checks.label(Unit.WAVELENGTH)));
  }

  /** A layout's pattern. */
  static Optional<JsonNode> printElement(Scenario scenario) {
    return scenario
        .array()
        .positions()
        .map(
            layout ->
                TextNode.valueOf(
                    scenario
                        .array()
                        .element()
                        .flatMap(AntennaArray::name)
                        .orElse(scenario.array().pattern().label())));
  }
}
