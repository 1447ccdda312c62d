package org.hybridprecoder.decomposition.internal.baseline;

import java.util.OptionalInt;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.decomposition.internal.BasebandFit;
import org.hybridprecoder.decomposition.internal.hardware.Alphabet;

/**
 * Conjugate gradients on the product of unit circles, where infinitely fine phases live. A tangent
 * at a phasor x is j x times a real rate of turning, so the gradient and the direction are real.
 */
final class Circles {
  private static final Alphabet CONTINUOUS = Alphabet.of(OptionalInt.empty());

  /** F_BB changes after every call, so solving further would buy little. */
  private static final int MOST_STEPS = 4;

  private static final double ARMIJO = 1e-4;

  private static final int MOST_HALVINGS = 30;

  private final BasebandFit fit;
  private final Dense point;

  /** Rates at the point, one column after another. */
  private final double[] gradient;

  private final double[] direction;

  /** The direction as a change of the phasors. */
  final Dense tangent;

  /** The point that was tried last, and half the Euclidean gradient there. */
  private final Dense trial;

  private final Dense pull;

  /** At the point: the cost less its constant, and the gradient's squared norm. */
  private double cost;

  private double energy;

  /** Starts at a point, which it will move in place. */
  Circles(BasebandFit fit, Dense point) {
    this.fit = fit;
    this.point = point;
    gradient = new double[point.rows * point.columns];
    direction = new double[gradient.length];
    tangent = new Dense(point.rows, point.columns);
    trial = point.copy();
    pull = new Dense(point.rows, point.columns);
    cost = fit.costAndPull(point, pull);
    carryToTrial();
  }

  /**
   * Polak-Ribière steps with an Armijo line search, until the gradient has fallen a hundredfold.
   */
  void minimise() {
    double enough = Math.max(1e-4 * energy, 1e-22);
    double memory = 0;
    for (int step = 1; energy > enough; step++) {
      double slope = aim(memory);
      if (!searchLine(slope < 0 ? slope : aim(0))) {
        return;
      }
      if (step == MOST_STEPS) {
        point.assign(trial);
        return;
      }
      double before = energy;
      double overlap = carryToTrial();
      point.assign(trial);
      memory = Math.max(0, (energy - overlap) / before);
    }
  }

  /** Aims down the gradient, plus a share of the last direction, and returns the slope that way. */
  double aim(double memory) {
    double slope = 0;
    for (int c = 0; c < point.columns; c++) {
      double[] xr = point.re[c];
      double[] xi = point.im[c];
      double[] tr = tangent.re[c];
      double[] ti = tangent.im[c];
      int first = c * xr.length;
      for (int n = 0; n < xr.length; n++) {
        double rate = memory * direction[first + n] - gradient[first + n];
        slope += rate * gradient[first + n];
        direction[first + n] = rate;
        tr[n] = -rate * xi[n];
        ti[n] = rate * xr[n];
      }
    }
    return slope;
  }

  /** Halves the step that would be best off the circles, until the trial gains enough. */
  private boolean searchLine(double slope) {
    double length = -slope / (2 * pull.assignProduct(tangent, fit.gram).realInner(tangent));
    for (int halving = 0; halving <= MOST_HALVINGS; halving++, length /= 2) {
      CONTINUOUS.round(trial.assignSum(1, point, length, tangent));
      double there = fit.costAndPull(trial, pull);
      if (there <= cost + ARMIJO * length * slope) {
        cost = there;
        return true;
      }
    }
    return false;
  }

  /**
   * Takes the gradient at the trial, and projects the direction on the tangents there. Returns the
   * inner product of the new gradient and the old one.
   */
  private double carryToTrial() {
    double squares = 0;
    double overlap = 0;
    for (int c = 0; c < point.columns; c++) {
      double[] xr = point.re[c];
      double[] xi = point.im[c];
      double[] yr = trial.re[c];
      double[] yi = trial.im[c];
      double[] pr = pull.re[c];
      double[] pi = pull.im[c];
      int first = c * xr.length;
      for (int n = 0; n < xr.length; n++) {
        double cos = xr[n] * yr[n] + xi[n] * yi[n];
        double rate = 2 * (yr[n] * pi[n] - yi[n] * pr[n]);
        squares += rate * rate;
        overlap += rate * cos * gradient[first + n];
        gradient[first + n] = rate;
        direction[first + n] *= cos;
      }
    }
    energy = squares;
    return overlap;
  }
}
