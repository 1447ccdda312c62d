package org.hybridprecoder.backend.ipm.internal;

import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * The scaled linear map A from the coordinates of X to those of all the cones, with the smaller of
 * its two normal matrices.
 */
interface ConstraintMap {
  /**
   * Takes the scaled vectors, and overwrites the lower triangle of AᵀA or AAᵀ, stored by columns.
   */
  void update(Dense u, Dense v, double[][] normal);

  /** Overwrites {@code out} with A x. */
  void apply(double[] x, double[] out);

  /** Overwrites {@code out} with Aᵀ y. */
  void applyTransposed(double[] y, double[] out);
}
