package org.hybridprecoder.backend.ipm.internal;

/**
 * A primal and a dual matrix, scaled so that both equal one diagonal Λ, with a step for each in
 * real coordinates.
 */
abstract class Block {
  /** The coordinates of Λ, the point to which the scaling takes both the primal and the dual. */
  final double[] point;

  final double[] primalStep;
  final double[] dualStep;

  /** What the two steps must add up to: the linearised complementarity condition. */
  final double[] aim;

  Block(int coordinates) {
    point = new double[coordinates];
    primalStep = new double[coordinates];
    dualStep = new double[coordinates];
    aim = new double[coordinates];
  }

  /** Sets the aim of the predictor. */
  final void aimAtOptimum() {
    for (int i = 0; i < aim.length; i++) {
      aim[i] = -point[i];
    }
  }

  /**
   * Sets the aim of the corrector, the D with Λ∘D = target I − Λ² − primalStep∘dualStep, where A∘B
   * = (AB + BA)/2.
   */
  abstract void aimAtCentre(double target);

  /** The reciprocal of the length at which a step leaves the cone; at most 0 if it never does. */
  abstract double shrinkRate(double[] step);

  /** Moves and rescales; false if rounding has put the new point outside the cone. */
  abstract boolean advance(double primalLength, double dualLength);

  /** The inner product of the two matrices after steps of these lengths. */
  final double gapAfter(double primalLength, double dualLength) {
    double gap = 0;
    for (int i = 0; i < point.length; i++) {
      gap += (point[i] + primalLength * primalStep[i]) * (point[i] + dualLength * dualStep[i]);
    }
    return gap;
  }
}
