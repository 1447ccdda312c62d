package org.hybridprecoder.core.array;

import java.util.List;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.number.Numbers;

/**
 * The azimuths and the elevations in which one user lies. Both are estimated.
 *
 * @param azimuths their closed interval
 * @param fromElevationDeg the lower edge, in degrees
 * @param toElevationDeg the upper edge, in degrees
 */
public record Patch(Sector azimuths, double fromElevationDeg, double toElevationDeg)
    implements UserRegion {
  /** Refuses elevations that are empty or reversed, or that touch the zenith or the nadir. */
  public Patch {
    String text = Numbers.plain(fromElevationDeg) + ".." + Numbers.plain(toElevationDeg);
    if (!(fromElevationDeg < toElevationDeg)) {
      throw BadInputException.of(
          "elevation-deg",
          text,
          "LOW..HIGH with LOW below HIGH, or one number for a known elevation");
    }
    if (fromElevationDeg <= -90 || toElevationDeg >= 90) {
      throw BadInputException.of(
          "elevation-deg",
          text,
          "a range between -90 and 90 that touches neither; at the zenith every azimuth is the same direction, so give an array that faces up in axes in which it faces +x");
    }
  }

  /** The elevations, as an interval. */
  public Sector elevations() {
    return new Sector(fromElevationDeg, toElevationDeg);
  }

  @Override
  public String toString() {
    return azimuths + " by " + elevations();
  }

  @Override
  public List<Sector> spans() {
    return List.of(azimuths, elevations());
  }
}
