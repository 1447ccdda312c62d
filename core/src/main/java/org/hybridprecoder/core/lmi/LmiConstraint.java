package org.hybridprecoder.core.lmi;

import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.check.Checks;

/**
 * The constraint [uᴴZu − w t, uᴴZv; vᴴZu, vᴴZv] ⪰ 0 on the covariance Z = FFᴴ and the objective t.
 * It says that Fᴴu lies at least √(w t) from the line through Fᴴv.
 *
 * @param u a vector of N_Tx entries
 * @param v a vector of N_Tx entries; zero gives the linear constraint uᴴZu ≥ w t
 * @param weight w, above 0: 1 for accuracy, a squared margin in radians for separation
 */
public record LmiConstraint(ComplexMatrix u, ComplexMatrix v, double weight) {
  /** Refuses vectors that do not match. */
  public LmiConstraint {
    if (u.columns() != 1 || v.columns() != 1 || u.rows() != v.rows()) {
      throw BadInputException.of("u and v", u + " and " + v, "two column vectors of one length");
    }
    Checks.positive("weight", weight);
  }

  /** Holds the bound at one angle to 1/√(2 SNR t). */
  public static LmiConstraint accuracy(AntennaArray array, double angleRad) {
    Response response = Response.of(array, angleRad);
    return new LmiConstraint(
        response.slope().conjugate().toMatrix(), response.steering().conjugate().toMatrix(), 1);
  }

  /**
   * Keeps the response of one angle as far from another's as a turn by {@code marginRad} would take
   * it.
   */
  public static LmiConstraint separation(
      AntennaArray array, double angleRad, double otherRad, double marginRad) {
    return new LmiConstraint(
        array.steering(angleRad).conjugate(),
        array.steering(otherRad).conjugate(),
        marginRad * marginRad);
  }
}
