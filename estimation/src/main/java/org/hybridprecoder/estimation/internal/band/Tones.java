package org.hybridprecoder.estimation.internal.band;

import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * The nodes of Gauss's rule for a sum over the subcarriers. The response changes slowly with the
 * frequency, so a few <i>tones</i> stand for hundreds of subcarriers. Their pilots are
 * <i>stacked</i> in one column, tone after tone, each times the root of its weight. Immutable.
 */
public final class Tones {
  /** Narrowband pilots. */
  public static final Tones CARRIER = new Tones(1, 0, 1);

  /**
   * The polynomials' recurrence loses exp(n²/K) at degree n, so beyond this n²/K every subcarrier
   * is a tone.
   */
  private static final double STABLE = 20;

  private final int subcarriers;
  private final double relative;

  /** From the carrier, in bandwidths, rising. */
  private final double[] offsets;

  /**
   * For each tone, its unit vector over the orthonormal polynomials; empty if each is a subcarrier.
   */
  private final double[][] vectors;

  private Tones(int subcarriers, double relative, int count) {
    this.subcarriers = subcarriers;
    this.relative = relative;
    if (count >= subcarriers || (double) count * count > STABLE * subcarriers) {
      offsets = IntStream.range(0, subcarriers).mapToDouble(this::place).toArray();
      vectors = new double[0][];
    } else if (count == 1) {
      offsets = new double[1];
      vectors = new double[][] {{1}};
    } else {
      // Golub and Welsch, for the discrete Chebyshev polynomials.
      EigenDecomposition jacobi =
          new EigenDecomposition(
              new double[count], IntStream.range(1, count).mapToDouble(this::coupling).toArray());
      offsets =
          IntStream.range(0, count)
              .mapToDouble(q -> jacobi.getRealEigenvalue(count - 1 - q))
              .toArray();
      vectors =
          IntStream.range(0, count)
              .mapToObj(q -> jacobi.getEigenvector(count - 1 - q))
              .map(vector -> vector.mapMultiply(Math.signum(vector.getEntry(0))).toArray())
              .toArray(double[][]::new);
    }
  }

  /**
   * The fewest that sum a band's terms of the Fisher matrix to a tolerance.
   *
   * @param relative the bandwidth over the carrier
   * @param phaseRad the largest difference of two elements' phases, at the carrier
   */
  public static Tones of(int subcarriers, double relative, double phaseRad, double tolerance) {
    Tones all = new Tones(subcarriers, relative, subcarriers);
    // A rule of n nodes follows about n/4 turns of the phase across the band.
    for (int count = 1 + (int) Math.min(subcarriers, relative * phaseRad / 4); ; count++) {
      Tones some = new Tones(subcarriers, relative, count);
      if (some.count() == subcarriers
          || DoubleStream.of(0.5, 0.75, 1)
              .allMatch(
                  share ->
                      some.sum(share * phaseRad).subtract(all.sum(share * phaseRad)).abs()
                          < tolerance)) {
        return some;
      }
    }
  }

  private Complex sum(double phaseRad) {
    return IntStream.range(0, count())
        .mapToObj(
            q ->
                ComplexUtils.polar2Complex(
                    Math.pow(amplitude(q) * ratio(q), 2), phaseRad * relative * offsets[q]))
        .reduce(Complex.ZERO, Complex::add);
  }

  private double coupling(int degree) {
    double share = (double) degree / subcarriers;
    return degree / 2.0 * Math.sqrt((1 - share * share) / (4.0 * degree * degree - 1));
  }

  /** How far a subcarrier lies from the carrier, in bandwidths. */
  public double place(int subcarrier) {
    return (subcarrier - (subcarriers - 1) / 2.0) / subcarriers;
  }

  /** The number of tones. */
  public int count() {
    return offsets.length;
  }

  /** The number of subcarriers that they stand for. */
  public int subcarriers() {
    return subcarriers;
  }

  /** How far a tone lies from the carrier, in bandwidths. */
  public double offset(int tone) {
    return offsets[tone];
  }

  /** Its frequency over the carrier's. */
  public double ratio(int tone) {
    return 1 + relative * offsets[tone];
  }

  /** The root of its share of the power. */
  public double amplitude(int tone) {
    return vectors.length == 0 ? 1 / Math.sqrt(subcarriers) : vectors[tone][0];
  }

  /**
   * A column for each tone, with the weights of the subcarriers' pilots that give its stacked ones.
   * They are orthonormal, so white noise stays white.
   */
  public Dense basis() {
    Dense columns = new Dense(subcarriers, count());
    double[][] basis = columns.re;
    for (int k = 0; k < subcarriers; k++) {
      double before = 0;
      double polynomial = 1 / Math.sqrt(subcarriers);
      for (int degree = 0; degree < vectors.length; degree++) {
        for (int q = 0; q < vectors.length; q++) {
          basis[q][k] += vectors[q][degree] * polynomial;
        }
        double next =
            (place(k) * polynomial - (degree == 0 ? 0 : coupling(degree) * before))
                / coupling(degree + 1);
        before = polynomial;
        polynomial = next;
      }
      if (vectors.length == 0) {
        basis[k][k] = 1;
      }
    }
    return columns;
  }

  /** Overwrites a column with exp(j2π place taps) for each subcarrier. */
  public Dense path(double taps, Dense out) {
    double cos = Math.cos(2 * Math.PI * taps / subcarriers);
    double sin = Math.sin(2 * Math.PI * taps / subcarriers);
    double re = Math.cos(2 * Math.PI * taps * place(0));
    double im = Math.sin(2 * Math.PI * taps * place(0));
    for (int k = 0; k < subcarriers; k++) {
      out.set(k, 0, re, im);
      re = re * cos - im * sin;
      im = out.re[0][k] * sin + im * cos;
    }
    return out;
  }

  /** Stacks a matrix of each tone, whose weight it must have already. */
  public Dense stack(IntFunction<Dense> ofTone) {
    Dense first = ofTone.apply(0);
    if (count() == 1) {
      return first;
    }
    Dense stacked = new Dense(count() * first.rows, first.columns);
    for (int q = 0; q < count(); q++) {
      stacked.assignRows(q * first.rows, q == 0 ? first : ofTone.apply(q));
    }
    return stacked;
  }

  /** The block diagonal matrix that does to stacked pilots what one does to each tone's. */
  public Dense atEach(Dense matrix) {
    Dense blocks = new Dense(count() * matrix.rows, count() * matrix.columns);
    for (int q = 0; q < count(); q++) {
      blocks.view(q * matrix.columns, (q + 1) * matrix.columns).assignRows(q * matrix.rows, matrix);
    }
    return blocks;
  }

  /** One tone's rows of a stacked matrix. They must not be changed. */
  public Dense part(Dense stacked, int tone) {
    int rows = stacked.rows / count();
    return count() == 1 ? stacked : stacked.rowRange(tone * rows, (tone + 1) * rows);
  }
}
