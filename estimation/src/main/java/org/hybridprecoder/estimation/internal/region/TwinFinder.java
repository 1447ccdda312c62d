package org.hybridprecoder.estimation.internal.region;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.estimation.internal.scan.Beams;
import org.hybridprecoder.estimation.internal.scan.Likeness;
import org.hybridprecoder.numerics.internal.linalg.Dense;
import org.hybridprecoder.numerics.internal.number.Angles;

/**
 * Finds twins in a sector. The <i>unlikeness</i> 1 − ρ² of a true angle's pilots and those of every
 * angle of the grid is one row; each distant minimum of it is placed between the grid's angles by a
 * quadratic, and a deep one by Gauss-Newton steps as well. Not thread-safe.
 */
final class TwinFinder {
  /** A minimum within this many steps of the true angle is the true angle. */
  private static final double OWN_LOBE = 1.5;

  /**
   * The turn of the pilots, in radians, after which a Gaussian main lobe has fallen to a
   * correlation of one half.
   */
  static final double MAIN_LOBE = 1.18;

  /** At eight samples a beamwidth, the quadratic's value is good to this much. */
  private static final double QUADRATIC_ERROR = 0.02;

  /** Below this unlikeness that error would be a large part of it. */
  private static final double DEEP = 0.06;

  /** Below this, the error of interpolating the pilots would pass for unlikeness. */
  private static final double PERFECT = 1e-6;

  /**
   * Pilots with less energy over the noise cannot tell such twins from perfect ones, so
   * interpolation will do.
   */
  private static final double STRONG = 0.03 / PERFECT;

  /** A step that gains less than this share is taken unchecked, and is the last. */
  private static final double SETTLED = 0.05;

  private static final int MOST_STEPS = 6;

  private final SectorRegion region;
  private final Beams beams;
  private final Sight sight;
  private final double[] angles;
  private final double step;
  private final boolean strong;

  private final Likeness likeness;
  private final Dense seen;
  private final Dense overlap;
  private final Dense truth;
  private final Dense rival;

  /** The sine of the angle by which the pilots turn from each angle of the grid to a neighbour. */
  private final double[] turns;

  /** The last three rows of the grid, at their index modulo 3. */
  private final double[][] rows;

  private final int[] rowIndices = {-1, -1, -1};

  TwinFinder(SectorRegion region, Beams beams, Sight sight) {
    this.region = region;
    this.sight = sight;
    this.beams = beams;
    angles = beams.grid.angles;
    step = angles[1] - angles[0];
    Dense g = beams.sampled.steering();
    strong = IntStream.range(0, angles.length).anyMatch(k -> g.energy(k) > STRONG);
    seen = sight.seeAll(g);
    likeness = new Likeness(seen);
    overlap = likeness.scratch();
    truth = new Dense(g.rows, 2);
    rival = new Dense(g.rows, 2);
    rows = new double[3][angles.length];
    turns = new double[angles.length];
    for (int k = 1; k < angles.length; k++) {
      turns[k] = Math.sqrt(seen.distance(k, seen, k - 1) / (seen.energy(k) + Double.MIN_NORMAL));
      turns[k - 1] = Math.max(turns[k - 1], turns[k]);
    }
  }

  /** Overwrites two columns with the pilots at two angles. */
  void pilots(double truthRad, double rivalRad, Dense out) {
    beams.interpolate(truthRad, out, 0);
    beams.interpolate(rivalRad, out, 1);
    if (strong && sight.unlikeness(out) < PERFECT) {
      out.assign(beams.exactly(truthRad, rivalRad).steering());
    }
  }

  /** For the true angles within half a step of one of the grid. Ascending indices cost least. */
  List<Twin> around(int index, Region.Relevance relevance) {
    int middle = Math.max(1, Math.min(angles.length - 2, index));
    double[][] three = {row(middle - 1), row(middle), row(middle + 1)};
    return find(
        three[index - middle + 1],
        three,
        angles[middle],
        Math.max(angles[0], angles[index] - step / 2),
        Math.min(angles[angles.length - 1], angles[index] + step / 2),
        relevance);
  }

  /** For exactly one true angle, whose pilots are the sample's first column. */
  List<Twin> of(double angleRad, Dense sample, Region.Relevance relevance) {
    rowIndices[0] = -1;
    double[] row = likeness.unlikeness(sight.seeAll(sample.view(0, 1)), 0, overlap, rows[0]);
    return find(row, new double[][] {row, row, row}, angleRad, angleRad, angleRad, relevance);
  }

  private double[] row(int index) {
    if (rowIndices[index % 3] != index) {
      rowIndices[index % 3] = index;
      likeness.unlikeness(seen, index, overlap, rows[index % 3]);
    }
    return rows[index % 3];
  }

  /**
   * The three rows are a step apart, the middle one at {@code centre}; the truth may lie from
   * {@code low} to {@code high}.
   */
  private List<Twin> find(
      double[] row,
      double[][] three,
      double centre,
      double low,
      double high,
      Region.Relevance relevance) {
    List<Twin> twins = new ArrayList<>();
    int last = angles.length - 1;

    double middle = (low + high) / 2;
    double ceiling = relevance.mostUnlike(angles[last] - angles[0]);
    // Most of a row is too unlike to matter, even at a better true angle half a step away.
    double turn = turns[nearest(middle)];
    double reach = ceiling + turn / 2 + turn * turn + QUADRATIC_ERROR;
    for (int k = 0; k <= last; k++) {
      if (row[k] - turns[k] * turns[k] > reach) {
        continue;
      }
      if (isMinimum(row, k, middle)) {
        place(three, centre, low, high, k, relevance, twins);
      } else if (row[k] < ceiling && k > 0 && k < last - 1 && isShoulder(row, k, middle)) {
        double apart = Angles.apart(middle, angles[k]);
        if (row[k] < relevance.mostUnlike(apart)) {
          twins.add(new Twin(region.at(middle), region.at(angles[k]), apart, false));
        }
      }
    }
    if (twins.isEmpty() && relevance.wantsLikest()) {
      IntStream.rangeClosed(0, last)
          .filter(k -> isMinimum(row, k, middle))
          .reduce((likest, k) -> row[k] < row[likest] ? k : likest)
          .ifPresent(
              k -> place(three, centre, low, high, k, apart -> Double.POSITIVE_INFINITY, twins));
    }
    return twins;
  }

  /** Whether an angle far from the true one would draw estimates to itself. */
  private boolean isMinimum(double[] row, int k, double truthRad) {
    int last = angles.length - 1;
    boolean dip = (k == 0 || row[k] < row[k - 1]) && (k == last || row[k] <= row[k + 1]);
    return (dip || ((k == 0 || k == last) && isPastLobe(row, truthRad, angles[k])))
        && isDistant(truthRad, angles[k]);
  }

  /**
   * Past the main lobe, the correlation can fall so slowly that noise carries the estimate to the
   * sector's edge, although no maximum lies on the way. So such an edge counts as a twin.
   */
  private boolean isPastLobe(double[] row, double truthRad, double edgeRad) {
    int k = Math.max(1, Math.min(angles.length - 2, nearest(truthRad)));
    double turnPerStep = Math.sqrt(Math.max(0, row[k - 1] + row[k + 1] - 2 * row[k]) / 2);
    return turnPerStep * Angles.apart(truthRad, edgeRad) / step > MAIN_LOBE;
  }

  /**
   * Where the unlikeness rises most slowly, and more slowly than on average from the true angle,
   * estimates gather as they do at a minimum.
   */
  private boolean isShoulder(double[] row, int k, double truthRad) {
    double rise = row[k + 1] - row[k];
    double before = row[k] - row[k - 1] - rise;
    double after = row[k + 2] - row[k + 1] - rise;
    // One product rules out nearly every angle, and the processor predicts that.
    if (Math.min(before * after, rise * after) <= 0) {
      return false;
    }
    double away = (angles[k] - truthRad) / step;
    return away * rise > 0 && away * rise < row[k] && isDistant(truthRad, angles[k]);
  }

  private int nearest(double angleRad) {
    return (int)
        Math.max(0, Math.min(angles.length - 1, Math.round((angleRad - angles[0]) / step)));
  }

  private boolean isDistant(double angleRad, double otherRad) {
    return Angles.apart(angleRad, otherRad) > OWN_LOBE * step;
  }

  private void place(
      double[][] three,
      double centre,
      double low,
      double high,
      int index,
      Region.Relevance relevance,
      List<Twin> twins) {
    int k = Math.max(1, Math.min(angles.length - 2, index));
    double[] here = three[1];
    Bowl bowl =
        new Bowl(
            (three[2][k] - three[0][k]) / 2,
            (here[k + 1] - here[k - 1]) / 2,
            three[2][k] + three[0][k] - 2 * here[k],
            (three[2][k + 1] + three[0][k - 1] - three[2][k - 1] - three[0][k + 1]) / 4,
            here[k + 1] + here[k - 1] - 2 * here[k]);
    // Where the pilots turn faster than usual, the quadratic is poorer in proportion.
    double doubt = QUADRATIC_ERROR + bowl.yy() * bowl.yy() / 4 + bowl.xx() * bowl.xx() / 4;
    double most = relevance.mostUnlike(Angles.apart(centre, angles[index]));
    double fromX = (low - centre) / step;
    double toX = (high - centre) / step;
    if (here[k] - bowl.mostDepth(toX > -fromX ? toX : -fromX) - doubt >= most) {
      return;
    }
    double fromY = Math.max(0, index - 1) - k;
    double toY = Math.min(angles.length - 1, index + 1) - k;
    double dx = bowl.lowestX(fromX, toX, fromY, toY);
    double dy = bowl.lowestY(dx, fromY, toY);
    double unlikeness = here[k] + bowl.at(dx, dy);
    if (most > 0 && unlikeness - doubt < most) {
      double[] pair = {
        clamped(centre + dx * step, low, high),
        clamped(angles[k] + dy * step, angles[0], angles[angles.length - 1])
      };
      if (unlikeness - doubt < DEEP) {
        descend(pair, low, high);
      }
      if (isDistant(pair[0], pair[1])) {
        boolean deepest =
            (pair[0] > low || low == angles[0])
                && (pair[0] < high || high == angles[angles.length - 1]);
        twins.add(
            new Twin(
                region.at(pair[0]), region.at(pair[1]), Angles.apart(pair[0], pair[1]), deepest));
      }
    }
  }

  private static double clamped(double angle, double low, double high) {
    // Rounding must not lift an angle off a border.
    double slack = 1e-9 * (high - low);
    return angle < low + slack ? low : angle > high - slack ? high : angle;
  }

  /** Moves a true angle and its rival to where their pilots are likest. */
  private void descend(double[] pair, double low, double high) {
    double best = Double.POSITIVE_INFINITY;
    double x = pair[0];
    double y = pair[1];
    boolean exact = false;
    for (int count = 0; count < MOST_STEPS; count++) {
      sample(x, exact, truth);
      sample(y, exact, rival);
      Complex overlapped = rival.inner(0, truth, 0);
      double unlikeness = truth.distance(0, rival, 0);
      if (!(unlikeness < best)) {
        return;
      }
      pair[0] = x;
      pair[1] = y;
      // The rival is turned in phase onto the truth, so that only their difference is left.
      double size = overlapped.abs() + Double.MIN_NORMAL;
      double re = overlapped.getReal() / size;
      double im = overlapped.getImaginary() / size;
      Bowl bowl =
          new Bowl(
              -turned(truth.inner(1, rival, 0), re, im),
              -turned(truth.inner(0, rival, 1), re, im),
              truth.energy(1),
              -turned(truth.inner(1, rival, 1), re, im),
              rival.energy(1));
      double fromY = Math.max(-step, angles[0] - y);
      double toY = Math.min(step, angles[angles.length - 1] - y);
      double dx = bowl.lowestX(low - x, high - x, fromY, toY);
      double dy = bowl.lowestY(dx, fromY, toY);
      boolean turnsExact = strong && !exact && unlikeness + 2 * bowl.at(dx, dy) < PERFECT / 10;
      x = clamped(x + dx, low, high);
      y = clamped(y + dy, angles[0], angles[angles.length - 1]);
      if ((-2 * bowl.at(dx, dy) < SETTLED * unlikeness || (!strong && unlikeness < PERFECT))
          && !turnsExact) {
        pair[0] = x;
        pair[1] = y;
        return;
      }
      best = turnsExact ? Double.POSITIVE_INFINITY : unlikeness;
      exact |= turnsExact;
    }
  }

  private static double turned(Complex value, double re, double im) {
    return value.getReal() * re - value.getImaginary() * im;
  }

  /** The pilots at unit length, and the part of their derivative that turns them. */
  private void sample(double angleRad, boolean exact, Dense out) {
    if (exact) {
      Response response = beams.exactly(angleRad);
      out.assign(Dense.pair(response.steering(), response.slope(), 0));
    } else {
      beams.interpolateWithSlope(angleRad, out);
    }
    sight.turns(out);
  }
}
