package org.hybridprecoder.decomposition.internal.baseline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.decomposition.internal.Fit;
import org.hybridprecoder.decomposition.internal.Job;
import org.hybridprecoder.decomposition.internal.hardware.Alphabet;

/**
 * Alt-Babai (Lyu et al., 2021): each row of F_RF is a closest-vector problem, solved by
 * back-substitution with rounding.
 *
 * <p>It has the usual refinements of such decoders. The chains are sorted so that the most reliable
 * is decided first. The Gram matrix is regularised by the residual's variance, which leaves the
 * problem unchanged because all candidate rows have one length. A row is replaced only by a better
 * one.
 */
public final class AltBabai extends Alternation {
  /** Called by {@link ServiceLoader}. */
  public AltBabai() {}

  @Override
  public String name() {
    return "babai";
  }

  @Override
  public String description() {
    return "Alt-Babai: closest-vector rounding of each row (Lyu et al.)";
  }

  @Override
  void improve(Job job, Dense phasors, Fit fit, double residual) {
    // The unregularised decoder is kept as a second candidate; neither is better on every
    // row.
    for (double variance : new double[] {residual / (job.target.rows * job.target.columns), 0}) {
      keepBetterRows(
          phasors,
          decode(fit, variance + 1e-12 * fit.gram.norm() + Double.MIN_NORMAL, job.alphabet),
          fit);
    }
  }

  private static Dense decode(Fit fit, double variance, Alphabet alphabet) {
    int chains = fit.gram.rows;
    Dense remainder = fit.gram.copy().add(variance, Dense.identity(chains));
    Dense reduced = fit.correlation.copy();
    List<Integer> open = new ArrayList<>(IntStream.range(0, chains).boxed().toList());
    int[] order = new int[chains];
    // Gaussian elimination, weakest chain first. Column j then holds chain j's equation in the
    // later chains.
    for (int step = 0; step < chains; step++) {
      int j = Collections.min(open, Comparator.comparingDouble(c -> remainder.re[c][c]));
      open.remove(Integer.valueOf(j));
      order[step] = j;
      double pivot = Math.max(variance, remainder.re[j][j]);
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

  private static void keepBetterRows(Dense phasors, Dense candidate, Fit fit) {
    double[] before = fit.rowCosts(phasors);
    double[] after = fit.rowCosts(candidate);
    for (int c = 0; c < phasors.columns; c++) {
      for (int n = 0; n < phasors.rows; n++) {
        if (after[n] < before[n]) {
          phasors.set(n, c, candidate.re[c][n], candidate.im[c][n]);
        }
      }
    }
  }
}
