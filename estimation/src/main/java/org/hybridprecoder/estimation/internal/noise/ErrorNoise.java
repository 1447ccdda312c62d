package org.hybridprecoder.estimation.internal.noise;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Kernels;
import org.hybridprecoder.estimation.internal.space.ShifterErrors;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * Thermal noise and hardware errors, exactly to second order. The filter whitens them only on
 * average: an element's pattern weights its errors differently in each direction, and errors of
 * phase alone are not circular, so that they can fall wholly along the vector that matters, or not
 * at all.
 *
 * <p>With x a shifter's filtered weights and a its element's response, the noise along d is ‖d‖² +
 * dᴴΣd + Re dᴴΠ conj d, where Σ = E|e|² Σ (|a|² − mean |a|²) x xᴴ and Π = E e² Σ a² x xᵀ. This
 * class sums over the shifters for each d.
 */
public final class ErrorNoise implements Noise {
  /** About this many vectors are asked for in a direction: its own, and its sidelobes'. */
  private static final int VECTORS = 3;

  private final Dense weights;
  private final ShifterErrors errors;
  private final double[] elementPower;
  private final Dense steering;
  private final Dense byWeights;

  /** Of each element, summed over its shifters. */
  private final double[] energies;

  /** The conjugate of d; dᴴx for each shifter; and half the noise's gradient by that. */
  private final Dense conjugate;

  private final Dense overlap;
  private final Dense pull;

  ErrorNoise(Shifters filtered, ShifterErrors errors, double[] elementPower, Dense steering) {
    this.weights = filtered.weights();
    this.errors = errors;
    this.elementPower = elementPower;
    this.steering = steering;
    energies = new double[steering.rows];
    double[] byShifter = weights.rowEnergies();
    IntStream.range(0, byShifter.length)
        .forEach(s -> energies[s % energies.length] += byShifter[s]);
    byWeights = new Dense(weights.rows, weights.columns);
    conjugate = new Dense(/* rows= */ weights.columns, 1);
    overlap = new Dense(weights.rows, 1);
    pull = new Dense(weights.rows, 1);
  }

  /** The cheaper form for these shifters. {@code steering} has a column for each direction. */
  public static Noise of(
      Shifters filtered, ShifterErrors errors, double[] elementPower, Dense steering) {
    return byShifter(filtered.weights().rows)
            < byMoment(filtered.weights().columns, filtered.elements())
        ? new ErrorNoise(filtered, errors, elementPower, steering)
        : new MomentNoise(filtered, errors, elementPower, steering);
  }

  /** Roughly its complex products for each direction and pilot. */
  public static double work(int pilots, int shifters, int elements) {
    return 2 * Math.min(byShifter(shifters), byMoment(pilots, elements));
  }

  private static double byShifter(int shifters) {
    return (double) VECTORS * shifters;
  }

  private static double byMoment(int pilots, int elements) {
    return (pilots + 1.0) * elements;
  }

  private void project(int direction, Dense vectors, int column) {
    conjugate.assignColumn(0, vectors, column);
    conjugate.conjugate();
    double[] re = overlap.clear().re[0];
    double[] im = overlap.im[0];
    Kernels.combine(weights.re, weights.im, conjugate.re[0], conjugate.im[0], re, im);
    double variance = errors.variance();
    double pseudoVariance = errors.pseudoVariance();
    for (int first = 0; first < weights.rows; first += steering.rows) {
      for (int n = 0, s = first; n < steering.rows; n++, s++) {
        double ar = steering.re[direction][n];
        double ai = steering.im[direction][n];
        double circular = variance * (ar * ar + ai * ai - elementPower[n]);
        double pr = pseudoVariance * (ar * ar - ai * ai);
        double pi = pseudoVariance * 2 * ar * ai;
        pull.set(
            s,
            0,
            circular * re[s] + pr * re[s] - pi * im[s],
            circular * im[s] - pr * im[s] - pi * re[s]);
      }
    }
  }

  @Override
  public double along(int direction, Dense vectors, int column) {
    project(direction, vectors, column);
    double white = vectors.energy(column);
    // Rounding must not leave a vector without noise.
    return Math.max(1e-9 * white, white + pull.realInner(overlap));
  }

  @Override
  public void addGradient(
      int direction, Dense vectors, int column, double weight, Dense byVectors) {
    WHITE.addGradient(direction, vectors, column, weight, byVectors);
    project(direction, vectors, column);
    pull.scale(2 * weight);
    for (int m = 0; m < weights.columns; m++) {
      byWeights.addColumn(m, vectors.re[column][m], vectors.im[column][m], pull, 0);
      Complex along = pull.inner(0, weights, m);
      byVectors.re[column][m] += along.getReal();
      byVectors.im[column][m] += along.getImaginary();
    }
  }

  @Override
  public void addGradientTo(Dense sum) {
    sum.add(1, byWeights);
  }

  /**
   * The filter leaves at most 1 at the mean powers; without one, no vector has more than the trace.
   * The pseudo-variance can at most double that.
   */
  @Override
  public double most(int direction) {
    double most = 1;
    double trace = 1;
    for (int n = 0; n < steering.rows; n++) {
      double power =
          Math.pow(steering.re[direction][n], 2) + Math.pow(steering.im[direction][n], 2);
      most = Math.max(most, power / (elementPower[n] + Double.MIN_NORMAL));
      trace += errors.variance() * power * energies[n];
    }
    return 2 * Math.min(most, trace);
  }
}
