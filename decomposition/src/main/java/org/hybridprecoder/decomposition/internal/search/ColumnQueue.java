package org.hybridprecoder.decomposition.internal.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.InnerProducts;
import org.hybridprecoder.core.internal.number.Kernels;
import org.hybridprecoder.decomposition.internal.hardware.LeastSquares;

/**
 * The QR factorisation of the phasors and the target's residual, kept up to date while columns
 * leave at the front and return at the back. Each such turn costs O(N (N_RF + M)) by Givens
 * rotations and rank-one updates, in place of a new factorisation.
 *
 * <p>Column n of {@link #rows} holds element n's residual and then its entries of Q, so that a
 * change of one phase reads one array.
 */
final class ColumnQueue {
  final int width;
  final int chains;

  /** [E Q]ᴴ: one column for each element. */
  final Dense rows;

  /** For the open column x: Eᴴx, then Qᴴx. */
  final Dense overlap;

  private final Dense target;
  private final Dense triangle;
  private final Dense rotations;
  private final Dense direction;
  private final Dense share;

  ColumnQueue(Dense target, int chains) {
    this.target = target;
    this.width = target.columns;
    this.chains = chains;
    rows = new Dense(width + chains, target.rows);
    overlap = new Dense(width + chains, 1);
    triangle = new Dense(chains, chains);
    rotations = new Dense(chains, 2);
    direction = new Dense(target.rows, 1);
    share = new Dense(width + chains, 1);
  }

  /** Factorises afresh; dependent columns of the phasors are repaired in place. */
  void reset(Dense phasors) {
    Dense basis = LeastSquares.repair(phasors);
    triangle.assign(basis.adjointTimes(phasors));
    Dense residual = target.copy().addProduct(basis, basis.adjointTimes(target).scale(-1));
    rows.assign(Dense.join(List.of(residual, basis)).adjoint());
  }

  /** The squared distance of the target from the span, while no column is open. */
  double residual() {
    double sum = 0;
    for (int n = 0; n < rows.columns; n++) {
      sum += energy(n, 0, width);
    }
    return sum;
  }

  /** The energy of a range of element n's row. */
  double energy(int n, int from, int to) {
    double[] re = rows.re[n];
    double[] im = rows.im[n];
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += re[i] * re[i] + im[i] * im[i];
    }
    return sum;
  }

  /**
   * Takes the front column out of the span, and returns the squared length of its part outside the
   * rest.
   */
  double open() {
    int last = chains - 1;
    rotateTriangle();
    double[] cos = rotations.re[1];
    double[] sinRe = rotations.re[0];
    double[] sinIm = rotations.im[0];
    for (int n = 0; n < rows.columns; n++) {
      rotate(rows.re[n], rows.im[n], width, last, cos, sinRe, sinIm);
      direction.set(n, 0, rows.re[n][width + last], -rows.im[n][width + last]);
    }
    InnerProducts.project(
        target, width, direction.re[0], direction.im[0], share.re[0], share.im[0]);
    addOuter(1);
    double re = triangle.re[last][last];
    double im = triangle.im[last][last];
    overlap.clear();
    Kernels.axpy(re, im, share.re[0], share.im[0], overlap.re[0], overlap.im[0], 0, width);
    System.arraycopy(triangle.re[last], 0, overlap.re[0], width, last);
    System.arraycopy(triangle.im[last], 0, overlap.im[0], width, last);
    return re * re + im * im;
  }

  /**
   * Moves the first column of R to the end, and finds the rotations that make the rest triangular
   * again.
   */
  private void rotateTriangle() {
    Collections.rotate(Arrays.asList(triangle.re), -1);
    Collections.rotate(Arrays.asList(triangle.im), -1);
    double[] cos = rotations.re[1];
    double[] sinRe = rotations.re[0];
    double[] sinIm = rotations.im[0];
    for (int k = 0; k < chains; k++) {
      double[] re = triangle.re[k];
      double[] im = triangle.im[k];
      rotate(re, im, 0, k, cos, sinRe, sinIm);
      if (k + 1 < chains) {
        double head = Math.sqrt(re[k] * re[k] + im[k] * im[k]);
        double length = Math.sqrt(head * head + re[k + 1] * re[k + 1] + im[k + 1] * im[k + 1]);
        double unitRe = head > 1e-100 ? re[k] / head : 1;
        double unitIm = head > 1e-100 ? im[k] / head : 0;
        cos[k] = head / length;
        sinRe[k] = (unitRe * re[k + 1] + unitIm * im[k + 1]) / length;
        sinIm[k] = (unitIm * re[k + 1] - unitRe * im[k + 1]) / length;
        triangle.set(k, k, unitRe * length, unitIm * length);
        triangle.set(k + 1, k, 0, 0);
      }
    }
  }

  /** Applies the rotations [c, s; −conj s, c] to consecutive pairs of entries. */
  private static void rotate(
      double[] re,
      double[] im,
      int first,
      int count,
      double[] cos,
      double[] sinRe,
      double[] sinIm) {
    double ar = re[first];
    double ai = im[first];
    for (int k = 0; k < count; k++) {
      double br = re[first + k + 1];
      double bi = im[first + k + 1];
      re[first + k] = cos[k] * ar + (sinRe[k] * br - sinIm[k] * bi);
      im[first + k] = cos[k] * ai + (sinRe[k] * bi + sinIm[k] * br);
      double next = cos[k] * br - (sinRe[k] * ar + sinIm[k] * ai);
      ai = cos[k] * bi - (sinRe[k] * ai - sinIm[k] * ar);
      ar = next;
    }
    re[first + count] = ar;
    im[first + count] = ai;
  }

  /** Puts a column in at the back; {@link #overlap} must be up to date for it. */
  void close(double[] columnRe, double[] columnIm) {
    int last = chains - 1;
    int end = width + last;
    System.arraycopy(columnRe, 0, direction.re[0], 0, direction.rows);
    System.arraycopy(columnIm, 0, direction.im[0], 0, direction.rows);
    subtractSpan(overlap);
    // A second Gram-Schmidt pass keeps rounding errors from compounding over thousands of turns.
    share.clear();
    for (int n = 0; n < rows.columns; n++) {
      Kernels.axpy(
          direction.re[0][n],
          direction.im[0][n],
          rows.re[n],
          rows.im[n],
          share.re[0],
          share.im[0],
          0,
          end);
    }
    subtractSpan(share);
    double length = direction.norm();
    direction.scale(1 / length);
    for (int k = 0; k < last; k++) {
      triangle.set(
          k,
          last,
          overlap.re[0][width + k] + share.re[0][width + k],
          overlap.im[0][width + k] + share.im[0][width + k]);
    }
    triangle.set(last, last, length, 0);
    addOuter(-1 / length);
    for (int n = 0; n < rows.columns; n++) {
      rows.set(end, n, direction.re[0][n], -direction.im[0][n]);
    }
  }

  private void subtractSpan(Dense coefficients) {
    double[] cr = coefficients.re[0];
    double[] ci = coefficients.im[0];
    for (int n = 0; n < rows.columns; n++) {
      double[] re = rows.re[n];
      double[] im = rows.im[n];
      double sumRe = 0;
      double sumIm = 0;
      for (int i = width; i < width + chains - 1; i++) {
        sumRe += re[i] * cr[i] + im[i] * ci[i];
        sumIm += re[i] * ci[i] - im[i] * cr[i];
      }
      direction.re[0][n] -= sumRe;
      direction.im[0][n] -= sumIm;
    }
  }

  /** Adds factor times the share times the adjoint of the direction to Eᴴ. */
  private void addOuter(double factor) {
    for (int n = 0; n < rows.columns; n++) {
      Kernels.axpy(
          factor * direction.re[0][n],
          -factor * direction.im[0][n],
          share.re[0],
          share.im[0],
          rows.re[n],
          rows.im[n],
          0,
          width);
    }
  }
}
