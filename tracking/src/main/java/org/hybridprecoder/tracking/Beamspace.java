package org.hybridprecoder.tracking;

import java.util.Arrays;
import java.util.stream.Stream;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.estimation.internal.space.Point;

/**
 * A region's coordinates in beamwidths from its middle. Beams are equally wide in these, as they
 * are in sin θ for a line. Immutable.
 */
final class Beamspace {
  /** Steps of the integral along each axis. */
  private static final int STEPS = 256;

  private final ParameterSpace space;

  /** For each axis, the beamwidths from its lower edge at each step. */
  private final double[][] integrals;

  Beamspace(ParameterSpace space) {
    this.space = space;
    integrals = new double[space.dimension()][STEPS + 1];
    for (int axis = 0; axis < integrals.length; axis++) {
      ParameterSpace.Coordinate own = space.coordinates().get(axis);
      for (int k = 0; k < STEPS; k++) {
        Point point = space.middle().with(axis, own.low() + (k + 0.5) * own.width() / STEPS);
        Dense sample = space.sample(point);
        // The response of an even aperture turns by an RMS of π/√3 in a beamwidth.
        double turn =
            Math.sqrt(sample.distance(1 + axis, sample, 0) / (sample.energy(0) + Double.MIN_NORMAL))
                * space.scale(point, axis);
        integrals[axis][k + 1] =
            integrals[axis][k] + (turn * Math.sqrt(3) / Math.PI + 1e-9) * own.width() / STEPS;
      }
    }
  }

  /** The region's width along each axis. */
  double[] spans() {
    return Stream.of(integrals).mapToDouble(own -> own[STEPS]).toArray();
  }

  /** The array's response at a place, which may lie beyond an edge. */
  Dense response(double[] place) {
    return space
        .sample(space.steerable(Point.of(place.length, axis -> angle(axis, place[axis]))))
        .view(0, 1);
  }

  private double angle(int axis, double beamwidths) {
    double[] integral = integrals[axis];
    double wanted = beamwidths + integral[STEPS] / 2;
    int found = Arrays.binarySearch(integral, wanted);
    int k = Math.max(0, Math.min(STEPS - 1, found < 0 ? -2 - found : found));
    ParameterSpace.Coordinate own = space.coordinates().get(axis);
    return own.low()
        + own.width() / STEPS * (k + (wanted - integral[k]) / (integral[k + 1] - integral[k]));
  }
}
