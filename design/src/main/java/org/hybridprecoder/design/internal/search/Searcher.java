package org.hybridprecoder.design.internal.search;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.design.internal.network.Network;
import org.hybridprecoder.design.internal.network.Setting;
import org.hybridprecoder.design.internal.objective.Objective;
import org.jspecify.annotations.Nullable;

/**
 * One thread of a {@link Search}: its ways to propose a setting, and the best that it has found.
 */
final class Searcher {
  /**
   * Evaluations for a stage from a rough start, for a step of rounding, and for the baseband of new
   * phases.
   */
  private static final int STAGE = 40;

  private static final int STEP = 12;
  private static final int BASEBAND = 12;

  /** Thawed phases are rounded in this many steps. */
  private static final int ROUNDING_STEPS = 12;

  /**
   * An annealed start takes this share of the budget, but no more than so many evaluations: several
   * of that length beat a longer one.
   */
  private static final double ANNEALED = 0.6;

  private static final double LONGEST = 1000;

  /** After it few phases are still between states, and so many steps round them. */
  private static final int LAST_STEPS = 5;

  /**
   * The share of the phases that a thaw frees. Fewer return to their states; more lose what was
   * gained.
   */
  private static final double THAWED = 0.55;

  /**
   * The typical step of a move, as a multiple of {@link Descent#downhill}, and its log-normal
   * spread.
   */
  private static final double REACH = 0.7;

  private static final double SCATTER = 0.7;

  /**
   * At first a move may raise the squared error by about this share, so that the search can leave a
   * minimum.
   */
  private static final double TOLERATED = 0.01;

  /** A setting on the shifters' states, and the objective there. */
  record Point(Setting setting, double value) {}

  private final Network network;
  private final Descent descent;
  private final Budget budget;
  private final RandomGenerator random;
  private Point current;
  private Point best;

  /** From the current point; most moves fail, and the next one starts there again. */
  private @Nullable Dense downhill;

  /** Moves that found nothing to evaluate. They count as an evaluation, so that the search ends. */
  private long fruitless;

  Searcher(
      Network network,
      Objective objective,
      Budget budget,
      RandomGenerator random,
      Setting placeholder) {
    current = new Point(placeholder, Double.POSITIVE_INFINITY);
    best = current;
    this.network = network;
    this.descent = new Descent(network, objective);
    this.budget = budget;
    this.random = random;
  }

  Point best() {
    return best;
  }

  /** The share of its budget that it has spent. */
  double spent() {
    return (descent.evaluations() + fruitless) / budget.evaluations();
  }

  /**
   * Settles the baseband of a setting and goes there if it is good enough; says whether it is the
   * best yet.
   */
  boolean offer(Setting setting) {
    return offer(new Point(setting, descent.settle(setting, budget.length(BASEBAND))));
  }

  boolean offer(Point point) {
    if (point.value()
        < current.value() + TOLERATED * Math.max(0, 1 - spent()) * random.nextExponential()) {
      current = point;
      downhill = null;
    }
    boolean better = point.value() < best.value();
    best = better ? point : best;
    return better;
  }

  /** The hardware's nearest fit to a digital design. It is hard to beat on a narrow sector. */
  boolean fit(Dense digital) {
    return offer(network.approximate(digital, random));
  }

  /** That fit, descended, for hardware without states. */
  boolean refine(Dense digital) {
    Setting setting = network.approximate(digital, random);
    descent.release(setting, budget.length(2 * STAGE));
    return offer(setting);
  }

  /**
   * Random phases, annealed onto the states, or descended if there are none. On a wide sector they
   * do best.
   */
  boolean restart() {
    Setting setting = network.random(random);
    if (network.phases() > 0) {
      return annealed(setting, Math.min(LONGEST, ANNEALED * budget.evaluations()));
    }
    descent.relax(setting, budget.length(STAGE));
    return offer(setting);
  }

  private boolean annealed(Setting setting, double steps) {
    descent.anneal(setting, (int) Math.ceil(steps), random);
    descent.round(setting, budget.length(LAST_STEPS), budget.length(STEP / 2));
    return offer(setting);
  }

  /** A descent from a digital precoder whose beams are good, but not its sidelobes. */
  boolean separate(Dense digital) {
    Setting setting = network.approximate(digital, random);
    descent.relax(setting, budget.length(STAGE));
    return offer(setting);
  }

  /** One of the network's own moves, downhill. */
  boolean move(Network.Move move) {
    if (downhill == null) {
      downhill = descent.downhill(current.setting());
    }
    Dense step = downhill.copy().scale(REACH * Math.exp(SCATTER * random.nextGaussian()));
    Optional<Setting> moved = move.towards(current.setting(), step, random);
    fruitless += moved.isEmpty() ? 1 : 0;
    return moved.map(this::offer).orElse(false);
  }

  /**
   * A move that frees some of the phases, lets them descend, and rounds them again. It pays on wide
   * sectors.
   */
  boolean thaw() {
    Setting setting = current.setting().copy().free(shifter -> random.nextDouble() < THAWED);
    descent.release(setting, budget.length(STEP));
    descent.round(setting, budget.length(ROUNDING_STEPS), budget.length(STEP / 2));
    return offer(setting);
  }

  /** A copy of a setting, descended to the end. */
  Setting polished(Setting start, double sharpness) {
    Setting setting = start.copy();
    descent.polish(setting, sharpness, budget.length(2 * STAGE));
    return setting;
  }
}
