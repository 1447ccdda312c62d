package org.hybridprecoder.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hybridprecoder.core.internal.check.Checks;

/**
 * What the stations' readings say of one user at one time. A station may be missing, or repeat: its
 * snapshots then add up, and its angles count by their median. The arrays are kept, and must not be
 * changed. Not thread-safe.
 */
public final class Readings {
  /** One sending of a station's pilots, or of their powers if there are no imaginary parts. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Pilots(String station, double[] real, Optional<double[]> imaginary) {}

  /** A reported angle, as the station gave it. */
  record Angle(String station, Source.Kind kind, double degrees) {}

  final List<Pilots> pilots = new ArrayList<>();
  final List<Angle> angles = new ArrayList<>();

  /** Begins without any. */
  public Readings() {}

  /** Adds the linear power of each of a station's beams, with NaN for a missing one. */
  public Readings powers(String station, double[] powers) {
    pilots.add(new Pilots(station, powers, Optional.empty()));
    return this;
  }

  /** Adds a station's complex pilots, with their symbols divided out, and NaN for a missing one. */
  public Readings pilots(String station, double[] real, double[] imaginary) {
    pilots.add(new Pilots(station, real, Optional.of(imaginary)));
    return this;
  }

  /** Adds an azimuth that a station reports, in its own axes. */
  public Readings azimuthDeg(String station, double degrees) {
    angles.add(
        new Angle(station, Source.Kind.AZIMUTH, Checks.range("azimuth_deg", degrees, -360, 360)));
    return this;
  }

  /** Adds an elevation that a station reports, above its own horizon. */
  public Readings elevationDeg(String station, double degrees) {
    angles.add(
        new Angle(station, Source.Kind.ELEVATION, Checks.range("elevation_deg", degrees, -90, 90)));
    return this;
  }
}
