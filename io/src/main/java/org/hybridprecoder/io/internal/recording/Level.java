package org.hybridprecoder.io.internal.recording;

import java.util.Optional;
import org.hybridprecoder.io.internal.table.Heading;
import org.hybridprecoder.io.internal.table.Quantity;
import org.hybridprecoder.io.internal.table.Unit;

/** What a recording's real numbers are. */
public enum Level {
  /** Powers in decibels. */
  DB("powers in dB"),
  /** Powers. */
  LINEAR("linear powers"),
  /** Their roots. */
  AMPLITUDE("amplitudes");

  final String phrase;

  Level(String phrase) {
    this.phrase = phrase;
  }

  /** What a column's or a variable's name says. */
  static Optional<Level> named(Heading heading) {
    Optional<Unit> unit = heading.unit(Unit.Dimension.LEVEL);
    if (unit.equals(Optional.of(Unit.DB))) {
      return Optional.of(DB);
    }
    // A gain may be either, and a power without a unit may well be in dB.
    return heading.text().matches("(?i).*(amp|mag|abs).*") && heading.names(Quantity.MAGNITUDE)
        ? Optional.of(AMPLITUDE)
        : unit.map(other -> LINEAR);
  }

  double amplitude(double value) {
    return switch (this) {
      case DB -> Math.exp(value * (Math.log(10) / 20));
      case LINEAR -> Math.sqrt(value);
      case AMPLITUDE -> value;
    };
  }
}
