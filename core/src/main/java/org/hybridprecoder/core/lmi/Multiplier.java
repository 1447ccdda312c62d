package org.hybridprecoder.core.lmi;

import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;

/**
 * The dual variable of one constraint. It weights the linear constraint (u − cv)ᴴZ(u − cv) ≥ w t,
 * which the LMI implies for every c.
 *
 * @param weight the multiplier λ, at least 0; only the ratios between constraints matter
 * @param shift c, the complex multiple of v that is taken from u
 */
public record Multiplier(double weight, Complex shift) {
  /** The multiplier of a constraint that does not bind. */
  public static final Multiplier ZERO = new Multiplier(0, Complex.ZERO);

  /** Refuses what could not prove a bound. */
  public Multiplier {
    if (!(weight >= 0 && Double.isFinite(weight)) || shift.isNaN() || shift.isInfinite()) {
      throw BadInputException.of(
          "multiplier", weight + ", " + shift, "a finite weight of at least 0 and a finite shift");
    }
  }

  /**
   * From the first column (y11, y21) of the LMI's 2 × 2 dual matrix. A y11 that is not above 0
   * gives {@link #ZERO}.
   */
  public static Multiplier ofDualColumn(double y11, double y21Real, double y21Imaginary) {
    Complex shift = new Complex(-y21Real / y11, -y21Imaginary / y11);
    return y11 > 0 && Double.isFinite(y11) && shift.abs() < 1e100
        ? new Multiplier(y11, shift)
        : ZERO;
  }
}
