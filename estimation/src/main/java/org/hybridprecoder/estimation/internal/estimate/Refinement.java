package org.hybridprecoder.estimation.internal.estimate;

import java.util.function.BiConsumer;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.optimise.BoxStep;
import org.hybridprecoder.estimation.internal.space.Lattice;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Region;

/**
 * Moves a point to the nearest minimum of the residual. The first step is Gauss-Newton's; strong
 * noise bends the residual otherwise, which BFGS updates learn. Not thread-safe.
 */
final class Refinement {
  /**
   * It ends when a step promises less than this share of the residual: about a hundredth of the
   * estimate's deviation.
   */
  private static final double SETTLED = 2e-6;

  private static final int MOST_STEPS = 24;
  private static final double RETREAT = 0.3;

  private final int user;
  private final ParameterSpace space;
  private final Lattice grid;
  private final int dimension;
  private final Dense sample;
  private final Dense residual;
  private final BoxStep box;
  private final double[] gradient;

  /** The squared gain of the last point that was tried. */
  private double gain;

  Refinement(int user, Region region, int pilots) {
    space = region.space();
    this.user = user;
    grid = region.grid();
    dimension = grid.dimension();
    sample = new Dense(pilots, 1 + dimension);
    residual = new Dense(pilots, 1);
    box = new BoxStep(dimension);
    gradient = new double[dimension];
  }

  /** {@code model} overwrites a sample with a point's, as the receiver sees it. */
  Fit from(Point start, Dense received, BiConsumer<Point, Dense> model) {
    double first = tryAt(start, received, model);
    Fit best = new Fit(user, start, gain, first);
    startCurvature();
    System.arraycopy(gradient, 0, box.gradient, 0, dimension);
    double reach = 1;
    double[] at = new double[dimension];
    for (int count = 0; count < MOST_STEPS; count++) {
      for (int a = 0; a < dimension; a++) {
        at[a] = best.point().along(a);
        box.low[a] = Math.max(-reach * grid.step(a), grid.low(a) - at[a]);
        box.high[a] = Math.min(reach * grid.step(a), grid.high(a) - at[a]);
      }
      double promised = box.solve();
      if (!(promised > SETTLED * best.residual())) {
        break;
      }
      double length = 0;
      for (int a = 0; a < dimension; a++) {
        at[a] = box.moved(a, at[a], grid.low(a), grid.high(a));
        length = Math.max(length, Math.abs(box.step[a]) / grid.step(a));
      }
      Point next = Point.of(at);
      double value = tryAt(next, received, model);
      if (value < best.residual()) {
        best = new Fit(user, next, gain, value);
        learnCurvature();
        System.arraycopy(gradient, 0, box.gradient, 0, dimension);
        reach = Math.min(1, 2 * reach);
      } else {
        reach = RETREAT * length;
      }
    }
    return best;
  }

  /** Returns the residual, and leaves half its gradient by the angles. */
  private double tryAt(Point point, Dense received, BiConsumer<Point, Dense> model) {
    model.accept(point, sample);
    for (int a = 0; a < dimension; a++) {
      sample.scaleColumn(1 + a, space.scale(point, a));
    }
    Complex best = sample.inner(0, received, 0).divide(sample.energy(0) + Double.MIN_NORMAL);
    gain = best.getReal() * best.getReal() + best.getImaginary() * best.getImaginary();
    residual.assign(received).addColumn(0, -best.getReal(), -best.getImaginary(), sample, 0);
    for (int a = 0; a < dimension; a++) {
      Complex along = residual.inner(0, sample, 1 + a);
      gradient[a] = along.getImaginary() * best.getImaginary() - along.getReal() * best.getReal();
    }
    return residual.energy(0);
  }

  private void startCurvature() {
    double energy = sample.energy(0) + Double.MIN_NORMAL;
    for (int a = 0; a < dimension; a++) {
      Complex along = sample.inner(0, sample, 1 + a).divide(energy);
      sample.addColumn(1 + a, -along.getReal(), -along.getImaginary(), sample, 0);
      for (int b = 0; b <= a; b++) {
        box.hessian[a][b] = gain * sample.inner(1 + a, sample, 1 + b).getReal();
        box.hessian[b][a] = box.hessian[a][b];
      }
    }
  }

  private void learnCurvature() {
    double[] expected = new double[dimension];
    double curvature = 0;
    double assumed = 0;
    for (int a = 0; a < dimension; a++) {
      for (int b = 0; b < dimension; b++) {
        expected[a] += box.hessian[a][b] * box.step[b];
      }
      assumed += expected[a] * box.step[a];
      curvature += (gradient[a] - box.gradient[a]) * box.step[a];
    }
    for (int a = 0; a < dimension; a++) {
      for (int b = 0; b < dimension; b++) {
        // Where the residual bends downwards, only longer steps can be learnt.
        box.hessian[a][b] =
            curvature > 0
                ? box.hessian[a][b]
                    + (gradient[a] - box.gradient[a]) * (gradient[b] - box.gradient[b]) / curvature
                    - expected[a] * expected[b] / assumed
                : RETREAT * box.hessian[a][b];
      }
    }
  }
}
