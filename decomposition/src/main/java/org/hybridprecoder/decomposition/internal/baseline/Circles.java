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

  private static final int MOST_HALVINGS = 30;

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

  /** Overwrites {@link Fit#pull} at a point with the gradient there. */
  static Dense gradient(Dense point, Dense pull) {
    return project(point, pull.scale(2));
  }

  /** Overwrites {@code out} with the point that a step along a tangent leads to. */
  static Dense retract(Dense point, Dense tangent, double length, Dense out) {
    return CONTINUOUS.round(out.assign(point).add(length, tangent));
  }

  /**
   * Polak-Ribière steps with an Armijo line search, in place, until the gradient has fallen a
   * hundredfold. One product gives both the cost at a point and its gradient.
   */
  static void minimise(Fit fit, Dense point) {
    Dense gradient = fit.pull(point);
    double cost = fit.cost(point, gradient);
    Dense direction = gradient(point, gradient).copy().scale(-1);
    double energy = gradient.energy();
    double enough = Math.max(1e-4 * energy, 1e-22);
    Dense next = point.copy();
    Dense pull = point.copy();
    for (int step = 0; step < MOST_STEPS && energy > enough; step++) {
      double slope = gradient.realInner(direction);
      double length = -slope / (2 * pull.assignProduct(direction, fit.gram).realInner(direction));
      double before = cost;
      for (int halving = 0; ; halving++, length /= 2) {
        cost = fit.cost(retract(point, direction, length, next), fit.pull(next, pull));
        if (cost <= before + ARMIJO * length * slope) {
          break;
        }
        if (halving == MOST_HALVINGS) {
          return;
        }
      }
      point.assign(next);
      if (step + 1 < MOST_STEPS) {
        double nextEnergy = gradient(point, pull).energy();
        double memory = Math.max(0, (nextEnergy - pull.realInner(gradient)) / energy);
        energy = nextEnergy;
        project(point, direction).scale(memory).add(-1, gradient.assign(pull));
        if (gradient.realInner(direction) >= 0) {
          direction.assign(gradient).scale(-1);
        }
      }
    }
  }
}
