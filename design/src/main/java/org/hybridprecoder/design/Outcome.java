package org.hybridprecoder.design;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.lmi.LmiSolution;
import org.hybridprecoder.core.lmi.RobustLmiProblem;

/**
 * A precoder of unit power, checked over the continuous sectors.
 *
 * @param factor the precoder, with orthogonal columns, strongest first
 * @param level the t that it reaches everywhere
 * @param pull W F at unit gain along F, where W is the dual's weighting of all directions: moving F
 *     towards it raises t
 * @param exact the LMI problem that it solves, unless it came from {@link SmoothDescent}
 */
record Outcome(Dense factor, double level, Dense pull, Optional<Exact> exact) {
  /** A solved problem, and a matrix C with C Cᴴ = W. */
  record Exact(RobustLmiProblem problem, LmiSolution solution, Dense cuts) {}

  static Optional<Outcome> better(Optional<Outcome> first, Optional<Outcome> second) {
    return Stream.concat(first.stream(), second.stream())
        .max(Comparator.comparingDouble(Outcome::level));
  }
}
