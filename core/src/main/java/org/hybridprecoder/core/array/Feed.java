package org.hybridprecoder.core.array;

import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Numbers;

/**
 * The antenna that lights a reflecting or transmitting surface. Its place is in metres from the
 * mean of the elements' positions, along the array's axes.
 *
 * @param gainDbi of a horn that faces that mean; 0 for an isotropic feed
 */
public record Feed(double xM, double yM, double zM, double gainDbi) {
  /** The widest horn lights a half space evenly, with a gain of 2. */
  private static final double LEAST_DBI = 3;

  /** A horn of this gain has a beam of a degree. */
  private static final double MOST_DBI = 45;

  /** Refuses a place that is not finite, and a gain that no horn has. */
  public Feed {
    for (double coordinate : new double[] {xM, yM, zM}) {
      Checks.range("feed", coordinate, -1e6, 1e6);
    }
    if (gainDbi != 0 && !(gainDbi >= LEAST_DBI && gainDbi <= MOST_DBI)) {
      throw BadInputException.of(
          "feed-gain-dbi",
          Numbers.plain(gainDbi),
          "a horn's gain from %s to %s dBi, or 0 for an isotropic feed"
              .formatted(Numbers.plain(LEAST_DBI), Numbers.plain(MOST_DBI)));
    }
  }
}
