package org.hybridprecoder.readers.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;

/** The scale of a size. */
public enum Level {
  /** Decibels, which are the same for a power and for its amplitude. */
  DB("powers in dB"),

  /** Powers. */
  LINEAR("linear powers"),

  /** Their roots. */
  AMPLITUDE("amplitudes");

  /** Its name in a sentence. */
  public final String phrase;

  Level(String phrase) {
    this.phrase = phrase;
  }

  /** That of a unit. */
  public static Level of(Unit unit) {
    return unit == Unit.DB ? DB : unit == Unit.VOLT ? AMPLITUDE : LINEAR;
  }

  /** The unit that a heading names. A loss is in dB unless it says otherwise. */
  public static Optional<Unit> unit(Heading heading) {
    // R calls its columns V1, V2, ..., whatever they hold.
    return heading
        .unit(Unit.Dimension.LEVEL)
        .filter(unit -> !heading.text().matches("(?i)[vw][_ ]?\\d*"))
        .or(() -> Optional.of(Unit.DB).filter(any -> heading.names(Quantity.LOSS)));
  }

  /**
   * What a heading's numbers are. Without a unit they are not in dB.
   *
   * @param gain what a linear gain is: an antenna's or a path's is a ratio of powers, and a
   *     weight's or a shifter's one of amplitudes
   */
  public static Level of(Heading heading, Level gain) {
    Unit unit = unit(heading).orElse(Unit.LINEAR);
    // A detector's voltage follows the power.
    if (unit != Unit.DB && heading.names(Quantity.POWER, Quantity.LOSS)) {
      return LINEAR;
    }
    if (unit != Unit.LINEAR) {
      return of(unit);
    }
    boolean magnitude =
        heading.names(Quantity.MAGNITUDE, Quantity.COEFFICIENT) && !heading.names(Quantity.GAIN);
    return magnitude || heading.names(Quantity.AMPLITUDE, Quantity.VOLTAGE) ? AMPLITUDE : gain;
  }

  /**
   * What a heading alone says of some readings. A power or a gain without a unit may be in dB or
   * not.
   */
  public static Optional<Level> named(Heading heading) {
    Level level = of(heading, LINEAR);
    return Optional.of(level)
        .filter(
            any ->
                unit(heading).isPresent()
                    || (level == AMPLITUDE && heading.names(Quantity.MAGNITUDE, Quantity.VOLTAGE)));
  }

  /** The first of some headings that says so. All others must say the same, or nothing. */
  public static Optional<Heading> naming(List<Heading> headings) {
    List<Heading> naming = headings.stream().filter(heading -> named(heading).isPresent()).toList();
    for (Heading other : naming) {
      Heading first = naming.get(0);
      if (!named(other).equals(named(first))
          || Stream.of(first, other)
                  .flatMap(own -> own.unitWord(Unit.Dimension.LEVEL).stream())
                  .distinct()
                  .count()
              > 1) {
        throw new BadInputException(
            "its columns "
                + first
                + " and "
                + other
                + " are in different units; give all pilots in one");
      }
    }
    return naming.stream().findFirst();
  }

  /** The size of a pilot that has this value. */
  public double amplitude(double value) {
    return switch (this) {
      case DB -> Math.exp(value * (Math.log(10) / 20));
      case LINEAR -> Math.sqrt(value);
      case AMPLITUDE -> value;
    };
  }
}
