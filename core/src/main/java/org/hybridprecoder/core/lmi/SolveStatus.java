package org.hybridprecoder.core.lmi;

/**
 * How a solve ended. Whatever the status, a solution's precoder is feasible and its bounds are
 * true.
 */
public enum SolveStatus {
  /** The certified gap is within {@link SolveOptions#gap}. */
  OPTIMAL,
  /** The backend finished, but its answer does not prove the gap that was asked for. */
  INACCURATE,
  /** {@link SolveOptions#iterationLimit} was reached. */
  ITERATION_LIMIT,
  /** {@link SolveOptions#timeLimit} was reached. */
  TIME_LIMIT,
  /** The thread was interrupted; its flag stays set. */
  INTERRUPTED,
  /** For some constraint u is a multiple of v on the feasible set, so t = 0 for every precoder. */
  UNIDENTIFIABLE,
  /**
   * The problem was too large to solve whole. The precoder is the best found at a restricted rank,
   * and the limit is proven for all precoders.
   */
  RESTRICTED,
  /** The backend's answer does not fit the problem: a wrong size, no power, or not a covariance. */
  REJECTED
}
