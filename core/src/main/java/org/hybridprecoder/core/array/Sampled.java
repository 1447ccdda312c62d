package org.hybridprecoder.core.array;

import java.util.Optional;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.manifold.Samples;
import org.hybridprecoder.core.internal.measured.Surface;
import org.hybridprecoder.core.internal.number.Numbers;

/**
 * An array that was measured in two angles.
 *
 * @param elevationDeg of users whose elevation is known
 */
record Sampled(Surface surface, double elevationDeg) implements ArrayModel {
  @Override
  public int size() {
    return surface.size();
  }

  @Override
  public void respond(double azimuthRad, Dense sample) {
    Dense both = new Dense(size(), 3);
    surface.at(azimuthRad, Math.toRadians(elevationDeg), both);
    sample.assign(both);
  }

  @Override
  public void respond(double azimuthRad, double elevationRad, Dense sample) {
    surface.at(azimuthRad, elevationRad, sample);
    sample.scaleColumn(1, 1 / Math.cos(elevationRad));
  }

  @Override
  public double bandwidth() {
    return surface.bandwidth(0);
  }

  @Override
  public double elevationBandwidth(double elevationRad) {
    return surface.bandwidth(1);
  }

  @Override
  public boolean spansElevation() {
    return true;
  }

  @Override
  public double misfit() {
    return surface.misfit();
  }

  @Override
  public Optional<Samples> samples() {
    return Optional.of(surface.given());
  }

  @Override
  public Optional<ArrayModel> atElevation(double otherDeg) {
    return Optional.of(new Sampled(surface, otherDeg));
  }

  @Override
  public Sector coverage() {
    return new Sector(
        Math.toDegrees(surface.directions().low(0)), Math.toDegrees(surface.directions().high(0)));
  }

  @Override
  public boolean knows(double azimuthRad) {
    return knows(azimuthRad, Math.toRadians(elevationDeg));
  }

  @Override
  public boolean knows(double azimuthRad, double elevationRad) {
    return surface.directions().knows(azimuthRad, elevationRad);
  }

  @Override
  public void requireCovered(Sector sector) {
    requireCovered(
        sector,
        sector + " at elevation-deg " + Numbers.plain(elevationDeg),
        Math.toRadians(elevationDeg));
  }

  @Override
  public void requireCovered(Patch patch) {
    requireCovered(patch.azimuths(), patch.toString(), samples(patch.elevations(), 1));
  }

  private double[] samples(Sector span, int axis) {
    return span.samplesRad(
        2 + (int) Math.min(1000, span.widthRad() / surface.directions().step(axis)));
  }

  private void requireCovered(Sector azimuths, String name, double... elevationsRad) {
    for (double elevation : elevationsRad) {
      for (double azimuth : samples(azimuths, 0)) {
        if (!knows(azimuth, elevation)) {
          throw BadInputException.of(
              "sector",
              name,
              "directions among the measured ones, which span azimuths "
                  + surface.span(0)
                  + " and elevations "
                  + surface.span(1)
                  + " and have none at ("
                  + Numbers.degrees(azimuth)
                  + ", "
                  + Numbers.degrees(elevation)
                  + "); check --boresight");
        }
      }
    }
  }
}
