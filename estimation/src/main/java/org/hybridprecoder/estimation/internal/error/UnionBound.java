package org.hybridprecoder.estimation.internal.error;

import java.util.ArrayList;
import java.util.List;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.FloatMatrix;
import org.hybridprecoder.core.internal.linalg.Triangular;
import org.hybridprecoder.estimation.internal.noise.SharedNoise;
import org.hybridprecoder.estimation.internal.noise.Whitening;
import org.hybridprecoder.estimation.internal.space.GridErrors;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * The errors of {@link IntervalErrors} for a coherent user in one angle, from the correlations of
 * the pilots on an {@link EvenGrid} alone. Neighbours give the local variance. A sidelobe is a
 * parabola through three correlations, and each pair of points is computed once. Mistakes are
 * counted behind a second filter, for the reserve. Not thread-safe.
 */
public final class UnionBound implements GridErrors {
  /**
   * A sidelobe that adds less than this share of the local variance is left out, or less than the
   * second share of the mistakes found so far.
   */
  private static final double NEGLIGIBLE = 0.005;

  private static final double DROWNED = 0.05;

  /**
   * A rough gradient does without sidelobes that are so many times stronger than the caller allows;
   * the designs were as good.
   */
  private static final double FAINTER = 10;

  /** The most by which a parabola's top lies above its middle point, in ρ². */
  private static final double SLACK = 0.04;

  /**
   * At x = E(1 − ρ)/2 the odds of a mistake are about exp(−x)/√(1 + TAIL x): exact at 0, and
   * Marcum's tail for a high sidelobe.
   */
  private static final double TAIL = 11.6;

  /** A rival within so many steps is the true point. */
  private static final double OWN_LOBE = 1.5;

  private final EvenGrid grid;
  private final int size;
  private final Whitening whitening;
  private final double weight;

  /**
   * Q W of the reserve, whose covariance is Wᴴ Q W; and L, where L Lᴴ is that with the thermal
   * noise.
   */
  private final Dense reserve;

  private final Dense factor;

  /** The pilots behind both filters; and those behind the first and behind both, at unit length. */
  private final Dense filtered;

  private final UnitPilots stated;
  private final UnitPilots wary;

  /**
   * For each point: 1 − ρ² with its neighbour, the local variance, the sum of the odds, and the
   * squared error.
   */
  private final double[] apart;

  private final double[] variances;
  private final double[] odds;
  private final double[] squares;

  /** The ρ² below which a point's rivals do not matter. */
  private final float[] lowest;

  private final List<Peak> peaks = new ArrayList<>();

  /**
   * A sidelobe.
   *
   * @param shift the steps from the rival to the parabola's top
   * @param square the squared error of the mistake
   */
  private record Peak(int truth, int rival, double shift, double rho, double odds, double square) {}

  /** For a region of the measurement. */
  public UnionBound(
      MeasurementModel measurement,
      EvenGrid grid,
      Shifters shifters,
      IntervalErrors.Mistakes mistakes) {
    this.grid = grid;
    size = grid.size;
    weight = mistakes.weight();
    whitening = measurement.whitening(List.of(grid.region), shifters);
    Shifters sent = whitening.filtered();
    reserve = SharedNoise.reserve(sent, grid.region, mistakes.reserve(), mistakes.scatter());
    Dense spread = sent.weights().adjointTimes(reserve);
    // Thermal noise that rounding would lose is kept just above it.
    factor = Dense.identity(spread.rows).scale(Math.max(1, 1e-13 * spread.norm())).add(1, spread);
    Triangular.cholesky(factor);
    Dense pilots = grid.byElement.times(sent.precoder());
    filtered = pilots.copy();
    Triangular.divideByAdjoint(filtered, factor);
    stated = new UnitPilots(pilots);
    wary = new UnitPilots(filtered.copy());
    apart = new double[size];
    variances = new double[size];
    odds = new double[size];
    squares = new double[size];
    lowest = new float[size];
    findLocalErrors();
    if (weight > 0) {
      findSidelobes();
    }
    for (int k = 0; k < size; k++) {
      squares[k] = (local(k) + squares[k]) / (1 + odds[k]);
    }
  }

  private double local(int point) {
    return 1 / (1 / variances[point] + 1 / grid.blindVariances[point]);
  }

  /** The squared turn of the pilots in a step, from its squared sine. */
  private static double turn(double apart) {
    return apart * (1 + apart / 3);
  }

  private void findLocalErrors() {
    for (int k = 0; k < size; k++) {
      int next = grid.neighbour(k);
      apart[k] = Math.max(1e-14, stated.unlikeness(k, next));
      variances[k] =
          grid.steps[k]
              * grid.steps[k]
              / (2
                  * Math.sqrt(stated.energies[k])
                  * Math.sqrt(stated.energies[next])
                  * turn(apart[k]));
      ignoreBelow(k, NEGLIGIBLE * local(k));
    }
  }

  /** A usual mistake has the blind variance. */
  private void ignoreBelow(int point, double square) {
    double rho =
        Math.max(
            0,
            1
                - 2
                    * Math.log(Math.max(1, weight * grid.blindVariances[point] / (TAIL * square)))
                    / wary.energies[point]);
    lowest[point] = (float) (rho * rho - SLACK);
  }

  /**
   * Goes through the lower triangle of the correlations. A maximum along its row is a sidelobe of
   * the row's point, and one along its column a sidelobe of the column's.
   */
  private void findSidelobes() {
    FloatMatrix pilots = new FloatMatrix(wary.units);
    float[] scratch = new float[size];
    float[] above = pilots.correlate(1, scratch, new float[size]);
    float[] row = pilots.correlate(2, scratch, new float[size]);
    float[] below = new float[size];
    float least = Math.min(lowest[0], lowest[1]);
    for (int i = 2; i < size; i++) {
      least = Math.min(least, lowest[i]);
      searchRow(
          i, least, above, row, i == size - 1 ? above : pilots.correlate(i + 1, scratch, below));
      float[] free = above;
      above = row;
      row = below;
      below = free;
    }
  }

  /**
   * Past an edge stands the mirror image of the inside, which puts a parabola's top on the edge.
   */
  private void searchRow(int i, float least, float[] above, float[] row, float[] below) {
    for (int j = 0; j < i - 1; j++) {
      if (row[j] > least) {
        int here = order(row[j]);
        int left = Math.abs(j - 1);
        if (here > Math.max(order(lowest[i]), Math.max(order(row[left]), order(row[j + 1]) - 1))) {
          add(i, j, row[left], row[j], row[j + 1]);
        }
        if (here > Math.max(order(lowest[j]), Math.max(order(above[j]), order(below[j]) - 1))) {
          add(j, i, above[j], row[j], below[j]);
        }
      }
    }
  }

  /**
   * Positive numbers have the order of their bits, whose maximum needs no branch that the processor
   * could mispredict.
   */
  private static int order(float value) {
    return Float.floatToRawIntBits(value);
  }

  private void add(int truth, int rival, double before, double middle, double after) {
    double shift = (after - before) / (2 * (2 * middle - before - after));
    double top = Math.min(1, middle + shift * (after - before) / 4);
    if (top <= lowest[truth] + SLACK) {
      return;
    }
    double distance = grid.region.space().distance(grid.points[truth], grid.points[rival]);
    // The ends of a whole circle are neighbours.
    if (distance > OWN_LOBE * grid.widths[truth]) {
      double rho = Math.sqrt(top);
      double x = wary.energies[truth] * (1 - rho) / 2;
      double own = weight * Math.exp(-x) / Math.sqrt(1 + TAIL * x);
      odds[truth] += own;
      double square = own * distance * distance;
      if (square > squares[truth] && DROWNED * square > NEGLIGIBLE * local(truth)) {
        ignoreBelow(truth, DROWNED * square / (1 + odds[truth]));
      }
      squares[truth] += square;
      peaks.add(new Peak(truth, rival, shift, rho, own, distance * distance));
    }
  }

  @Override
  public double[] squares() {
    return squares;
  }

  @Override
  public double[] users() {
    return grid.users;
  }

  @Override
  public Dense gradient(double[] weights, double least) {
    for (int k = 0; k < size; k++) {
      double byLog = weights[k] / (1 + odds[k]) * local(k) * local(k) / variances[k];
      stated.byLogEnergy[k] -= byLog / 2;
      stated.byLogEnergy[grid.neighbour(k)] -= byLog / 2;
      stated.pull(k, grid.neighbour(k), byLog * (1 + 2 * apart[k] / 3) / turn(apart[k]));
    }
    for (Peak peak : peaks) {
      double share = weights[peak.truth()] * peak.odds() / (1 + odds[peak.truth()]);
      if (share * peak.square() > FAINTER * least) {
        addGradient(peak, share);
      }
    }
    // No error changes if the pilots are mixed without loss, so the second filter counts only
    // through L Lᴴ.
    Dense byFiltered = wary.gradient();
    Dense half = filtered.adjointTimes(byFiltered);
    Dense behind = reserve.copy();
    Triangular.divideByAdjoint(behind, factor);
    Dense byReserve = behind.times(half.add(1, half.adjoint()).scale(-0.5));
    Triangular.divide(byReserve, factor);
    Triangular.divide(byFiltered, factor);
    return whitening.back(
        whitening
            .filtered()
            .spread(grid.conjugate.times(stated.gradient().add(1, byFiltered)))
            .add(1, byReserve));
  }

  private void addGradient(Peak peak, double share) {
    int truth = peak.truth();
    double x = wary.energies[truth] * (1 - peak.rho()) / 2;
    double byX = -share * (peak.square() - squares[truth]) * (1 + TAIL / (2 * (1 + TAIL * x)));
    wary.byLogEnergy[truth] += byX * x;
    double byTop = -byX * wary.energies[truth] / (4 * peak.rho());
    double t = peak.shift();
    wary.pull(truth, peak.rival(), byTop * (1 - t * t));
    if (t != 0) {
      wary.pull(truth, peak.rival() - 1, byTop * t * (t - 1) / 2);
      wary.pull(truth, peak.rival() + 1, byTop * t * (t + 1) / 2);
    }
  }
}
