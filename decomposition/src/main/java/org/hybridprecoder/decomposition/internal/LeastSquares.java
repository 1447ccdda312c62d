package org.hybridprecoder.decomposition.internal;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.Basis;
import org.hybridprecoder.core.internal.Dense;
import org.hybridprecoder.core.internal.Triangular;

/** The best baseband matrix for fixed phases, by a rank-revealing QR factorisation. */
public final class LeastSquares {
  /**
   * A column with less than this share of its length outside the earlier ones counts as dependent.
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
   * column adds nothing to the span, so changing it cannot hurt. Every alphabet holds −x with x, so
   * one sign is flipped, at the element that the span covers least.
   */
  public static Dense repair(Dense phasors) {
    Basis basis = new Basis(phasors.rows, phasors.columns);
    for (int c = 0; c < phasors.columns; c++) {
      if (!basis.add(phasors, c, DEPENDENT)) {
        Dense byElement = basis.vectors().adjoint();
        int element =
            IntStream.range(0, phasors.rows)
                .boxed()
                .min(Comparator.comparingDouble(byElement::energy))
                .orElseThrow();
        phasors.set(element, c, 0.0 - phasors.re[c][element], 0.0 - phasors.im[c][element]);
        basis.add(phasors, c, 0);
      }
    }
    return basis.vectors();
  }

  /** DecpErr at equal power, from the share of the target's energy that a span holds. */
  public static double errorAt(double captured) {
    return Math.sqrt(Math.max(0, 2 - 2 * Math.sqrt(captured)));
  }

  /** DecpErr of this fit, to about 1e-8. */
  public double error() {
    return errorAt(coordinates.energy());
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
