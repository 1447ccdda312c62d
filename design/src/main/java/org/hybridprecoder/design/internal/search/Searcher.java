package org.hybridprecoder.design.internal.search;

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
   * Evaluations for one stage of a descent from a rough start. Each stage only leads to the next.
   */
  static final int STAGE = 40;

  /**
   * Evaluations for the baseband after a few phases have changed. Giving up on a flip after four
   * cost the suite 1% of the error.
   */
  private static final int TOUCH = 12;

  /** A setting on the shifters' states, and the objective there. */
  record Point(Setting setting, double value) {}

  private final Network network;
  private final Descent descent;
  private final Budget budget;
  private final RandomGenerator random;
  private Point best;

  /** From the best point; most flips fail, and the next one starts there again. */
  private @Nullable Dense downhill;

  Searcher(
      Network network,
      Objective objective,
      Budget budget,
      RandomGenerator random,
      Setting placeholder) {
    best = new Point(placeholder, Double.POSITIVE_INFINITY);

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
    return descent.evaluations() / budget.evaluations();
  }

  /** Settles the baseband of a setting, and keeps it if it is the best yet. */
  void offer(Setting setting) {
    offer(new Point(setting, descent.settle(setting, budget.length(TOUCH))));
  }

  void offer(Point point) {
    if (point.value() < best.value()) {
      best = point;
      downhill = null;
    }
  }

  /**
   * The hardware's nearest fit to a digital precoder, descended if there are no states. It is hard
   * to beat on a narrow sector.
   */
  void fit(Dense digital) {
    Setting setting = network.approximate(digital, random);
    if (network.phases() == 0) {
      descent.relax(setting, budget.length(STAGE));
    }
    offer(setting);
  }

  /**
   * Random phases, annealed onto the states with a share of the budget, or descended if there are
   * none. On a wide sector they do best.
   */
  void restart(double share) {
    Setting setting = network.random(random);
    if (network.phases() > 0) {
      descent.anneal(setting, budget.steps(share), random);
      network.round(setting);
    } else {
      descent.relax(setting, budget.length(STAGE));
    }
    offer(setting);
  }

  /** Moves a few shifters downhill, to their next state. */
  void flip() {
    if (downhill == null) {
      downhill = descent.downhill(best.setting());
    }
    offer(network.flip(best.setting(), downhill, random));
  }

  /** A copy of the best setting, descended for the objective's soft maximum alone. */
  Setting settled() {
    Setting setting = best.setting().copy();
    descent.polish(setting, Objective.SHARPNESS, budget.length(2 * STAGE));
    return setting;
  }

  /**
   * A copy of the best setting, descended for the worst direction. The soft maximum is sharpened in
   * steps; at once, the descent would stall on its corners. Without states no flips have spent the
   * budget, so these descents may run to their end, which gains a digital patch 1%.
   */
  Setting polished() {
    Setting setting = best.setting().copy();
    int length = budget.length((network.phases() > 0 ? 2 : 8) * STAGE);
    for (double sharpness = Objective.SHARPNESS; sharpness < 2 * Objective.WORST; sharpness *= 4) {
      descent.polish(setting, Math.min(Objective.WORST, sharpness), length);
    }
    return setting;
  }
}
