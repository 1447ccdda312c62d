package org.hybridprecoder.backend.ipm.internal;

import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Dense;

/** The beam powers of a codebook. */
final class DiagonalBlock extends PowerBlock {
  /** The diagonal of R, the factor of the Nesterov-Todd scaling. */
  private final double[] scaling;

  DiagonalBlock(Dense vectors) {
    super(vectors.rows);
    scaling = new double[vectors.rows];
    Dense byBeam = vectors.adjoint();
    double largest = 0;
    for (int m = 0; m < point.length; m++) {
      largest = Math.max(largest, byBeam.energy(m));
    }
    firstDual = 0.5 / largest;
    for (int m = 0; m < point.length; m++) {
      scaling[m] = 1;
      rescale(m, FIRST_POWER, 1 - firstDual * byBeam.energy(m));
    }
  }

  private void rescale(int m, double primal, double dual) {
    point[m] = Math.sqrt(primal * dual);
    scaling[m] *= Math.sqrt(primal / point[m]);
  }

  @Override
  void aimAtCentre(double target) {
    for (int m = 0; m < point.length; m++) {
      aim[m] = (target - primalStep[m] * dualStep[m]) / point[m] - point[m];
    }
  }

  @Override
  double shrinkRate(double[] step) {
    double rate = 0;
    for (int m = 0; m < point.length; m++) {
      rate = Math.max(rate, -step[m] / point[m]);
    }
    return rate;
  }

  @Override
  boolean advance(double primalLength, double dualLength) {
    for (int m = 0; m < point.length; m++) {
      rescale(m, point[m] + primalLength * primalStep[m], point[m] + dualLength * dualStep[m]);
    }
    return true;
  }

  @Override
  void scaleVectors(Dense vectors, Dense out) {
    for (int k = 0; k < vectors.columns; k++) {
      for (int m = 0; m < point.length; m++) {
        out.set(m, k, scaling[m] * vectors.re[k][m], scaling[m] * vectors.im[k][m]);
      }
    }
  }

  @Override
  double trace() {
    double trace = 0;
    for (int m = 0; m < point.length; m++) {
      trace += power(m);
    }
    return trace;
  }

  @Override
  ComplexMatrix primal() {
    return ComplexMatrix.of(point.length, 1, (m, c) -> new Complex(power(m)));
  }

  private double power(int m) {
    return scaling[m] * scaling[m] * point[m];
  }
}
