package org.hybridprecoder.design;

import java.util.concurrent.CancellationException;
import org.hybridprecoder.core.NoResultException;
import org.hybridprecoder.core.NotEstimableException;
import org.hybridprecoder.core.internal.Checks;
import org.hybridprecoder.core.lmi.LmiSolution;

/** Decides whether a design can be built on a solver's outcome. */
final class Solutions {
  private Solutions() {}

  /** Returns a solution that is worth using, perhaps with a warning about its gap. */
  static LmiSolution usable(LmiSolution solution) {
    return switch (solution.status()) {
      case INTERRUPTED -> throw new CancellationException("interrupted");
      case UNIDENTIFIABLE ->
          throw new NotEstimableException(
              "at one design angle, no allowed beam tells a change of angle from a change of gain");
      case REJECTED ->
          throw new NoResultException(
              "solver " + solution.solver() + " gave an answer that does not fit the problem");
      case OPTIMAL, INACCURATE, ITERATION_LIMIT, TIME_LIMIT -> {
        if (solution.certificate().achieved() <= 0) {
          throw new NoResultException(
              "solver "
                  + solution.solver()
                  + " stopped ("
                  + Checks.label(solution.status())
                  + ") before it found a precoder that resolves every angle");
        }
        yield solution;
      }
    };
  }
}
