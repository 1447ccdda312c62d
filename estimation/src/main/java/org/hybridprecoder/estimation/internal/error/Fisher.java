package org.hybridprecoder.estimation.internal.error;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.band.Delay;
import org.hybridprecoder.estimation.internal.band.Tones;

/**
 * What a sample tells about its coordinates when the complex gain, and any delay, is unknown: G =
 * Re PᴴP, where P holds the parts of the derivatives across the pilots. The Fisher matrix is 2G.
 * Each sample overwrites the last.
 */
public final class Fisher {
  /** The most coordinates of a parameter space. */
  static final int MOST = 3;

  /** Below this share of a derivative's energy, its part across the pilots is rounding noise. */
  private static final double NOISE = 1e-22;

  /** Below this share, what is left of a derivative beside the earlier ones is rounding noise. */
  private static final double PARALLEL = 1e-14;

  /** P = H − g cᵀ: the derivatives H without their parts along the pilots g, or along a delay. */
  final Dense across;

  /** The shifts c = gᴴH / ‖g‖², one for each derivative. */
  final Complex[] shifts = {Complex.ZERO, Complex.ZERO, Complex.ZERO};

  private final double[][] inverse = new double[MOST][MOST];
  private final double[] diagonal = new double[MOST];

  /**
   * Present for wideband pilots that change across the band; and how much of it lies in each
   * derivative.
   */
  final Optional<Delay> delay;

  final double[] delays = new double[MOST];

  private int dimension = 1;
  private boolean regular;

  /** For so many pilots. */
  public Fisher(int pilots) {
    this(pilots, Tones.CARRIER);
  }

  /** For so many at each of some tones. */
  public Fisher(int pilots, Tones tones) {
    across = new Dense(pilots * tones.count(), MOST);
    delay = tones.count() == 1 ? Optional.empty() : Optional.of(new Delay(tones, pilots));
  }

  /** Takes a sample: the pilots, and their derivative along each axis. */
  public Fisher of(Dense sample) {
    dimension = sample.columns - 1;
    double energy = sample.energy(0);
    regular = energy > 0;
    if (delay.isPresent()) {
      delay.get().of(sample);
    }
    for (int a = 0; a < dimension; a++) {
      shifts[a] = sample.inner(0, sample, 1 + a).divide(energy + Double.MIN_NORMAL);
      across.assignColumn(a, sample, 1 + a);
      across.addColumn(a, -shifts[a].getReal(), -shifts[a].getImaginary(), sample, 0);
      delays[a] = delay.isPresent() ? delay.get().takeOut(across, a) : 0;
      diagonal[a] = across.energy(a);
      regular &= diagonal[a] > NOISE * sample.energy(1 + a);
      inverse[a][a] = diagonal[a];
      for (int b = 0; b < a; b++) {
        inverse[a][b] = across.inner(a, across, b).getReal();
        inverse[b][a] = inverse[a][b];
      }
    }
    invert();
    return this;
  }

  /**
   * Gauss and Jordan's elimination in place, which needs no pivoting on a positive definite matrix.
   */
  private void invert() {
    for (int k = 0; k < dimension; k++) {
      regular &= inverse[k][k] > PARALLEL * diagonal[k];
      double pivot = 1 / inverse[k][k];
      inverse[k][k] = 1;
      for (int b = 0; b < dimension; b++) {
        inverse[k][b] *= pivot;
      }
      for (int a = 0; a < dimension; a++) {
        if (a != k) {
          double factor = inverse[a][k];
          inverse[a][k] = 0;
          for (int b = 0; b < dimension; b++) {
            inverse[a][b] -= factor * inverse[k][b];
          }
        }
      }
    }
  }

  /** The number of coordinates. */
  public int dimension() {
    return dimension;
  }

  /** Whether every move of the point changes the pilots by more than a gain. */
  public boolean isRegular() {
    return regular;
  }

  /** An entry of G. */
  public double entry(int row, int column) {
    return across.inner(row, across, column).getReal();
  }

  /** An entry of G⁻¹, which must be regular. */
  public double inverse(int row, int column) {
    return inverse[row][column];
  }

  /** t = 1 / tr G⁻¹, for which the bound is 1/√(2t); exactly 0 where there is none. */
  public double information() {
    double trace = 0;
    for (int a = 0; a < dimension; a++) {
      trace += inverse[a][a];
    }
    return regular ? 1 / trace : 0;
  }

  /**
   * Combinations of a sample's columns, one for each coordinate, whose energies add up to t for
   * this sample, and to at least its own t for any other. They are (H − g cᵀ) X, for the shifts c
   * and X = t G⁻¹, whose trace is 1. Each tone has its own, and the energies of all tones add up.
   */
  public Dense cuts(int tone) {
    double rate = delay.map(own -> own.rate(tone)).orElse(0.0);
    Dense cuts = new Dense(1 + dimension, dimension);
    for (int k = 0; k < dimension; k++) {
      for (int a = 0; a < dimension; a++) {
        double x = regular ? information() * inverse[a][k] : a == k ? 1.0 / dimension : 0;
        cuts.re[k][1 + a] = x;
        cuts.re[k][0] -= x * shifts[a].getReal();
        cuts.im[k][0] -= x * (shifts[a].getImaginary() + rate * delays[a]);
      }
    }
    return cuts;
  }
}
