package org.hybridprecoder.core.internal;

import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Light;
import org.hybridprecoder.core.internal.number.Numbers;

/**
 * An array's response to users in its near field. Lengths are in metres, and a <i>curvature</i> is
 * 1 over a range.
 */
public final class Spherical {

  private Spherical() {}

  /** The way that light goes in a time. */
  public static double metres(double nanoseconds) {
    return Light.METRES_PER_NS * nanoseconds;
  }

  /** At the carrier, which must be stated. */
  public static double wavelength(AntennaArray array) {
    return metres(
        1
            / array
                .frequencyGhz()
                .orElseThrow(
                    () -> new BadInputException("range-m needs frequency-ghz, the carrier")));
  }

  /** The diameter of the sphere about the mean position that holds all elements, in wavelengths. */
  public static double sizeWavelengths(AntennaArray array) {
    return 2 * Response.manifold(array).radius();
  }

  /** Refuses a range that the array's response does not reach. */
  public static void requireOutside(AntennaArray array, double rangeM) {
    double size = sizeWavelengths(array) * wavelength(array);
    if (rangeM < size) {
      throw BadInputException.of(
          "range-m",
          Numbers.plain(rangeM),
          "at least the array's own size of "
              + Numbers.rounded(size, 3)
              + " m; any closer, the elements' amplitudes differ too, which the model leaves out");
    }
  }

  /** The array for users at one range. */
  public static AntennaArray focused(AntennaArray array, double rangeM) {
    return Response.ARRAYS.focused(array, wavelength(array) / rangeM);
  }

  /**
   * The response in a direction, and its derivatives: by the azimuth, or by the arcs along both
   * angles, and then by the curvature.
   */
  public static Dense sample(
      AntennaArray array, Direction direction, int angles, double curvature) {
    double wavelength = wavelength(array);
    Dense sample = inWavelengths(array, direction, curvature * wavelength);
    sample.scaleColumn(3, wavelength);
    if (angles == 2) {
      return sample;
    }
    sample.scaleColumn(1, Math.cos(direction.elevationRad()));
    return sample.view(new int[] {0, 1, 3});
  }

  /**
   * The response and its derivatives for two angles, and for a curvature that is 1 over the range
   * in wavelengths.
   */
  public static Dense inWavelengths(AntennaArray array, Direction direction, double curvature) {
    Dense sample = new Dense(array.size(), 4);
    Response.manifold(array)
        .respond(direction.azimuthRad(), direction.elevationRad(), curvature, sample);
    return sample;
  }
}
