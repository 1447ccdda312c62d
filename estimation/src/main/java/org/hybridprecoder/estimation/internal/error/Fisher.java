package org.hybridprecoder.estimation.internal.error;

import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.numerics.internal.linalg.Dense;

/**
 * What a sample tells about its one or two angles when the complex gain is unknown: G = Re PᴴP,
 * where P holds the parts of the derivatives across the pilots. The Fisher matrix is 2G. Each
 * sample overwrites the last.
 */
public final class Fisher {
  /** Below this share of a derivative's energy, its part across the pilots is rounding noise. */
  private static final double NOISE = 1e-22;

  /** The same for the determinant, as a share of the diagonal's product. */
  private static final double PARALLEL = 1e-14;

  /** P. */
  final Dense across;

  /** How much of the pilots lies in each derivative. */
  final Complex[] shifts = {Complex.ZERO, Complex.ZERO};

  private final double[][] inverse = new double[2][2];
  private int angles = 1;
  private boolean regular;

  /** For so many pilots. */
  public Fisher(int pilots) {
    across = new Dense(pilots, 2);
  }

  /** Takes a sample: the pilots, and their derivative by each angle. */
  public Fisher of(Dense sample) {
    angles = sample.columns - 1;
    double energy = sample.energy(0);
    regular = energy > 0;
    for (int a = 0; a < angles; a++) {
      shifts[a] = sample.inner(0, sample, 1 + a).divide(energy + Double.MIN_NORMAL);
      across.assignColumn(a, sample, 1 + a);
      across.addColumn(a, -shifts[a].getReal(), -shifts[a].getImaginary(), sample, 0);
      double own = across.energy(a);
      regular &= own > NOISE * sample.energy(1 + a);
      inverse[a][a] = 1 / own;
    }
    if (angles == 2) {
      double both = across.inner(0, across, 1).getReal();
      double independent = 1 - both * inverse[0][0] * both * inverse[1][1];
      regular &= independent > PARALLEL;
      inverse[0][1] = -both * inverse[0][0] * inverse[1][1] / independent;
      inverse[1][0] = inverse[0][1];
      inverse[0][0] /= independent;
      inverse[1][1] /= independent;
    }
    return this;
  }

  /** 1 or 2. */
  public int angles() {
    return angles;
  }

  /** Whether every change of direction changes the pilots by more than a gain. */
  public boolean isRegular() {
    return regular;
  }

  /** An entry of G⁻¹, which must be regular. */
  public double inverse(int row, int column) {
    return inverse[row][column];
  }

  /** t = 1 / tr G⁻¹, for which the bound is 1/√(2t); exactly 0 where there is none. */
  public double information() {
    return regular ? 1 / (inverse[0][0] + (angles == 2 ? inverse[1][1] : 0)) : 0;
  }

  /**
   * Combinations of a sample's columns, one for each angle, whose energies add up to t for this
   * sample, and to at least its own t for any other. They are (H − g cᵀ) X, for the shifts c and X
   * = t G⁻¹, whose trace is 1.
   */
  public Dense cuts() {
    Dense cuts = new Dense(1 + angles, angles);
    for (int k = 0; k < angles; k++) {
      for (int a = 0; a < angles; a++) {
        double x = regular ? information() * inverse[a][k] : a == k ? 1.0 / angles : 0;
        cuts.re[k][1 + a] = x;
        cuts.re[k][0] -= x * shifts[a].getReal();
        cuts.im[k][0] -= x * shifts[a].getImaginary();
      }
    }
    return cuts;
  }
}
