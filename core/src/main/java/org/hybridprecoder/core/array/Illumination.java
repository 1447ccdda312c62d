package org.hybridprecoder.core.array;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.number.Numbers;

/**
 * The spherical wave with which a feed lights each element: cos^q(ψ) exp(−j2π d) / d, at the
 * distance d in wavelengths and the angle ψ off the horn's axis. That horn has the gain 2(2q + 1),
 * which is 4π over the integral of cos^2q ψ on the half space. Immutable.
 */
final class Illumination {
  /** Nearer than a wavelength, no antenna's field is a spherical wave. */
  private static final double NEAREST = 1;

  /** Empty for an array whose elements are all driven alike. */
  final Optional<Feed> feed;

  /** Scaled to an RMS of 1. */
  private final double[] amplitudes;

  /** Each d less their mean, which is a delay that the user's gain takes up. */
  private final double[] paths;

  private Illumination(Optional<Feed> feed, double[] amplitudes, double[] paths) {
    this.feed = feed;
    this.amplitudes = amplitudes;
    this.paths = paths;
  }

  /** Of so many elements without a feed. */
  static Illumination even(int elements) {
    double[] ones = new double[elements];
    Arrays.fill(ones, 1);
    return new Illumination(Optional.empty(), ones, new double[elements]);
  }

  /** Of elements at some places from their mean, in wavelengths. */
  static Illumination of(Feed feed, double wavelengthM, List<Vector3D> places) {
    Vector3D source = new Vector3D(feed.xM(), feed.yM(), feed.zM()).scalarMultiply(1 / wavelengthM);
    double[] distances = places.stream().mapToDouble(source::distance).toArray();
    if (Math.min(source.getNorm(), StatUtils.min(distances)) < NEAREST) {
      throw new BadInputException(
          "the feed must be at least a wavelength, "
              + Numbers.rounded(wavelengthM, 3)
              + " m, from the surface's centre and from every element; its place counts in metres from that centre");
    }
    double exponent = Math.max(0, Math.pow(10, feed.gainDbi() / 10) / 4 - 0.5);
    double[] amplitudes = new double[distances.length];
    for (int n = 0; n < amplitudes.length; n++) {
      double cosine = source.subtract(places.get(n)).dotProduct(source.normalize()) / distances[n];
      double pattern = feed.gainDbi() == 0 ? 1 : cosine > 0 ? Math.pow(cosine, exponent) : 0;
      amplitudes[n] = pattern / distances[n];
    }
    double rms = Math.sqrt(StatUtils.sumSq(amplitudes) / amplitudes.length);
    if (rms == 0) {
      throw BadInputException.of(
          "feed-gain-dbi",
          Numbers.plain(feed.gainDbi()),
          "a horn that is wide enough to light an element");
    }
    double mean = StatUtils.mean(distances);
    return new Illumination(
        Optional.of(feed),
        MathArrays.scale(1 / rms, amplitudes),
        Arrays.stream(distances).map(distance -> distance - mean).toArray());
  }

  /** At a multiple of the frequency, with the horn's pattern of the carrier. */
  Illumination detuned(double ratio) {
    return new Illumination(feed, amplitudes, MathArrays.scale(ratio, paths));
  }

  double amplitude(int element) {
    return amplitudes[element];
  }

  /** How much longer than the mean the way to an element is, in wavelengths. */
  double path(int element) {
    return paths[element];
  }
}
