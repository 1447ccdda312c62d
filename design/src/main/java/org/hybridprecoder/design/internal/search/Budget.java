package org.hybridprecoder.design.internal.search;

/**
 * What one searcher may spend. It counts evaluations of the objective and not time, so that results
 * repeat.
 *
 * @param evaluations in all
 */
public record Budget(double evaluations) {
  /**
   * At effort 1 on a small problem: about two seconds. On the suite, twice as many gained nothing
   * beyond the spread of the seeds.
   */
  private static final double MOST = 4000;

  /**
   * The complex products of an evaluation up to which a problem is small. Beyond it, evaluations
   * fall and time grows as their root.
   */
  private static final double SMALL = 1e5;

  /**
   * A search ends after so many products, about three seconds, if it has had so many evaluations.
   * On a whole cell and on a panel in the near field, over twice as many gained at most 2%.
   */
  private static final double LONGEST = 4e9;

  private static final double FEWEST = 50;

  /**
   * Up to so many evaluations, starts and descents grow longer. Beyond, more starts gain more than
   * longer ones.
   */
  private static final double AMPLE = 1500;

  /** For a problem whose evaluations each take so many complex products. */
  public static Budget of(double work, double effort) {
    double usual = MOST * Math.min(1, Math.sqrt(SMALL / work));
    return new Budget(effort * Math.min(usual, Math.max(FEWEST, LONGEST / work)));
  }

  /** The steps of one start, if starts get a share of it. */
  int steps(double share) {
    return (int) Math.ceil(share * Math.min(AMPLE, evaluations));
  }

  /** The length of a descent that would be {@code usual} with ample means. */
  public int length(int usual) {
    return (int) Math.max(2, usual * Math.min(1, Math.sqrt(evaluations / AMPLE)));
  }
}
