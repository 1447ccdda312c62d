package org.hybridprecoder.design;

import java.util.List;
import java.util.Optional;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.lmi.LmiSolution;
import org.hybridprecoder.core.lmi.RobustLmiProblem;
import org.hybridprecoder.decomposition.Decomposition;

/**
 * What a method made, before it is evaluated.
 *
 * @param remedy what would help if it turns out to be ambiguous
 */
record Draft(
    Optional<RobustLmiProblem> problem,
    LmiSolution step1,
    ComplexMatrix digital,
    Optional<Decomposition> hybrid,
    List<String> warnings,
    String remedy) {
  ComplexMatrix precoder() {
    return hybrid.map(Decomposition::product).orElse(digital);
  }
}
