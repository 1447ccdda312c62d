package org.hybridprecoder.io.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.design.Scenario;

/** Builds the array that a scenario's keys describe. */
final class ArraySpecs {
  private static final Pattern NAMED =
      Pattern.compile("(?i)(ula|upa|uca|nested|coprime)\\s*:\\s*(.*)");

  private ArraySpecs() {}

  static AntennaArray array(Settings settings) {
    AntennaArray layout =
        settings
            .get(ScenarioKey.ARRAY, (value, field) -> layout(value))
            .orElseGet(() -> Scenario.builder().build().array());
    return settings
        .get(
            ScenarioKey.ELEVATION_DEG, (value, field) -> layout.atElevationDeg(value.number(field)))
        .orElse(layout);
  }

  private static AntennaArray layout(Value value) {
    if (!value.isText()) {
      return AntennaArray.of(
          value.items().stream()
              .map(row -> row.items().stream().mapToDouble(x -> x.number("position")).toArray())
              .toArray(double[][]::new));
    }
    Matcher named = NAMED.matcher(value.text("array"));
    if (!named.matches()) {
      throw value.refusal("array", ScenarioKey.ARRAY.help());
    }
    return named(value, named.group(1).toLowerCase(Locale.ROOT), named.group(2));
  }

  private static AntennaArray named(Value value, String kind, String arguments) {
    List<Value> parts =
        Arrays.stream(
                arguments.split(
                    switch (kind) {
                      case "ula" -> ":";
                      case "upa" -> "[xX×]";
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
      case "nested2" -> AntennaArray.nested(parts.get(0).whole(size), parts.get(1).whole(size));
      case "coprime2" -> AntennaArray.coprime(parts.get(0).whole(size), parts.get(1).whole(size));
      default -> throw value.refusal("array", ScenarioKey.ARRAY.help());
    };
  }
}
