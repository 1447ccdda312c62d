package org.hybridprecoder.design.internal.search;

/**
 * What one searcher may spend. It counts evaluations of the objective and not time, so that results
 * repeat.
 *
 * @param evaluations in all
 */
record Budget(double evaluations) {
  /** At effort 1 on a small problem: seconds of work, enough for some starts and tens of moves. */
  private static final double MOST = 5000;

  /**
   * The work of an evaluation up to which that many are made. Beyond it, time grows as the work's
   * root.
   */
  private static final double SMALL = 6e5;

  /** With fewer than this, descents are shortened, so that at least one start is finished. */
  private static final double AMPLE = 1500;

  /** For a problem whose evaluations each take so many complex products. */
  static Budget of(double work, double effort) {
    return new Budget(effort * MOST * Math.min(1, Math.sqrt(SMALL / work)));
  }

  /**
   * The length of a descent, or a number of steps, that would be {@code usual} with ample means.
   */
  int length(int usual) {
    return (int) Math.max(2, usual * Math.min(1, Math.sqrt(evaluations / AMPLE)));
  }
}
