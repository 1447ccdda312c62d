package org.hybridprecoder.design;

import java.util.Optional;
import org.hybridprecoder.core.internal.linalg.Dense;

/** Finds the best precoder of rank at most M in a subspace. Not thread-safe. */
interface SpanSolver {
  /**
   * Solves in the span of some vectors; empty if t does not exceed {@code toBeat}.
   *
   * @param hint a good precoder nearby
   * @param thorough false for a quick look during a search
   */
  Optional<Outcome> solve(Dense vectors, Dense hint, boolean thorough, double toBeat);

  /**
   * Roughly the complex products spent so far. Budgets count these and not time, so that results
   * repeat.
   */
  double work();
}
