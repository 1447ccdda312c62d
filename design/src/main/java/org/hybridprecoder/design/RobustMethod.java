package org.hybridprecoder.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.HermitianEigen;
import org.hybridprecoder.core.internal.scan.Separation;
import org.hybridprecoder.core.lmi.Certificate;
import org.hybridprecoder.core.lmi.LmiSolution;
import org.hybridprecoder.core.lmi.SdpBackend;
import org.hybridprecoder.core.lmi.SolveStatus;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.DecompositionProblem;
import org.hybridprecoder.decomposition.internal.hardware.Alphabet;
import org.hybridprecoder.decomposition.internal.hardware.LeastSquares;
import org.hybridprecoder.design.internal.Pilots;

/**
 * Designs for the worst bound over the continuous sectors, with distant angles kept apart.
 * docs/robust.md describes the steps.
 */
final class RobustMethod {
  /**
   * With fewer pilots than this the rank limit may bind hard, and a descent at that rank is tried
   * as well.
   */
  private static final int FEW_PILOTS = 8;

  private static final int MOST_MARGINS = 3;

  private final RobustContext context;
  private final Scenario scenario;
  private final Floor floor;
  private final SdpBackend backend;

  RobustMethod(RobustContext context, SdpBackend backend) {
    this.context = context;
    this.scenario = context.scenario();
    this.floor = context.floor();
    this.backend = backend;
  }

  /**
   * The paper's draft on the same hardware is a start, a candidate, and the yardstick for what
   * separation costs.
   */
  Draft design(Optional<Draft> paper) {
    context.progress().accept("Step 1");
    Optional<Candidate> yardstick = paper.map(this::candidate);
    List<Candidate> digitals =
        new ArrayList<>(ladder(Optional.empty(), floor.optimum.factor(), context.wide()));
    if (!context.wide() && scenario.pilots() < FEW_PILOTS) {
      digitals.addAll(ladder(Optional.empty(), floor.optimum.factor(), true));
    }
    yardstick.filter(candidate -> scenario.digital()).ifPresent(digitals::add);
    Candidate digital = Candidate.best(digitals);
    Candidate chosen = scenario.digital() ? digital : hybrid(digital.outcome(), yardstick);

    double amplitude = Math.sqrt(scenario.powerMw());
    ComplexMatrix sent =
        Pilots.spread(chosen.outcome().factor().toMatrix(), scenario.pilots()).times(amplitude);
    ComplexMatrix target =
        scenario.digital()
            ? sent
            : Pilots.alignedWith(digital.outcome().factor(), sent).times(amplitude);
    Optional<Decomposition> parts =
        chosen
            .phasors()
            .map(
                phasors ->
                    new DecompositionProblem(target, scenario.rfChains(), scenario.resolution())
                        .complete(phasors.toMatrix(), sent));
    List<String> warnings =
        yardstick
            .flatMap(other -> Warnings.paidForSeparation(chosen.worst(), other.worst()))
            .stream()
            .toList();
    Optional<Outcome.Exact> exact = digital.outcome().exact();
    return new Draft(
        exact.map(solved -> solved.problem().withPower(scenario.powerMw())),
        stepOne(digital.outcome()),
        target,
        parts,
        warnings,
        Warnings.remedy(scenario, digital.ambiguous()));
  }

  private Candidate candidate(Draft draft) {
    Dense factor = HermitianEigen.compact(draft.precoder());
    return Candidate.of(
        scenario,
        new Outcome(factor, floor.demands.level(factor), factor, Optional.empty()),
        draft
            .hybrid()
            .map(
                parts ->
                    Alphabet.of(scenario.resolution().bits()).round(Dense.of(parts.analog()))));
  }

  private Candidate hybrid(Outcome digital, Optional<Candidate> yardstick) {
    Optional<Dense> known = yardstick.flatMap(Candidate::phasors);
    HybridSearch search = new HybridSearch(context, digital);
    List<Candidate> candidates = new ArrayList<>();
    search
        .run(true, known)
        .ifPresent(
            phasors ->
                candidates.addAll(ladder(Optional.of(phasors), digital.factor(), context.wide())));
    if (candidates.stream().allMatch(Candidate::ambiguous)) {
      // Separation cannot be had, so phases that were chosen for it may cost accuracy for nothing.
      search
          .run(false, known)
          .ifPresent(
              phasors ->
                  candidates.addAll(
                      ladder(Optional.of(phasors), digital.factor(), context.wide())));
    }
    yardstick.ifPresent(candidates::add);
    return Candidate.best(candidates);
  }

  /**
   * The best precoder for the bound alone, then with ever wider margins, until one is not
   * ambiguous. The margin depends on the bound, which depends on the margin.
   */
  private List<Candidate> ladder(Optional<Dense> phasors, Dense hint, boolean smooth) {
    List<Candidate> rungs = new ArrayList<>();
    Demands demands = floor.demands;
    Dense start = hint;
    for (int rung = 0; rung <= MOST_MARGINS; rung++) {
      Optional<Outcome> solved = solve(demands, phasors, start, smooth);
      if (solved.isEmpty()) {
        break;
      }
      Candidate candidate = Candidate.of(scenario, solved.get(), phasors);
      rungs.add(candidate);
      double needed = 1.02 * context.aebRad(solved.get().level());
      double margin = demands.separation.map(Separation::aebRad).orElse(0.0);
      boolean settled = rung > 0 && needed < 1.03 * margin;
      if (settled || candidate.confusion().filter(pair -> pair.excess() > 0.06).isEmpty()) {
        break;
      }
      demands = floor.demands.separatedFor(rung == 0 ? needed : Math.min(needed, 1.5 * margin));
      start = rung == 0 ? hint : solved.get().factor();
    }
    return rungs;
  }

  private Optional<Outcome> solve(
      Demands demands, Optional<Dense> phasors, Dense hint, boolean smooth) {
    Optional<Dense> vectors = phasors.map(context::reach).or(() -> floor.span);
    if (!smooth) {
      return floor
          .exchange
          .fork(demands, backend, scenario.pilots())
          .solve(vectors.orElseThrow(), hint, true, context.hopeless());
    }
    if (phasors.isEmpty()
        && demands.separation.isEmpty()
        && floor.optimum.factor().columns <= scenario.pilots()) {
      return Optional.of(floor.optimum);
    }
    return Optional.of(
            context
                .descent(demands)
                .descend(phasors.map(LeastSquares::repair), hint, true, (objective, point) -> {}))
        .filter(outcome -> outcome.level() > 0);
  }

  private LmiSolution stepOne(Outcome digital) {
    double power = scenario.powerMw();
    ComplexMatrix precoder = digital.factor().toMatrix().times(Math.sqrt(power));
    return digital
        .exact()
        .map(Outcome.Exact::solution)
        .map(
            solution ->
                new LmiSolution(
                    solution.solver(),
                    solution.status(),
                    precoder,
                    new Certificate(
                        power * solution.certificate().achieved(),
                        power * solution.certificate().limit()),
                    solution.multipliers(),
                    solution.iterations()))
        .orElseGet(
            () ->
                new LmiSolution(
                    "descent",
                    SolveStatus.RESTRICTED,
                    precoder,
                    new Certificate(power * digital.level(), power * floor.limit()),
                    List.of(),
                    0));
  }
}
