package org.hybridprecoder.design;

/** How a precoder is designed. */
public enum Method {
  /**
   * Ours: the worst bound over the continuous sectors, with distant angles kept apart, and phases
   * chosen for that bound itself.
   */
  ROBUST,
  /** The paper's: power over its codebook on its grid, then a least-squares decomposition. */
  PAPER,
  /**
   * The paper's problem before it is restricted to a codebook: any covariance, on the paper's grid.
   * Its optimum is often ambiguous.
   */
  COVARIANCE
}
