package org.hybridprecoder.design;

/** How a precoder is designed. */
public enum Method {
  /** The paper's: power over its codebook on its grid, then a least-squares decomposition. */
  PAPER
}
