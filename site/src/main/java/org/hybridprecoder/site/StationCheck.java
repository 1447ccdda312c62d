package org.hybridprecoder.site;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How well one station agrees with the others over many fixes, or with the true positions.
 *
 * @param fault present if it keeps disagreeing, with the likely cause
 * @param bearingDeg the bearing that fits its readings best, once any mirroring is undone. It is
 *     empty without a direct path, and without true positions it is given only for a fault
 * @param azimuthErrorDeg the scale of the errors of the azimuths that it reports, if it does
 */
public record StationCheck(
    String name, Optional<Fault> fault, OptionalDouble bearingDeg, OptionalDouble azimuthErrorDeg) {
  /** Why a station keeps disagreeing. */
  public enum Fault {
    /** It agrees once it is turned. */
    WRONG_BEARING,
    /** It agrees once its angles change their sign. */
    MIRRORED,
    /** Neither helps, as when only echoes or noise arrive. */
    NO_DIRECT_PATH
  }
}
