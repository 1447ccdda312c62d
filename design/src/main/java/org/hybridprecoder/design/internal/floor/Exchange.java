package org.hybridprecoder.design.internal.floor;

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
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.design.internal.Solutions;

/**
 * Solves Step 1 on a pool of angles, adds those at which the solution is worst, and solves again.
 * Used once.
 */
final class Exchange {
  /** The share of t to which the floor is proven. The bound moves by half as much. */
  private static final double TOLERANCE = 1e-3;

  private static final int MOST_ROUNDS = 30;

  /** Beyond this many constraints, one solve takes more than a second. */
  private static final int MOST_CONSTRAINTS = 320;

  /** Solves in a row that a constraint may be slack before it leaves the pool. */
  private static final int PATIENCE = 6;

  /** A constraint with less than this part of an even share of the dual weight is slack. */
  private static final double SLACK = 0.02;

  /** An interior point leaves a trace of this size in every multiplier and every direction. */
  private static final double TRACE = 1e-7;

  private final Sectors sectors;
  private final Dense span;
  private final SdpBackend backend;
  private final List<Entry> pool = new ArrayList<>();

  private static final class Entry {
    final LmiConstraint constraint;
    final boolean permanent;
    int idle;
    double share = 1;

    Entry(LmiConstraint constraint, boolean permanent) {
      this.constraint = constraint;
      this.permanent = permanent;
    }
  }

  /** {@code span} is a basis of everything that the sectors can see. */
  Exchange(Sectors sectors, Dense span, SdpBackend backend) {
    this.sectors = sectors;
    this.span = span;
    this.backend = backend;
    for (double angle : sectors.spread(Math.min(MOST_CONSTRAINTS / 3, sectors.samples() / 5))) {
      pool.add(new Entry(sectors.constraint(angle), true));
    }
  }

  BoundOptimum solve() {
    BoundOptimum best = round(Floor.NONE);
    for (int round = 1;
        round < MOST_ROUNDS && best.information() < (1 - TOLERANCE) * best.floor().limit();
        round++) {
      BoundOptimum next = round(best.floor());
      best =
          next.information() > best.information()
              ? next
              : new BoundOptimum(
                  best.precoder(),
                  best.problem(),
                  best.solution(),
                  best.information(),
                  PowerLimit.TOTAL,
                  next.floor());
    }
    return best;
  }

  private BoundOptimum round(Floor proven) {
    RobustLmiProblem problem =
        RobustLmiProblem.overSubspace(
            pool.stream().map(entry -> entry.constraint).toList(), span.toMatrix(), 1);
    LmiSolution solution = Solutions.fitting(problem.solve(backend, SolveOptions.defaults()));
    double promised = solution.certificate().achieved();
    if (promised <= 0) {
      throw new NoResultException(
          "solver " + backend.name() + " found no precoder that resolves every angle");
    }
    Dense precoder = strongColumns(Dense.of(solution.precoder()));
    List<Sectors.Dip> weak = sectors.below(precoder, promised);
    Floor floor = proven.tightenedBy(weigh(solution.multipliers()));
    exchange(weak.stream().filter(dip -> dip.value() < (1 - TOLERANCE / 4) * promised).toList());
    return new BoundOptimum(
        precoder,
        Optional.of(problem),
        solution,
        weak.isEmpty() ? promised : weak.get(0).value(),
        PowerLimit.TOTAL,
        floor);
  }

  /**
   * Notes each constraint's share of the dual weight, and returns the cuts of those that have any.
   */
  private Dense weigh(List<Multiplier> multipliers) {
    List<Dense> cuts = new ArrayList<>();
    double kept = 0;
    for (int k = 0; k < pool.size(); k++) {
      Entry entry = pool.get(k);
      Multiplier multiplier = multipliers.get(k);
      entry.share = multiplier.weight();
      entry.idle = entry.share < SLACK / pool.size() ? entry.idle + 1 : 0;
      if (entry.share > TRACE) {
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
          "solver " + backend.name() + " gave no multipliers, which the floor needs");
    }
    return Dense.join(cuts).scale(1 / Math.sqrt(kept));
  }

  private static Dense strongColumns(Dense precoder) {
    int rank =
        (int) IntStream.range(0, precoder.columns).filter(c -> precoder.energy(c) > TRACE).count();
    Dense strong = precoder.view(0, rank);
    return strong.scale(1 / strong.norm());
  }

  /** The pool grows by at most a half, and the slackest constraints make room. */
  private void exchange(List<Sectors.Dip> weak) {
    pool.removeIf(entry -> !entry.permanent && entry.idle >= PATIENCE);
    List<Sectors.Dip> added =
        weak.subList(0, Math.min(weak.size(), Math.min(MOST_CONSTRAINTS / 4, 8 + pool.size() / 2)));
    int surplus = Math.max(0, pool.size() + added.size() - MOST_CONSTRAINTS);
    pool.removeAll(
        pool.stream()
            .filter(entry -> !entry.permanent)
            .sorted(Comparator.comparingDouble(entry -> entry.share))
            .limit(surplus)
            .toList());
    added.forEach(dip -> pool.add(new Entry(sectors.constraint(dip.angleRad()), false)));
  }
}
