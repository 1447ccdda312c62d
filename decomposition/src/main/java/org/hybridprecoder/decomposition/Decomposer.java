package org.hybridprecoder.decomposition;

import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.CancellationException;
import org.hybridprecoder.core.BadInputException;

/**
 * A method for Step 2. Implementations are found by {@link ServiceLoader}, and must allow
 * concurrent calls.
 */
public interface Decomposer {
  /** The name by which a user selects it. */
  String name();

  /** What it is, in a few words. */
  default String description() {
    return name();
  }

  /**
   * Refuses, before any work, a resolution or an option that the method cannot honour.
   *
   * @throws BadInputException naming the field and what is allowed
   */
  default void check(PhaseResolution resolution, DecomposerOptions options) {
    options.requireOnly(name(), List.of(), false);
  }

  /**
   * Chooses the phases, and finishes with {@link DecompositionProblem#complete}. The same seed
   * gives the same result.
   *
   * @throws CancellationException if the thread is interrupted
   */
  Decomposition decompose(DecompositionProblem problem, DecomposerOptions options);
}
