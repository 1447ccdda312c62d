package org.hybridprecoder.design;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Numbers;

/** Runs {@link HybridWalk}s side by side: first from many starts, then onward from the best. */
final class HybridSearch {
  /** Fixed, so that the result does not depend on the number of cores. */
  private static final int WALKS = 2;

  /** What each walk may spend in each of the two phases, at effort 1. */
  private static final int MOVES = 60;

  private static final double WORK = 4e9;

  /** The search ends within this share of the digital design's t. */
  private static final double CLOSE = 0.004;

  private final RobustContext context;
  private final Outcome digital;

  HybridSearch(RobustContext context, Outcome digital) {
    this.context = context;
    this.digital = digital;
  }

  /** The best phases found; empty if none comes near the demands. */
  Optional<Dense> run(boolean separated, Optional<Dense> knownPhasors) {
    Demands plain = context.floor().demands;
    Demands first =
        separated
            ? plain.separatedFor(
                context.aebRad(Math.max(digital.level(), context.floor().optimum.level() / 4)))
            : plain;
    Optional<HybridWalk.Point> start =
        phase(
            0,
            first,
            walk ->
                knownPhasors.ifPresent(phasors -> walk.offer(phasors.copy(), digital.factor(), 1)),
            (walk, done) -> walk.restart());
    return start.map(
        point -> {
          // The margin belongs to the bound that this hardware reaches, which is now roughly known.
          // Where separation itself holds t down, a wider margin would only hold it down further.
          double alone =
              context
                  .solver(plain)
                  .solve(context.reach(point.phasors()), point.outcome().factor(), false, 0)
                  .map(Outcome::level)
                  .orElse(point.level());
          Demands second =
              separated
                  ? plain.separatedFor(context.aebRad(Math.max(point.level(), alone / 2)))
                  : plain;
          return phase(
                  1,
                  second,
                  walk -> walk.offer(point.phasors().copy(), point.outcome().factor(), 1),
                  (walk, done) -> walk.step(0.005 * (1 - done)))
              .orElse(point)
              .phasors();
        });
  }

  private Optional<HybridWalk.Point> phase(
      int number,
      Demands demands,
      Consumer<HybridWalk> begin,
      BiConsumer<HybridWalk, Double> move) {
    double effort = context.scenario().options().effort();
    List<HybridWalk> walks =
        IntStream.range(0, WALKS)
            .mapToObj(
                w ->
                    new HybridWalk(
                        context,
                        context.solver(demands),
                        digital.factor(),
                        (long) WALKS * number + w))
            .toList();
    walks.parallelStream().forEach(begin);
    Optional<HybridWalk.Point> best = Optional.empty();
    // The walks meet after every few moves, so that progress shows and an interrupt is seen.
    int batch = context.wide() ? 1 : 5;
    double done = 0;
    for (int moves = batch;
        done < 1 && best.filter(point -> point.level() >= (1 - CLOSE) * digital.level()).isEmpty();
        moves += batch) {
      Checks.notInterrupted();
      double share = done;
      walks.parallelStream()
          .forEach(walk -> IntStream.range(0, batch).forEach(i -> move.accept(walk, share)));
      best =
          walks.stream()
              .flatMap(walk -> walk.best().stream())
              .max(Comparator.comparingDouble(HybridWalk.Point::level));
      done =
          Math.max(
                  (double) moves / MOVES,
                  walks.stream().mapToDouble(HybridWalk::work).max().orElseThrow() / WORK)
              / effort;
      context
          .progress()
          .accept(
              "Step 2, "
                  + Math.round(50 * (number + Math.min(1, done)))
                  + "%"
                  + best.map(
                          point ->
                              ": "
                                  + Numbers.rounded(
                                      Math.toDegrees(context.aebRad(point.level())), 4)
                                  + " deg so far")
                      .orElse(""));
    }
    return best;
  }
}
