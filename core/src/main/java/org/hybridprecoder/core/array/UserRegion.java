package org.hybridprecoder.core.array;

import java.util.List;

/**
 * Where one user may be: a {@link Sector} of azimuths at a known elevation, or a {@link Patch} in
 * which both angles are unknown.
 */
public sealed interface UserRegion permits Sector, Patch {
  /** Its azimuths. */
  Sector azimuths();

  /** Its interval of each unknown angle: the azimuths, and in a patch the elevations. */
  default List<Sector> spans() {
    return List.of(azimuths());
  }

  /** The number of coordinates that are unknown in it. */
  default int dimension() {
    return spans().size();
  }
}
