package org.hybridprecoder.backend.ojalgo.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.hybridprecoder.core.internal.fixture.GridProblem;
import org.hybridprecoder.core.lmi.LmiSolution;
import org.hybridprecoder.core.lmi.ProblemKind;
import org.hybridprecoder.core.lmi.RobustLmiProblem;
import org.hybridprecoder.core.lmi.SolveOptions;
import org.hybridprecoder.core.lmi.SolveStatus;
import org.junit.jupiter.api.Test;

class OjAlgoBackendTest {
  @Test
  void thePlainRelaxationBracketsTheOptimumAndMoreRoundsNarrowItsGap() {
    RobustLmiProblem problem = GridProblem.linear(20).of(ProblemKind.CODEBOOK);
    // From CVXOPT: an AEB of 0.100108 degrees at an SNR of 10.
    double optimum = 1 / (20 * Math.pow(Math.toRadians(0.100108), 2));
    double previous = 1;
    for (int rounds : new int[] {1, 3, 6}) {
      LmiSolution solution =
          problem.solve(new OjAlgoBackend(), SolveOptions.defaults().withIterationLimit(rounds));
      assertThat(solution.status()).isEqualTo(SolveStatus.ITERATION_LIMIT);
      assertThat(solution.iterations()).isEqualTo(rounds);
      assertThat(optimum)
          .isBetween(
              solution.certificate().achieved() * (1 - 2e-5),
              solution.certificate().limit() * (1 + 2e-5));
      assertThat(solution.certificate().gap()).isLessThan(previous);
      previous = solution.certificate().gap();
    }
  }
}
