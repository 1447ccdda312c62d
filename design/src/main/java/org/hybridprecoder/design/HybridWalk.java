package org.hybridprecoder.design;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.DecompositionProblem;
import org.hybridprecoder.decomposition.internal.hardware.Alphabet;
import org.hybridprecoder.decomposition.internal.hardware.LeastSquares;
import org.hybridprecoder.decomposition.internal.search.PhaseDescent;

/**
 * One walk through the phases, on one thread, aimed at the worst bound itself. For given phases the
 * best F_BB is Step 1 again, in their span, so only the span is searched.
 */
final class HybridWalk {
  /**
   * The share of a decomposer's usual effort that goes into one start. Many rough starts beat a few
   * polished ones.
   */
  private static final double START_EFFORT = 0.05;

  /** Phases, and the best precoder in their span. */
  record Point(Dense phasors, Outcome outcome) {
    double level() {
      return outcome.level();
    }
  }

  private final RobustContext context;
  private final Scenario scenario;
  private final SpanSolver solver;
  private final Dense digital;
  private final Alphabet alphabet;
  private final RandomGenerator random;
  private double work;
  private Optional<Point> best = Optional.empty();
  private Optional<Point> current = Optional.empty();

  HybridWalk(RobustContext context, SpanSolver solver, Dense digital, long index) {
    this.context = context;
    this.scenario = context.scenario();
    this.solver = solver;
    this.digital = digital;
    this.alphabet = Alphabet.of(scenario.resolution().bits());
    this.random = Seeds.stream(scenario.options().seed(), 1000 + index);
  }

  double work() {
    return work + solver.work();
  }

  Optional<Point> best() {
    return best;
  }

  /** Moves to these phases if they reach more than a share of the current t. */
  void offer(Dense phasors, Dense hint, double share) {
    LeastSquares.repair(phasors);
    double toBeat = share * current.map(Point::level).orElse(context.hopeless());
    solver
        .solve(context.reach(phasors), hint, false, toBeat)
        .ifPresent(
            outcome -> {
              current = Optional.of(new Point(phasors, outcome));
              best = best.filter(earlier -> earlier.level() >= outcome.level()).or(() -> current);
            });
  }

  /** Tries a decomposition of the digital design. */
  void restart() {
    Dense target = raiseWeakColumns(digital.copy(), digital);
    DecomposerOptions options =
        scenario
            .options()
            .withSeed(random.nextLong())
            .withEffort(START_EFFORT)
            .withArray(scenario.array());
    Decomposition start =
        context
            .decomposer()
            .decompose(
                new DecompositionProblem(
                    target.toMatrix(), scenario.rfChains(), scenario.resolution()),
                options);
    work += 20 * sweepWork(target);
    offer(alphabet.round(Dense.of(start.analog())), digital, 1);
  }

  /**
   * Refits the phases to a target between F and W F. With the dual's W fixed, t is convex in F, so
   * a span that holds W F better can only raise that estimate of it.
   *
   * @param tolerated the typical share of t that a move may lose
   */
  void step(double tolerated) {
    if (current.isEmpty()) {
      restart();
      return;
    }
    Point from = current.get();
    Dense factor = from.outcome().factor();
    double reach = 0.7 * scatter();
    Dense target =
        raiseWeakColumns(factor.copy().scale(1 - reach).add(reach, from.outcome().pull()), factor);
    PhaseDescent descent = new PhaseDescent(target, scenario.rfChains(), alphabet);
    descent.reset(from.phasors());
    double temperature = scatter() * descent.residual() / (target.rows * scenario.rfChains());
    for (int attempt = 0; attempt < 8; attempt++, temperature *= 2) {
      descent.sweep(temperature, random);
      descent.sweep(temperature, random);
      descent.sweep(0, random);
      work += 4 * sweepWork(target);
      if (descent.phasors().copy().add(-1, from.phasors()).energy() > 0) {
        offer(descent.phasors().copy(), factor, Math.exp(-tolerated * random.nextExponential()));
        return;
      }
    }
  }

  /**
   * A precoder's weak directions carry the separation, and a plain least-squares fit would neglect
   * them.
   */
  private Dense raiseWeakColumns(Dense target, Dense factor) {
    double exponent = random.nextDouble(0.25);
    for (int c = 0; c < target.columns; c++) {
      target.scaleColumn(c, Math.pow(factor.energy(c) + 1e-3, -exponent));
    }
    return target.scale(1 / target.norm());
  }

  private double scatter() {
    return Math.exp(0.7 * random.nextGaussian());
  }

  private double sweepWork(Dense target) {
    return 8.0 * target.rows * scenario.rfChains() * (target.columns + scenario.rfChains());
  }
}
