package org.hybridprecoder.experiments.internal.store;

import org.hybridprecoder.core.BadInputException;

/**
 * One of several machines' parts of a sweep.
 *
 * @param index which part it is, K, from 1
 * @param count how many parts there are, N
 */
public record Shard(int index, int count) {
  /** The only shard of a run on one machine. */
  public static final Shard WHOLE = new Shard(1, 1);

  /** Refuses a K outside 1 to N. */
  public Shard {
    if (index < 1 || index > count) {
      throw BadInputException.of("shard", index + "/" + count, "K/N with K from 1 to N");
    }
  }

  /** Reads K/N. */
  public static Shard parse(String text) {
    if (!text.matches("\\d{1,6}/\\d{1,6}")) {
      throw BadInputException.of("shard", text, "K/N with K from 1 to N");
    }
    return new Shard(
        Integer.parseInt(text.substring(0, text.indexOf('/'))),
        Integer.parseInt(text.substring(text.indexOf('/') + 1)));
  }

  /** Trials go round the shards, so that each gets its part of the slow units. */
  public boolean owns(int unit, int trial) {
    return (unit + trial) % count == index - 1;
  }
}
