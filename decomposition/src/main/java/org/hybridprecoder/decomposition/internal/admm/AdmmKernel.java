package org.hybridprecoder.decomposition.internal.admm;

import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.decomposition.internal.hardware.Alphabet;

/**
 * The three ADMM updates as one. With P = F_RF − U, they are F̃ = offset + P gain, and then P ←
 * round(2F̃ − P) − F̃ + P. Its loops run along the rows, so HotSpot vectorises them.
 */
final class AdmmKernel {
  /** Rows do not interact, so a block of this many runs all its iterations inside the cache. */
  static final int BLOCK_ROWS = 512;

  record State(Alphabet alphabet, Dense offset, Dense gain, Dense pull, Dense auxiliary) {}

  private AdmmKernel() {}

  /**
   * Overwrites a range of rows of P and F̃. It stops early once the squared change of P is below
   * {@code settled}.
   */
  static void iterate(State state, int from, int to, int iterations, double settled) {
    Dense offset = state.offset().rowRange(from, to);
    Dense pull = state.pull().rowRange(from, to);
    Dense auxiliary = new Dense(pull.rows, pull.columns);
    Dense step = new Dense(pull.rows, pull.columns);
    for (int iteration = 0; iteration < iterations; iteration++) {
      auxiliary.assign(offset).addProduct(pull, state.gain());
      state.alphabet().round(step.assignSum(2, auxiliary, -1, pull));
      pull.assignSum(1, pull, 1, step.assignSum(1, step, -1, auxiliary));
      // The first column is nearly always enough to tell.
      if (step.energy(0) < settled && step.energy() < settled) {
        break;
      }
    }
    state.pull().assignRows(from, pull);
    state.auxiliary().assignRows(from, auxiliary);
  }
}
