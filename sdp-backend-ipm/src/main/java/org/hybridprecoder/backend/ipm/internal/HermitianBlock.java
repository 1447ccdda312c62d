package org.hybridprecoder.backend.ipm.internal;

import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Coordinates;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.HermitianEigen;
import org.hybridprecoder.core.internal.linalg.Triangular;

/** The full covariance in a subspace, in complex arithmetic. */
final class HermitianBlock extends PowerBlock {
  private final int size;
  private final Dense first;
  private final Dense second;
  private final Dense product;

  /** The factor R of the Nesterov-Todd scaling. */
  private Dense scaling;

  private Dense scalingAdjoint;

  HermitianBlock(Dense vectors) {
    super(vectors.rows * vectors.rows);
    size = vectors.rows;
    first = new Dense(size, size);
    second = new Dense(size, size);
    product = new Dense(size, size);
    HermitianEigen load = HermitianEigen.of(vectors.times(vectors.adjoint()));
    firstDual = 0.5 / load.values()[0];
    scaling = load.vectors();
    for (int i = 0; i < size; i++) {
      point[i] = Math.sqrt(FIRST_POWER * (1 - firstDual * load.values()[i]));
      scaling.scaleColumn(i, Math.sqrt(FIRST_POWER / point[i]));
    }
    scalingAdjoint = scaling.adjoint();
  }

  @Override
  void aimAtCentre(double target) {
    product.assignProduct(
        Coordinates.unpack(primalStep, first), Coordinates.unpack(dualStep, second));
    for (int j = 0; j < size; j++) {
      for (int i = j; i < size; i++) {
        double divisor = -1 / (point[i] + point[j]);
        first.set(
            i,
            j,
            (product.re[j][i] + product.re[i][j]) * divisor,
            (product.im[j][i] - product.im[i][j]) * divisor);
      }
      first.re[j][j] += target / point[j] - point[j];
    }
    Coordinates.pack(first, aim);
  }

  @Override
  double shrinkRate(double[] step) {
    Coordinates.unpack(step, first);
    double[] weight = product.re[0];
    for (int i = 0; i < size; i++) {
      weight[i] = 1 / Math.sqrt(point[i]);
    }
    for (int j = 0; j < size; j++) {
      for (int i = 0; i < size; i++) {
        first.re[j][i] *= weight[i] * weight[j];
        first.im[j][i] *= weight[i] * weight[j];
      }
    }
    return -HermitianEigen.valuesOf(first)[size - 1];
  }

  /**
   * With X = L Lᴴ and Lᴴ Z L = V Λ² Vᴴ, the next scaling is R L V Λ^(−1/2). Near the path these
   * matrices are well conditioned.
   */
  @Override
  boolean advance(double primalLength, double dualLength) {
    if (!Triangular.cholesky(moved(primalStep, primalLength, first))) {
      return false;
    }
    HermitianEigen eigen =
        HermitianEigen.of(
            first.adjointTimes(product.assignProduct(moved(dualStep, dualLength, second), first)));
    if (!(eigen.values()[size - 1] > 0)) {
      return false;
    }
    scaling = scaling.times(product.assignProduct(first, eigen.vectors()));
    for (int i = 0; i < size; i++) {
      point[i] = Math.sqrt(eigen.values()[i]);
      scaling.scaleColumn(i, 1 / Math.sqrt(point[i]));
    }
    scalingAdjoint = scaling.adjoint();
    return true;
  }

  private Dense moved(double[] step, double length, Dense out) {
    Coordinates.unpack(step, out).scale(length);
    for (int i = 0; i < size; i++) {
      out.re[i][i] += point[i];
    }
    return out;
  }

  @Override
  void scaleVectors(Dense vectors, Dense out) {
    out.assignProduct(scalingAdjoint, vectors);
  }

  @Override
  double trace() {
    double trace = 0;
    for (int i = 0; i < size; i++) {
      trace += point[i] * scaling.energy(i);
    }
    return trace;
  }

  @Override
  ComplexMatrix primal() {
    first.assign(scaling);
    for (int i = 0; i < size; i++) {
      first.scaleColumn(i, point[i]);
    }
    return first.times(scalingAdjoint).toMatrix();
  }
}
