package org.hybridprecoder.tables.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What a column may hold, with the words that people head it with. A word may stand for several,
 * such as n for north and for an index; each reader knows which it can mean there.
 */
public enum Quantity {
  X(Unit.Dimension.LENGTH, "x"),
  Y(Unit.Dimension.LENGTH, "y|horizontal"),
  Z(Unit.Dimension.LENGTH, "z|vertical"),
  EAST(Unit.Dimension.LENGTH, "e|east|easting"),
  NORTH(Unit.Dimension.LENGTH, "n|north|northing"),
  UP(Unit.Dimension.LENGTH, "u|up|h|height|altitude|alt"),
  RADIUS(Unit.Dimension.LENGTH, "r|radius|radii|rho|radial"),
  GEOGRAPHIC(Unit.Dimension.ANGLE, "lat|latitude|lon|long|longitude"),
  AZIMUTH(Unit.Dimension.ANGLE, "az|azi|azim|azimuths?|aod|aoa|doa|phi"),
  ELEVATION(Unit.Dimension.ANGLE, "el|elev|elevations?|zenith"),
  ANGLE(Unit.Dimension.ANGLE, "angles?|ang|thetas?"),
  REAL(Unit.Dimension.LEVEL, "re|real|inphase"),
  IMAGINARY(Unit.Dimension.LEVEL, "im|imag|imaginary|quadrature"),
  IN_PHASE(Unit.Dimension.LEVEL, "i"),
  QUADRATURE(Unit.Dimension.LEVEL, "q"),
  MAGNITUDE(
      Unit.Dimension.LEVEL, "mags?|magnitudes?|amps?|ampl|amplitudes?|abs|modulus|gains?|logmag"),
  POWER(Unit.Dimension.LEVEL, "powers?|pow|pwr"),
  PHASE(Unit.Dimension.ANGLE, "phases?|ph|pha|phs|arg|cang"),
  CODE(Unit.Dimension.NONE, "codes?|states?"),
  ELEMENT(Unit.Dimension.NONE, "ants?|antennas?|elements?|elem|ele|el|tx"),
  CHAIN(Unit.Dimension.NONE, "chains?|rf|col|column"),
  PILOT(Unit.Dimension.NONE, "pilots?|beams?|codewords?|sectors?|symbols?"),
  INDEX(
      Unit.Dimension.NONE, "#|i|k|n|id|idx|index|no|nr|num|number|row|name|label|port|channel|ch"),
  CONDITION(Unit.Dimension.NONE, "fc|freqs?|frequency|[kmg]?hz|pol|polari[sz]ation"),
  REMARK(
      Unit.Dimension.NONE, "time|timestamp|date|temp|temperature|run|sample|snr|notes?|comments?");

  final Unit.Dimension dimension;
  private final Pattern words;

  Quantity(Unit.Dimension dimension, String words) {
    this.dimension = dimension;
    this.words = Pattern.compile(words);
  }

  boolean isNamedBy(String word) {
    return words.matcher(word).matches();
  }

  /** Everything that a lower-case word can stand for. */
  static List<Quantity> named(String word) {
    return Arrays.stream(values()).filter(quantity -> quantity.isNamedBy(word)).toList();
  }
}
