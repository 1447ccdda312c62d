package org.hybridprecoder.design;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.NoResultException;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.model.AngleBound;
import org.hybridprecoder.core.model.Confusion;

/**
 * A finished precoder, with what it takes to compare it with others.
 *
 * @param phasors the phases whose span holds it; empty for a digital design
 */
record Candidate(
    Outcome outcome, Optional<Dense> phasors, AngleBound worst, Optional<Confusion> confusion) {
  /** Pairs near the worst one are mistaken too; this allows for them. */
  private static final double NEIGHBOURS = 4;

  static Candidate of(Scenario scenario, Outcome outcome, Optional<Dense> phasors) {
    ComplexMatrix precoder = outcome.factor().toMatrix().times(Math.sqrt(scenario.powerMw()));
    return new Candidate(
        outcome,
        phasors,
        scenario.model().worstBound(precoder, scenario.sectors()),
        scenario.model().worstConfusion(precoder, scenario.sectors()));
  }

  boolean ambiguous() {
    return confusion.filter(Confusion::ambiguous).isPresent();
  }

  /** The worst mean squared error to expect. */
  double variance() {
    return worst.aebRad() * worst.aebRad()
        + NEIGHBOURS
            * confusion.filter(Confusion::ambiguous).map(Confusion::addedVariance).orElse(0.0);
  }

  static Candidate best(List<Candidate> candidates) {
    return candidates.stream()
        .min(Comparator.comparingDouble(Candidate::variance))
        .orElseThrow(
            () ->
                new NoResultException(
                    "no precoder on this hardware was found that resolves every angle; use more RF chains or pilots"));
  }
}
