package org.hybridprecoder.io.internal.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.number.Angles;
import org.hybridprecoder.core.near.Range;
import org.hybridprecoder.design.Scenario;

/**
 * Builds the users' sectors or patches from the keys sector and elevation-deg, and their ranges.
 */
final class RegionSpecs {
  private static final Pattern RANGE =
      Pattern.compile("(.*?[^.\\s°])°?\\s*\\.\\.\\s*([^.\\s°][^°]*)°?");

  private RegionSpecs() {}

  static void read(Settings settings, Scenario.Builder builder) {
    builder.regions(
        regions(settings, sectors(settings).orElseGet(() -> Scenario.builder().build().sectors())));
  }

  private static Optional<List<Sector>> sectors(Settings settings) {
    return settings.get(
        ScenarioKey.SECTOR,
        (value, field) ->
            value.items().stream().map(item -> range(item, field, Sector::new)).toList());
  }

  private static List<? extends UserRegion> regions(Settings settings, List<Sector> sectors) {
    return settings
        .<List<? extends UserRegion>>get(
            ScenarioKey.ELEVATION_DEG,
            (value, field) -> isKnown(value) ? sectors : patches(sectors, value, field))
        .orElse(sectors);
  }

  static List<UserRegion> narrowing(Settings settings, List<UserRegion> given) {
    Optional<List<Sector>> stated = sectors(settings);
    if (settings.has(ScenarioKey.ELEVATION_DEG)) {
      return List.copyOf(
          regions(
              settings, stated.orElseGet(() -> given.stream().map(UserRegion::azimuths).toList())));
    }
    return stated
        .map(sectors -> sectors.stream().map(sector -> atElevationsOf(given, sector)).toList())
        .orElse(given);
  }

  /** A sector at the elevations of the nearest of some regions. */
  private static UserRegion atElevationsOf(List<UserRegion> given, Sector sector) {
    UserRegion nearest =
        Collections.min(
            given,
            Comparator.comparingDouble(
                own -> Angles.apart(middle(own.azimuths()), middle(sector))));
    return nearest instanceof Patch patch
        ? new Patch(sector, patch.fromElevationDeg(), patch.toElevationDeg())
        : sector;
  }

  private static double middle(Sector sector) {
    return sector.fromRad() + sector.widthRad() / 2;
  }

  /** A range of inf alone is the far field, so that a saved range can be taken back. */
  static void readRanges(Settings settings, Scenario.Builder builder) {
    settings
        .get(
            ScenarioKey.RANGE_M,
            (value, field) ->
                value.items().size() == 1 && isInfinite(value.items().get(0))
                    ? List.<Range>of()
                    : value.items().stream().map(item -> distances(item, field)).toList())
        .ifPresent(builder::ranges);
  }

  private static boolean isInfinite(Value value) {
    return value.toString().matches("(?i)\\+?\\.?inf(inity)?|∞");
  }

  private static Range distances(Value value, String field) {
    if (value.isNumber()) {
      return Range.of(value.number(field));
    }
    Matcher edges = RANGE.matcher(value.toString());
    if (!value.isText() || !edges.matches()) {
      throw value.refusal(
          field,
          "a distance in metres, or LOW..HIGH such as 3..10 or 40..inf; for several users repeat it");
    }
    Value high = value.withText(edges.group(2));
    return new Range(
        value.withText(edges.group(1)).number(field + " edge"),
        isInfinite(high) ? Double.POSITIVE_INFINITY : high.number(field + " edge"));
  }

  static Optional<JsonNode> printRanges(Scenario scenario) {
    return Optional.of(scenario.model().ranges())
        .filter(ranges -> !ranges.isEmpty())
        .map(ranges -> ScenarioJson.list(ranges.stream().map(Range::toString)));
  }

  static Optional<JsonNode> printSectors(Scenario scenario) {
    return Optional.of(ScenarioJson.list(scenario.sectors().stream().map(Sector::toString)));
  }

  /** The range of each patch, or else the known elevation of an array that has others. */
  static Optional<JsonNode> printElevations(Scenario scenario) {
    if (scenario.regions().get(0) instanceof Patch) {
      return Optional.of(
          ScenarioJson.list(
              scenario.regions().stream().map(region -> ((Patch) region).elevations().toString())));
    }
    return Optional.of(scenario.array())
        .filter(Response::spansElevation)
        .map(any -> DoubleNode.valueOf(scenario.array().elevationDeg()));
  }

  /** The elevation in degrees, if one is set and is no range. */
  static Optional<Double> knownElevation(Value value, String field) {
    return isKnown(value) ? Optional.of(value.items().get(0).number(field)) : Optional.empty();
  }

  private static boolean isKnown(Value elevation) {
    return elevation.items().size() == 1 && !elevation.toString().contains("..");
  }

  private static List<Patch> patches(List<Sector> sectors, Value value, String field) {
    List<Value> ranges = value.items();
    if (ranges.stream().anyMatch(Value::isNumber)
        || (ranges.size() != 1 && ranges.size() != sectors.size())) {
      throw value.refusal(
          field,
          "one number, one range LOW..HIGH for all users, or a range for each of the "
              + sectors.size()
              + " sectors");
    }
    return IntStream.range(0, sectors.size())
        .mapToObj(
            user ->
                range(
                    ranges.get(user % ranges.size()),
                    field,
                    (from, to) -> new Patch(sectors.get(user), from, to)))
        .toList();
  }

  /** Reads LOW..HIGH. */
  private static <T> T range(Value value, String field, BiFunction<Double, Double, T> between) {
    if (value.isText() && value.toString().matches(".*\\.\\..*[,; ].*\\.\\..*")) {
      throw value.refusal(
          field,
          "one range; for several users repeat --"
              + field
              + ", or in a file write a list, as [-20..-10, 25..32]");
    }
    Matcher range = RANGE.matcher(value.toString());
    if (!value.isText() || !range.matches()) {
      throw value.refusal(
          field,
          "LOW..HIGH in degrees, with two dots and no space between the edges, such as -5..5");
    }
    return between.apply(
        value.withText(range.group(1)).number(field + " edge"),
        value.withText(range.group(2)).number(field + " edge"));
  }
}
