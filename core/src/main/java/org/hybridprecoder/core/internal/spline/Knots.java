package org.hybridprecoder.core.internal.spline;

import org.hybridprecoder.core.internal.check.Checks;

/**
 * Even knots of cubic B-splines along one axis.
 *
 * @param intervals how many lie between the ends
 */
public record Knots(double low, double high, int intervals) {
  /** So many cubic B-splines are not zero at any one place. */
  static final int OVERLAP = 4;

  /** Refuses an empty range. */
  public Knots {
    Checks.positive("range of the knots", high - low);
    Checks.count("intervals", intervals, 1, 1 << 20);
  }

  /** The number of B-splines. */
  public int count() {
    return intervals + OVERLAP - 1;
  }

  /** The distance of two knots. */
  public double step() {
    return (high - low) / intervals;
  }

  /**
   * Overwrites two arrays with the B-splines at a place and their slopes, and returns the number of
   * the first. Beyond the ends they stay as they are there.
   */
  int at(double x, double[] values, double[] slopes) {
    double steps = Math.max(0, Math.min(intervals, (x - low) / step()));
    int first = Math.min(intervals - 1, (int) steps);
    double t = steps - first;
    double s = 1 - t;
    values[0] = s * s * s / 6;
    values[1] = 2.0 / 3 - t * t * (1 - t / 2);
    values[2] = 2.0 / 3 - s * s * (1 - s / 2);
    values[3] = t * t * t / 6;
    slopes[0] = -s * s / 2 / step();
    slopes[1] = t * (1.5 * t - 2) / step();
    slopes[2] = s * (2 - 1.5 * s) / step();
    slopes[3] = t * t / 2 / step();
    return first;
  }
}
