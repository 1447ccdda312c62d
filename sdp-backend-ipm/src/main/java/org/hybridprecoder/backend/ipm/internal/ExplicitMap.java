package org.hybridprecoder.backend.ipm.internal;

import java.util.Arrays;
import org.hybridprecoder.core.internal.linalg.Coordinates;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Kernels;

/** A as a dense matrix: for codebooks, and for small subspaces with many cones. */
final class ExplicitMap implements ConstraintMap {
  private final double[][] rows;

  ExplicitMap(int cones, int coordinates) {
    rows = new double[4 * cones][coordinates];
  }

  @Override
  public void update(Dense u, Dense v, double[][] normal) {
    Coordinates.constraintRows(u, v, rows);
    int size = normal.length;
    if (size != rows[0].length) {
      for (int j = 0; j < size; j++) {
        apply(rows[j], normal[j]);
      }
      return;
    }
    for (double[] column : normal) {
      Arrays.fill(column, 0);
    }
    SymmetricSystem.addOuterProducts(rows, 0, rows.length, 1, normal, 0, size);
  }

  @Override
  public void apply(double[] x, double[] out) {
    for (int r = 0; r < rows.length; r += 4) {
      double[] a = rows[r];
      double[] b = rows[r + 1];
      double[] c = rows[r + 2];
      double[] d = rows[r + 3];
      double first = 0;
      double second = 0;
      double third = 0;
      double fourth = 0;
      for (int i = 0; i < x.length; i++) {
        first += a[i] * x[i];
        second += b[i] * x[i];
        third += c[i] * x[i];
        fourth += d[i] * x[i];
      }
      out[r] = first;
      out[r + 1] = second;
      out[r + 2] = third;
      out[r + 3] = fourth;
    }
  }

  @Override
  public void applyTransposed(double[] y, double[] out) {
    Arrays.fill(out, 0);
    for (int r = 0; r < rows.length; r += 4) {
      Kernels.addFour(
          out,
          y[r],
          rows[r],
          y[r + 1],
          rows[r + 1],
          y[r + 2],
          rows[r + 2],
          y[r + 3],
          rows[r + 3],
          0,
          out.length);
    }
  }
}
