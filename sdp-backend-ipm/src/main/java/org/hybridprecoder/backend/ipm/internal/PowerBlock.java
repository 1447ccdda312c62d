package org.hybridprecoder.backend.ipm.internal;

import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.lmi.BackendAnswer;

/** The covariance X = R Λ Rᴴ and its dual slack Z = R⁻ᴴ Λ R⁻¹. */
abstract class PowerBlock extends Block {
  /** X starts at this multiple of the identity. */
  static final double FIRST_POWER = 2;

  /** Each Y_k starts at this multiple of the identity, which leaves Z ⪰ I/2. */
  double firstDual;

  PowerBlock(int coordinates) {
    super(coordinates);
  }

  /** Overwrites {@code out} with Rᴴ times the vectors. */
  abstract void scaleVectors(Dense vectors, Dense out);

  abstract double trace();

  /** X, in the form of {@link BackendAnswer#primal}. */
  abstract ComplexMatrix primal();
}
