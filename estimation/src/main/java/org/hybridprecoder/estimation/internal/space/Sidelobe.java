package org.hybridprecoder.estimation.internal.space;

/**
 * A distant point whose pilots look like those of the true one: a local maximum of the ambiguity
 * function. An estimate that lands there is an outlier.
 *
 * @param truth where the user is
 * @param rival where the estimator may put it
 * @param distance the error of that mistake
 * @param highest whether no true point nearby looks more like its own rival
 */
public record Sidelobe(Point truth, Point rival, double distance, boolean highest) {
  /** Decides whether a sidelobe could matter, before work is spent on it. */
  @FunctionalInterface
  public interface Relevance {
    /**
     * A sidelobe so far away matters only below this 1 − ρ², for the correlation ρ of the two
     * points' pilots. It does not fall with the distance.
     */
    double mostUnlike(double distance);

    /** Whether the highest sidelobe is wanted even if none matters. */
    default boolean wantsHighest() {
      return false;
    }
  }
}
