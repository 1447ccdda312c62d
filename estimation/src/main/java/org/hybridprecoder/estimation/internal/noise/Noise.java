package org.hybridprecoder.estimation.internal.noise;

import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * The noise behind the {@link Whitening} filter, at some numbered true directions. A receiver
 * decides by the noise's real part along one vector d; {@link #along} is twice its variance, which
 * is ‖d‖² for white noise. Each implementation gathers a gradient, and is not thread-safe.
 */
public interface Noise {
  /** Thermal noise alone. */
  Noise WHITE =
      new Noise() {
        @Override
        public double along(int direction, Dense vectors, int column) {
          return vectors.energy(column);
        }

        @Override
        public void addGradient(
            int direction, Dense vectors, int column, double weight, Dense byVectors) {
          byVectors.addColumn(column, 2 * weight, 0, vectors, column);
        }

        @Override
        public void addGradientTo(Dense byWeights) {}

        @Override
        public double most(int direction) {
          return 1;
        }
      };

  /** The noise along a column of a matrix. */
  double along(int direction, Dense vectors, int column);

  /**
   * Adds a multiple of the gradient of {@link #along}: by the vector to that column of {@code
   * byVectors}, and by the shifters to a sum.
   */
  void addGradient(int direction, Dense vectors, int column, double weight, Dense byVectors);

  /** Adds that sum to a gradient by the filtered weights. */
  void addGradientTo(Dense byWeights);

  /** No vector of unit length has more noise than this. */
  double most(int direction);
}
