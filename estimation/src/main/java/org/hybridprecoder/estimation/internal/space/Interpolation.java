package org.hybridprecoder.estimation.internal.space;

import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Kernels;

/**
 * Interpolates between the samples at the corners of a grid's cell, by Adini's element: the
 * polynomials that match the pilots and every derivative at each corner. On a line they are
 * Hermite's cubics. Not thread-safe.
 */
final class Interpolation {
  private final Region region;
  private final Lattice grid;
  private final int dimension;

  /** The columns of the corners' samples: a multiple of four. */
  private final int[] columns;

  /** Their weights in the pilots, and in each derivative. */
  private final double[][] weights;

  /** Along each axis: how far into the cell the point lies, and how far from the corner at hand. */
  private final double[] inside;

  private final double[] away;

  Interpolation(Region region) {
    this.region = region;
    grid = region.grid();
    dimension = grid.dimension();
    columns = new int[(1 + dimension) << dimension];
    weights = new double[1 + dimension][columns.length];
    inside = new double[dimension];
    away = new double[dimension];
  }

  /** Moves to a point, for its pilots alone or with their derivatives. */
  Interpolation at(Point point, boolean withSlopes) {
    int lowest = 0;
    for (int a = 0; a < dimension; a++) {
      double steps = (point.along(a) - grid.low(a)) / grid.step(a);
      int place = Math.max(0, Math.min(grid.count(a) - 2, (int) steps));
      inside[a] = steps - place;
      lowest += place * grid.stride(a);
    }
    if (dimension == 1) {
      weighOnALine(lowest, withSlopes ? 1 / (grid.step(0) * region.space().scale(point, 0)) : 0);
      return this;
    }
    for (int corner = 0; corner < 1 << dimension; corner++) {
      if (dimension == 2) {
        weighInAPlane(corner, lowest);
      } else {
        weigh(corner, lowest, withSlopes);
      }
    }
    for (int a = 0; a < dimension && withSlopes; a++) {
      MathArrays.scaleInPlace(1 / (grid.step(a) * region.space().scale(point, a)), weights[1 + a]);
    }
    return this;
  }

  /**
   * The cubic Hermite weights for one coordinate, without loops, which take a twelfth of a wide
   * sector's design.
   */
  private void weighOnALine(int left, double perStep) {
    double t = inside[0];
    double s = 1 - t;
    double before = region.stepErrors[0][left];
    double after = region.stepErrors[0][left + 1];
    for (int c = 0; c < 4; c++) {
      columns[c] = 2 * left + c;
    }
    weights[0][0] = s * s * (1 + 2 * t);
    weights[0][1] = before * t * s * s;
    weights[0][2] = t * t * (1 + 2 * s);
    weights[0][3] = -after * s * t * t;
    weights[1][0] = -6 * t * s * perStep;
    weights[1][1] = before * s * (1 - 3 * t) * perStep;
    weights[1][2] = -weights[1][0];
    weights[1][3] = after * t * (1 - 3 * s) * perStep;
  }

  /**
   * A corner's weights for two coordinates, where the loops took a tenth of a large panel's design.
   */
  private void weighInAPlane(int corner, int lowest) {
    int right = corner & 1;
    int upper = corner >> 1;
    int index = lowest + right + upper * grid.stride(1);
    double s = right == 0 ? inside[0] : 1 - inside[0];
    double t = upper == 0 ? inside[1] : 1 - inside[1];
    double bulge = 1 + s * (1 - 2 * s) + t * (1 - 2 * t);
    double across = inwards(corner, 0) * region.stepErrors[0][index] * (1 - s);
    double up = inwards(corner, 1) * region.stepErrors[1][index] * (1 - t);
    double byS = inwards(corner, 0) * (1 - t);
    double byT = inwards(corner, 1) * (1 - s);
    int first = 3 * corner;
    for (int c = 0; c < 3; c++) {
      columns[first + c] = 3 * index + c;
    }
    put(weights[0], first, (1 - s) * (1 - t), bulge, across * s, up * t);
    put(weights[1], first, byS, (1 - s) * (1 - 4 * s) - bulge, across * (1 - 3 * s), -up * t);
    put(weights[2], first, byT, (1 - t) * (1 - 4 * t) - bulge, -across * s, up * (1 - 3 * t));
  }

  private static void put(
      double[] row, int first, double factor, double own, double across, double up) {
    row[first] = factor * own;
    row[first + 1] = factor * across;
    row[first + 2] = factor * up;
  }

  /**
   * A corner has a bit for each axis. Each sees the same polynomials in its own coordinates, which
   * point into the cell.
   */
  private void weigh(int corner, int lowest, boolean withSlopes) {
    int index = lowest;
    double linear = 1;
    double bulge = 1;
    for (int a = 0; a < dimension; a++) {
      int upper = corner >> a & 1;
      double s = upper == 0 ? inside[a] : 1 - inside[a];
      away[a] = s;
      index += upper * grid.stride(a);
      linear *= 1 - s;
      bulge += s - 2 * s * s;
    }
    int first = corner * (1 + dimension);
    columns[first] = index * (1 + dimension);
    weights[0][first] = linear * bulge;
    for (int a = 0; a < dimension; a++) {
      columns[first + 1 + a] = columns[first] + 1 + a;
      weights[0][first + 1 + a] =
          inwards(corner, a) * region.stepErrors[a][index] * away[a] * (1 - away[a]) * linear;
    }
    for (int b = 0; b < dimension && withSlopes; b++) {
      double others = inwards(corner, b);
      for (int a = 0; a < dimension; a++) {
        others *= a == b ? 1 : 1 - away[a];
      }
      weights[1 + b][first] = others * ((1 - away[b]) * (1 - 4 * away[b]) - bulge);
      for (int a = 0; a < dimension; a++) {
        weights[1 + b][first + 1 + a] =
            inwards(corner, a)
                * region.stepErrors[a][index]
                * others
                * (1 - away[a])
                * (a == b ? 1 - 3 * away[a] : -away[a]);
      }
    }
  }

  private static int inwards(int corner, int axis) {
    return 1 - 2 * (corner >> axis & 1);
  }

  /** Overwrites a column with the pilots, as result 0, or with one of their derivatives. */
  void gather(Dense samples, int result, Dense out, int column) {
    double[] by = weights[result];
    double a = by[0];
    double b = by[1];
    double c = by[2];
    double d = by[3];
    double[] re = out.re[column];
    double[] im = out.im[column];
    double[] ar = samples.re[columns[0]];
    double[] ai = samples.im[columns[0]];
    double[] br = samples.re[columns[1]];
    double[] bi = samples.im[columns[1]];
    double[] cr = samples.re[columns[2]];
    double[] ci = samples.im[columns[2]];
    double[] dr = samples.re[columns[3]];
    double[] di = samples.im[columns[3]];
    // A few pilots are over sooner than a loop is set up, so both parts share one.
    for (int m = 0; m < re.length; m++) {
      re[m] = a * ar[m] + b * br[m] + c * cr[m] + d * dr[m];
      im[m] = a * ai[m] + b * bi[m] + c * ci[m] + d * di[m];
    }
    for (int k = 4; k < columns.length; k += 4) {
      addFour(samples.re, by, k, re);
      addFour(samples.im, by, k, im);
    }
  }

  private void addFour(double[][] from, double[] by, int k, double[] out) {
    Kernels.addFour(
        out,
        by[k],
        from[columns[k]],
        by[k + 1],
        from[columns[k + 1]],
        by[k + 2],
        from[columns[k + 2]],
        by[k + 3],
        from[columns[k + 3]],
        0,
        out.length);
  }

  /** The adjoint for the pilots: adds a column of a matrix to the samples. */
  void scatter(Dense vectors, int column, Dense samples) {
    for (int c = 0; c < columns.length; c++) {
      if (weights[0][c] != 0) {
        samples.addColumn(columns[c], weights[0][c], 0, vectors, column);
      }
    }
  }
}
