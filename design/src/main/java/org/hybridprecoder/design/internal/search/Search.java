package org.hybridprecoder.design.internal.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.design.internal.network.Network;
import org.hybridprecoder.design.internal.network.Setting;
import org.hybridprecoder.design.internal.objective.Objective;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * Searches a network's settings for the least objective: first from many starts, then by discrete
 * moves from the best. Two {@link Searcher}s work side by side, and meet now and then.
 */
final class Search {
  /** Fixed, so that the result does not depend on the number of cores. */
  private static final int SEARCHERS = 2;

  /** They meet after each such share of the budget, so that progress shows. */
  private static final double TURN = 0.05;

  /**
   * The share of the budget that goes into starts: into annealed ones, and into plain descents,
   * which soon end in the same place.
   */
  private static final double DESCENTS = 0.35;

  private static final double STARTS = 0.6;

  /** A squared error within this share of the digital design's ends the search. */
  private static final double CLOSE = 0.005;

  /**
   * That share grows by this much as the budget is spent on moves. Late moves close only a small
   * part of the gap, so a small gap is not worth them, once they have stopped gaining.
   */
  private static final double NOT_WORTH = 0.35;

  /**
   * If plain fits leave less than this share between the two squared errors, rounding loses little.
   * Moves then gain more than further starts.
   */
  private static final double EASY = 0.1;

  /** These close the gap between the soft maximum and the worst direction, to about 0.1%. */
  private static final double[] LAST_SHARPNESS = {200, 800};

  private final Network network;
  private final List<Network.Move> moves;
  private final Objective objective;
  private final List<Searcher> searchers;
  private final Consumer<String> progress;

  /** How much of the budget has been shared out. */
  private double share;

  /** The best setting that was found. */
  record Result(Setting setting, double value, Stop stop) {}

  /**
   * A digital design whose value of the objective the hardware cannot better by much.
   *
   * @param tolerance the share of the squared error within which plain fits to it end the search
   */
  record Goal(Dense precoder, double value, double tolerance) {}

  /** {@code budgets} gives each searcher's, from the work of an evaluation. */
  Search(
      Network network,
      List<Network.Move> moves,
      Objective objective,
      DoubleFunction<Budget> budgets,
      long seed,
      Consumer<String> progress) {
    this.network = network;
    this.moves = moves;
    this.objective = objective;
    this.progress = progress;
    Setting any = network.random(Seeds.stream(seed, 0));
    Budget budget = budgets.apply(objective.work(shifters(any)));
    searchers =
        IntStream.range(0, SEARCHERS)
            .mapToObj(
                index ->
                    new Searcher(network, objective, budget, Seeds.stream(seed, 1L + index), any))
            .toList();
  }

  /**
   * Runs once.
   *
   * @param known settings that are tried as they are
   * @param starts for each searcher, its ways to find a first setting
   */
  Result run(
      List<Setting> known,
      BiFunction<Searcher, Integer, List<BooleanSupplier>> starts,
      Optional<Goal> goal) {
    known.forEach(setting -> searchers.get(0).offer(setting.copy()));
    boolean reached =
        goal.isPresent()
            && takeTurns(
                TURN,
                (searcher, index) -> List.of(() -> searcher.fit(goal.get().precoder())),
                gain -> gap(goal) < goal.get().tolerance());
    if (!reached && gap(goal) >= EASY) {
      reached =
          takeTurns(network.phases() > 0 ? STARTS : DESCENTS, starts, gain -> gap(goal) < CLOSE);
    }
    reached = reached || move(goal);
    return result(
        reached ? Stop.DIGITAL_REACHED : network.phases() > 0 ? Stop.EFFORT_SPENT : Stop.NO_STATES);
  }

  /** Runs once, by moves alone, from where a search of another objective has ended. */
  Result from(Result earlier) {
    searchers.get(0).offer(earlier.setting().copy());
    move(Optional.empty());
    return result(earlier.stop());
  }

  /** Spends what is left on moves from the best setting; says whether they came close enough. */
  private boolean move(Optional<Goal> goal) {
    if (network.phases() == 0 || searchers.stream().allMatch(searcher -> searcher.spent() >= 1)) {
      return false;
    }
    double before = share - TURN;
    Searcher.Point start = leader().best();
    searchers.forEach(searcher -> searcher.offer(start));
    return takeTurns(
        1,
        (searcher, index) ->
            Stream.concat(
                    moves.stream().<BooleanSupplier>map(move -> () -> searcher.move(move)),
                    Stream.of(searcher::thaw))
                .toList(),
        gain -> gain < CLOSE && gap(goal) < CLOSE + NOT_WORTH * (share - before));
  }

  private Result result(Stop stop) {
    Checks.notInterrupted();
    Setting setting = leader().polished(leader().best().setting(), objective.sharpness());
    return new Result(setting, objective.of(shifters(setting)).log(), stop);
  }

  /** A result's setting, descended further for its worst direction alone. */
  Setting sharpened(Result result) {
    Setting setting = result.setting();
    for (double sharpness : LAST_SHARPNESS) {
      setting = leader().polished(setting, sharpness);
    }
    return setting;
  }

  /**
   * Up to a share of the budget, or until a turn, judged by its gain, has come close enough; says
   * which.
   */
  private boolean takeTurns(
      double to,
      BiFunction<Searcher, Integer, List<BooleanSupplier>> ways,
      DoublePredicate isClose) {
    List<MoveScheduler> turns =
        IntStream.range(0, SEARCHERS)
            .mapToObj(
                index ->
                    new MoveScheduler(
                        searchers.get(index), ways.apply(searchers.get(index), index)))
            .toList();
    for (double from = share; share < to; ) {
      Checks.notInterrupted();
      double next = Math.min(to, share + TURN);
      boolean first = share == from;
      double last = leader().best().value();
      IntStream.range(0, SEARCHERS)
          .parallel()
          .filter(index -> first || searchers.get(index).spent() < next)
          .forEach(index -> turns.get(index).takeUntil(next));
      share = next;
      double value = leader().best().value();
      ParameterSpace space = objective.measurement().regions().get(0).space();
      progress.accept(
          Math.round(100 * share)
              + "%: "
              + Numbers.rounded(space.shown(Math.exp(value / 2)), 3)
              + " "
              + space.unit()
              + " so far");
      if (isClose.test(last - value)) {
        return true;
      }
    }
    return false;
  }

  /** A digital design that the hardware beats clearly was itself unfinished, and is no goal. */
  private double gap(Optional<Goal> goal) {
    return goal.map(digital -> Math.abs(leader().best().value() - digital.value()))
        .orElse(Double.POSITIVE_INFINITY);
  }

  private Searcher leader() {
    return Collections.min(
        searchers, Comparator.comparingDouble(searcher -> searcher.best().value()));
  }

  private Shifters shifters(Setting setting) {
    return network.send(setting, objective.sharpness()).shifters();
  }
}
