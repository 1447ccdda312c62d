package org.hybridprecoder.design;

import java.util.Arrays;
import java.util.List;
import org.hybridprecoder.core.lmi.Codebook;
import org.hybridprecoder.core.lmi.LmiConstraint;
import org.hybridprecoder.core.lmi.RobustLmiProblem;

/** Step 1 on the paper's grid. */
final class GridProblems {
  private GridProblems() {}

  static RobustLmiProblem codebook(Scenario scenario) {
    return RobustLmiProblem.overCodebook(
        constraints(scenario),
        Codebook.beams(scenario.array(), scenario.sectors(), scenario.pilots()),
        scenario.powerMw());
  }

  static RobustLmiProblem covariance(Scenario scenario) {
    return RobustLmiProblem.unrestricted(constraints(scenario), scenario.powerMw());
  }

  private static List<LmiConstraint> constraints(Scenario scenario) {
    return Arrays.stream(Codebook.gridRad(scenario.sectors(), scenario.pilots()))
        .mapToObj(angle -> LmiConstraint.accuracy(scenario.array(), angle))
        .toList();
  }
}
