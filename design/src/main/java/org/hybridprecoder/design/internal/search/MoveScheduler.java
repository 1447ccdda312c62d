package org.hybridprecoder.design.internal.search;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.hybridprecoder.core.internal.number.Extremes;

/**
 * Shares a searcher's work among its ways to propose a setting. The way that has spent least goes
 * next, and each success makes a way's work count for less.
 */
final class MoveScheduler {
  private final Searcher searcher;
  private final List<BooleanSupplier> ways;
  private final double[] spent;
  private final int[] successes;

  MoveScheduler(Searcher searcher, List<BooleanSupplier> ways) {
    this.searcher = searcher;
    this.ways = ways;
    spent = new double[ways.size()];
    successes = new int[ways.size()];
  }

  /** Takes one turn, and more until the searcher has spent a share of its budget. */
  void takeUntil(double share) {
    do {
      int next = Extremes.argMin(ways.size(), way -> spent[way] / (1 + successes[way]));
      double before = searcher.spent();
      successes[next] += ways.get(next).getAsBoolean() ? 1 : 0;
      spent[next] += searcher.spent() - before;
    } while (searcher.spent() < share);
  }
}
