package org.hybridprecoder.core.internal.linalg;

import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.internal.check.Checks;

/** An orthonormal basis that grows a vector at a time, by Gram-Schmidt applied twice. */
public final class Basis {
  private final Dense vectors;
  private final Dense work;
  private final Dense overlap;
  private int size;

  /** An empty basis with room for some vectors. */
  public Basis(int rows, int capacity) {
    vectors = new Dense(rows, capacity);
    work = new Dense(rows, 1);
    overlap = new Dense(capacity, 1);
  }

  /**
   * A basis of a matrix's columns, largest remainder first, until no column has more than a share
   * {@code tolerance} of the longest one's length outside it.
   */
  public static Dense span(Dense matrix, double tolerance) {
    return span(matrix, tolerance, matrix.rows);
  }

  /**
   * An orthonormal basis of a matrix's columns, largest remainder first, that ends at a tolerance
   * or at {@code capacity} vectors.
   */
  public static Dense span(Dense matrix, double tolerance, int capacity) {
    Dense rest = matrix.copy();
    Basis basis = new Basis(matrix.rows, Math.min(capacity, Math.min(matrix.rows, matrix.columns)));
    double least = 0;
    while (basis.size < basis.vectors.columns) {
      Checks.notInterrupted();
      int pivot = 0;
      double most = 0;
      for (int c = 0; c < rest.columns; c++) {
        double energy = rest.energy(c);
        if (energy > most) {
          most = energy;
          pivot = c;
        }
      }
      least = Math.max(least, most * tolerance * tolerance);
      if (most <= least || !basis.add(rest, pivot, 1e-3)) {
        break;
      }
      for (int c = 0; c < rest.columns; c++) {
        Complex along = basis.vectors.inner(basis.size - 1, rest, c);
        rest.addColumn(c, -along.getReal(), -along.getImaginary(), basis.vectors, basis.size - 1);
      }
    }
    return basis.vectors();
  }

  /**
   * Adds a column unless at most a share {@code tolerance} of its length is new; says whether it
   * did.
   */
  public boolean add(Dense source, int column, double tolerance) {
    if (size == vectors.columns) {
      return false;
    }
    work.assignColumn(0, source, column);
    double before = work.energy(0);
    for (int pass = 0; pass < 2; pass++) {
      InnerProducts.project(vectors, size, work.re[0], work.im[0], overlap.re[0], overlap.im[0]);
      for (int k = 0; k < size; k++) {
        work.addColumn(0, -overlap.re[0][k], -overlap.im[0][k], vectors, k);
      }
    }
    double after = work.energy(0);
    if (!(after > tolerance * tolerance * before)) {
      return false;
    }
    work.scale(1 / Math.sqrt(after));
    vectors.assignColumn(size++, work, 0);
    return true;
  }

  /** The number of vectors so far. */
  public int size() {
    return size;
  }

  /** The vectors so far, as columns that share this basis's storage. */
  public Dense vectors() {
    return vectors.view(0, size);
  }
}
