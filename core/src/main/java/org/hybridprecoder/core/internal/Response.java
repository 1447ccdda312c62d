package org.hybridprecoder.core.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.internal.check.Friends;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.manifold.ArrayAccess;
import org.hybridprecoder.core.internal.manifold.Manifold;
import org.hybridprecoder.core.internal.manifold.Readout;
import org.hybridprecoder.core.internal.number.Extremes;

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

  /** The way to what the API of arrays hides. */
  public static final ArrayAccess<AntennaArray> ARRAYS = Friends.of(AntennaArray.class);

  /** The model behind an array, which its API hides. */
  static Manifold manifold(AntennaArray array) {
    return ARRAYS.manifold(array);
  }

  /** As {@link Manifold#misfit}. */
  public static double misfit(AntennaArray array) {
    return manifold(array).misfit();
  }

  /** As {@link Manifold#readout}. */
  public static Optional<Readout> readout(AntennaArray array) {
    return manifold(array).readout();
  }

  /**
   * An array's elements at a multiple of its frequency; refuses an array that is known at one
   * alone.
   */
  public static AntennaArray detuned(AntennaArray array, double ratio) {
    return ARRAYS.detuned(array, ratio);
  }

  /** As {@link Manifold#spansElevation}. */
  public static boolean spansElevation(AntennaArray array) {
    return manifold(array).spansElevation();
  }

  /** As {@link Manifold#onItsCone}. */
  public static OptionalDouble onItsCone(AntennaArray array, Direction direction) {
    return manifold(array).onItsCone(direction.azimuthRad(), direction.elevationRad());
  }

  /**
   * The response in any direction, as one column. An array that is known in one plane sends at
   * every elevation as it does there, and nothing where it has no data.
   */
  public static Dense towards(AntennaArray array, Direction direction) {
    return known(array, direction)
        .map(own -> sample(array, own).view(0, 1))
        .orElseGet(() -> new Dense(array.size(), 1));
  }

  /** A direction as an array's data count it; empty where it has none. */
  public static Optional<Direction> known(AntennaArray array, Direction direction) {
    double middle = (array.coverage().fromRad() + array.coverage().toRad()) / 2;
    double azimuth = middle + Math.IEEEremainder(direction.azimuthRad() - middle, 2 * Math.PI);
    boolean known =
        spansElevation(array)
            ? manifold(array).knows(azimuth, direction.elevationRad())
            : AzimuthScan.isCovered(array, azimuth);
    // At the poles the derivatives are not defined.
    double elevation = Extremes.clamp(direction.elevationRad(), -1.5707, 1.5707);
    return known ? Optional.of(new Direction(azimuth, elevation)) : Optional.empty();
  }

  /**
   * The response in a {@link #known} direction, with its derivatives by the angles that the array
   * spans.
   */
  public static Dense sample(AntennaArray array, Direction known) {
    return spansElevation(array)
        ? sample(array, known.azimuthRad(), known.elevationRad())
        : sample(array, known.azimuthRad());
  }

  /** An array's response at some azimuths. */
  public static Response of(AntennaArray array, double... azimuthsRad) {
    return ofSamples(manifold(array).at(azimuthsRad));
  }

  /** The response and its derivative at one azimuth, side by side. */
  public static Dense sample(AntennaArray array, double azimuthRad) {
    return manifold(array).at(azimuthRad);
  }

  /** The response in any direction, and its derivatives by the arcs along both angles. */
  public static Dense sample(AntennaArray array, double azimuthRad, double elevationRad) {
    return manifold(array).towards(azimuthRad, elevationRad);
  }

  /** A view of samples of one angle that stand side by side. */
  public static Response ofSamples(Dense samples) {
    return new Response(samples.everyOf(0, 2), samples.everyOf(1, 2));
  }

  /**
   * The change of azimuth over which the beam changes wholly at any elevation, at most 1 radian.
   */
  public static double beamwidthRad(AntennaArray array, double elevationRad) {
    return Math.min(1, 2 * Math.PI / manifold(array).bandwidth(elevationRad));
  }

  /** The change of elevation over which the beam changes wholly, at most 1 radian. */
  public static double beamheightRad(AntennaArray array, double elevationRad) {
    return Math.min(1, 2 * Math.PI / manifold(array).elevationBandwidth(elevationRad));
  }

  /** Whether an azimuth within the array's coverage lies clear of every gap in its data. */
  public static boolean isKnown(AntennaArray array, double azimuthRad) {
    return manifold(array).knows(azimuthRad);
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
