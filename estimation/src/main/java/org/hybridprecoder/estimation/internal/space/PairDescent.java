package org.hybridprecoder.estimation.internal.space;

import java.util.List;
import java.util.function.BiConsumer;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.numerics.internal.linalg.Dense;
import org.hybridprecoder.numerics.internal.optimise.BoxStep;

/**
 * Moves a true point and its rival to where their pilots are likest, by Gauss-Newton steps in the
 * coordinates of both. It works on <i>tangents</i>: the pilots at unit length, with how they turn
 * in a step of the grid along each axis. Not thread-safe.
 */
final class PairDescent {
  /**
   * A step that gains less than this share is taken unchecked, and is the last. At a fifth, designs
   * for wide sectors get worse.
   */
  private static final double SETTLED = 0.05;

  private static final int MOST_STEPS = 8;

  private final Beams beams;
  private final Lattice grid;
  private final int dimension;
  private final BiConsumer<Point, Dense> interpolator;
  private final BoxStep box;

  /** The truth's tangents, and then the rival's. */
  private final Dense tangents;

  private final List<Dense> sides;

  /**
   * The coordinates of the truth, and then of the rival: where they are, where they are tried, and
   * where they may be.
   */
  private final double[] at;

  private final double[] trial;
  private final double[] low;
  private final double[] high;

  PairDescent(Beams beams) {
    this.beams = beams;
    grid = beams.region.grid();
    dimension = grid.dimension();
    interpolator = beams.interpolator();
    box = new BoxStep(2 * dimension);
    tangents = new Dense(beams.samples.rows, 2 * (1 + dimension));
    sides =
        List.of(tangents.view(0, 1 + dimension), tangents.view(1 + dimension, tangents.columns));
    at = new double[2 * dimension];
    trial = at.clone();
    low = at.clone();
    high = at.clone();
    for (int a = 0; a < dimension; a++) {
      low[dimension + a] = grid.low(a);
      high[dimension + a] = grid.high(a);
    }
  }

  /** Overwrites the sample of a point with its tangents. */
  Dense toTangents(Point point, Dense sample) {
    beams.observable.turns(sample);
    for (int a = 0; a < dimension; a++) {
      sample.scaleColumn(1 + a, grid.step(a) * beams.region.space().scale(point, a));
    }
    return sample;
  }

  /**
   * The pair near two points, whose tangents begin at a column of a matrix each.
   *
   * @param reach the steps of the grid by which the truth may move
   */
  Sidelobe from(
      Point truth,
      Dense ofTruth,
      int truthColumn,
      double reach,
      Point rival,
      Dense ofRival,
      int rivalColumn) {
    for (int a = 0; a < dimension; a++) {
      at[a] = truth.along(a);
      at[dimension + a] = rival.along(a);
      low[a] = grid.inside(a, at[a] - reach * grid.step(a));
      high[a] = grid.inside(a, at[a] + reach * grid.step(a));
    }
    System.arraycopy(at, 0, trial, 0, at.length);
    descend(linearise(ofTruth, truthColumn, ofRival, rivalColumn));
    boolean highest = true;
    for (int a = 0; a < dimension; a++) {
      highest &=
          (at[a] > low[a] || at[a] == grid.low(a)) && (at[a] < high[a] || at[a] == grid.high(a));
    }
    Point first = Point.of(at, 0, dimension);
    Point second = Point.of(at, dimension, dimension);
    return new Sidelobe(first, second, beams.region.space().distance(first, second), highest);
  }

  private void descend(double first) {
    double unlikeness = first;
    double blur = beams.interpolationError() * beams.interpolationError();
    boolean exact = false;
    for (int count = 1; count <= MOST_STEPS; count++) {
      double gain = box.solve();
      for (int k = 0; k < at.length; k++) {
        trial[k] = box.moved(k, at[k], low[k], high[k]);
      }
      boolean turnsExact = !exact && unlikeness - gain < beams.finest && beams.finest > 0;

      boolean settled =
          !turnsExact && (gain < SETTLED * unlikeness || (!exact && unlikeness < blur));
      exact |= turnsExact;
      double next = settled ? 0 : linearise(exact);
      if (!settled && !turnsExact && !(next < unlikeness)) {
        return;
      }
      System.arraycopy(trial, 0, at, 0, at.length);
      if (settled) {
        return;
      }
      unlikeness = next;
    }
  }

  private double linearise(boolean exact) {
    for (int side = 0; side < 2; side++) {
      Point point = Point.of(trial, side * dimension, dimension);
      if (exact) {
        sides.get(side).assign(beams.samples(List.of(point)).get(0));
      } else {
        interpolator.accept(point, sides.get(side));
      }
      toTangents(point, sides.get(side));
    }
    return linearise(tangents, 0, tangents, 1 + dimension);
  }

  /**
   * Sets up the step from the trial points, and returns the squared distance of their pilots there.
   */
  private double linearise(Dense truth, int t, Dense rival, int r) {
    // The rival is turned in phase onto the truth, so that only their difference is left.
    Complex overlap = rival.inner(r, truth, t);
    double size =
        Math.sqrt(
                overlap.getReal() * overlap.getReal()
                    + overlap.getImaginary() * overlap.getImaginary())
            + Double.MIN_NORMAL;
    double re = overlap.getReal() / size;
    double im = overlap.getImaginary() / size;
    for (int a = 0; a < dimension; a++) {
      box.gradient[a] = -between(truth, t + 1 + a, rival, r, re, im) / grid.step(a);
      box.gradient[dimension + a] = -between(truth, t, rival, r + 1 + a, re, im) / grid.step(a);
      for (int b = 0; b < dimension; b++) {
        double perSteps = 1 / (grid.step(a) * grid.step(b));
        box.hessian[a][dimension + b] =
            -perSteps * between(truth, t + 1 + a, rival, r + 1 + b, re, im);
        box.hessian[dimension + b][a] = box.hessian[a][dimension + b];
        box.hessian[a][b] =
            b < a ? box.hessian[b][a] : perSteps * within(truth, t + 1 + a, t + 1 + b);
        box.hessian[dimension + a][dimension + b] =
            b < a
                ? box.hessian[dimension + b][dimension + a]
                : perSteps * within(rival, r + 1 + a, r + 1 + b);
      }
    }
    for (int k = 0; k < at.length; k++) {
      double step = grid.step(k < dimension ? k : k - dimension);
      box.low[k] = Math.max(-step, low[k] - trial[k]);
      box.high[k] = Math.min(step, high[k] - trial[k]);
    }
    // Near a perfect match, 1 − ρ has lost its digits.
    return size < 0.999 ? 2 * (1 - size) : truth.distance(t, rival, r);
  }

  private static double within(Dense tangents, int one, int other) {
    return one == other ? tangents.energy(one) : between(tangents, one, tangents, other, 1, 0);
  }

  /** The real inner product of one column with another that is turned by a phasor. */
  static double between(Dense first, int one, Dense second, int other, double re, double im) {
    double[] xr = first.re[one];
    double[] xi = first.im[one];
    double[] yr = second.re[other];
    double[] yi = second.im[other];
    double along = 0;
    double across = 0;
    for (int m = 0; m < xr.length; m++) {
      along += xr[m] * yr[m] + xi[m] * yi[m];
      across += xr[m] * yi[m] - xi[m] * yr[m];
    }
    return along * re - across * im;
  }
}
