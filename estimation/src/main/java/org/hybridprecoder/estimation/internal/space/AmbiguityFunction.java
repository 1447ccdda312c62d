package org.hybridprecoder.estimation.internal.space;

import java.util.Arrays;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Kernels;

/** Pilots in many directions, ready to be compared with one vector. Immutable. */
public final class AmbiguityFunction {
  /** The conjugated pilots at unit length, a column for each pilot, so that the loops are long. */
  private final Dense units;

  /** Whether they are all real, as sizes are. */
  private final boolean real;

  /** {@code pilots} has a column for each direction. */
  public AmbiguityFunction(Dense pilots) {
    units = new Dense(/* rows= */ pilots.columns, /* columns= */ pilots.rows);
    for (int k = 0; k < pilots.columns; k++) {
      double scale = 1 / Math.sqrt(pilots.energy(k) + Double.MIN_NORMAL);
      for (int m = 0; m < pilots.rows; m++) {
        units.set(k, m, scale * pilots.re[k][m], -scale * pilots.im[k][m]);
      }
    }
    real = Arrays.stream(pilots.im).allMatch(AmbiguityFunction::isZero);
    if (real) {
      // One column of zeros serves all, which halves the memory.
      Arrays.fill(units.im, units.im[0]);
    }
  }

  private static boolean isZero(double[] values) {
    for (double value : values) {
      if (value != 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * One pilot's real part in each direction, at unit length of all pilots. It must not be changed.
   */
  public double[] realParts(int pilot) {
    return units.re[pilot];
  }

  /** The space that {@link #unlikeness} needs. */
  public Dense scratch() {
    return new Dense(units.rows, 1);
  }

  /**
   * Overwrites a row with 1 − ρ², for the correlation ρ of each direction's pilots with a matrix's
   * column. The scratch is left with their inner products.
   */
  public double[] unlikeness(Dense vectors, int column, Dense scratch, double[] row) {
    double[] re = scratch.clear().re[0];
    double[] im = scratch.im[0];
    if (real && isZero(vectors.im[column])) {
      Kernels.combine(units.re, vectors.re[column], re);
    } else {
      Kernels.combine(units.re, units.im, vectors.re[column], vectors.im[column], re, im);
    }
    double scale = 1 / (vectors.energy(column) + Double.MIN_NORMAL);
    for (int k = 0; k < row.length; k++) {
      row[k] = 1 - scale * (re[k] * re[k] + im[k] * im[k]);
    }
    return row;
  }

  /**
   * Corrects such a row for pilots that are missing, and 0 in the vector. It overwrites an array as
   * long as the row.
   */
  public void leaveOut(int[] missing, double[] kept, double[] row) {
    Arrays.fill(kept, 1);
    for (int m : missing) {
      double[] re = units.re[m];
      double[] im = units.im[m];
      for (int k = 0; k < kept.length; k++) {
        kept[k] -= re[k] * re[k] + im[k] * im[k];
      }
    }
    for (int k = 0; k < row.length; k++) {
      row[k] = kept[k] > 1e-12 ? 1 - (1 - row[k]) / kept[k] : 1;
    }
  }
}
