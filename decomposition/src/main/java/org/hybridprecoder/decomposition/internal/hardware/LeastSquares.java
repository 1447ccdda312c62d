package org.hybridprecoder.decomposition.internal.hardware;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.linalg.Basis;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.InnerProducts;
import org.hybridprecoder.core.internal.linalg.Triangular;

/**
 * The best baseband matrix for fixed phases on the paper's network, by a rank-revealing QR
 * factorisation.
 */
public final class LeastSquares {
  /**
   * Columns count as dependent if a combination of unit norm has less than this share of one
   * column's length.
   */
  private static final double DEPENDENT = 1e-5;

  private final Dense triangle;
  private final Dense coordinates;

  /** Fits a target of unit norm. Dependent columns of the phasors are first repaired in place. */
  public LeastSquares(Dense phasors, Dense target) {
    Dense basis = repair(phasors);
    triangle = basis.adjointTimes(phasors);
    coordinates = basis.adjointTimes(target);
  }

  /**
   * Makes the columns independent, in place, and returns their Gram-Schmidt basis. A dependent
   * column adds nothing to the span, so changing it cannot hurt. Every ideal alphabet holds −x with
   * x, so one sign is flipped, at the element that the span covers least.
   */
  public static Dense repair(Dense phasors) {
    Basis basis = new Basis(phasors.rows, phasors.columns);
    // The inverse of R so far. Judging a column by its norm also catches several mild dependences
    // that compound.
    Dense inverse = new Dense(/* rows= */ phasors.columns, phasors.columns);
    Dense overlap = new Dense(/* rows= */ phasors.columns, 1);
    for (int c = 0; c < phasors.columns; c++) {
      express(basis, phasors, c, inverse, overlap);
      if (!basis.add(phasors, c, DEPENDENT * Math.sqrt(inverse.energy(c)))) {
        Dense byElement = basis.vectors().adjoint();
        int element =
            IntStream.range(0, phasors.rows)
                .boxed()
                .min(Comparator.comparingDouble(byElement::energy))
                .orElseThrow();
        phasors.set(element, c, 0.0 - phasors.re[c][element], 0.0 - phasors.im[c][element]);
        express(basis, phasors, c, inverse, overlap);
        basis.add(phasors, c, 0);
      }
      inverse.scaleColumn(c, 1 / basis.vectors().inner(c, phasors, c).getReal());
    }
    return basis.vectors();
  }

  /**
   * Overwrites column c of the inverse with the weights that cancel as much of column c as the
   * earlier columns can, and 1 for itself.
   */
  private static void express(Basis basis, Dense phasors, int c, Dense inverse, Dense overlap) {
    InnerProducts.project(
        basis.vectors(), c, phasors.re[c], phasors.im[c], overlap.re[0], overlap.im[0]);
    Arrays.fill(inverse.re[c], 0);
    Arrays.fill(inverse.im[c], 0);
    for (int k = 0; k < c; k++) {
      inverse.addColumn(c, -overlap.re[0][k], -overlap.im[0][k], inverse, k);
    }
    inverse.re[c][c] = 1;
  }

  /** The share of the target's energy in the span. */
  public double captured() {
    return coordinates.energy();
  }

  /** The plain least-squares solution. */
  public Dense baseband() {
    return Triangular.solveUpper(triangle, coordinates.copy());
  }

  /** The solution scaled so that the product has unit norm: the paper's equation (18). */
  public Dense basebandAtUnitPower() {
    Dense scaled = coordinates.copy();
    if (scaled.energy() < 1e-60) {
      // The span is orthogonal to the target, so all basebands are equally far from it.
      scaled.re[0][0] = 1;
    }
    return Triangular.solveUpper(triangle, scaled.scale(1 / scaled.norm()));
  }
}
