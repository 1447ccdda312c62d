package org.hybridprecoder.decomposition.internal;

import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.DecompositionProblem;

/** A decomposer that can tell beforehand when chance has no part in its result. */
public interface Repeatable {
  /** Whether every seed gives the same result, so that one run can stand for all. */
  boolean ignoresSeed(DecompositionProblem problem, DecomposerOptions options);
}
