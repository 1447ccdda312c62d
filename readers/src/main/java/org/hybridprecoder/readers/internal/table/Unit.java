package org.hybridprecoder.readers.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Light;

/** The units that a header or an option may name. */
public enum Unit {
  WAVELENGTH(Dimension.LENGTH, "wavelengths", "wavelengths?|lambdas?|lam|wl|wvl", 1),
  HALF_WAVELENGTH(Dimension.LENGTH, "half wavelengths", "halfwavelength", 0.5),
  KM(Dimension.LENGTH, "kilometres", "km|kilomet(re|er)s?", 1e3),
  M(Dimension.LENGTH, "metres", "m|met(re|er)s?", 1),
  DM(Dimension.LENGTH, "decimetres", "dm|decimet(re|er)s?", 0.1),
  CM(Dimension.LENGTH, "centimetres", "cm|centimet(re|er)s?", 1e-2),
  MM(Dimension.LENGTH, "millimetres", "mm|millimet(re|er)s?", 1e-3),
  UM(Dimension.LENGTH, "micrometres", "um|microns?|micromet(re|er)s?", 1e-6),
  NM(Dimension.LENGTH, "nanometres", "nm|nanomet(re|er)s?", 1e-9),
  FT(Dimension.LENGTH, "feet", "ft|feet|foot", 0.3048),
  IN(Dimension.LENGTH, "inches", "in|inch(es)?", 0.0254),
  MIL(Dimension.LENGTH, "mils", "mils?|thou", 2.54e-5),
  DEG(Dimension.ANGLE, "degrees", "degs?|degrees?", 1),
  RAD(Dimension.ANGLE, "radians", "rads?|radians?", 180 / Math.PI),
  MRAD(Dimension.ANGLE, "milliradians", "mrad", 0.18 / Math.PI),
  TURN(Dimension.ANGLE, "turns", "turns?|cycles?", 360),
  DB(Dimension.LEVEL, "dB", "db([imcrwd]|ic|[mu]?v|fs)?|decibels?|logmag", 1),
  VOLT(Dimension.LEVEL, "volts", "[kmun]?v(rms|pp|pk)?|(milli|micro)?volts?", 1),
  WATT(Dimension.LEVEL, "watts", "[kmunp]?w|(milli|micro)?watts?", 1),
  LINEAR(Dimension.LEVEL, "linear", "lin|linear|au", 1),
  S(Dimension.TIME, "s", "s|secs?|seconds?", 1e9),
  MS(Dimension.TIME, "ms", "ms|msec|milliseconds?", 1e6),
  US(Dimension.TIME, "us", "us|usec|microseconds?", 1e3),
  NS(Dimension.TIME, "ns", "ns|nsec|nanoseconds?", 1),
  PS(Dimension.TIME, "ps", "ps|psec|picoseconds?", 1e-3),
  GHZ(Dimension.FREQUENCY, "GHz", "ghz", 1),
  MHZ(Dimension.FREQUENCY, "MHz", "mhz", 1e-3),
  KHZ(Dimension.FREQUENCY, "kHz", "khz", 1e-6),
  HZ(Dimension.FREQUENCY, "Hz", "hz", 1e-9);

  /** What a unit measures. */
  public enum Dimension {
    LENGTH,
    ANGLE,
    LEVEL,
    TIME,
    FREQUENCY,
    NONE
  }

  public final Dimension dimension;

  /** Its name in a sentence. */
  public final String plural;

  /** In metres, wavelengths, degrees, nanoseconds or gigahertz. */
  public final double size;

  private final Pattern spellings;

  Unit(Dimension dimension, String plural, String spellings, double size) {
    this.dimension = dimension;
    this.plural = plural;
    this.spellings = Pattern.compile(spellings);
    this.size = size;
  }

  /** The unit that one lower-case word names. */
  public static Optional<Unit> named(String word) {
    return Arrays.stream(values())
        .filter(unit -> unit.spellings.matcher(word).matches())
        .findFirst();
  }

  /** The unit that some text names, with nothing else beside it. */
  static Optional<Unit> alone(String text) {
    List<String> words = Heading.words(text);
    return words.size() == 1 ? named(words.get(0)) : Optional.empty();
  }

  /** The length that an option names, or a refusal that lists them. */
  public static Unit ofLength(String field, String text) {
    return alone(text)
        .filter(unit -> unit.dimension == Dimension.LENGTH)
        .orElseThrow(() -> BadInputException.of(field, text, "one of " + list(Dimension.LENGTH)));
  }

  static String list(Dimension dimension) {
    return Arrays.stream(values())
        .filter(unit -> unit.dimension == dimension)
        .map(Checks::label)
        .collect(Collectors.joining(", "));
  }

  /** Whether this is a length that depends on no carrier. */
  public boolean isElectrical() {
    return this == WAVELENGTH || this == HALF_WAVELENGTH;
  }

  /** The wavelengths in one of this length. */
  public double wavelengths(Optional<Double> frequencyGhz) {
    return isElectrical()
        ? size
        : size
            * frequencyGhz.orElseThrow(
                () -> new BadInputException("positions in " + plural + " need frequency-ghz"))
            / Light.METRES_PER_NS;
  }
}
