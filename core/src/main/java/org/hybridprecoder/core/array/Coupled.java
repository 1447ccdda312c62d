package org.hybridprecoder.core.array;

import java.util.OptionalDouble;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * The response C a of a real array: the nominal one behind each element's gain and its coupling
 * with the others.
 *
 * @param coupling C, which must not be changed
 */
record Coupled(ArrayModel nominal, Dense coupling, double misfit) implements ArrayModel {
  @Override
  public int size() {
    return coupling.rows;
  }

  @Override
  public void respond(double azimuthRad, Dense sample) {
    sample.assignProduct(coupling, nominal.at(azimuthRad));
  }

  @Override
  public void respond(double azimuthRad, double elevationRad, Dense sample) {
    sample.assignProduct(coupling, nominal.towards(azimuthRad, elevationRad));
  }

  @Override
  public double bandwidth() {
    return nominal.bandwidth();
  }

  @Override
  public double elevationBandwidth(double elevationRad) {
    return nominal.elevationBandwidth(elevationRad);
  }

  @Override
  public boolean knows(double azimuthRad) {
    return nominal.knows(azimuthRad);
  }

  @Override
  public Sector coverage() {
    return nominal.coverage();
  }

  @Override
  public void requireCovered(Sector sector) {
    nominal.requireCovered(sector);
  }

  @Override
  public void requireCovered(Patch patch) {
    nominal.requireCovered(patch);
  }

  @Override
  public boolean spansElevation() {
    return nominal.spansElevation();
  }

  @Override
  public OptionalDouble onItsCone(double azimuthRad, double elevationRad) {
    return nominal.onItsCone(azimuthRad, elevationRad);
  }

  @Override
  public ArrayModel detuned(double ratio) {
    return new Coupled(nominal.detuned(ratio), coupling, misfit);
  }

  @Override
  public ArrayModel focused(double curvature) {
    return new Coupled(nominal.focused(curvature), coupling, misfit);
  }

  @Override
  public double radius() {
    return nominal.radius();
  }

  @Override
  public void respond(double azimuthRad, double elevationRad, double curvature, Dense sample) {
    Dense own = new Dense(size(), sample.columns);
    nominal.respond(azimuthRad, elevationRad, curvature, own);
    sample.assignProduct(coupling, own);
  }
}
