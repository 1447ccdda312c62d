package org.hybridprecoder.core.internal.linalg;

import java.util.Arrays;
import java.util.Collections;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.NoResultException;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Kernels;

/**
 * Eigenvalues and eigenvectors of a Hermitian matrix: Householder reduction to a real tridiagonal
 * one, then implicit QR steps with Wilkinson's shift (Golub and Van Loan, Matrix Computations,
 * 8.3).
 *
 * <p>The interior-point method calls this five times an iteration on small matrices, where ojAlgo's
 * boxed complex numbers would dominate the solve.
 */
public final class HermitianEigen {
  private static final double ROUNDING = 0x1p-53;
  private static final int MAX_STEPS_PER_VALUE = 60;

  private final int size;
  private final double[] diagonal;
  private final double[] offDiagonal;
  private final Dense basis;

  private HermitianEigen(Dense matrix, boolean withVectors) {
    size = matrix.rows;
    diagonal = new double[size];
    offDiagonal = new double[size];
    basis = withVectors ? Dense.identity(size) : new Dense(0, size);
    double norm = matrix.norm();
    if (!Double.isFinite(norm)) {
      throw new NoResultException("eigenvalues of a matrix that is not finite");
    }
    if (norm >= Double.MIN_NORMAL) {
      tridiagonalise(matrix.copy().scale(1 / norm));
      diagonalise();
      for (int i = 0; i < size; i++) {
        diagonal[i] *= norm;
      }
      sort();
    }
  }

  /** Decomposes a matrix, which is left as it is. */
  public static HermitianEigen of(Dense matrix) {
    return new HermitianEigen(matrix, true);
  }

  /** The eigenvalues alone, largest first. */
  public static double[] valuesOf(Dense matrix) {
    return new HermitianEigen(matrix, false).diagonal;
  }

  /** The eigenvalues, largest first. */
  public double[] values() {
    return diagonal;
  }

  /** The eigenvectors, as columns in the order of {@link #values}. */
  public Dense vectors() {
    return basis;
  }

  /**
   * A matrix G with orthogonal columns, longest first, and G Gᴴ = F Fᴴ: the left singular vectors
   * times their values. Columns with less than a share {@code tolerance} of the first one's energy
   * are dropped.
   */
  public static Dense principal(Dense factor, double tolerance) {
    boolean tall = factor.rows >= factor.columns;
    HermitianEigen eigen = of(tall ? factor.gram() : factor.times(factor.adjoint()));
    int rank = 1;
    while (rank < eigen.size && eigen.diagonal[rank] > tolerance * eigen.diagonal[0]) {
      rank++;
    }
    return tall ? factor.times(eigen.basis.view(0, rank)) : eigen.root().view(0, rank);
  }

  /**
   * A precoder of unit power with the same covariance up to that power, and as few columns as
   * possible.
   */
  public static Dense compact(ComplexMatrix precoder) {
    return principal(Dense.of(precoder).scale(1 / Checks.precoderNorm(precoder)), 1e-14);
  }

  /**
   * A square root G of the positive part: G Gᴴ is the matrix with its negative eigenvalues set to
   * 0.
   */
  public Dense root() {
    Dense root = basis.copy();
    for (int i = 0; i < size; i++) {
      root.scaleColumn(i, Math.sqrt(Math.max(0, diagonal[i])));
    }
    return root;
  }

  private void tridiagonalise(Dense matrix) {
    Dense work = new Dense(size, 1);
    double phaseRe = 1;
    double phaseIm = 0;
    for (int k = 0; k < size; k++) {
      diagonal[k] = matrix.re[k][k];
      if (k + 1 == size) {
        break;
      }
      double[] vr = matrix.re[k];
      double[] vi = matrix.im[k];
      int first = k + 1;
      double energy = 0;
      for (int i = first; i < size; i++) {
        energy += vr[i] * vr[i] + vi[i] * vi[i];
      }
      if (energy > 1e-60) {
        double length = Math.sqrt(energy);
        double head = Math.sqrt(vr[first] * vr[first] + vi[first] * vi[first]);
        double unitRe = head > 1e-100 ? vr[first] / head : 1;
        double unitIm = head > 1e-100 ? vi[first] / head : 0;
        vr[first] += unitRe * length;
        vi[first] += unitIm * length;
        double weight = 1 / (length * (length + head));
        reflect(matrix, k, weight, work);
        reflectBasis(vr, vi, first, weight, work);
        offDiagonal[k] = length;
        // The new subdiagonal entry is -unit * length; a phase on the basis vector makes it real.
        double next = phaseIm * unitIm - phaseRe * unitRe;
        phaseIm = -phaseRe * unitIm - phaseIm * unitRe;
        phaseRe = next;
      }
      for (int i = 0; i < basis.rows; i++) {
        double real = basis.re[first][i];
        double imaginary = basis.im[first][i];
        basis.set(
            i, first, real * phaseRe - imaginary * phaseIm, real * phaseIm + imaginary * phaseRe);
      }
    }
  }

  /**
   * Applies I - weight v vᴴ, with v in column k, to both sides of the block below and right of k.
   */
  private void reflect(Dense matrix, int k, double weight, Dense work) {
    double[] vr = matrix.re[k];
    double[] vi = matrix.im[k];
    double[] pr = work.re[0];
    double[] pi = work.im[0];
    int first = k + 1;
    multiply(matrix, vr, vi, first, weight, first, work);
    double along = 0;
    for (int i = first; i < size; i++) {
      along += vr[i] * pr[i] + vi[i] * pi[i];
    }
    Kernels.axpy(-0.5 * weight * along, 0, vr, vi, pr, pi, first, size);
    for (int j = first; j < size; j++) {
      Kernels.addFour(matrix.re[j], -pr[j], vr, -pi[j], vi, -vr[j], pr, -vi[j], pi, first, size);
      Kernels.addFour(matrix.im[j], pi[j], vr, -pr[j], vi, vi[j], pr, -vr[j], pi, first, size);
    }
  }

  private void reflectBasis(double[] vr, double[] vi, int first, double weight, Dense work) {
    if (basis.rows == 0) {
      return;
    }
    multiply(basis, vr, vi, first, weight, 0, work);
    for (int j = first; j < size; j++) {
      basis.addColumn(j, -vr[j], vi[j], work, 0);
    }
  }

  /**
   * Overwrites the rows of out from {@code top} on with weight A v, for a v that is zero above
   * {@code first}.
   */
  private void multiply(
      Dense matrix, double[] vr, double[] vi, int first, double weight, int top, Dense out) {
    out.clear();
    for (int j = first; j < size; j++) {
      Kernels.axpy(
          weight * vr[j],
          weight * vi[j],
          matrix.re[j],
          matrix.im[j],
          out.re[0],
          out.im[0],
          top,
          size);
    }
  }

  private void diagonalise() {
    int steps = 0;
    for (int last = size - 1; last > 0; ) {
      int first = last;
      // The matrix has unit norm, so an absolute test is backward stable.
      while (first > 0 && Math.abs(offDiagonal[first - 1]) > ROUNDING) {
        first--;
      }
      if (first == last) {
        last--;
      } else if (++steps > MAX_STEPS_PER_VALUE * size) {
        throw new NoResultException("the eigenvalue iteration did not converge");
      } else {
        shiftedStep(first, last);
      }
    }
  }

  private void shiftedStep(int first, int last) {
    double half = (diagonal[last - 1] - diagonal[last]) / 2;
    double coupling = offDiagonal[last - 1] * offDiagonal[last - 1];
    double shift =
        diagonal[last] - coupling / (half + Math.copySign(Math.sqrt(half * half + coupling), half));
    double x = diagonal[first] - shift;
    double bulge = offDiagonal[first];
    for (int k = first; k < last; k++) {
      double radius = Math.sqrt(x * x + bulge * bulge);
      double cos = radius == 0 ? 1 : x / radius;
      double sin = radius == 0 ? 0 : bulge / radius;
      if (k > first) {
        offDiagonal[k - 1] = radius;
      }
      double gap = diagonal[k + 1] - diagonal[k];
      double mixed = sin * gap + 2 * cos * offDiagonal[k];
      diagonal[k] += sin * mixed;
      diagonal[k + 1] -= sin * mixed;
      x = cos * mixed - offDiagonal[k];
      offDiagonal[k] = x;
      if (k + 1 < last) {
        bulge = sin * offDiagonal[k + 1];
        offDiagonal[k + 1] *= cos;
      }
      rotate(basis.re[k], basis.re[k + 1], cos, sin);
      rotate(basis.im[k], basis.im[k + 1], cos, sin);
    }
  }

  private static void rotate(double[] x, double[] y, double cos, double sin) {
    for (int i = 0; i < x.length; i++) {
      double first = x[i];
      x[i] = cos * first + sin * y[i];
      y[i] = cos * y[i] - sin * first;
    }
  }

  private void sort() {
    for (int i = 0; i < size; i++) {
      int largest = i;
      for (int j = i + 1; j < size; j++) {
        if (diagonal[j] > diagonal[largest]) {
          largest = j;
        }
      }
      double value = diagonal[i];
      diagonal[i] = diagonal[largest];
      diagonal[largest] = value;
      Collections.swap(Arrays.asList(basis.re), i, largest);
      Collections.swap(Arrays.asList(basis.im), i, largest);
    }
  }
}
