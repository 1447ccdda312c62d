package org.hybridprecoder.core.array;

import java.util.Optional;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.manifold.Patterns;
import org.hybridprecoder.core.internal.manifold.Readout;
import org.hybridprecoder.core.internal.spline.Knots;

/** A device that is known only by its beams, each of which is a port. */
record CalibratedBeams(Patterns patterns) implements ArrayModel {
  @Override
  public int size() {
    return patterns.beams();
  }

  @Override
  public Sector coverage() {
    Knots azimuths = patterns.shapes().axes().get(0);
    double low = Math.max(-360, Math.toDegrees(azimuths.low()));
    return new Sector(
        low, Math.min(Math.min(360, low + 359.999999999), Math.toDegrees(azimuths.high())));
  }

  @Override
  public void respond(double azimuthRad, Dense sample) {
    sample.assign(patterns.at(azimuthRad, 0));
  }

  @Override
  public void respond(double azimuthRad, double elevationRad, Dense sample) {
    if (patterns.dimension() == 1) {
      ArrayModel.super.respond(azimuthRad, elevationRad, sample);
    }
    sample.assign(patterns.at(azimuthRad, elevationRad)).scaleColumn(1, 1 / Math.cos(elevationRad));
  }

  @Override
  public double bandwidth() {
    return 2 * Math.PI / patterns.beamwidths().get(0);
  }

  @Override
  public double elevationBandwidth(double elevationRad) {
    return patterns.dimension() == 1
        ? ArrayModel.super.elevationBandwidth(elevationRad)
        : 2 * Math.PI / patterns.beamwidths().get(1);
  }

  @Override
  public Optional<Readout> readout() {
    return Optional.of(patterns.readout());
  }
}
