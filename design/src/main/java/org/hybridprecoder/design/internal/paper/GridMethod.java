package org.hybridprecoder.design.internal.paper;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.lmi.Codebook;
import org.hybridprecoder.core.lmi.LmiConstraint;
import org.hybridprecoder.core.lmi.LmiSolution;
import org.hybridprecoder.core.lmi.RobustLmiProblem;
import org.hybridprecoder.core.lmi.SdpBackend;
import org.hybridprecoder.core.lmi.SolveOptions;
import org.hybridprecoder.design.internal.Pilots;
import org.hybridprecoder.design.internal.Solutions;

/**
 * The paper's Step 1: the best bound on its grid of angles, with or without its codebook.
 *
 * @param array the base station's array
 * @param sectors one for each user
 * @param pilots the number of pilots, M, which sets the number of grid angles
 * @param powerMw the power of all pilots together
 */
public record GridMethod(AntennaArray array, List<Sector> sectors, int pilots, double powerMw) {
  /**
   * A solved Step 1.
   *
   * @param problem what the backend was given
   * @param solution its checked answer
   * @param digital F_opt, with a column for each pilot
   */
  public record Solved(RobustLmiProblem problem, LmiSolution solution, ComplexMatrix digital) {}

  /** Allocates power to the paper's directional and derivative beams. */
  public Solved overCodebook(SdpBackend backend) {
    return solve(
        RobustLmiProblem.overCodebook(
            constraints(), Codebook.beams(array, sectors, pilots), powerMw),
        backend,
        Pilots::padded);
  }

  /**
   * Allows any covariance. G angles span at most 2G ≤ M dimensions, so the pilots hold its rank.
   */
  public Solved overCovariances(SdpBackend backend) {
    return solve(RobustLmiProblem.unrestricted(constraints(), powerMw), backend, Pilots::spread);
  }

  private Solved solve(
      RobustLmiProblem problem,
      SdpBackend backend,
      BiFunction<ComplexMatrix, Integer, ComplexMatrix> toPilots) {
    LmiSolution solution = Solutions.usable(problem.solve(backend, SolveOptions.defaults()));
    return new Solved(problem, solution, toPilots.apply(solution.precoder(), pilots));
  }

  private List<LmiConstraint> constraints() {
    return Arrays.stream(Codebook.gridRad(sectors, pilots))
        .mapToObj(angle -> LmiConstraint.accuracy(array, angle))
        .toList();
  }
}
