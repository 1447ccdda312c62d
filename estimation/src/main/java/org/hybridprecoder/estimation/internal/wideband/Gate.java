package org.hybridprecoder.estimation.internal.wideband;

import java.util.Map;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.Triangular;
import org.hybridprecoder.estimation.internal.band.Tones;

/**
 * Takes the pilots of one delay out of a wideband snapshot, stacked as {@link Tones} says. Delays
 * count in taps. Not thread-safe.
 */
final class Gate {
  /** Keeps the fit of a pilot with few subcarriers solvable. */
  private static final double RIDGE = 1e-9;

  private final Tones tones;
  private final int sign;

  /** A row for each subcarrier, and a column for each tone. */
  private final Dense basis;

  private final Dense weights;
  private final Dense phasors;

  Gate(Tones tones, Dense basis, int sign) {
    this.tones = tones;
    this.sign = sign;
    this.basis = basis;
    weights = new Dense(basis.rows, basis.columns);
    phasors = new Dense(basis.rows, 1);
  }

  /** A path's phase at each subcarrier, at unit length. The next call overwrites it. */
  private Dense path(double delay) {
    return tones.path(sign * delay, phasors).scale(1 / Math.sqrt(basis.rows));
  }

  /**
   * The stacked pilots at a delay, without what leaks from some echoes.
   *
   * @param pilots a row for each subcarrier, with 0 where a reading is missing
   * @param gaps the missing subcarriers of each pilot that has any
   */
  Dense open(Dense pilots, Map<Integer, int[]> gaps, double delay, double[] echoes) {
    path(delay);
    double unit = Math.sqrt(basis.rows);
    for (int q = 0; q < basis.columns; q++) {
      for (int k = 0; k < basis.rows; k++) {
        weights.set(
            k,
            q,
            unit * basis.re[q][k] * phasors.re[0][k],
            unit * basis.re[q][k] * phasors.im[0][k]);
      }
    }
    Dense byTone = weights.adjointTimes(pilots);
    for (double echo : echoes) {
      subtract(pilots, path(echo), byTone);
    }
    gaps.forEach((pilot, lost) -> makeUp(byTone.view(pilot, pilot + 1), lost));
    Dense stacked = new Dense(byTone.rows * byTone.columns, 1);
    for (int m = 0; m < byTone.columns; m++) {
      for (int q = 0; q < byTone.rows; q++) {
        stacked.set(q * byTone.columns + m, 0, byTone.re[m][q], byTone.im[m][q]);
      }
    }
    return stacked;
  }

  /** Least squares for the tones and one echo together. */
  private void subtract(Dense pilots, Dense echo, Dense byTone) {
    Dense leak = weights.adjointTimes(echo);
    double apart = 1 - leak.energy();
    // An echo that lies mostly in the tones cannot be told from the path.
    if (apart > 0.5) {
      byTone.add(
          -1 / apart, leak.times(echo.adjointTimes(pilots).add(-1, leak.adjointTimes(byTone))));
    }
  }

  /** Least squares over the subcarriers that one pilot has. */
  private void makeUp(Dense ofPilot, int[] lost) {
    Dense factor =
        Dense.identity(basis.columns)
            .scale(1 + RIDGE)
            .add(-1, basis.select(lost, IntStream.range(0, basis.columns).toArray()).gram());
    Triangular.cholesky(factor);
    Triangular.solveUpper(factor.adjoint(), Triangular.solveLower(factor, ofPilot));
  }
}
