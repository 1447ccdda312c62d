package org.hybridprecoder.core.array;

/**
 * Where one user may be: a {@link Sector} of azimuths at a known elevation, or a {@link Patch} in
 * which both angles are unknown.
 */
public sealed interface UserRegion permits Sector, Patch {
  /** Its azimuths. */
  Sector azimuths();

  /** The number of coordinates that are unknown in it. */
  default int dimension() {
    return 1;
  }
}
