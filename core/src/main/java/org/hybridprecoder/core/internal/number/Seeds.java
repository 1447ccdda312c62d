package org.hybridprecoder.core.internal.number;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Random streams that depend on a seed and an index, never on the thread that draws. */
public final class Seeds {
  private static final long ODD_MULTIPLIER = 0xD1342543DE82EF95L;

  private Seeds() {}

  /** The seed of the index-th child of a seed. */
  public static long child(long seed, long index) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + ODD_MULTIPLIER * index)
        .nextLong();
  }

  /** The index-th stream of a seed. */
  public static RandomGenerator stream(long seed, long index) {
    return new SplittableRandom(child(seed, index));
  }
}
