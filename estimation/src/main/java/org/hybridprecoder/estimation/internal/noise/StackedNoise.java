package org.hybridprecoder.estimation.internal.noise;

import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * The noise of wideband pilots: at each tone that of the carrier. Without squint this is exact.
 * Squint spreads hardware errors and echoes over the band, which it does not count in the user's
 * favour.
 */
public final class StackedNoise implements Noise {
  private final Noise atCarrier;
  private final Dense part;
  private final Dense byPart;

  /** For so many pilots at each tone. */
  public StackedNoise(Noise atCarrier, int pilots) {
    this.atCarrier = atCarrier;
    part = new Dense(pilots, 1);
    byPart = new Dense(pilots, 1);
  }

  private Dense part(Dense vectors, int column, int first) {
    System.arraycopy(vectors.re[column], first, part.re[0], 0, part.rows);
    System.arraycopy(vectors.im[column], first, part.im[0], 0, part.rows);
    return part;
  }

  @Override
  public double along(int direction, Dense vectors, int column) {
    double sum = 0;
    for (int first = 0; first < vectors.rows; first += part.rows) {
      sum += atCarrier.along(direction, part(vectors, column, first), 0);
    }
    return sum;
  }

  @Override
  public void addGradient(
      int direction, Dense vectors, int column, double weight, Dense byVectors) {
    for (int first = 0; first < vectors.rows; first += part.rows) {
      atCarrier.addGradient(direction, part(vectors, column, first), 0, weight, byPart.clear());
      for (int m = 0; m < part.rows; m++) {
        byVectors.re[column][first + m] += byPart.re[0][m];
        byVectors.im[column][first + m] += byPart.im[0][m];
      }
    }
  }

  @Override
  public void addGradientTo(Dense byWeights) {
    atCarrier.addGradientTo(byWeights);
  }

  @Override
  public double most(int direction) {
    return atCarrier.most(direction);
  }
}
