package org.hybridprecoder.core.internal;

import org.hybridprecoder.core.array.Sector;

/** An array's response as a function of azimuth. */
public interface Manifold {
  int size();

  /** Overwrites two columns with a(θ) and ∂a/∂θ, about a phase centre inside the array. */
  void respond(double azimuthRad, Dense steering, Dense slope, int column);

  /** The largest rate at which two elements' phases drift apart, in radians per radian. */
  double bandwidth();

  /** The azimuths at which the response is known. */
  default Sector coverage() {
    return new Sector(-180, 180);
  }

  /** Refuses a sector in which the response is not known. */
  default void requireCovered(Sector sector) {}
}
