package org.hybridprecoder.backend.ipm.internal;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.internal.linalg.Coordinates;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Kernels;

/**
 * A through its rank-two structure, for subspaces with fewer cone coordinates than n². Block (k, l)
 * of AAᵀ needs only the four inner products between the vectors of cones k and l, so nothing of
 * size K n² is stored.
 */
final class RankTwoMap implements ConstraintMap {
  private static final double HALF_ROOT = Math.sqrt(0.5);

  private final Dense square;
  private final Dense mixed;
  private final Dense gram;

  /** All the u, then all the v. */
  private Dense vectors;

  private Dense adjoint;

  RankTwoMap(int cones, int size) {
    square = new Dense(size, size);
    mixed = new Dense(size, 2 * cones);
    gram = new Dense(2 * cones, 2);
    vectors = mixed;
    adjoint = gram;
  }

  @Override
  public void update(Dense u, Dense v, double[][] normal) {
    vectors = Dense.join(List.of(u, v));
    adjoint = vectors.adjoint();
    int cones = u.columns;
    double[] ar = gram.re[0];
    double[] ai = gram.im[0];
    double[] br = gram.re[1];
    double[] bi = gram.im[1];
    for (int l = 0; l < cones; l++) {
      gram.clear();
      Kernels.combine(adjoint.re, adjoint.im, u.re[l], u.im[l], ar, ai);
      Kernels.combine(adjoint.re, adjoint.im, v.re[l], v.im[l], br, bi);
      for (int k = l; k < cones; k++) {
        int m = cones + k;
        Coordinates.onDiagonal(ar[k], ai[k], br[k], bi[k], normal, 4 * l, 4 * k);
        Coordinates.onDiagonal(ar[m], ai[m], br[m], bi[m], normal, 4 * l, 4 * k + 1);
        Coordinates.offDiagonal(
            ar[k], ai[k], br[k], bi[k], ar[m], ai[m], br[m], bi[m], normal, 4 * l, 4 * k + 2);
      }
    }
  }

  @Override
  public void apply(double[] x, double[] out) {
    mixed.assignProduct(Coordinates.unpack(x, square), vectors);
    int cones = vectors.columns / 2;
    for (int k = 0; k < cones; k++) {
      Complex cross = vectors.inner(cones + k, mixed, k);
      out[4 * k] = vectors.inner(k, mixed, k).getReal();
      out[4 * k + 1] = vectors.inner(cones + k, mixed, cones + k).getReal();
      out[4 * k + 2] = Coordinates.ROOT_TWO * cross.getReal();
      out[4 * k + 3] = Coordinates.ROOT_TWO * cross.getImaginary();
    }
  }

  @Override
  public void applyTransposed(double[] y, double[] out) {
    int cones = vectors.columns / 2;
    mixed.clear();
    for (int k = 0; k < cones; k++) {
      double re = HALF_ROOT * y[4 * k + 2];
      double im = HALF_ROOT * y[4 * k + 3];
      mixed.addColumn(k, y[4 * k], 0, vectors, k);
      mixed.addColumn(k, re, im, vectors, cones + k);
      mixed.addColumn(cones + k, re, -im, vectors, k);
      mixed.addColumn(cones + k, y[4 * k + 1], 0, vectors, cones + k);
    }
    Coordinates.pack(square.assignProduct(mixed, adjoint), out);
  }
}
