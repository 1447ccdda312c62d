package org.hybridprecoder.core.lmi;

import java.util.Optional;
import java.util.ServiceLoader;

/**
 * A solver for Step 1. Implementations are found by {@link ServiceLoader}, and must allow
 * concurrent calls.
 *
 * <p>A backend is not trusted: {@link RobustLmiProblem#solve} evaluates its answer and computes the
 * gap itself.
 */
public interface SdpBackend {
  /** The name by which a user selects it. */
  String name();

  /** What it is, in a few words. */
  default String description() {
    return name();
  }

  /**
   * Why it cannot solve this kind of problem on this machine, and what to do about it; empty if it
   * can.
   */
  Optional<String> declines(ProblemKind kind);

  /** Among the backends that take a problem, {@code auto} picks the highest priority. */
  default int priority() {
    return 0;
  }

  /**
   * Solves within the limits. A numerical outcome, interruption included, is a status and not an
   * exception.
   */
  BackendAnswer solve(ConeProgram program, SolveOptions options);
}
