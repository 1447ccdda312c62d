package org.hybridprecoder.estimation.internal.error;

import org.apache.commons.math3.stat.StatUtils;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.noise.Noise;

/**
 * Some noise, and on top of it that of rounding sizes to whole decibels, whose variance is a share
 * of each pilot's power. Not thread-safe.
 */
final class RoundingNoise implements Noise {
  private final Noise other;
  private final double share;
  private final double[] sizes;

  /** What {@link #addGradient} has gathered by the sizes. */
  final double[] bySizes;

  RoundingNoise(Noise other, double share, double[] sizes) {
    this.other = other;
    this.share = share;
    this.sizes = sizes;
    bySizes = new double[sizes.length];
  }

  private static double power(Dense vectors, int column, int m) {
    return vectors.re[column][m] * vectors.re[column][m]
        + vectors.im[column][m] * vectors.im[column][m];
  }

  @Override
  public double along(int direction, Dense vectors, int column) {
    double sum = other.along(direction, vectors, column);
    for (int m = 0; m < sizes.length; m++) {
      sum += share * sizes[m] * sizes[m] * power(vectors, column, m);
    }
    return sum;
  }

  @Override
  public void addGradient(
      int direction, Dense vectors, int column, double weight, Dense byVectors) {
    other.addGradient(direction, vectors, column, weight, byVectors);
    for (int m = 0; m < sizes.length; m++) {
      double factor = 2 * weight * share * sizes[m];
      bySizes[m] += factor * power(vectors, column, m);
      byVectors.re[column][m] += factor * sizes[m] * vectors.re[column][m];
      byVectors.im[column][m] += factor * sizes[m] * vectors.im[column][m];
    }
  }

  @Override
  public void addGradientTo(Dense byWeights) {
    other.addGradientTo(byWeights);
  }

  @Override
  public double most(int direction) {
    return other.most(direction) + share * Math.pow(StatUtils.max(sizes), 2);
  }
}
