package org.hybridprecoder.core.internal.manifold;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.linalg.Dense;

/** An array's response as a function of azimuth at its known elevation, or of both angles. */
public interface Manifold {
  int size();

  /** Overwrites two columns with a(θ) and ∂a/∂θ, about a phase centre inside the array. */
  void respond(double azimuthRad, Dense sample);

  /** The largest rate at which two elements' phases drift apart, in radians per radian. */
  double bandwidth();

  /**
   * The largest rate at which two elements' phases drift apart with the azimuth, at a given
   * elevation.
   */
  default double bandwidth(double elevationRad) {
    return bandwidth();
  }

  /** False inside a gap of measured data, where {@link #respond} refuses. */
  default boolean knows(double azimuthRad) {
    return true;
  }

  /** False where measured data in two angles leave a gap. */
  default boolean knows(double azimuthRad, double elevationRad) {
    return true;
  }

  /**
   * Overwrites three columns with a and its derivatives by the arc along the azimuth and along the
   * elevation.
   */
  void respond(double azimuthRad, double elevationRad, Dense sample);

  /**
   * Overwrites four columns with those three for a spherical wave, and its derivative by the
   * curvature.
   *
   * @param curvature the wavelength over the range
   */
  default void respond(double azimuthRad, double elevationRad, double curvature, Dense sample) {
    throw farFieldOnly();
  }

  /** The distance of the furthest element from the mean of all, in wavelengths. */
  default double radius() {
    throw farFieldOnly();
  }

  /** The refusal of a range by a response that has none. */
  static BadInputException farFieldOnly() {
    return new BadInputException(
        "range-m does not combine with a measured array or a calibrated device, whose patterns are those of the far field; give the layout");
  }

  /** As {@link #bandwidth}, for a change of elevation at an elevation. */
  double elevationBandwidth(double elevationRad);

  /**
   * The share of a response's energy by which the real array may differ from it; 0 for a layout.
   */
  default double misfit() {
    return 0;
  }

  /** Whether it is known outside one plane. */
  default boolean spansElevation() {
    return false;
  }

  /**
   * Of a line of elements: the azimuth at the known elevation that lies on a direction's cone about
   * the line, and so has its phases.
   */
  default OptionalDouble onItsCone(double azimuthRad, double elevationRad) {
    return OptionalDouble.empty();
  }

  /** Present if the ports are a calibrated device's beams. */
  default Optional<Readout> readout() {
    return Optional.empty();
  }

  /** The data of a measured array; empty for a layout. */
  default Optional<Samples> samples() {
    return Optional.empty();
  }

  /**
   * What journals of version 1 hold in its place: the norm of five slopes, at a scale taken from
   * the series' largest value anywhere. Empty where that scale was wrong, and their trials with it.
   */
  default Optional<String> formerSample() {
    return Optional.empty();
  }

  /** The response and its slope at some azimuths, side by side. */
  default Dense at(double... azimuthsRad) {
    Dense samples = new Dense(size(), 2 * azimuthsRad.length);
    for (int k = 0; k < azimuthsRad.length; k++) {
      respond(finite(azimuthsRad[k]), samples.view(2 * k, 2 * k + 2));
    }
    return samples;
  }

  /** The response in any direction, and its derivatives by the arcs along both angles. */
  default Dense towards(double azimuthRad, double elevationRad) {
    if (!(Math.abs(elevationRad) < Math.PI / 2)) {
      throw BadInputException.of(
          "elevation", Math.toDegrees(elevationRad), "an angle between -90 and 90 degrees");
    }
    Dense sample = new Dense(size(), 3);
    respond(finite(azimuthRad), elevationRad, sample);
    return sample;
  }

  private static double finite(double azimuthRad) {
    if (!Double.isFinite(azimuthRad)) {
      throw BadInputException.of("azimuth", azimuthRad, "a finite number");
    }
    return azimuthRad;
  }
}
