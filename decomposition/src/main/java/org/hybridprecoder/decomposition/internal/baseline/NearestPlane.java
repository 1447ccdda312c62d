package org.hybridprecoder.decomposition.internal.baseline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.decomposition.internal.BasebandFit;
import org.hybridprecoder.decomposition.internal.hardware.Alphabet;

/** Babai's nearest-plane rounding: each row of F_RF by back-substitution, at a fixed F_BB. */
final class NearestPlane {
  private NearestPlane() {}

  /**
   * Decodes every row, deciding the last chain of the elimination first.
   *
   * @param variance regularises the Gram matrix; a trace of it is always added, for a singular one
   * @param weakestFirst whether to sort the chains, so that the most reliable is decided first
   */
  static Dense decode(BasebandFit fit, double variance, boolean weakestFirst, Alphabet alphabet) {
    int chains = fit.gram.rows;
    double ridge = variance + 1e-12 * fit.gram.norm() + Double.MIN_NORMAL;
    Dense remainder = fit.gram.copy().add(ridge, Dense.identity(chains));
    Dense reduced = fit.correlation.copy();
    List<Integer> open = new ArrayList<>(IntStream.range(0, chains).boxed().toList());
    int[] order = new int[chains];
    // Gaussian elimination. Column j then holds chain j's equation in the
    // later chains.
    for (int step = 0; step < chains; step++) {
      int j =
          !weakestFirst
              ? open.get(0)
              : Collections.min(open, Comparator.comparingDouble(c -> remainder.re[c][c]));
      open.remove(Integer.valueOf(j));
      order[step] = j;
      double pivot = Math.max(ridge, remainder.re[j][j]);
      for (int c : open) {
        double re = -remainder.re[c][j] / pivot;
        double im = -remainder.im[c][j] / pivot;
        remainder.addColumn(c, re, im, remainder, j);
        reduced.addColumn(c, re, im, reduced, j);
      }
    }
    for (int step = chains - 1; step >= 0; step--) {
      int j = order[step];
      for (int later = step + 1; later < chains; later++) {
        reduced.addColumn(
            j,
            -remainder.re[j][order[later]],
            -remainder.im[j][order[later]],
            reduced,
            order[later]);
      }
      alphabet.round(reduced.view(j, j + 1));
    }
    return reduced;
  }
}
