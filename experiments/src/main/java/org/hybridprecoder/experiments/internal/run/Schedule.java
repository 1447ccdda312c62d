package org.hybridprecoder.experiments.internal.run;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.hybridprecoder.experiments.internal.store.Results;
import org.hybridprecoder.experiments.internal.store.Shard;

/**
 * Hands out the trials that are still to do. Every unit advances at the same pace, so the time so
 * far predicts the time left.
 */
final class Schedule {
  /** Spreads the units that have few trials evenly over the rounds. */
  private static final double GOLDEN = 0.6180339887498949;

  record Task(int sweep, int unit, int trial) {}

  private final List<Results> results;
  private final Shard shard;
  private final int rounds;
  private final Deque<Task> queue = new ArrayDeque<>();
  private int round;

  Schedule(List<Results> results, Shard shard) {
    this.results = results;
    this.shard = shard;
    this.rounds =
        results.stream()
            .flatMap(sweep -> sweep.layout.trials().stream())
            .max(Comparator.naturalOrder())
            .orElseThrow();
  }

  synchronized Optional<Task> next() {
    for (; queue.isEmpty() && round < rounds; round++) {
      for (int sweep = 0; sweep < results.size(); sweep++) {
        fill(sweep);
      }
    }
    return Optional.ofNullable(queue.poll());
  }

  private void fill(int sweep) {
    List<Integer> trials = results.get(sweep).layout.trials();
    for (int unit = 0; unit < trials.size(); unit++) {
      long phase = (long) (unit * GOLDEN % 1 * rounds);
      int end = (int) (((round + 1L) * trials.get(unit) + phase) / rounds);
      for (int trial = (int) (((long) round * trials.get(unit) + phase) / rounds);
          trial < end;
          trial++) {
        if (shard.owns(unit, trial) && !results.get(sweep).has(unit, trial)) {
          queue.add(new Task(sweep, unit, trial));
        }
      }
    }
  }
}
