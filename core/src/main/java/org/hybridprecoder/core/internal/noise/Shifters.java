package org.hybridprecoder.core.internal.noise;

import java.util.Optional;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.HermitianEigen;

/**
 * A precoder as the hardware makes it: what each part with an error of its own adds to each pilot.
 * Row s of the weights feeds element s modulo the number of elements, so a network of R chains has
 * R layers of rows, and a digital array has one.
 *
 * @param weights a row for each shifter and a column for each pilot, in √mW
 * @param elements the size of the array
 */
public record Shifters(Dense weights, int elements) {
  /** A fully digital precoder, whose elements each have an error. */
  public static Shifters digital(Dense precoder) {
    return new Shifters(precoder, precoder.rows);
  }

  /** Every entry of F_RF is a shifter, which passes its chain's row of F_BB. */
  public static Shifters hybrid(Dense analog, Dense baseband) {
    Dense weights = new Dense(analog.rows * analog.columns, baseband.columns);
    for (int m = 0; m < baseband.columns; m++) {
      for (int chain = 0; chain < analog.columns; chain++) {
        double re = baseband.re[m][chain];
        double im = baseband.im[m][chain];
        for (int n = 0, s = chain * analog.rows; n < analog.rows; n++, s++) {
          weights.re[m][s] = re * analog.re[chain][n] - im * analog.im[chain][n];
          weights.im[m][s] = re * analog.im[chain][n] + im * analog.re[chain][n];
        }
      }
    }
    return new Shifters(weights, analog.rows);
  }

  /** The same in as few pilots as possible. */
  public static Shifters compactOf(Optional<ComplexMatrix> analog, ComplexMatrix baseband) {
    return of(analog, compact(baseband));
  }

  /** Of a hybrid precoder, or of a digital one if there is no F_RF. */
  public static Shifters of(Optional<ComplexMatrix> analog, ComplexMatrix baseband) {
    return analog
        .map(phases -> hybrid(Dense.of(phases), Dense.of(baseband)))
        .orElseGet(() -> digital(Dense.of(baseband)));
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
    Dense sum = new Dense(elements, weights.columns);
    for (int first = 0; first < weights.rows; first += elements) {
      sum.add(1, weights.rowRange(first, first + elements));
    }
    return sum;
  }

  /** The pilots that each shifter sends in one direction, a column each. */
  public Dense towards(Dense steering) {
    Dense byShifter = weights.transpose();
    Dense arriving = new Dense(/* rows= */ weights.columns, /* columns= */ weights.rows);
    for (int s = 0; s < weights.rows; s++) {
      arriving.addColumn(
          s, steering.re[0][s % elements], steering.im[0][s % elements], byShifter, s);
    }
    return arriving;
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
  Dense times(double[] byElement) {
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

  /** The same hardware with other weights. */
  Shifters with(Dense other) {
    return new Shifters(other, elements);
  }
}
