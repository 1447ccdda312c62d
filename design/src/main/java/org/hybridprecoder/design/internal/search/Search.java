package org.hybridprecoder.design.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.design.internal.network.Network;
import org.hybridprecoder.design.internal.network.Setting;
import org.hybridprecoder.design.internal.objective.Objective;

/**
 * Searches a network's settings for the least objective. Two {@link Searcher}s work side by side,
 * and meet after each turn. A <i>goal</i> is a value of the objective that the hardware cannot
 * better by much.
 */
final class Search {
  /** Fixed, so that the result does not depend on the number of cores. */
  private static final int SEARCHERS = 2;

  /** The share of the budget in a turn, after which progress shows. */
  private static final double TURN = 0.05;

  /**
   * Within this share of the goal's squared error, fits leave random starts nothing to gain. At
   * 0.05 the suite did no better.
   */
  private static final double CLOSE = 0.08;

  /**
   * A turn of flips that gains less than this share of the squared error has stalled, which ends
   * them if they are that close.
   */
  private static final double STALLED = 0.003;

  private final Network network;
  private final List<Searcher> searchers = new ArrayList<>();
  private final double close;
  private final Progress progress;

  /** How much of the budget has been shared out. */
  private double share;

  /** Hears of that share and of the best value, after each turn. */
  @FunctionalInterface
  interface Progress {
    void at(double share, double value);
  }

  /** It begins with some settings that are tried as they are. */
  Search(
      Network network,
      Objective objective,
      List<Setting> known,
      double effort,
      long seed,
      Progress progress) {
    this.network = network;
    this.progress = progress;
    close = CLOSE / Math.max(1, effort);
    Setting any = network.random(Seeds.stream(seed, 0));
    Budget budget = Budget.of(objective.work(network.shifters(any)), effort);
    for (int index = 1; index <= SEARCHERS; index++) {
      searchers.add(new Searcher(network, objective, budget, Seeds.stream(seed, index), any));
    }
    known.forEach(setting -> searchers.get(0).offer(setting.copy()));
  }

  /**
   * Fits a digital precoder for a turn. Without states every fit would end in one place, so the
   * second searcher starts at random.
   */
  Search fit(Dense target) {
    takeTurns(
        TURN,
        searcher -> {
          if (network.phases() > 0 || searcher.equals(searchers.get(0))) {
            searcher.fit(target);
          } else {
            searcher.restart(TURN);
          }
        },
        gain -> false);
    return this;
  }

  /**
   * Starts at random up to a share of the budget, unless the best setting is close to a goal
   * already.
   */
  Search restart(double upTo, double goal) {
    if (best().value() - goal > close) {
      takeTurns(upTo, searcher -> searcher.restart(upTo), gain -> false);
    }
    return this;
  }

  /** Flips shifters from the best setting, and says why that ended. */
  Stop flip(double goal) {
    if (network.phases() == 0) {
      return Stop.NO_STATES;
    }
    Searcher.Point start = best();
    searchers.forEach(searcher -> searcher.offer(start));
    DoublePredicate done = gain -> gain < STALLED && best().value() - goal < close;
    return takeTurns(1, Searcher::flip, done) ? Stop.DIGITAL_REACHED : Stop.EFFORT_SPENT;
  }

  Searcher.Point best() {
    return leader().best();
  }

  /** The searcher that holds the best setting. */
  Searcher leader() {
    return Collections.min(
        searchers, Comparator.comparingDouble(searcher -> searcher.best().value()));
  }

  /**
   * Takes a step at least once, and then up to a share of the budget, or until a turn's gain says
   * that it is done. Returns whether it did.
   */
  private boolean takeTurns(double to, Consumer<Searcher> step, DoublePredicate done) {
    for (double from = share; share < to; ) {
      double next = Math.min(to, share + TURN);
      boolean first = share == from;
      double before = best().value();
      searchers.parallelStream()
          .forEach(
              searcher -> {
                for (boolean owed = first; owed || searcher.spent() < next; owed = false) {
                  step.accept(searcher);
                }
              });
      Checks.notInterrupted();
      share = next;
      progress.at(share, best().value());
      // On a large problem one step outlasts several turns, which then show no stall.
      if (leader().spent() < next + TURN && done.test(before - best().value())) {
        return true;
      }
    }
    return false;
  }
}
