package org.hybridprecoder.estimation.internal.estimate;

import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.estimation.internal.region.Region;
import org.hybridprecoder.estimation.internal.scan.Lattice;
import org.hybridprecoder.estimation.internal.scan.Scan;

/**
 * The directions around a user's region, from which pilots may come although nobody is meant to be
 * there.
 */
final class Surroundings {
  /**
   * How many beamwidths they reach past the edges, for one angle and for two. That is all around
   * most arrays, and keeps the scan short on the largest.
   */
  private static final int[] BEAMWIDTHS = {40, 6};

  private static final double HIGHEST_DEG = 85;

  private Surroundings() {}

  /** Those of one region, which they hold. */
  static Region of(AntennaArray array, Region region) {
    Lattice grid = region.grid();
    int angles = grid.angles();
    double reach = Math.toDegrees(BEAMWIDTHS[angles - 1] * array.beamwidthRad());
    double from = Math.toDegrees(grid.low(0));
    double to = Math.toDegrees(grid.high(0));
    double further = Math.max(0, Math.min(reach, 180 - (to - from) / 2));
    double low = Math.max(-360, known(array, from, -further));
    Sector azimuths =
        new Sector(low, Math.min(Math.min(360, low + 359.999), known(array, to, further)));
    return Region.of(
        array,
        angles == 1
            ? azimuths
            : new Patch(
                azimuths,
                Math.max(-HIGHEST_DEG, Math.min(0, Math.toDegrees(grid.low(1)) - reach)),
                Math.min(HIGHEST_DEG, Math.max(0, Math.toDegrees(grid.high(1)) + reach))));
  }

  /** How far a measured array's data go on from an edge without a gap. */
  private static double known(AntennaArray array, double edgeDeg, double furtherDeg) {
    int steps = 8 * BEAMWIDTHS[0];
    int step = 0;
    while (step < steps
        && Scan.isCovered(array, Math.toRadians(edgeDeg + furtherDeg * (step + 1) / steps))) {
      step++;
    }
    return edgeDeg + furtherDeg * step / steps;
  }
}
