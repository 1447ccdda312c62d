package org.hybridprecoder.estimation.internal.region;

import java.util.List;
import java.util.function.BiConsumer;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.estimation.internal.scan.Lattice;
import org.hybridprecoder.numerics.internal.linalg.Dense;
import org.hybridprecoder.numerics.internal.optimise.BoxStep;

/**
 * Moves a true direction and its rival to where their pilots are likest, by Gauss-Newton steps in
 * their four angles. Not thread-safe.
 */
final class PairDescent {
  /** A step that gains less than this share is taken unchecked, and is the last. */
  private static final double SETTLED = 0.03;

  private static final int MOST_STEPS = 8;

  private final PatchView view;
  private final Lattice grid;
  private final BiConsumer<Direction, Dense> interpolator;
  private final BoxStep box = new BoxStep(4);

  /** The truth's sample and the rival's. */
  private final List<Dense> samples;

  /**
   * The azimuth and the elevation of the truth, and then of the rival: where they are, and where
   * they may be.
   */
  final double[] angles = new double[4];

  final double[] low = new double[4];
  final double[] high = new double[4];
  private final double[] trial = new double[4];

  PairDescent(PatchView view, int pilots) {
    this.view = view;
    grid = view.region.grid();
    interpolator = view.interpolator();
    samples = List.of(new Dense(pilots, 3), new Dense(pilots, 3));
  }

  /** Overwrites the angles, and returns about the unlikeness there. */
  double descend() {
    System.arraycopy(angles, 0, trial, 0, 4);
    double best = Double.POSITIVE_INFINITY;
    boolean exact = false;
    for (int count = 0; count < MOST_STEPS; count++) {
      double unlikeness = linearise(exact);
      if (!(unlikeness < best)) {
        return best;
      }
      System.arraycopy(trial, 0, angles, 0, 4);
      double gain = box.solve();
      for (int k = 0; k < 4; k++) {
        trial[k] = box.moved(k, angles[k], low[k], high[k]);
      }
      boolean turnsExact = !exact && unlikeness - gain < view.finest && view.finest > 0;
      if (!turnsExact
          && (gain < SETTLED * unlikeness
              || (!exact && unlikeness < Math.pow(view.interpolationError(), 2)))) {
        System.arraycopy(trial, 0, angles, 0, 4);
        return Math.max(0, unlikeness - gain);
      }
      best = turnsExact && count < MOST_STEPS - 1 ? Double.POSITIVE_INFINITY : unlikeness;
      exact |= turnsExact;
    }
    return best;
  }

  /** Sets up the step from the trial angles, and returns the unlikeness there. */
  private double linearise(boolean exact) {
    for (int side = 0; side < 2; side++) {
      Direction direction = new Direction(trial[2 * side], trial[2 * side + 1]);
      Dense sample = samples.get(side);
      if (exact) {
        sample.assign(view.samples(List.of(direction)).get(0));
      } else {
        interpolator.accept(direction, sample);
      }
      view.sight.turns(sample);
      sample.scaleColumn(1, view.region.arc(direction));
    }
    // The rival is turned in phase onto the truth, so that only their difference is left.
    Complex overlap = samples.get(1).inner(0, samples.get(0), 0);
    double size =
        Math.sqrt(
                overlap.getReal() * overlap.getReal()
                    + overlap.getImaginary() * overlap.getImaginary())
            + Double.MIN_NORMAL;
    double re = overlap.getReal() / size;
    double im = overlap.getImaginary() / size;
    for (int a = 0; a < 2; a++) {
      box.gradient[a] = -between(1 + a, 0, re, im);
      box.gradient[2 + a] = -between(0, 1 + a, re, im);
      for (int b = 0; b < 2; b++) {
        box.hessian[a][2 + b] = -between(1 + a, 1 + b, re, im);
        box.hessian[2 + b][a] = box.hessian[a][2 + b];
      }
      Dense own = samples.get(a);
      box.hessian[2 * a][2 * a] = own.energy(1);
      box.hessian[2 * a + 1][2 * a + 1] = own.energy(2);
      box.hessian[2 * a][2 * a + 1] = own.inner(1, own, 2).getReal();
      box.hessian[2 * a + 1][2 * a] = box.hessian[2 * a][2 * a + 1];
    }
    for (int k = 0; k < 4; k++) {
      box.low[k] = Math.max(-grid.step(k % 2), low[k] - trial[k]);
      box.high[k] = Math.min(grid.step(k % 2), high[k] - trial[k]);
    }
    return samples.get(0).distance(0, samples.get(1), 0);
  }

  /** The real inner product of a column of the truth's sample with one of the turned rival's. */
  private double between(int ofTruth, int ofRival, double re, double im) {
    Complex product = samples.get(0).inner(ofTruth, samples.get(1), ofRival);
    return product.getReal() * re - product.getImaginary() * im;
  }
}
