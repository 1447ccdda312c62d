package org.hybridprecoder.site;

import org.hybridprecoder.core.array.Direction;

/**
 * What one source says in one fix: the log-likelihood ℓ of each direction, less that at its peak.
 */
interface Evidence {
  Source source();

  /** ℓ at the nodes of a tile. */
  double[] log(Tile tile);

  /** ℓ in one of the station's own directions. */
  double log(Direction direction);

  /** This evidence with a multiple of its variance. */
  Evidence widened(double factor);

  /** How many angles it tells. */
  int angles();

  /** The median of −2ℓ at the truth, if its variance is right. */
  double usualSurprise();
}
