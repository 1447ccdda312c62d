package org.hybridprecoder.core.array;

import java.util.Optional;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * A layout whose users are at a known range.
 *
 * @param curvature the wavelength over that range
 */
record Focused(Geometry far, double curvature) implements ArrayModel {
  @Override
  public int size() {
    return far.size();
  }

  @Override
  public void respond(double azimuthRad, Dense sample) {
    double elevationRad = Math.toRadians(far.elevationDeg);
    Dense both = new Dense(size(), 3);
    respond(azimuthRad, elevationRad, both);
    sample.assign(both).scaleColumn(1, Math.cos(elevationRad));
  }

  @Override
  public void respond(double azimuthRad, double elevationRad, Dense sample) {
    far.respond(azimuthRad, elevationRad, curvature, sample);
  }

  /** The nearest element turns faster than in the far field, by up to this factor. */
  private double nearness() {
    return 1 / Math.sqrt(1 - Math.pow(curvature * far.radius(), 2));
  }

  @Override
  public double bandwidth() {
    return nearness() * far.bandwidth();
  }

  @Override
  public double elevationBandwidth(double elevationRad) {
    return nearness() * far.elevationBandwidth(elevationRad);
  }

  @Override
  public boolean spansElevation() {
    return true;
  }

  @Override
  public ArrayModel detuned(double ratio) {
    return far.detuned(ratio).focused(curvature / ratio);
  }

  @Override
  public double bandwidth(double elevationRad) {
    return nearness() * far.bandwidth(elevationRad);
  }

  @Override
  public Optional<Geometry> layout() {
    return Optional.of(far);
  }
}
