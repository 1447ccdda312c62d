package org.hybridprecoder.estimation.internal.space;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.HermitianEigen;

/**
 * A precoder as the hardware makes it: what each part with an error of its own adds to each pilot.
 * Row s of the weights feeds element s modulo the number of elements, so there is a layer of rows
 * for each chain that an element can be wired to. Sub-arrays and a digital array have one layer.
 *
 * @param weights a row for each shifter and a column for each pilot, in √mW
 * @param elements the size of the array
 */
public record Shifters(Dense weights, int elements) {
  /** A fully digital precoder, whose elements each have an error. */
  public static Shifters digital(Dense precoder) {
    return new Shifters(precoder, precoder.rows);
  }

  /**
   * Each place at which F_RF is not zero is a shifter, which passes its chain's row of F_BB.
   *
   * @param chains the columns of F_RF repeat after so many, if the shifters switch between pilots
   */
  private static Shifters hybrid(Dense analog, Dense baseband, int chains) {
    int[][] rows = new int[chains][analog.rows];
    int[] layers = new int[analog.rows];
    for (int chain = 0; chain < chains; chain++) {
      for (int n = 0; n < analog.rows; n++) {
        boolean wired = false;
        for (int c = chain; c < analog.columns && !wired; c += chains) {
          wired = analog.re[c][n] != 0 || analog.im[c][n] != 0;
        }
        rows[chain][n] = wired ? analog.rows * layers[n]++ + n : n;
      }
    }
    Dense weights =
        new Dense(
            analog.rows * Math.max(1, Arrays.stream(layers).max().orElseThrow()), baseband.columns);
    for (int m = 0; m < baseband.columns; m++) {
      int first = chains == analog.columns ? 0 : m * chains;
      for (int c = first; c < first + chains; c++) {
        double re = baseband.re[m][c];
        double im = baseband.im[m][c];
        int[] row = rows[c - first];
        for (int n = 0; n < analog.rows; n++) {
          weights.re[m][row[n]] += re * analog.re[c][n] - im * analog.im[c][n];
          weights.im[m][row[n]] += re * analog.im[c][n] + im * analog.re[c][n];
        }
      }
    }
    return new Shifters(weights, analog.rows);
  }

  /** Of a hybrid precoder, or of a digital one if there is no F_RF. */
  public static Shifters of(
      Optional<ComplexMatrix> analog, ComplexMatrix baseband, boolean switched) {
    return analog
        .map(
            phases ->
                hybrid(
                    Dense.of(phases),
                    Dense.of(baseband),
                    phases.columns() / (switched ? baseband.columns() : 1)))
        .orElseGet(() -> digital(Dense.of(baseband)));
  }

  /** The weights of a hybrid or a digital precoder, in as few pilots as possible. */
  public static Shifters compactOf(
      Optional<ComplexMatrix> analog, ComplexMatrix baseband, boolean switched) {
    if (!switched) {
      return of(analog, compact(baseband), false);
    }
    Shifters whole = of(analog, baseband, true);
    return whole.with(Dense.of(compact(whole.weights.toMatrix())));
  }

  /**
   * A matrix with the same covariance and as few columns as possible. No error depends on the
   * difference.
   */
  public static ComplexMatrix compact(ComplexMatrix baseband) {
    return HermitianEigen.compact(baseband).scale(baseband.norm()).toMatrix();
  }

  /** F: the sum of the layers. */
  public Dense precoder() {
    Dense sum = weights.rowRange(0, elements);
    for (int m = 0; m < weights.columns; m++) {
      for (int first = elements; first < weights.rows; first += elements) {
        for (int n = 0; n < elements; n++) {
          sum.re[m][n] += weights.re[m][first + n];
          sum.im[m][n] += weights.im[m][first + n];
        }
      }
    }
    return sum;
  }

  /** A gradient by the precoder as a gradient by the weights: the same in every layer. */
  public Dense spread(Dense byPrecoder) {
    Dense layers = new Dense(weights.rows, weights.columns);
    for (int first = 0; first < weights.rows; first += elements) {
      layers.assignRows(first, byPrecoder);
    }
    return layers;
  }

  /** The weights, with each element's rows times its own factor. */
  public Dense times(double[] byElement) {
    Dense scaled = weights.copy();
    for (int m = 0; m < weights.columns; m++) {
      for (int first = 0; first < weights.rows; first += elements) {
        for (int n = 0; n < elements; n++) {
          scaled.re[m][first + n] *= byElement[n];
          scaled.im[m][first + n] *= byElement[n];
        }
      }
    }
    return scaled;
  }

  /** The weights after one draw of every shifter's errors. */
  public Shifters missed(ShifterErrors errors, RandomGenerator random) {
    Dense factors = new Dense(weights.rows, 1);
    errors.draw(random, factors);
    Dense missed = new Dense(weights.rows, weights.columns);
    for (int m = 0; m < weights.columns; m++) {
      for (int s = 0; s < weights.rows; s++) {
        missed.set(
            s,
            m,
            weights.re[m][s] * factors.re[0][s] - weights.im[m][s] * factors.im[0][s],
            weights.re[m][s] * factors.im[0][s] + weights.im[m][s] * factors.re[0][s]);
      }
    }
    return with(missed);
  }

  /** This hardware with other weights. */
  public Shifters with(Dense other) {
    return new Shifters(other, elements);
  }
}
