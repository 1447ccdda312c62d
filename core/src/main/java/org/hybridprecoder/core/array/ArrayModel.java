package org.hybridprecoder.core.array;

import org.hybridprecoder.core.internal.Manifold;

/** A response, and the azimuths at which it is known. */
interface ArrayModel extends Manifold {
  /** The azimuths at which the response is known. */
  default Sector coverage() {
    return new Sector(-180, 180);
  }

  /** Refuses a sector in which the response is not known. */
  default void requireCovered(Sector sector) {}
}
