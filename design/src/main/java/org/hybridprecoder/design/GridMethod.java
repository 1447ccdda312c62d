package org.hybridprecoder.design;

import java.util.List;
import java.util.Optional;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.lmi.LmiSolution;
import org.hybridprecoder.core.lmi.RobustLmiProblem;
import org.hybridprecoder.core.lmi.SdpBackend;
import org.hybridprecoder.core.lmi.SolveOptions;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.DecompositionProblem;

/**
 * The paper's two steps: Step 1 on its grid, with or without the codebook, then a least-squares
 * decomposition.
 */
final class GridMethod {
  private GridMethod() {}

  static Draft design(Scenario scenario, SdpBackend backend, Decomposer decomposer) {
    boolean codebook = scenario.method() == Method.PAPER;
    RobustLmiProblem problem =
        codebook ? GridProblems.codebook(scenario) : GridProblems.covariance(scenario);
    LmiSolution step1 = Solutions.usable(problem.solve(backend, SolveOptions.defaults()));
    // G design angles span at most 2G ≤ M dimensions, so the rank never exceeds the pilots.
    ComplexMatrix digital =
        codebook
            ? Pilots.padded(step1.precoder(), scenario.pilots())
            : Pilots.spread(step1.precoder(), scenario.pilots());
    Optional<Decomposition> hybrid =
        scenario.digital()
            ? Optional.empty()
            : Optional.of(
                decomposer.decompose(
                    new DecompositionProblem(digital, scenario.rfChains(), scenario.resolution()),
                    scenario.options().withArray(scenario.array())));
    return new Draft(Optional.of(problem), step1, digital, hybrid, List.of(), Warnings.USE_ROBUST);
  }
}
