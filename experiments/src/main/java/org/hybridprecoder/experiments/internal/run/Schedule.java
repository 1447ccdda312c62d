package org.hybridprecoder.experiments.internal.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hybridprecoder.experiments.internal.spec.Plan;
import org.hybridprecoder.experiments.internal.store.Results;
import org.hybridprecoder.experiments.internal.store.Shard;

/**
 * Hands out the trials that are still to do. Every unit advances at the same pace, so the time so
 * far predicts the time left. Units of different sweeps that do the same work get one task.
 */
final class Schedule {
  /** Spreads the units that have few trials evenly over the rounds. */
  private static final double GOLDEN = 0.6180339887498949;

  record Task(List<PlannedUnit> places, int trial) {}

  private final List<Results> results;
  private final Shard shard;
  private final List<List<PlannedUnit>> groups;
  private final int rounds;
  private final Deque<Task> queue = new ArrayDeque<>();
  private int round;

  Schedule(List<Plan> sweeps, List<Results> results, Shard shard) {
    this.results = results;
    this.shard = shard;
    Map<Object, List<PlannedUnit>> byWork = new LinkedHashMap<>();
    for (int sweep = 0; sweep < sweeps.size(); sweep++) {
      for (int unit = 0; unit < sweeps.get(sweep).units.size(); unit++) {
        PlannedUnit place = new PlannedUnit(sweep, sweeps.get(sweep), unit);
        byWork.computeIfAbsent(place.work(), work -> new ArrayList<>()).add(place);
      }
    }
    groups = List.copyOf(byWork.values());
    rounds = groups.stream().mapToInt(group -> group.get(0).trials()).max().orElseThrow();
  }

  synchronized Optional<Task> next() {
    for (; queue.isEmpty() && round < rounds; round++) {
      for (int group = 0; group < groups.size(); group++) {
        int trials = groups.get(group).get(0).trials();
        long phase = (long) (group * GOLDEN % 1 * rounds);
        int end = (int) (((round + 1L) * trials + phase) / rounds);
        for (int trial = (int) (((long) round * trials + phase) / rounds); trial < end; trial++) {
          offer(groups.get(group), trial);
        }
      }
    }
    return Optional.ofNullable(queue.poll());
  }

  private void offer(List<PlannedUnit> group, int trial) {
    List<PlannedUnit> wanting =
        group.stream()
            .filter(place -> shard.owns(place.index(), trial))
            .filter(place -> !results.get(place.sweep()).has(place.index(), trial))
            .toList();
    if (!wanting.isEmpty()) {
      queue.add(new Task(wanting, trial));
    }
  }
}
