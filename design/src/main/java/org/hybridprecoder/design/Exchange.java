package org.hybridprecoder.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hybridprecoder.core.NoResultException;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.lmi.LmiConstraint;
import org.hybridprecoder.core.lmi.LmiSolution;
import org.hybridprecoder.core.lmi.Multiplier;
import org.hybridprecoder.core.lmi.RobustLmiProblem;
import org.hybridprecoder.core.lmi.SdpBackend;
import org.hybridprecoder.core.lmi.SolveOptions;
import org.hybridprecoder.design.internal.Solutions;

/**
 * Step 1 over the continuous sectors: solve on a pool of demands, add those that the solution fails
 * worst, and solve again. The pool carries over from one subspace to the next. Power is 1
 * throughout. Not thread-safe.
 */
final class Exchange implements SpanSolver {
  /**
   * The shares of t to which a thorough and a quick solve converge. The bound moves by half as
   * much.
   */
  static final double FINE = 5e-4;

  private static final double QUICK = 3e-3;

  /** Beyond this many constraints, one solve takes more than a second. */
  private static final int MOST_CONSTRAINTS = 320;

  /** Solves in a row that a constraint may be slack before it leaves the pool. */
  private static final int PATIENCE = 6;

  final Demands demands;
  private final SdpBackend backend;
  private final List<Entry> pool = new ArrayList<>();

  private final int pilots;
  private double work;

  private static final class Entry {
    final Demands.Demand demand;
    final LmiConstraint constraint;
    final boolean permanent;
    int idle;
    double share = 1;

    Entry(Demands.Demand demand, LmiConstraint constraint, boolean permanent) {
      this.demand = demand;
      this.constraint = constraint;
      this.permanent = permanent;
    }
  }

  Exchange(Demands demands, SdpBackend backend, int pilots) {
    this.pilots = pilots;
    this.demands = demands;
    this.backend = backend;
    for (double angle : demands.spread(Math.min(MOST_CONSTRAINTS / 3, demands.samples() / 5))) {
      add(new Demands.Demand(angle, angle, 0), true);
    }
  }

  /** An independent solver for other demands on the same sectors, which starts from this pool. */
  Exchange fork(Demands other, int mostColumns) {
    return fork(other, backend, mostColumns);
  }

  Exchange fork(Demands other, SdpBackend otherBackend, int mostColumns) {
    Exchange copy = new Exchange(other, otherBackend, mostColumns);
    pool.stream()
        .filter(
            entry -> !entry.permanent && (other.separation.isPresent() || !entry.demand.isPair()))
        .forEach(entry -> copy.add(entry.demand, false));
    return copy;
  }

  private void add(Demands.Demand demand, boolean permanent) {
    pool.add(new Entry(demand, demands.constraint(demand), permanent));
  }

  @Override
  public double work() {
    return work;
  }

  @Override
  public Optional<Outcome> solve(Dense vectors, Dense hint, boolean thorough, double toBeat) {
    double tolerance = thorough ? FINE : QUICK;
    Optional<Outcome> best = Optional.empty();
    for (int round = 0; round < (thorough ? 30 : 10); round++) {
      Optional<Outcome> outcome = round(vectors, tolerance, toBeat);
      best = Outcome.better(best, outcome);
      if (outcome.isEmpty()
          || best.orElseThrow().level()
              >= (1 - tolerance)
                  * outcome.get().exact().orElseThrow().solution().certificate().achieved()) {
        break;
      }
    }
    if (best.isPresent() && best.get().factor().columns > pilots) {
      // Too many directions for the pilots: drop the weakest, a few at a time, and solve again.
      Dense factor = best.get().factor();
      return solve(
          factor.view(0, Math.max(pilots, factor.columns * 2 / 3)), hint, thorough, toBeat);
    }
    return best.filter(outcome -> outcome.level() > toBeat);
  }

  /**
   * Solves on the pool once, and adds what the solution fails. Empty if even the pool holds t to
   * {@code toBeat}.
   */
  Optional<Outcome> round(Dense vectors, double tolerance, double toBeat) {
    RobustLmiProblem problem =
        RobustLmiProblem.overSubspace(
            pool.stream().map(entry -> entry.constraint).toList(), vectors.toMatrix(), 1);
    LmiSolution solution =
        Solutions.fitting(
            problem.solve(
                backend,
                tolerance == FINE
                    ? SolveOptions.defaults()
                    : SolveOptions.defaults().withGap(tolerance / 3)));
    count(vectors.columns, pool.size(), solution.iterations());
    double promised = solution.certificate().achieved();
    if (promised <= toBeat) {
      return Optional.empty();
    }
    Dense factor = strongColumns(Dense.of(solution.precoder()));
    List<Demands.Demand> unmet = demands.unmet(factor, promised);
    work += demands.scanWork() * factor.columns + 1e5;
    Dense cuts = weigh(solution.multipliers());
    exchange(
        unmet.stream().filter(demand -> demand.level() < (1 - tolerance / 2) * promised).toList());
    Dense pull = cuts.times(cuts.adjointTimes(factor)).scale(1 / promised);
    return Optional.of(
        new Outcome(
            factor,
            unmet.isEmpty() ? promised : unmet.get(0).level(),
            pull,
            Optional.of(new Outcome.Exact(problem, solution, cuts))));
  }

  /**
   * Notes each constraint's share of the dual weight, and returns the columns √λ (u − cv) of those
   * that have any to speak of, with Σ λ w = 1.
   */
  private Dense weigh(List<Multiplier> multipliers) {
    List<Dense> cuts = new ArrayList<>();
    double kept = 0;
    for (int k = 0; k < pool.size(); k++) {
      Entry entry = pool.get(k);
      Multiplier multiplier = multipliers.get(k);
      entry.share = multiplier.weight() * entry.constraint.weight();
      entry.idle = entry.share < 0.02 / pool.size() ? entry.idle + 1 : 0;
      if (entry.share > 1e-7) {
        Dense cut = Dense.of(entry.constraint.u());
        cut.addColumn(
            0,
            -multiplier.shift().getReal(),
            -multiplier.shift().getImaginary(),
            Dense.of(entry.constraint.v()),
            0);
        cuts.add(cut.scale(Math.sqrt(multiplier.weight())));
        kept += entry.share;
      }
    }
    if (cuts.isEmpty()) {
      throw new NoResultException(
          "solver " + backend.name() + " gave no multipliers, which the robust method needs");
    }
    return Dense.join(cuts).scale(1 / Math.sqrt(kept));
  }

  private void count(int dimension, int cones, int iterations) {
    double square = (double) dimension * dimension;
    double system = Math.min(square, 4.0 * cones);
    double building =
        system == square ? 2.0 * cones * square * square : 30.0 * cones * cones * dimension;
    work +=
        iterations
                * ((building + Math.pow(system, 3) / 6) / 8
                    + 20 * square * (dimension + cones)
                    + 300.0 * cones)
            + 4.0 * cones * demands.array.size() * (dimension + 2);
  }

  /** An interior point leaves a trace of power in every direction. */
  private static Dense strongColumns(Dense precoder) {
    int rank =
        (int) IntStream.range(0, precoder.columns).filter(c -> precoder.energy(c) > 1e-7).count();
    Dense strong = precoder.view(0, rank);
    return strong.scale(1 / strong.norm());
  }

  private void exchange(List<Demands.Demand> unmet) {
    pool.removeIf(entry -> !entry.permanent && entry.idle >= PATIENCE);
    List<Demands.Demand> added =
        unmet.subList(
            0, Math.min(unmet.size(), Math.min(MOST_CONSTRAINTS / 4, 8 + pool.size() / 2)));
    int surplus = Math.max(0, pool.size() + added.size() - MOST_CONSTRAINTS);
    pool.removeAll(
        pool.stream()
            .filter(entry -> !entry.permanent)
            .sorted(Comparator.comparingDouble(entry -> entry.share))
            .limit(surplus)
            .toList());
    added.forEach(demand -> add(demand, false));
  }
}
