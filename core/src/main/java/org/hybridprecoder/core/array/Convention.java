package org.hybridprecoder.core.array;

/**
 * The sign of every phase: in steering vectors, precoders, measured responses and states, and
 * recorded pilots. The numbers of one convention are the conjugates of the other's.
 */
public enum Convention {
  /** A positive phase lags, so a = exp(−j2π p·u), as the paper prints it. */
  PAPER,
  /**
   * A positive phase leads, so a = exp(+j2π p·u), as in 3GPP, network analysers and IQ receivers.
   */
  PHYSICAL
}
