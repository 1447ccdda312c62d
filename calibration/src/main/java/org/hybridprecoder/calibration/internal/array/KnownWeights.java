package org.hybridprecoder.calibration.internal.array;

import java.util.List;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Numbers;

/**
 * What a sweep sent, and the array that was meant to send it.
 *
 * @param precoder a row for each element and a column for each beam
 */
public record KnownWeights(AntennaArray nominal, ComplexMatrix precoder) {
  /** The fit holds a coupling for each pair of elements, several times over. */
  private static final int MOST_ELEMENTS = 512;

  /** Refuses weights of another array, and one that is too large. */
  public KnownWeights {
    Checks.count("elements of an array to calibrate", nominal.size(), 2, MOST_ELEMENTS);
    Checks.count("rows of the precoder", precoder.rows(), nominal.size(), nominal.size());
    Checks.precoderNorm(precoder);
  }

  /** Refuses a sweep in another plane than the one in which the layout's users are. */
  public void requireElevation(double sweptDeg) {
    if (nominal.positions().isPresent() && Math.abs(sweptDeg - nominal.elevationDeg()) > 0.01) {
      throw BadInputException.of(
          "elevation-deg",
          nominal.elevationDeg(),
          "that of the sweep, " + Numbers.rounded(sweptDeg, 4));
    }
  }

  /** The weights of only some beams. */
  public KnownWeights only(List<Integer> beams) {
    return new KnownWeights(
        nominal,
        ComplexMatrix.of(precoder.rows(), beams.size(), (n, m) -> precoder.get(n, beams.get(m))));
  }
}
