package org.hybridprecoder.design.internal.search;

import org.hybridprecoder.estimation.internal.error.MeasurementModel;

/**
 * What one searcher may spend. It counts evaluations of the objective and not time, so that results
 * repeat.
 *
 * @param evaluations in all
 */
public record Budget(double evaluations) {
  /** At effort 1 on a small problem: seconds of work, enough for some starts and tens of moves. */
  private static final double MOST = 5000;

  /**
   * The work of an evaluation up to which that many are made. Beyond it, time grows as the work's
   * cube root.
   */
  private static final double SMALL = 6e5;

  /**
   * What {@link #SMALL} is for a rough objective, and the power of the work by which its
   * evaluations then fall.
   */
  private static final double SMALL_ROUGH = 2.8e4;

  private static final double ROUGH_FALL = 0.55;

  /** With fewer than this, descents are shortened, so that at least one start is finished. */
  private static final double AMPLE = 1500;

  /** Fewer than this leave sidelobes in a design, whatever its size. */
  private static final double FEWEST = 300;

  /** The work of some tens of seconds, which is all that is spent on reaching {@link #FEWEST}. */
  private static final double PATIENCE = 3e10;

  /**
   * The work of a search's last moves, about half a second; and the evaluations below which they
   * gained nothing on random sectors.
   */
  private static final double LAST_WORK = 4e8;

  private static final double FEWEST_LAST = 60;

  /**
   * A rough objective sees only the mean of echoes that turn with the user, so the last moves are
   * then never left out. They get this share of a whole search.
   */
  private static final double AMID_CLUSTERS = 0.04;

  /** For a problem whose evaluations each take so many complex products. */
  public static Budget of(double work, double effort) {
    return limited(Math.pow(SMALL / work, 2.0 / 3), work, effort);
  }

  /** Whether a problem gets enough evaluations to do without a rough objective. */
  public static boolean isAmple(double work) {
    return of(work, 1).evaluations() >= 2 * FEWEST;
  }

  /** The budget of a search on a rough objective. */
  public static Budget rough(double work, double effort) {
    return limited(Math.pow(SMALL_ROUGH / work, ROUGH_FALL), work, effort);
  }

  private static Budget limited(double share, double work, double effort) {
    return new Budget(
        effort * Math.max(MOST * Math.min(1, share), Math.min(FEWEST, PATIENCE / work)));
  }

  /**
   * For the last moves after it, on the prediction itself; none where too few would fit to gain
   * anything.
   */
  public static Budget last(MeasurementModel measurement, double work, double effort) {
    if (measurement.isUneven()) {
      return of(work, AMID_CLUSTERS * effort);
    }
    double evaluations = effort * Math.min(AMPLE, LAST_WORK / work);
    return new Budget(evaluations < FEWEST_LAST ? 0 : evaluations);
  }

  /** The larger of the two. */
  Budget atLeast(Budget other) {
    return evaluations < other.evaluations ? other : this;
  }

  /**
   * The length of a descent, or a number of steps, that would be {@code usual} with ample means.
   */
  public int length(int usual) {
    return (int) Math.max(2, usual * Math.min(1, Math.sqrt(evaluations / AMPLE)));
  }
}
