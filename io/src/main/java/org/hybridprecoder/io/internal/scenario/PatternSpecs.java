package org.hybridprecoder.io.internal.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.ElementPattern;
import org.hybridprecoder.readers.internal.array.Boresight;
import org.hybridprecoder.readers.internal.array.MeasurementReader;
import org.hybridprecoder.readers.internal.array.Polarisation;
import org.hybridprecoder.readers.internal.table.Table;

/**
 * Reads the measured patterns that a scenario's keys name: those of a whole array, or of one
 * element.
 */
final class PatternSpecs {
  private PatternSpecs() {}

  static AntennaArray read(Path file, Settings settings, boolean ofOneElement) {
    // A variable's name is that of the layout, if there is one to choose from.
    boolean named = !ofOneElement || settings.find(ScenarioKey.ARRAY, ArraySpecs::file).isEmpty();
    return new MeasurementReader(
            new Table.Request(
                settings.get(ScenarioKey.ARRAY_VARIABLE, Value::text).filter(any -> named),
                settings.columns()),
            settings.choice(ScenarioKey.BORESIGHT, Boresight.class),
            settings.choice(ScenarioKey.POLARISATION, Polarisation.class),
            settings.frequencyGhz(),
            settings.convention(),
            ofOneElement)
        .read(file);
  }

  /** The file that the value of {@code element} names, if it does. */
  static Optional<Path> elementFile(Settings settings) {
    return settings
        .get(ScenarioKey.ELEMENT, (value, field) -> value)
        .filter(
            value ->
                value.isText() && named(value).isEmpty() && Files.exists(value.path("element")))
        .map(value -> value.path("element"));
  }

  private static Optional<ElementPattern> named(Value value) {
    return Stream.of(ElementPattern.values())
        .filter(own -> own.label().equalsIgnoreCase(value.text("element")))
        .findFirst();
  }

  /** That of the array or of its element, whichever is measured. */
  static Optional<Path> file(Settings settings) {
    return settings
        .find(
            ScenarioKey.ARRAY,
            value -> ArraySpecs.file(value).filter(any -> ArraySpecs.isMeasured(value)))
        .or(() -> elementFile(settings));
  }

  /** A layout with the pattern that is stated. */
  static AntennaArray shaped(AntennaArray layout, Settings settings) {
    if (file(settings).isEmpty()) {
      String allowed = "this key only with a file of patterns, as in measured:FILE or element FILE";
      settings.requireIdle(
          ScenarioKey.BORESIGHT,
          (value, field) -> value.text(field).equalsIgnoreCase("x"),
          allowed);
      settings.requireIdle(ScenarioKey.POLARISATION, (value, field) -> false, allowed);
    }
    return settings
        .get(ScenarioKey.ELEMENT, (value, field) -> shaped(layout, settings, value))
        .orElse(layout);
  }

  private static AntennaArray shaped(AntennaArray layout, Settings settings, Value element) {
    Optional<Path> file = elementFile(settings);
    if (file.isEmpty() && named(element).isEmpty()) {
      throw element.refusal(
          "element",
          "one of isotropic, cosine, 3gpp, or a file with one element's pattern; there is no file "
              + element.path("element"));
    }
    return file.isPresent()
        ? layout.withElement(read(file.get(), settings, true))
        : layout.withPattern(named(element).orElseThrow());
  }
}
