package org.hybridprecoder.core.lmi;

import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;

/**
 * What a backend found for a {@link ConeProgram}.
 *
 * @param status why it stopped
 * @param primal the beam powers q as an n × 1 matrix, or the n × n matrix X; any positive multiple
 *     will do
 * @param multipliers one for each constraint
 * @param iterations how many it took
 */
public record BackendAnswer(
    SolveStatus status, ComplexMatrix primal, List<Multiplier> multipliers, int iterations) {
  /** Copies the list. */
  public BackendAnswer {
    multipliers = List.copyOf(multipliers);
  }

  /** An answer to a codebook problem. */
  public static BackendAnswer ofPowers(
      SolveStatus status, double[] powers, List<Multiplier> multipliers, int iterations) {
    return new BackendAnswer(
        status,
        ComplexMatrix.of(powers.length, 1, (m, c) -> new Complex(powers[m])),
        multipliers,
        iterations);
  }

  /**
   * Equal power everywhere and equal weights: the answer of a backend that stops before it has a
   * better one.
   */
  public static BackendAnswer uniform(SolveStatus status, ConeProgram program, int iterations) {
    int size = program.dimension();
    ComplexMatrix primal =
        program.kind() == ProblemKind.CODEBOOK
            ? ComplexMatrix.of(size, 1, (m, c) -> Complex.ONE)
            : ComplexMatrix.identity(size);
    return new BackendAnswer(
        status,
        primal,
        Collections.nCopies(program.constraints(), new Multiplier(1, Complex.ZERO)),
        iterations);
  }

  /** This answer with another status. */
  public BackendAnswer withStatus(SolveStatus newStatus) {
    return new BackendAnswer(newStatus, primal, multipliers, iterations);
  }
}
