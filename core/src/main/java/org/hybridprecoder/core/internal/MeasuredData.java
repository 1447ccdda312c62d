package org.hybridprecoder.core.internal;

import java.util.Optional;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.internal.manifold.Manifold;

/**
 * What tells one set of measured responses from another, for the fingerprint of a sweep.
 *
 * @param digest a checksum of every angle and response, whatever file they came from
 * @param formerSample what journals of version 1 hold in its place; empty where their trials were
 *     wrong
 */
public record MeasuredData(String digest, Optional<String> formerSample) {
  /** Empty for an array that is known by its geometry. */
  public static Optional<MeasuredData> of(AntennaArray array) {
    Manifold manifold = Response.manifold(array);
    return manifold.digest().map(digest -> new MeasuredData(digest, manifold.formerSample()));
  }
}
