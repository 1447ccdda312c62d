package org.hybridprecoder.core.lmi;

/** The set over which the covariance Z ranges. */
public enum ProblemKind {
  /**
   * Z = C diag(q) Cᴴ with q ≥ 0: power allocation over fixed beams, a second-order cone program.
   */
  CODEBOOK,
  /** Z = Q X Qᴴ with X ⪰ 0 and Q orthonormal: a semidefinite program. */
  SUBSPACE
}
