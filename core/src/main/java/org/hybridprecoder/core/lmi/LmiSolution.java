package org.hybridprecoder.core.lmi;

import java.util.List;
import org.hybridprecoder.core.ComplexMatrix;

/**
 * A checked solution of Step 1.
 *
 * @param solver the backend's name
 * @param status how the solve ended
 * @param precoder F with ‖F‖² = P: a column for each beam of a codebook, or orthogonal columns,
 *     strongest first, in a subspace
 * @param certificate the t that F achieves, and the most that any precoder could
 * @param multipliers the proof of that limit, one for each constraint, with Σ λ w = 1
 * @param iterations the backend's count
 */
public record LmiSolution(
    String solver,
    SolveStatus status,
    ComplexMatrix precoder,
    Certificate certificate,
    List<Multiplier> multipliers,
    int iterations) {
  /** Copies the list. */
  public LmiSolution {
    multipliers = List.copyOf(multipliers);
  }
}
