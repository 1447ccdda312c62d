package org.hybridprecoder.core.array;

import java.util.Arrays;
import org.hybridprecoder.core.internal.Dense;

/** The response a = exp(−j2π p·u) of elements at known positions, seen at one elevation. */
final class Geometry implements Manifold {
  private final double[][] positions;

  /** Phase per unit of cos θ, per unit of sin θ, and the constant part, about the centroid. */
  private final double[][] phase = new double[3][];

  Geometry(double[][] positions, double elevationRad) {
    this.positions = positions;
    for (int axis = 0; axis < 3; axis++) {
      double factor = -2 * Math.PI * (axis == 2 ? Math.sin(elevationRad) : Math.cos(elevationRad));
      phase[axis] = centred(axis, factor);
    }
  }

  private double[] centred(int axis, double factor) {
    // Subtracting one element first is exact for a far-off origin; a mean of large numbers is not.
    double[] offsets =
        Arrays.stream(positions).mapToDouble(p -> p[axis] - positions[0][axis]).toArray();
    double mean = Arrays.stream(offsets).sum() / offsets.length;
    return Arrays.stream(offsets).map(offset -> factor * (offset - mean)).toArray();
  }

  double[][] positions() {
    return Arrays.stream(positions).map(double[]::clone).toArray(double[][]::new);
  }

  Geometry atElevation(double newElevationRad) {
    return new Geometry(positions, newElevationRad);
  }

  @Override
  public int size() {
    return positions.length;
  }

  @Override
  public void respond(double azimuthRad, Dense steering, Dense slope, int column) {
    double cos = exactZero(Math.cos(azimuthRad));
    double sin = exactZero(Math.sin(azimuthRad));
    for (int n = 0; n < positions.length; n++) {
      double angle = phase[0][n] * cos + phase[1][n] * sin + phase[2][n];
      double rate = phase[1][n] * cos - phase[0][n] * sin;
      double re = Math.cos(angle);
      double im = Math.sin(angle);
      steering.set(n, column, re, im);
      slope.set(n, column, -rate * im, rate * re);
    }
  }

  @Override
  public double bandwidth() {
    double radius = 0;
    for (int n = 0; n < positions.length; n++) {
      radius = Math.max(radius, Math.hypot(phase[0][n], phase[1][n]));
    }
    return 2 * radius;
  }

  /**
   * At a multiple of 90 degrees rounding leaves 1e-16, which scaling would blow up into information
   * at endfire.
   */
  private static double exactZero(double value) {
    return Math.abs(value) < 1e-15 ? 0 : value;
  }
}
