package org.hybridprecoder.estimation.internal.noise;

import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * Thermal noise, with the hardware errors and the echoes of points that each have an SNR of their
 * own. Along d that is ‖d‖² + SNR (e − ‖d‖²) + SNR (s − ‖d‖²), where e and s are the noises with
 * errors and with echoes at an SNR of 1.
 */
public final class ScaledNoise implements Noise {
  private final Noise errors;
  private final Noise echoes;
  private final int[] footprints;
  private final double[] snrs;

  /**
   * {@code errors} numbers the points themselves, and {@code footprints} has the number of each in
   * {@code echoes}.
   */
  public ScaledNoise(Noise errors, Noise echoes, int[] footprints, double[] snrs) {
    this.errors = errors;
    this.echoes = echoes;
    this.footprints = footprints;
    this.snrs = snrs;
  }

  @Override
  public double along(int point, Dense vectors, int column) {
    double white = vectors.energy(column);
    return white
        + snrs[point]
            * ((errors.along(point, vectors, column) - white)
                + (echoes.along(footprints[point], vectors, column) - white));
  }

  @Override
  public void addGradient(int point, Dense vectors, int column, double weight, Dense byVectors) {
    errors.addGradient(point, vectors, column, weight * snrs[point], byVectors);
    echoes.addGradient(footprints[point], vectors, column, weight * snrs[point], byVectors);
    WHITE.addGradient(point, vectors, column, weight * (1 - 2 * snrs[point]), byVectors);
  }

  @Override
  public void addGradientTo(Dense byWeights) {
    errors.addGradientTo(byWeights);
    echoes.addGradientTo(byWeights);
  }

  @Override
  public double most(int point) {
    return 1 + snrs[point] * (errors.most(point) + echoes.most(footprints[point]));
  }
}
