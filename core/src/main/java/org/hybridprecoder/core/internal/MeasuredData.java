package org.hybridprecoder.core.internal;

import java.util.Optional;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.internal.manifold.Manifold;
import org.hybridprecoder.core.internal.manifold.Samples;

/**
 * What a measured array was made of, for a design's copy and for the fingerprint of a sweep.
 *
 * @param formerSample what journals of version 1 hold in the place of its digest; empty where their
 *     trials were wrong
 */
public record MeasuredData(Samples samples, Optional<String> formerSample) {
  /** Empty for an array that is known by its geometry. */
  public static Optional<MeasuredData> of(AntennaArray array) {
    Manifold manifold = Response.manifold(array);
    return manifold.samples().map(samples -> new MeasuredData(samples, manifold.formerSample()));
  }

  /** The array of some samples. */
  public static AntennaArray array(String name, Samples samples) {
    return samples.elevationsDeg().isPresent()
        ? Response.ARRAYS.sampled(name, samples)
        : AntennaArray.measured(
            name, samples.azimuthsDeg(), samples.responses(), 10 * Math.log10(samples.misfit()));
  }

  /** A checksum, whatever file the data came from. */
  public String digest() {
    return samples.digest();
  }
}
