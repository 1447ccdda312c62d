package org.hybridprecoder.core.array;

import java.util.Optional;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.NotEstimableException;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.manifold.Manifold;

/** A response, and the azimuths at which it is known. */
interface ArrayModel extends Manifold {
  /** The azimuths at which the response is known. */
  default Sector coverage() {
    return new Sector(-180, 180);
  }

  /**
   * This model, with the sign of its phases set by a convention. Measured responses are taken to be
   * in it already.
   */
  default ArrayModel in(Convention convention) {
    return this;
  }

  /** The model of these elements at a multiple of the frequency. */
  default ArrayModel detuned(double ratio) {
    throw new BadInputException(
        "bandwidth-mhz does not combine with a measured array or a calibrated device, whose response is known at one frequency only; give the layout");
  }

  /** The model for users at a known curvature, the wavelength over the range. */
  default ArrayModel focused(double curvature) {
    throw Manifold.farFieldOnly();
  }

  /** The model of these elements as a surface that a feed lights. */
  default ArrayModel lit(Feed feed, double wavelengthM) {
    throw new BadInputException(
        "feed does not combine with a measured array, whose data include how it is lit; give the layout");
  }

  /** The positions behind it, if it has any. */
  default Optional<Geometry> layout() {
    return Optional.empty();
  }

  /** The model for users at another known elevation; empty if its data are of one. */
  default Optional<ArrayModel> atElevation(double elevationDeg) {
    return Optional.empty();
  }

  /** Refuses a patch in which the response is not known. */
  default void requireCovered(Patch patch) {}

  /** Refuses a sector in which the response is not known. */
  default void requireCovered(Sector sector) {}

  @Override
  default void respond(double azimuthRad, double elevationRad, Dense sample) {
    throw inOnePlane();
  }

  @Override
  default double elevationBandwidth(double elevationRad) {
    throw inOnePlane();
  }

  private static NotEstimableException inOnePlane() {
    return new NotEstimableException(
        "this measured array has data in one plane only, so it cannot tell elevation; drop the range of elevation-deg, or give the layout");
  }
}
