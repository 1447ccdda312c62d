package org.hybridprecoder.core.internal;

import org.hybridprecoder.core.internal.linalg.Dense;

/** An array's response as a function of azimuth at its known elevation, or of both angles. */
public interface Manifold {
  int size();

  /** Overwrites two columns with a(θ) and ∂a/∂θ, about a phase centre inside the array. */
  void respond(double azimuthRad, Dense steering, Dense slope, int column);

  /** The largest rate at which two elements' phases drift apart, in radians per radian. */
  double bandwidth();

  /** False inside a gap of measured data, where {@link #respond} refuses. */
  default boolean knows(double azimuthRad) {
    return true;
  }

  /**
   * Overwrites three columns with a and its derivatives by the arc along the azimuth and along the
   * elevation.
   */
  void respond(double azimuthRad, double elevationRad, Dense sample);

  /** As {@link #bandwidth}, for a change of elevation at an elevation. */
  double elevationBandwidth(double elevationRad);
}
