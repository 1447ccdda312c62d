package org.hybridprecoder.core.internal;

import java.util.Optional;

/** What tells one set of measured responses from another, for the fingerprint of a sweep. */
public interface MeasuredData {
  /** Empty for an array that is known by its geometry. */
  static Optional<MeasuredData> of(Steerable array) {
    return array.manifold instanceof MeasuredData data ? Optional.of(data) : Optional.empty();
  }

  /** A checksum of every angle and response, whatever file they came from. */
  String digest();

  /**
   * What journals of version 1 hold in its place: the norm of five slopes, at a scale taken from
   * the series' largest value anywhere. Empty where that scale was wrong, and their trials with it.
   */
  Optional<String> formerSample();
}
