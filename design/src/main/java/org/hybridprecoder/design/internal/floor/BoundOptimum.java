package org.hybridprecoder.design.internal.floor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.linalg.Basis;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.lmi.Certificate;
import org.hybridprecoder.core.lmi.LmiSolution;
import org.hybridprecoder.core.lmi.ProblemKind;
import org.hybridprecoder.core.lmi.RobustLmiProblem;
import org.hybridprecoder.core.lmi.SdpBackend;
import org.hybridprecoder.core.lmi.SdpBackends;
import org.hybridprecoder.core.lmi.SolveOptions;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.design.internal.Solutions;
import org.hybridprecoder.estimation.internal.error.Propagation;
import org.hybridprecoder.estimation.internal.space.Region;

/**
 * Step 1 over the continuous regions: the precoder of 1 mW with the least worst bound. It has a low
 * rank and is often ambiguous, so it is a start and not a design.
 *
 * @param precoder with orthogonal columns, strongest first
 * @param problem the last LMI problem; empty for patches and unknown ranges, for wideband pilots
 *     and for sectors that are too wide for one, where a descent took its place
 * @param solution its solution, or the descent's outcome
 * @param information the t that the precoder reaches at its worst angle
 * @param limit on its power. Under an element limit the precoder comes from a descent, and the
 *     problem has the elements rescaled as {@link Floor} says
 * @param floor what the solution's multipliers prove
 */
public record BoundOptimum(
    Dense precoder,
    Optional<RobustLmiProblem> problem,
    LmiSolution solution,
    double information,
    PowerLimit limit,
    Floor floor) {
  /** The largest subspace that is solved as an LMI problem; the time grows with its sixth power. */
  private static final int WHOLE = 64;

  /** A direction of the array's response that is weaker than this changes no bound. */
  private static final double UNSEEN = 1e-5;

  /** Solves on the best backend of the class path. */
  public static BoundOptimum of(
      Propagation propagation,
      List<? extends UserRegion> users,
      PowerLimit limit,
      Consumer<String> progress) {
    if (limit == PowerLimit.PEAK) {
      // What keeps the limit in each pilot keeps it in their sum, so the floor of that sum holds.
      return of(propagation, users, PowerLimit.ELEMENT, progress);
    }
    progress.accept("proving the floor");
    SoftMinimum descent =
        new SoftMinimum(
            propagation.regions(users, Propagation.EXACT).stream().map(Region::forSearch).toList(),
            limit,
            progress);
    // The bound on several coordinates, or with an unknown delay, is no constraint of the LMI
    // problem.
    if (users.get(0).dimension() > 1
        || propagation.band().isPresent()
        || propagation.commonArray().isEmpty()) {
      return descent.solve().optimum();
    }
    Sectors sectors =
        new Sectors(
            propagation.commonArray().orElseThrow(),
            users.stream().map(UserRegion::azimuths).toList());
    if (limit == PowerLimit.TOTAL) {
      return byLmi(sectors).orElseGet(() -> descent.solve().optimum());
    }
    SoftMinimum.Outcome priced = descent.solve();
    BoundOptimum own = priced.optimum();
    return byLmi(sectors.rescaled(priced.gains()))
        .map(
            lmi ->
                new BoundOptimum(
                    own.precoder,
                    lmi.problem,
                    lmi.solution,
                    own.information,
                    limit,
                    lmi.floor.limit() < own.floor.limit() ? lmi.floor : own.floor))
        .orElse(own);
  }

  /** Roughly the complex products of {@link #of}. */
  public static double work(List<Region> regions) {
    return SoftMinimum.work(regions);
  }

  /** Under a limit on the total power; empty if the sectors see too many dimensions. */
  private static Optional<BoundOptimum> byLmi(Sectors sectors) {
    Response vectors = sectors.vectors(sectors.spread(Math.min(3 * WHOLE, sectors.samples())));
    Dense slopes = vectors.slope();
    Dense steering = vectors.steering();
    Dense span =
        Basis.span(
            Dense.join(List.of(steering.scale(slopes.norm() / steering.norm()), slopes)),
            UNSEEN,
            WHOLE + 1);
    return span.columns <= WHOLE
        ? Optional.of(
            new Exchange(sectors, span, SdpBackends.find(SdpBackends.AUTO, ProblemKind.SUBSPACE))
                .solve())
        : Optional.empty();
  }

  /** This optimum, with its last problem solved by the backend that the user asked for. */
  public BoundOptimum solvedBy(SdpBackend backend) {
    if (problem.isEmpty() || backend.name().equals(solution.solver())) {
      return this;
    }
    LmiSolution own = Solutions.usable(problem.get().solve(backend, SolveOptions.defaults()));
    return new BoundOptimum(
        limit == PowerLimit.TOTAL ? Dense.of(own.precoder()) : precoder,
        problem,
        own,
        information,
        limit,
        floor);
  }

  /** The solution at another power. */
  public LmiSolution solution(double powerMw) {
    Certificate certificate = solution.certificate();
    return new LmiSolution(
        solution.solver(),
        solution.status(),
        solution.precoder().times(Math.sqrt(powerMw)),
        new Certificate(powerMw * certificate.achieved(), powerMw * certificate.limit()),
        solution.multipliers(),
        solution.iterations());
  }
}
