package org.hybridprecoder.core.channel;

import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.internal.check.Checks;

/**
 * One path from the array to a user, as a ray tracer lists it.
 *
 * @param departure its direction at the array
 * @param powerDb from isotropic antennas, against any reference
 * @param phaseDeg at the carrier, with the length of the path in it; a positive phase leads
 * @param delayNs from any origin
 */
public record Ray(Direction departure, double powerDb, double phaseDeg, double delayNs) {
  /** Refuses values that are not finite. */
  public Ray {
    Checks.range("azimuth of a ray", departure.azimuthDeg(), -720, 720);
    Checks.range("elevation of a ray", departure.elevationDeg(), -90, 90);
    Checks.range("power of a ray in dB", powerDb, -1000, 1000);
    Checks.range("phase of a ray", phaseDeg, -1e15, 1e15);
    Checks.range("delay of a ray in ns", delayNs, -1e12, 1e12);
  }
}
