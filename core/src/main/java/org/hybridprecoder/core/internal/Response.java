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
      if (!Double.isFinite(azimuthsRad[k])) {
        throw BadInputException.of("azimuth", azimuthsRad[k], "a finite number");
      }
      manifold.respond(azimuthsRad[k], response.steering(), response.slope(), k);
    }
    return response;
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
