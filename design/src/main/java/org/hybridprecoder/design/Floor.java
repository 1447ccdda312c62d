package org.hybridprecoder.design;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hybridprecoder.core.NoResultException;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.linalg.Basis;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.HermitianEigen;
import org.hybridprecoder.core.lmi.ProblemKind;
import org.hybridprecoder.core.lmi.SdpBackend;
import org.hybridprecoder.core.lmi.SdpBackends;
import org.hybridprecoder.decomposition.DecomposerOptions;

/**
 * The bound that no precoder of a given power can beat over the continuous sectors, proven by
 * multipliers.
 */
final class Floor {
  /** The largest subspace that is solved whole. */
  private static final int WHOLE = 64;

  /**
   * The optimum for the bound alone has a small rank; spare columns keep a descent out of saddle
   * points.
   */
  private static final int COLUMNS = 6;

  private static final int MOST_ROUNDS = 30;

  final Demands demands;
  final Exchange exchange;

  /** A basis of everything that the sectors can see; empty if that is too large to solve. */
  final Optional<Dense> span;

  /** The best precoder for the bound alone, whatever its rank. */
  final Outcome optimum;

  /** No precoder of unit power reaches a larger t. */
  private double limit = Double.POSITIVE_INFINITY;

  Floor(AntennaArray array, List<Sector> sectors, Consumer<String> progress) {
    SdpBackend backend = SdpBackends.find(SdpBackends.AUTO, ProblemKind.SUBSPACE);
    demands = new Demands(array, sectors);
    exchange = new Exchange(demands, backend, Integer.MAX_VALUE);
    Response response = Response.of(array, demands.spread(Math.min(3 * WHOLE, demands.samples())));
    Dense slopes = response.slope().conjugate();
    Dense seen =
        Dense.join(
            List.of(
                response.steering().conjugate().scale(slopes.norm() / response.steering().norm()),
                slopes));
    span = Optional.of(Basis.span(seen, 1e-5, WHOLE + 1)).filter(basis -> basis.columns <= WHOLE);
    progress.accept("proving the floor");
    if (span.isPresent()) {
      optimum = solveWhole(span.get(), backend);
    } else {
      Dense hint = HermitianEigen.principal(slopes, 1e-12);
      hint = hint.view(0, Math.min(COLUMNS, hint.columns));
      optimum =
          new SmoothDescent(
                  demands,
                  COLUMNS,
                  DecomposerOptions.defaults().withEffort(0.3),
                  status -> progress.accept("proving the floor: " + status))
              .descend(
                  Optional.empty(),
                  hint.scale(1 / hint.norm()),
                  true,
                  (objective, point) -> prove(objective.accuracyCuts(point)));
    }
  }

  private Outcome solveWhole(Dense basis, SdpBackend backend) {
    Optional<Outcome> best = Optional.empty();
    for (int round = 0;
        round < MOST_ROUNDS
            && best.filter(outcome -> outcome.level() >= (1 - 2 * Exchange.FINE) * limit).isEmpty();
        round++) {
      Outcome outcome =
          exchange
              .round(basis, Exchange.FINE, 0)
              .orElseThrow(
                  () ->
                      new NoResultException(
                          "solver "
                              + backend.name()
                              + " found no precoder that resolves every angle"));
      best = Outcome.better(best, Optional.of(outcome));
      prove(outcome.exact().orElseThrow().cuts());
    }
    return best.orElseThrow();
  }

  /** Any multipliers prove the limit λ_max(W) in the whole space, wherever they came from. */
  private void prove(Dense cuts) {
    limit =
        Math.min(
            limit,
            HermitianEigen.valuesOf(
                cuts.columns <= cuts.rows ? cuts.gram() : cuts.times(cuts.adjoint()))[0]);
  }

  double limit() {
    return limit;
  }
}
