package org.hybridprecoder.design;

/** How a precoder is designed. */
public enum Method {
  /**
   * Ours: the least predicted error at the worst angle, with mistakes between distant angles and
   * hardware errors, by a search of the phases themselves.
   */
  ROBUST,
  /** The paper's: power over its codebook on its grid, then a least-squares decomposition. */
  PAPER,
  /**
   * The paper's problem before it is restricted to a codebook: any covariance, on the paper's grid.
   * Its optimum is often ambiguous.
   */
  COVARIANCE,

  /**
   * What people do otherwise: beams steered evenly across each sector, with the best of some
   * spreads.
   */
  STEERED
}
