package org.hybridprecoder.estimation.internal.region;

import java.util.Arrays;
import org.hybridprecoder.estimation.internal.scan.Lattice;
import org.hybridprecoder.numerics.internal.linalg.Dense;
import org.hybridprecoder.numerics.internal.number.Kernels;

/**
 * Interpolates between the four samples around a direction of a patch's grid, by Adini's rectangle:
 * the cubics that match the pilots and both derivatives at every corner. Not thread-safe.
 */
final class PatchCell {
  private final Lattice grid;

  /** The radians of arc in a step of azimuth, in each row. */
  private final double[] arcs;

  /** The first column of each corner's sample. */
  private final int[] corners = new int[4];

  /** For each column of the result, each column of a sample, and each corner. */
  private final double[][][] weights = new double[3][3][4];

  PatchCell(Lattice grid) {
    this.grid = grid;
    arcs =
        Arrays.stream(grid.elevations)
            .map(elevation -> Math.cos(elevation) * grid.step(0))
            .toArray();
  }

  /** Moves to a direction, for its pilots alone or with their derivatives. */
  PatchCell at(double azimuthRad, double elevationRad, boolean withSlopes) {
    int width = grid.azimuths.length;
    double rise = grid.step(1);
    double x = (azimuthRad - grid.low(0)) / grid.step(0);
    double y = (elevationRad - grid.low(1)) / rise;
    int column = Math.max(0, Math.min(width - 2, (int) x));
    int row = Math.max(0, Math.min(arcs.length - 2, (int) y));
    double arc = withSlopes ? Math.cos(elevationRad) * grid.step(0) : 1;
    for (int corner = 0; corner < 4; corner++) {
      int right = corner % 2;
      int upper = corner / 2;
      corners[corner] = 3 * ((row + upper) * width + column + right);
      // Each corner sees the same cubics in its own coordinates s and t, which point into the cell.
      double inX = 1 - 2 * right;
      double inY = 1 - 2 * upper;
      double s = inX * (x - column - right);
      double t = inY * (y - row - upper);
      double across = inX * arcs[row + upper];
      double up = inY * rise;
      double bulge = 1 + s + t - 2 * s * s - 2 * t * t;
      put(
          0,
          corner,
          1,
          (1 - s) * (1 - t) * bulge,
          across * s * (1 - s) * (1 - s) * (1 - t),
          up * t * (1 - t) * (1 - t) * (1 - s));
      if (withSlopes) {
        put(
            1,
            corner,
            inX / arc,
            (1 - t) * ((1 - s) * (1 - 4 * s) - bulge),
            across * (1 - s) * (1 - 3 * s) * (1 - t),
            -up * t * (1 - t) * (1 - t));
        put(
            2,
            corner,
            inY / rise,
            (1 - s) * ((1 - t) * (1 - 4 * t) - bulge),
            -across * s * (1 - s) * (1 - s),
            up * (1 - t) * (1 - 3 * t) * (1 - s));
      }
    }
    return this;
  }

  private void put(
      int result, int corner, double scale, double ofPilots, double ofSlope, double ofRise) {
    weights[result][0][corner] = scale * ofPilots;
    weights[result][1][corner] = scale * ofSlope;
    weights[result][2][corner] = scale * ofRise;
  }

  /** Overwrites a column with the pilots, as result 0, or with one of their derivatives. */
  void gather(Dense samples, int result, Dense out, int column) {
    gather(samples.re, weights[result], out.re[column]);
    gather(samples.im, weights[result], out.im[column]);
  }

  private void gather(double[][] from, double[][] by, double[] out) {
    Arrays.fill(out, 0);
    for (int c = 0; c < 3; c++) {
      double[] w = by[c];
      Kernels.addFour(
          out,
          w[0],
          from[corners[0] + c],
          w[1],
          from[corners[1] + c],
          w[2],
          from[corners[2] + c],
          w[3],
          from[corners[3] + c],
          0,
          out.length);
    }
  }

  /** The adjoint for the pilots: adds a column of a matrix to the samples. */
  void scatter(Dense vectors, int column, Dense samples) {
    for (int corner = 0; corner < 4; corner++) {
      for (int c = 0; c < 3; c++) {
        if (weights[0][c][corner] != 0) {
          samples.addColumn(corners[corner] + c, weights[0][c][corner], 0, vectors, column);
        }
      }
    }
  }
}
