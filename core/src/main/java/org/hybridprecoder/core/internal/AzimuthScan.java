package org.hybridprecoder.core.internal;

import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.number.Numbers;

/** The azimuths at which a sector is scanned. */
public final class AzimuthScan {
  private static final int SAMPLES_PER_BEAMWIDTH = 8;
  private static final int LEAST_SAMPLES = 41;
  private static final int MOST_SAMPLES = 1 << 17;

  private AzimuthScan() {}

  /** Refuses a sector in which the response is not known, or that has too many lobes to scan. */
  public static void requireScannable(AntennaArray array, Sector sector) {
    array.requireCovered(sector);
    double beamwidths = sector.widthRad() / array.beamwidthRad();
    if (beamwidths * SAMPLES_PER_BEAMWIDTH > MOST_SAMPLES) {
      throw BadInputException.of(
          "sector",
          sector,
          "a width of at most "
              + MOST_SAMPLES / SAMPLES_PER_BEAMWIDTH
              + " beamwidths; on this aperture it has "
              + Numbers.rounded(beamwidths, 3)
              + " (are the positions in the right unit?)");
    }
  }

  /** Angles close enough together to resolve every lobe of the array in the sector. */
  public static double[] grid(AntennaArray array, Sector sector) {
    requireScannable(array, sector);
    return sector.samplesRad(
        Math.max(
            LEAST_SAMPLES,
            1 + (int) Math.ceil(sector.widthRad() / array.beamwidthRad() * SAMPLES_PER_BEAMWIDTH)));
  }

  /**
   * As {@link Response#isKnown}, for an angle that may lie past the ends of a measured array's
   * data.
   */
  public static boolean isCovered(AntennaArray array, double angleRad) {
    return array.positions().isPresent()
        || (array.coverage().contains(angleRad) && Response.isKnown(array, angleRad));
  }
}
