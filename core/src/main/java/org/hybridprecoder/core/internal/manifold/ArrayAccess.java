package org.hybridprecoder.core.internal.manifold;

import org.hybridprecoder.core.internal.check.Friends;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * What an antenna array offers internal code.
 *
 * @param <A> the API's class of arrays
 */
public interface ArrayAccess<A> extends Friends.Access<A> {
  /** The model behind an array. */
  Manifold manifold(A array);

  /** A calibrated device, whose ports are its beams. */
  A calibrated(Patterns patterns);

  /**
   * The response C a(θ), for a coupling matrix C; the misfit is the share of the energy that this
   * leaves unexplained.
   */
  A coupled(A nominal, Dense coupling, double misfit);

  /** The elements at a multiple of the carrier's frequency, for a subcarrier. */
  A detuned(A atCarrier, double ratio);

  /** The response for users at a known range, which is a wavelength over the curvature. */
  A focused(A far, double curvature);

  /** A measured array in two angles, whose samples may hold the elements' positions. */
  A sampled(String name, Samples samples);
}
