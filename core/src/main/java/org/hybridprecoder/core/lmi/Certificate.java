package org.hybridprecoder.core.lmi;

/**
 * Two numbers between which the optimal t lies, computed without trusting the solver.
 *
 * @param achieved the t of the returned precoder
 * @param limit a t that no feasible precoder exceeds
 */
public record Certificate(double achieved, double limit) {
  /** The relative gap, (limit − achieved)/limit, from 0 to 1. */
  public double gap() {
    return limit > 0 ? Math.max(0, 1 - achieved / limit) : 0;
  }
}
