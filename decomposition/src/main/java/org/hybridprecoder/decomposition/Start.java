package org.hybridprecoder.decomposition;

/** Where an iterative decomposer begins. */
public enum Start {
  /**
   * At the phases of F_opt's strongest columns. For {@code admm}, each inner loop then begins at
   * the current F_RF, and the best iterate is kept.
   */
  TARGET,
  /** At random phases. For {@code admm} this is Algorithm 1 as printed. */
  RANDOM,
  /** For {@code manifold}: at the result of {@code babai}. */
  BABAI,
  /** For {@code manifold}: at the result of {@code admm} from the target start. */
  ADMM,
  /** For {@code manifold}: at the result of {@code admm} from the random start. */
  ADMM_RANDOM,
  /** For {@code manifold}: at the result of {@code babai-lyu}. */
  BABAI_LYU
}
