package org.hybridprecoder.core.internal;

import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * A response and its derivative by azimuth, one column an angle: a and ∂a/∂θ at the elements, or g
 * = Fᵀa and h = Fᵀ∂a/∂θ at the user.
 *
 * @param steering the response
 * @param slope its derivative, per radian
 */
public record Response(Dense steering, Dense slope) {
  /** Below this share of ‖h‖², the part of h across g is rounding noise. */
  private static final double NOISE = 1e-22;

  /** An array's response at some azimuths. */
  public static Response of(Steerable array, double... azimuthsRad) {
    Manifold manifold = array.manifold;
    Response response =
        new Response(
            new Dense(manifold.size(), azimuthsRad.length),
            new Dense(manifold.size(), azimuthsRad.length));
    for (int k = 0; k < azimuthsRad.length; k++) {
      manifold.respond(finite(azimuthsRad[k]), response.steering(), response.slope(), k);
    }
    return response;
  }

  private static double finite(double azimuthRad) {
    if (!Double.isFinite(azimuthRad)) {
      throw BadInputException.of("azimuth", azimuthRad, "a finite number");
    }
    return azimuthRad;
  }

  /** The response and its derivative at one azimuth, side by side. */
  public static Dense sample(Steerable array, double azimuthRad) {
    Response response = of(array, azimuthRad);
    return Dense.pair(response.steering, response.slope, 0);
  }

  /** The response in any direction, and its derivatives by the arcs along both angles. */
  public static Dense sample(Steerable array, double azimuthRad, double elevationRad) {
    if (!(Math.abs(elevationRad) < Math.PI / 2)) {
      throw BadInputException.of(
          "elevation", Math.toDegrees(elevationRad), "an angle between -90 and 90 degrees");
    }
    Dense sample = new Dense(array.manifold.size(), 3);
    array.manifold.respond(finite(azimuthRad), elevationRad, sample);
    return sample;
  }

  /** A view of samples of one angle that stand side by side. */
  public static Response ofSamples(Dense samples) {
    return new Response(samples.everyOf(0, 2), samples.everyOf(1, 2));
  }

  /** The change of elevation over which the beam changes wholly, at most 1 radian. */
  public static double beamheightRad(Steerable array, double elevationRad) {
    return Math.min(1, 2 * Math.PI / array.manifold.elevationBandwidth(elevationRad));
  }

  /** Whether an azimuth within the array's coverage lies clear of every gap in its data. */
  public static boolean isKnown(Steerable array, double azimuthRad) {
    return array.manifold.knows(azimuthRad);
  }

  /** The response behind a precoder, given as its transpose Fᵀ. */
  public Response through(Dense transposed) {
    return new Response(transposed.times(steering), transposed.times(slope));
  }

  /** The angle information t = ‖h‖² − |gᴴh|²/‖g‖² at one angle; exactly 0 where there is none. */
  public double information(int column) {
    double across = slope.distance(column, steering, column);
    return across > NOISE * slope.energy(column) && steering.energy(column) > 0 ? across : 0;
  }
}
