package org.hybridprecoder.io.internal.array;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.hybridprecoder.core.BadInputException;

/** The unit of an array's positions. */
public enum LengthUnit {
  WAVELENGTH("wavelengths", "wavelengths?|lambda|wl|λ", 0),
  M("metres", "m|met(re|er)s?", 1),
  MM("millimetres", "mm|millimet(re|er)s?", 1e-3);

  /**
   * Spellings of these units, and of others that a header may name and that must not be taken for
   * them.
   */
  static final String ANY =
      "wavelengths?|lambda|wl|λ|[cmk]?m|(milli|centi)?met(re|er)s?|in|inch(es)?|ft|feet";

  private static final double LIGHT_METRES_PER_NS = 0.299792458;

  public final String plural;
  private final String spellings;
  private final double metres;

  LengthUnit(String plural, String spellings, double metres) {
    this.plural = plural;
    this.spellings = spellings;
    this.metres = metres;
  }

  public static LengthUnit parse(String field, String text) {
    return Arrays.stream(values())
        .filter(unit -> text.toLowerCase(Locale.ROOT).matches(unit.spellings))
        .findFirst()
        .orElseThrow(() -> BadInputException.of(field, text, "one of wavelength, m, mm"));
  }

  /** The wavelengths in one of this unit. */
  public double wavelengths(Optional<Double> frequencyGhz) {
    if (this == WAVELENGTH) {
      return 1;
    }
    return metres
        * frequencyGhz.orElseThrow(
            () -> new BadInputException("positions in " + plural + " need frequency-ghz"))
        / LIGHT_METRES_PER_NS;
  }
}
