package org.hybridprecoder.design.internal.search;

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

  /** With fewer than this, descents are shortened, so that at least one start is finished. */
  private static final double AMPLE = 1500;

  /** Fewer than this leave sidelobes in a design, whatever its size. */
  private static final double FEWEST = 300;

  /** The work of some tens of seconds, which is all that is spent on reaching {@link #FEWEST}. */
  private static final double PATIENCE = 3e10;

  /** For a problem whose evaluations each take so many complex products. */
  public static Budget of(double work, double effort) {
    double usual = MOST * Math.min(1, Math.pow(SMALL / work, 2.0 / 3));
    return new Budget(effort * Math.max(usual, Math.min(FEWEST, PATIENCE / work)));
  }

  /**
   * The length of a descent, or a number of steps, that would be {@code usual} with ample means.
   */
  public int length(int usual) {
    return (int) Math.max(2, usual * Math.min(1, Math.sqrt(evaluations / AMPLE)));
  }
}
