package org.hybridprecoder.experiments.internal.spec;

import java.util.List;
import java.util.Optional;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.io.internal.job.RivalMatrix;

/**
 * One configuration, run once for each trial.
 *
 * @param scenario empty if its settings contradict each other, which {@code problem} then explains
 * @param matrix present if it sends a user's own, and makes no design
 * @param probes where each of its cells looks at the result
 */
public record WorkUnit(
    Optional<Scenario> scenario, Optional<RivalMatrix> matrix, String problem, List<Probe> probes) {
  /**
   * The true angle, by default the middle of the first sector, and the resolution for DecpUB, by
   * default the scenario's.
   */
  public record Probe(Optional<Double> aodDeg, Optional<PhaseResolution> rounding) {}
}
