package org.hybridprecoder.decomposition.internal.baseline;

import java.util.OptionalInt;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.decomposition.internal.Fit;
import org.hybridprecoder.decomposition.internal.hardware.Alphabet;

/**
 * The product of unit circles on which infinitely fine phases live, and conjugate gradients on it.
 */
final class Circles {
  private static final Alphabet CONTINUOUS = Alphabet.of(OptionalInt.empty());

  /** F_BB changes after every call, so solving further would buy little. */
  private static final int MOST_STEPS = 4;

  private static final double ARMIJO = 1e-4;

  private Circles() {}

  /** Overwrites a matrix with its part that is tangent at a point. */
  static Dense project(Dense point, Dense vector) {
    for (int c = 0; c < point.columns; c++) {
      double[] xr = point.re[c];
      double[] xi = point.im[c];
      double[] vr = vector.re[c];
      double[] vi = vector.im[c];
      for (int n = 0; n < point.rows; n++) {
        double radial = xr[n] * vr[n] + xi[n] * vi[n];
        vr[n] -= radial * xr[n];
        vi[n] -= radial * xi[n];
      }
    }
    return vector;
  }

  static Dense gradient(Fit fit, Dense point) {
    return project(point, fit.pull(point).scale(2));
  }

  static Dense retract(Dense point, Dense tangent, double length) {
    return CONTINUOUS.round(point.copy().add(length, tangent));
  }

  /**
   * Polak-Ribière steps with an Armijo line search, in place, until the gradient has fallen a
   * hundredfold.
   */
  static void minimise(Fit fit, Dense point) {
    Dense gradient = gradient(fit, point);
    Dense direction = gradient.copy().scale(-1);
    double enough = Math.max(1e-4 * gradient.energy(), 1e-22);
    double cost = fit.cost(point);
    for (int step = 0; step < MOST_STEPS && gradient.energy() > enough; step++) {
      double slope = gradient.realInner(direction);
      double length = -slope / (2 * direction.times(fit.gram).realInner(direction));
      Dense next = retract(point, direction, length);
      double nextCost = fit.cost(next);
      for (int halving = 0; !(nextCost <= cost + ARMIJO * length * slope); halving++) {
        if (halving == 30) {
          return;
        }
        length /= 2;
        next = retract(point, direction, length);
        nextCost = fit.cost(next);
      }
      cost = nextCost;
      Dense nextGradient = gradient(fit, point.assign(next));
      double memory =
          Math.max(
              0, (nextGradient.energy() - nextGradient.realInner(gradient)) / gradient.energy());
      gradient = nextGradient;
      project(point, direction).scale(memory).add(-1, gradient);
      if (gradient.realInner(direction) >= 0) {
        direction.assign(gradient).scale(-1);
      }
    }
  }
}
