package org.hybridprecoder.decomposition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.junit.jupiter.api.Test;

class DecompositionProblemTest {
  @Test
  void theFloorFollowsFromKnownSingularValues() {
    ComplexMatrix diagonal = ComplexMatrix.of(4, 3, (r, c) -> new Complex(0, r == c ? r + 1 : 0));
    assertThat(new DecompositionProblem(diagonal, 2, PhaseResolution.INFINITE).errorFloor())
        .isCloseTo(Math.sqrt(2 - 2 * Math.sqrt(13.0 / 14)), within(1e-12));
  }

  @Test
  void zeroMatricesNonFiniteEntriesAndImpossibleSizesAreRefused() {
    ComplexMatrix identity = ComplexMatrix.identity(3);
    assertThatThrownBy(
            () -> new DecompositionProblem(identity.times(0), 2, PhaseResolution.INFINITE))
        .hasMessageContaining("all zeros");
    assertThatThrownBy(() -> new DecompositionProblem(identity, 4, PhaseResolution.INFINITE))
        .hasMessageContaining("rf-chains = 4");
    assertThatThrownBy(() -> ComplexMatrix.of(2, 2, (r, c) -> new Complex(1.0 / (1 - r))))
        .hasMessageContaining("row 2, column 1");
  }
}
