package org.hybridprecoder.design.internal;

import java.util.concurrent.CancellationException;
import org.hybridprecoder.core.NoResultException;
import org.hybridprecoder.core.NotEstimableException;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.lmi.LmiSolution;
import org.hybridprecoder.core.lmi.SolveStatus;

/** Decides whether a design can be built on a solver's outcome. */
public final class Solutions {
  private Solutions() {}

  /** Returns a solution unless the solve was interrupted or its answer rejected. */
  public static LmiSolution fitting(LmiSolution solution) {
    Checks.notInterrupted();
    if (solution.status() == SolveStatus.INTERRUPTED) {
      throw new CancellationException("interrupted");
    }
    if (solution.status() == SolveStatus.REJECTED) {
      throw new NoResultException(
          "solver " + solution.solver() + " gave an answer that does not fit the problem");
    }
    return solution;
  }

  /** Returns a solution that is worth using, perhaps with a warning about its gap. */
  public static LmiSolution usable(LmiSolution solution) {
    if (fitting(solution).status() == SolveStatus.UNIDENTIFIABLE) {
      throw new NotEstimableException(
          "at one design angle, no allowed beam tells a change of angle from a change of gain");
    }
    if (solution.certificate().achieved() <= 0) {
      throw new NoResultException(
          "solver "
              + solution.solver()
              + " stopped ("
              + Checks.label(solution.status())
              + ") before it found a precoder that resolves every angle");
    }
    return solution;
  }
}
