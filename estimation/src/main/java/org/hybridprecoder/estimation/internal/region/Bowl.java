package org.hybridprecoder.estimation.internal.region;

/**
 * A quadratic in two variables, with the value 0 at the origin.
 *
 * @param x its slope in the first
 * @param y its slope in the second
 * @param xx its second derivatives, likewise
 */
record Bowl(double x, double y, double xx, double xy, double yy) {
  double at(double dx, double dy) {
    return dx * (x + xx * dx / 2) + dy * (y + yy * dy / 2 + xy * dx);
  }

  /**
   * The first variable at the lowest point of a box. It follows the floor of the valley in the
   * second.
   */
  double lowestX(double fromX, double toX, double fromY, double toY) {
    double along = yy > 0 ? xy / yy : 0;
    double dx = lowest(x - along * y, xx - along * xy, fromX, toX);
    double dy = lowestY(dx, fromY, toY);
    return dy == fromY || dy == toY ? lowest(x + xy * dy, xx, fromX, toX) : dx;
  }

  /** The second variable at the lowest point for a given first. */
  double lowestY(double dx, double from, double to) {
    return lowest(y + xy * dx, yy, from, to);
  }

  /** A quick limit on how far it falls below 0 while the first variable stays within a reach. */
  double mostDepth(double reach) {
    double slope = Math.abs(y) + Math.abs(xy) * reach;
    return yy > 0 && xx >= 0
        ? Math.abs(x) * reach + slope * slope / (2 * yy)
        : Double.POSITIVE_INFINITY;
  }

  private static double lowest(double slope, double curvature, double from, double to) {
    if (curvature > 0) {
      double free = -slope / curvature;
      return free < from ? from : free > to ? to : free;
    }
    return slope + curvature * (from + to) / 2 > 0 ? from : to;
  }
}
