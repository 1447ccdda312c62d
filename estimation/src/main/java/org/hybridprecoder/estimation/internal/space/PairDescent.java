package org.hybridprecoder.estimation.internal.space;

import java.util.List;
import java.util.function.BiConsumer;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.optimise.BoxStep;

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

  /** From this correlation on, 1 − ρ has lost too many digits. */
  private static final double CLOSE = 0.999;

  private final Beams beams;
  private final Lattice grid;
  private final int dimension;
  private final BiConsumer<Point, Dense> interpolator;
  private final BoxStep box;
  private final LineProducts products = new LineProducts();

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
  private double unlikeness;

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
    beams.observable.see(sample);
    return seenToTangents(point, sample);
  }

  private Dense seenToTangents(Point point, Dense sample) {
    Observable.turns(sample);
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
    descend(
        beams.observable.dependsOnTruth()
            ? linearise(false)
            : dimension == 1
                ? onALine(
                    ofTruth, truthColumn, ofRival, rivalColumn, 1 / grid.step(0), 1 / grid.step(0))
                : linearise(ofTruth, truthColumn, ofRival, rivalColumn));
    boolean highest = true;
    for (int a = 0; a < dimension; a++) {
      highest &=
          (at[a] > low[a] || at[a] == grid.low(a)) && (at[a] < high[a] || at[a] == grid.high(a));
    }
    Point first = Point.of(at, 0, dimension);
    Point second = Point.of(at, dimension, dimension);
    return new Sidelobe(first, second, beams.region.space().distance(first, second), highest);
  }

  /** About that of the last pair. */
  double unlikeness() {
    return Math.max(0, unlikeness);
  }

  private void descend(double first) {
    unlikeness = first;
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
    Point[] points = {Point.of(trial, 0, dimension), Point.of(trial, dimension, dimension)};
    for (int side = 0; side < 2; side++) {
      if (exact) {
        sides.get(side).assign(beams.samples(List.of(points[side])).get(0));
      } else {
        interpolator.accept(points[side], sides.get(side));
      }
    }
    beams.observable.seePair(sides.get(0), sides.get(1));
    if (dimension == 1) {
      ParameterSpace space = beams.region.space();
      return onALine(
          tangents, 0, tangents, 2, space.scale(points[0], 0), space.scale(points[1], 0));
    }
    seenToTangents(points[0], sides.get(0));
    seenToTangents(points[1], sides.get(1));
    return linearise(tangents, 0, tangents, 1 + dimension);
  }

  /**
   * A step of the descent for one coordinate, from samples at any length, whose slopes count by a
   * factor each. One pass makes all inner products; a dozen short ones took a tenth of a wide
   * sector's design.
   */
  private double onALine(Dense truth, int t, Dense rival, int r, double perTruth, double perRival) {
    products.of(truth, t, rival, r);
    box.gradient[0] = -perTruth * products.truthSlope;
    box.gradient[1] = -perRival * products.rivalSlope;
    box.hessian[0][0] = perTruth * perTruth * products.truthTurn;
    box.hessian[1][1] = perRival * perRival * products.rivalTurn;
    box.hessian[0][1] = -perTruth * perRival * products.bothSlopes;
    box.hessian[1][0] = box.hessian[0][1];
    bound();
    return products.correlation < CLOSE
        ? 2 * (1 - products.correlation)
        : truth.distance(t, rival, r) / (truth.energy(t) + Double.MIN_NORMAL);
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
    bound();
    return size < CLOSE ? 2 * (1 - size) : truth.distance(t, rival, r);
  }

  private void bound() {
    for (int k = 0; k < at.length; k++) {
      double step = grid.step(k < dimension ? k : k - dimension);
      box.low[k] = Math.max(-step, low[k] - trial[k]);
      box.high[k] = Math.min(step, high[k] - trial[k]);
    }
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

  /**
   * The inner products of two points' tangents along a line, with the rival turned onto the truth.
   */
  private static final class LineProducts {
    double correlation;

    /** Of each one's turn with the other's pilots, of both turns, and of each turn with itself. */
    double truthSlope;

    double rivalSlope;
    double bothSlopes;
    double truthTurn;
    double rivalTurn;

    /**
     * The truth has the pilots g and their slope h, and the rival u and v. A sum's name has its
     * conjugated factor first.
     */
    void of(Dense truth, int t, Dense rival, int r) {
      double[] gr = truth.re[t];
      double[] gi = truth.im[t];
      double[] hr = truth.re[t + 1];
      double[] hi = truth.im[t + 1];
      double[] ur = rival.re[r];
      double[] ui = rival.im[r];
      double[] vr = rival.re[r + 1];
      double[] vi = rival.im[r + 1];
      double gg = Double.MIN_NORMAL;
      double hh = 0;
      double uu = Double.MIN_NORMAL;
      double vv = 0;
      double ghRe = 0;
      double ghIm = 0;
      double uvRe = 0;
      double uvIm = 0;
      double ugRe = 0;
      double ugIm = 0;
      double uhRe = 0;
      double uhIm = 0;
      double vgRe = 0;
      double vgIm = 0;
      double vhRe = 0;
      double vhIm = 0;
      for (int m = 0; m < gr.length; m++) {
        gg += gr[m] * gr[m] + gi[m] * gi[m];
        hh += hr[m] * hr[m] + hi[m] * hi[m];
        uu += ur[m] * ur[m] + ui[m] * ui[m];
        vv += vr[m] * vr[m] + vi[m] * vi[m];
        ghRe += gr[m] * hr[m] + gi[m] * hi[m];
        ghIm += gr[m] * hi[m] - gi[m] * hr[m];
        uvRe += ur[m] * vr[m] + ui[m] * vi[m];
        uvIm += ur[m] * vi[m] - ui[m] * vr[m];
        ugRe += ur[m] * gr[m] + ui[m] * gi[m];
        ugIm += ur[m] * gi[m] - ui[m] * gr[m];
        uhRe += ur[m] * hr[m] + ui[m] * hi[m];
        uhIm += ur[m] * hi[m] - ui[m] * hr[m];
        vgRe += vr[m] * gr[m] + vi[m] * gi[m];
        vgIm += vr[m] * gi[m] - vi[m] * gr[m];
        vhRe += vr[m] * hr[m] + vi[m] * hi[m];
        vhIm += vr[m] * hi[m] - vi[m] * hr[m];
      }
      // A turn is a slope less its part along the pilots: h − αg, and v − βu.
      double alphaRe = ghRe / gg;
      double alphaIm = ghIm / gg;
      double betaRe = uvRe / uu;
      double betaIm = uvIm / uu;
      truthTurn = (hh - ghRe * alphaRe - ghIm * alphaIm) / gg;
      rivalTurn = (vv - uvRe * betaRe - uvIm * betaIm) / uu;
      uhRe -= ugRe * alphaRe - ugIm * alphaIm;
      uhIm -= ugRe * alphaIm + ugIm * alphaRe;
      vhRe -= vgRe * alphaRe - vgIm * alphaIm + betaRe * uhRe + betaIm * uhIm;
      vhIm -= vgRe * alphaIm + vgIm * alphaRe + betaRe * uhIm - betaIm * uhRe;
      vgRe -= betaRe * ugRe + betaIm * ugIm;
      vgIm -= betaRe * ugIm - betaIm * ugRe;
      double lengths = Math.sqrt(gg * uu) + Double.MIN_NORMAL;
      double overlap = Math.sqrt(ugRe * ugRe + ugIm * ugIm);
      double toUnit = 1 / (overlap * lengths + Double.MIN_NORMAL);
      correlation = overlap / lengths;
      truthSlope = toUnit * (uhRe * ugRe + uhIm * ugIm);
      rivalSlope = toUnit * (vgRe * ugRe + vgIm * ugIm);
      bothSlopes = toUnit * (vhRe * ugRe + vhIm * ugIm);
    }
  }
}
