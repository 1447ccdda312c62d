package org.hybridprecoder.core.array;

import org.hybridprecoder.core.internal.Dense;

/** An array's response as a function of azimuth. */
interface Manifold {
  int size();

  /** Overwrites two columns with a(θ) and ∂a/∂θ, about a phase centre inside the array. */
  void respond(double azimuthRad, Dense steering, Dense slope, int column);

  /** The largest rate at which two elements' phases drift apart, in radians per radian. */
  double bandwidth();

  default Sector coverage() {
    return new Sector(-180, 180);
  }
}
