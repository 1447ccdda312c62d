package org.hybridprecoder.estimation.internal.estimate;

import org.hybridprecoder.core.internal.check.Lazy;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.space.AmbiguityFunction;
import org.hybridprecoder.estimation.internal.space.Observable;

/**
 * Scans a list of points for the share of a snapshot's energy that each leaves, at its best gain.
 * Not thread-safe.
 */
final class Misfits {
  private final AmbiguityFunction points;
  private final boolean floor;
  private final Dense scratch;
  private final double[] misfit;
  private final Lazy<PartialLevels> partial;

  Misfits(AmbiguityFunction points, Observable observable) {
    this.points = points;
    floor = observable.hasFloor();
    scratch = points.scratch();
    misfit = new double[scratch.rows];
    partial = new Lazy<>(() -> new PartialLevels(points, floor, scratch.rows));
  }

  /**
   * 1 − ρ², for the correlation ρ of each point's pilots with those that were heard. The next call
   * overwrites it.
   */
  double[] of(Snapshot snapshot) {
    if (snapshot.isCensored() || (floor && snapshot.missing().length > 0)) {
      partial.get().scan(snapshot, misfit);
      return misfit;
    }
    points.unlikeness(snapshot.pilots(), 0, scratch, misfit);
    if (snapshot.missing().length > 0) {
      points.leaveOut(snapshot.missing(), scratch.re[0], misfit);
    }
    for (int k = 0; floor && k < misfit.length; k++) {
      // A pattern that is upside down fits worse than any other.
      misfit[k] = scratch.re[0][k] < 0 ? 2 - misfit[k] : misfit[k];
    }
    return misfit;
  }
}
