package org.hybridprecoder.design;

import java.util.function.Consumer;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.internal.hardware.LeastSquares;

/** What all parts of one robust design share. Inside it the power is 1. */
record RobustContext(
    Scenario scenario, Floor floor, Decomposer decomposer, Consumer<String> progress) {
  /** The bound at the scenario's power. */
  double aebRad(double level) {
    return scenario.model().aebRad(level * scenario.powerMw());
  }

  /** A t so low that the demands cannot be met in any useful sense. */
  double hopeless() {
    return 1e-4 * floor.optimum.level();
  }

  boolean wide() {
    return floor.span.isEmpty() || floor.demands.wide();
  }

  /** A fresh solver of the kind that suits the sectors. */
  SpanSolver solver(Demands demands) {
    return wide() ? descent(demands) : floor.exchange.fork(demands, scenario.pilots());
  }

  SmoothDescent descent(Demands demands) {
    return new SmoothDescent(demands, scenario.pilots(), scenario.options(), progress);
  }

  /**
   * Vectors that span what matters of the phasors' span: with more chains than the sectors have
   * dimensions, the sectors' projection on it.
   */
  Dense reach(Dense phasors) {
    return floor
        .span
        .filter(span -> span.columns < phasors.columns)
        .map(
            span -> {
              Dense basis = LeastSquares.repair(phasors);
              return basis.times(basis.adjointTimes(span));
            })
        .orElse(phasors);
  }
}
