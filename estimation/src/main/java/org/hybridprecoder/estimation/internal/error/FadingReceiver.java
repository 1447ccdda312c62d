package org.hybridprecoder.estimation.internal.error;

import java.util.List;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.noise.Noise;
import org.hybridprecoder.estimation.internal.space.Offset;

/**
 * A receiver whose direct path fades. Echoes along the pilots themselves multiply them by 1 + α,
 * and the local variance by 1/|1 + α|², whose mean is above 1.
 */
final class FadingReceiver implements Receiver {
  /**
   * For s = E|α|², that mean is about 1 + RISE s / (1 + LEVEL s), up to s = 1. The deepest fades
   * are left to the mistakes.
   */
  private static final double RISE = 1.5;

  private static final double LEVEL = 0.7;

  private final Receiver steady;

  /** Of the last sample: itself, s, and the variance without fading. */
  private Dense sample = new Dense(0, 0);

  private double depth;
  private double variance;

  FadingReceiver(Receiver steady) {
    this.steady = steady;
  }

  private double factor() {
    return 1 + RISE * depth / (1 + LEVEL * depth);
  }

  @Override
  public double localVariance(Dense newSample, Noise noise, int direction) {
    sample = newSample;
    variance = steady.localVariance(sample, noise, direction);
    depth =
        Double.isFinite(variance)
            ? noise.along(direction, sample, 0) / Math.pow(sample.energy(0), 2)
            : 0;
    return variance * factor();
  }

  @Override
  public Dense localGradient(Noise noise, int direction, double weight) {
    Dense by = steady.localGradient(noise, direction, weight * factor());
    if (depth > 0) {
      double byDepth = weight * variance * RISE / Math.pow(1 + LEVEL * depth, 2);
      double energy = sample.energy(0);
      noise.addGradient(direction, sample, 0, byDepth / (energy * energy), by);
      by.addColumn(0, -4 * byDepth * depth / energy, 0, sample, 0);
    }
    return by;
  }

  @Override
  public Fisher fisher(Dense pilots) {
    return steady.fisher(pilots);
  }

  @Override
  public List<Offset> nulls(Dense pilots, double stepRad) {
    return steady.nulls(pilots, stepRad);
  }

  @Override
  public double mistake(Dense pilots, Noise noise, int direction) {
    return steady.mistake(pilots, noise, direction);
  }

  @Override
  public Dense mistakeGradient(Noise noise, int direction, double weight) {
    return steady.mistakeGradient(noise, direction, weight);
  }

  @Override
  public double mostUnlike(double probability, double energy) {
    return steady.mostUnlike(probability, energy);
  }
}
