package org.hybridprecoder.design.internal.network;

import java.util.random.RandomGenerator;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.HermitianEigen;
import org.hybridprecoder.core.internal.noise.Shifters;

/** The limit on the power of all elements and pilots together. */
final class TotalPower {
  /**
   * A pilot without power has no gradient, so each starts with about this share of the amplitude.
   */
  private static final double SEED = 0.05;

  private TotalPower() {}

  /** The gradient by some weights, from that by the same weights scaled to 1 mW. */
  static Dense back(Shifters unscaled, Dense byScaled) {
    Dense precoder = unscaled.precoder();
    double power = precoder.energy();
    return byScaled
        .copy()
        .add(-byScaled.realInner(unscaled.weights()) / power, unscaled.spread(precoder))
        .scale(1 / Math.sqrt(power));
  }

  /** The strongest columns of a matrix, with noise in those that it lacks. */
  static Dense widened(Dense matrix, int columns, RandomGenerator random) {
    Dense principal = HermitianEigen.principal(matrix, SEED * SEED * SEED);
    Dense wide = Dense.of(ComplexMatrix.gaussian(matrix.rows, columns, random));
    wide.scale(SEED * principal.norm() / wide.norm());
    int kept = Math.min(columns, principal.columns);
    wide.view(0, kept).assign(principal);
    return wide;
  }
}
