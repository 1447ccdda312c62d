package org.hybridprecoder.core.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.number.Numbers;

/** Notices an array whose size suggests a wrong unit, before any long work is spent on it. */
public final class Plausibility {
  /** Millimetres taken for wavelengths put neighbours further apart than this, up to 75 GHz. */
  private static final double WIDEST_SPACING = 2;

  /** Metres taken for wavelengths make a millimetre-wave array smaller than this. */
  private static final double SMALLEST_APERTURE = 0.2;

  /**
   * A filled array has about one beamwidth in a sector for each element, and a sparse one some
   * tens.
   */
  private static final double BEAMWIDTHS_PER_ELEMENT = 100;

  /** Below this the work is short, so a warning is enough. */
  private static final double MANY_BEAMWIDTHS = 1000;

  private Plausibility() {}

  /**
   * A warning, if the unit is doubtful.
   *
   * @throws BadInputException if a sector has so many beamwidths that no design could resolve it
   */
  public static Optional<String> check(AntennaArray array, List<Sector> sectors) {
    if (Response.readout(array).isPresent()) {
      return Optional.empty();
    }
    Optional<double[][]> positions = array.positions();
    String question =
        positions.isEmpty()
            ? "are the measured angles in radians? Then name their column angle_rad"
            : array.name().isPresent()
                ? "is the spacing in wavelengths?"
                : "are the positions in the right unit? Set array-unit and frequency-ghz";
    for (Sector sector : sectors) {
      double beamwidths = sector.widthRad() / array.beamwidthRad();
      if (beamwidths > Math.max(MANY_BEAMWIDTHS, BEAMWIDTHS_PER_ELEMENT * array.size())) {
        throw new BadInputException(
            "sector "
                + sector
                + " spans "
                + Numbers.rounded(beamwidths, 3)
                + " beamwidths of an aperture of "
                + Numbers.rounded(1 / array.beamwidthRad(), 3)
                + " wavelengths, far more than "
                + array.size()
                + " elements can tell apart: "
                + question);
      }
    }
    if (array.size() < 2 || (positions.isPresent() && array.name().isPresent())) {
      return Optional.empty();
    }
    // Measurements show only the aperture, so a sparse array must pass: its mean spacing is a few
    // wavelengths.
    double spacing =
        positions
            .map(Plausibility::distances)
            .map(DoubleSummaryStatistics::getMin)
            .orElse(1 / array.beamwidthRad() / array.size() / 4);
    if (spacing > WIDEST_SPACING && Double.isFinite(spacing)) {
      return Optional.of(
          "the "
              + array.size()
              + " elements span "
              + Numbers.rounded(1 / array.beamwidthRad(), 3)
              + " wavelengths, with no two of them close: "
              + question);
    }
    return positions
        .map(Plausibility::distances)
        .map(DoubleSummaryStatistics::getMax)
        .filter(aperture -> aperture > 0 && aperture < SMALLEST_APERTURE)
        .map(
            aperture ->
                "the whole array spans only "
                    + Numbers.rounded(aperture, 3)
                    + " wavelengths: "
                    + question);
  }

  /** Between elements that do not share a place, as two polarisations do. */
  private static DoubleSummaryStatistics distances(double[][] positions) {
    DoubleSummaryStatistics distances = new DoubleSummaryStatistics();
    for (int i = 0; i < positions.length; i++) {
      for (int j = 0; j < i; j++) {
        double distance = MathArrays.distance(positions[i], positions[j]);
        if (distance > 0) {
          distances.accept(distance);
        }
      }
    }
    return distances;
  }
}
