package org.hybridprecoder.core.array;

import java.util.Arrays;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * The response a = g exp(−j2π p·u) of elements with a field pattern g at known positions, seen at
 * one elevation.
 */
final class Geometry implements ArrayModel {
  /** What an element pattern adds to the bandwidth: it changes over about a radian. */
  private static final double PATTERN_BANDWIDTH = 4;

  final double elevationDeg;
  final ElementPattern pattern;

  private final double[][] positions;
  private final boolean outward;

  /** Phase per unit of cos θ, per unit of sin θ, and the constant part, about the centroid. */
  private final double[][] phase = new double[3][];

  /**
   * {@code outward} says that the elements are evenly spaced on a circle, from +x on, and face away
   * from its centre.
   */
  Geometry(double[][] positions, boolean outward, double elevationDeg, ElementPattern pattern) {
    this.positions = positions;
    this.outward = outward;
    this.elevationDeg = elevationDeg;
    this.pattern = pattern;
    double elevation = Math.toRadians(elevationDeg);
    for (int axis = 0; axis < 3; axis++) {
      phase[axis] =
          centred(axis, -2 * Math.PI * (axis == 2 ? Math.sin(elevation) : Math.cos(elevation)));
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

  Geometry with(double newElevationDeg, ElementPattern newPattern) {
    return new Geometry(positions, outward, newElevationDeg, newPattern);
  }

  @Override
  public int size() {
    return positions.length;
  }

  @Override
  public void respond(double azimuthRad, Dense steering, Dense slope, int column) {
    double cos = exactZero(Math.cos(azimuthRad));
    double sin = exactZero(Math.sin(azimuthRad));
    double gain = 1;
    double gainSlope = 0;
    for (int n = 0; n < positions.length; n++) {
      if (pattern != ElementPattern.ISOTROPIC && (outward || n == 0)) {
        double off =
            Math.IEEEremainder(azimuthRad - 2 * Math.PI * n / positions.length, 2 * Math.PI);
        gain = pattern.amplitude(off, Math.toRadians(elevationDeg));
        gainSlope = pattern.slope(off, Math.toRadians(elevationDeg));
      }
      double angle = phase[0][n] * cos + phase[1][n] * sin + phase[2][n];
      double rate = gain * (phase[1][n] * cos - phase[0][n] * sin);
      double re = Math.cos(angle);
      double im = Math.sin(angle);
      steering.set(n, column, gain * re, gain * im);
      slope.set(n, column, gainSlope * re - rate * im, gainSlope * im + rate * re);
    }
  }

  @Override
  public double bandwidth() {
    double radius = 0;
    for (int n = 0; n < positions.length; n++) {
      radius = Math.max(radius, Math.hypot(phase[0][n], phase[1][n]));
    }
    return 2 * radius + (pattern == ElementPattern.ISOTROPIC ? 0 : PATTERN_BANDWIDTH);
  }

  /**
   * At a multiple of 90 degrees rounding leaves 1e-16, which scaling would blow up into information
   * at endfire.
   */
  private static double exactZero(double value) {
    return Math.abs(value) < 1e-15 ? 0 : value;
  }
}
