package org.hybridprecoder.io.internal.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.ElementPattern;
import org.hybridprecoder.readers.internal.array.MeasurementReader;
import org.hybridprecoder.readers.internal.solver.Boresight;
import org.hybridprecoder.readers.internal.solver.Polarisation;
import org.hybridprecoder.readers.internal.table.Table;

/**
 * Reads the measured patterns that a scenario's keys name: those of a whole array, or of one
 * element.
 */
final class PatternSpecs {
  private PatternSpecs() {}

  static AntennaArray read(Path file, Settings settings, boolean ofOneElement) {
    // A variable's name is that of the layout, if there is one to choose from.
    boolean named =
        !ofOneElement
            || settings
                .get(ScenarioKey.ARRAY, (value, field) -> ArraySpecs.file(value))
                .flatMap(Function.identity())
                .isEmpty();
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
        .get(
            ScenarioKey.ARRAY,
            (value, field) -> ArraySpecs.file(value).filter(any -> ArraySpecs.isMeasured(value)))
        .flatMap(Function.identity())
        .or(() -> elementFile(settings));
  }

  /** A layout with the pattern that is stated. */
  static AntennaArray shaped(AntennaArray layout, Settings settings) {
    if (file(settings).isEmpty()) {
      for (ScenarioKey key : List.of(ScenarioKey.BORESIGHT, ScenarioKey.POLARISATION)) {
        settings.get(
            key,
            (value, field) -> {
              if (key == ScenarioKey.POLARISATION || !value.text(field).equalsIgnoreCase("x")) {
                throw value.refusal(
                    field,
                    "this key only with a file of patterns, as in measured:FILE or element FILE");
              }
              return value;
            });
      }
    }
    return settings
        .get(
            ScenarioKey.ELEMENT,
            (value, field) ->
                elementFile(settings)
                    .map(file -> layout.withElement(read(file, settings, true)))
                    .orElseGet(
                        () ->
                            layout.withPattern(
                                named(value)
                                    .orElseThrow(
                                        () ->
                                            value.refusal(
                                                field,
                                                "one of isotropic, cosine, 3gpp, or a file with one element's pattern; there is no file "
                                                    + value.path(field))))))
        .orElse(layout);
  }
}
