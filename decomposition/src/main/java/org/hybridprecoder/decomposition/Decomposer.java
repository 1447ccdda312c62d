package org.hybridprecoder.decomposition;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.CancellationException;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;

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

  /**
   * Why it cannot serve a network; empty if it can. Unless overridden, it serves only the paper's.
   */
  default Optional<String> declines(AnalogNetwork network) {
    return network.circuit.isPapers()
        ? Optional.empty()
        : Optional.of(
            "it serves only fully connected networks of ideal shifters that are not switched");
  }

  /**
   * Fits any network that it does not decline to a target, at the target's power. One that serves
   * more than the paper's network overrides this too, and finishes with one of the network's {@code
   * complete} methods.
   *
   * @param target F_opt, with a row for each element and a column for each pilot
   * @throws BadInputException if it declines the network
   */
  default Decomposition decompose(
      ComplexMatrix target, AnalogNetwork network, DecomposerOptions options) {
    Decomposers.requireServes(this, network);
    if (!network.circuit.isPapers()) {
      throw new UnsupportedOperationException(
          "decomposer " + name() + " accepts this network, but has no method for it");
    }
    return decompose(network.problem(target), options).on(network);
  }
}
