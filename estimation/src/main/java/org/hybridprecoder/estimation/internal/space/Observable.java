package org.hybridprecoder.estimation.internal.space;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * What a receiver keeps of the pilots. Sidelobes are directions in which that is alike, up to a
 * gain. Implementations have no state.
 */
@FunctionalInterface
public interface Observable {
  /** It keeps all. */
  Observable WHOLE =
      new Observable() {
        @Override
        public void see(Dense sample) {}

        @Override
        public Dense seeAll(Dense pilots) {
          return pilots;
        }
      };

  /** Overwrites a sample, or one column of pilots, with what it keeps of that. */
  void see(Dense sample);

  /**
   * Overwrites a sample with what it keeps of that, where some pilots were not heard. Their rows
   * are kept too.
   */
  default void see(Dense sample, int[] missing) {
    see(sample);
  }

  /**
   * Whether it takes out a floor that all pilots share. What it keeps then has both signs, which no
   * gain can turn.
   */
  default boolean hasFloor() {
    return false;
  }

  /**
   * What it keeps of the pilots in each column. They stay as they are, and the result must not be
   * changed.
   */
  default Dense seeAll(Dense pilots) {
    Dense seen = pilots.copy();
    IntStream.range(0, seen.columns).forEach(k -> see(seen.view(k, k + 1)));
    return seen;
  }

  /** 1 − ρ², for the correlation ρ of what it keeps of two columns of pilots. */
  default double unlikeness(Dense pair) {
    Dense seen = seeAll(pair);
    return seen.distance(0, seen, 1) / (seen.energy(0) + Double.MIN_NORMAL);
  }

  /** Whether it compares a rival by other pilots for each true point, as {@link #seePair} says. */
  default boolean dependsOnTruth() {
    return false;
  }

  /** Overwrites the samples of a true point and of its rival with what it compares of them. */
  default void seePair(Dense truth, Dense rival) {
    see(truth);
    see(rival);
  }

  /**
   * Overwrites a sample that has been seen with itself at unit length, and the parts of the
   * derivatives that turn that.
   */
  static void turns(Dense sample) {
    sample.scale(1 / Math.sqrt(sample.energy(0) + Double.MIN_NORMAL));
    for (int c = 1; c < sample.columns; c++) {
      Complex along = sample.inner(0, sample, c);
      sample.addColumn(c, -along.getReal(), -along.getImaginary(), sample, 0);
    }
  }
}
