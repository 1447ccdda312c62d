package org.hybridprecoder.io.internal.device;

import java.util.Optional;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.readers.internal.table.Level;

/**
 * How a device's sweep was read, which later recordings of it are likely to share.
 *
 * @param unit of its real numbers
 * @param conjugated whether its complex pilots are the conjugates of the model's
 */
public record LogFormat(Optional<Level> unit, boolean conjugated) {
  /** Of a sweep that came from no file. */
  public static final LogFormat NONE = new LogFormat(Optional.empty(), false);

  void addTo(Figures figures) {
    figures.put("unit", unit).put("conjugated", conjugated);
  }

  static LogFormat of(Fields saved) {
    return new LogFormat(
        saved.optional("unit").map(own -> Checks.choice("unit", own.text(), Level.class)),
        saved.get("conjugated").flag());
  }
}
