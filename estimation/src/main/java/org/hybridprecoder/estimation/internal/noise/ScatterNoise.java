package org.hybridprecoder.estimation.internal.noise;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.scatter.Footprints;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * Some noise, and the echoes of each direction on top of it. They are Gaussian, and add Σ p |gᴴd|²
 * along d, for the filtered pilots g and the power p of each node. This class sums over the nodes
 * for each d.
 */
public final class ScatterNoise implements Noise {
  /**
   * Up to so many pilots it pays to form each direction's covariance, and all of them fit in
   * memory.
   */
  private static final int FEW_PILOTS = 32;

  private final Noise other;
  private final Shifters filtered;
  private final Footprints footprints;
  private final Dense pilots;
  private final Dense byPilots;

  ScatterNoise(Noise other, Shifters filtered, Footprints footprints) {
    this.other = other;
    this.filtered = filtered;
    this.footprints = footprints;
    pilots = footprints.response().through(filtered.precoder());
    byPilots = new Dense(pilots.rows, pilots.columns);
  }

  /** The cheaper form for these shifters. */
  public static Noise of(Noise other, Shifters filtered, Footprints footprints) {
    return filtered.weights().columns <= FEW_PILOTS
        ? new CovarianceNoise(other, filtered, footprints)
        : new ScatterNoise(other, filtered, footprints);
  }

  private Footprints.Footprint of(int direction) {
    return footprints.distinct().get(footprints.of(direction));
  }

  @Override
  public double along(int direction, Dense vectors, int column) {
    Footprints.Footprint own = of(direction);
    double sum = other.along(direction, vectors, column);
    for (int k = 0; k < own.nodes().length; k++) {
      Complex overlap = pilots.inner(own.nodes()[k], vectors, column);
      sum +=
          own.powers()[k]
              * (overlap.getReal() * overlap.getReal()
                  + overlap.getImaginary() * overlap.getImaginary());
    }
    return sum;
  }

  @Override
  public void addGradient(
      int direction, Dense vectors, int column, double weight, Dense byVectors) {
    other.addGradient(direction, vectors, column, weight, byVectors);
    Footprints.Footprint own = of(direction);
    for (int k = 0; k < own.nodes().length; k++) {
      int node = own.nodes()[k];
      Complex pull = pilots.inner(node, vectors, column).multiply(2 * weight * own.powers()[k]);
      byVectors.addColumn(column, pull.getReal(), pull.getImaginary(), pilots, node);
      byPilots.addColumn(node, pull.getReal(), -pull.getImaginary(), vectors, column);
    }
  }

  @Override
  public void addGradientTo(Dense byWeights) {
    other.addGradientTo(byWeights);
    byWeights.add(1, filtered.spread(footprints.response().back(byPilots)));
  }

  @Override
  public double most(int direction) {
    Footprints.Footprint own = of(direction);
    return other.most(direction)
        + IntStream.range(0, own.nodes().length)
            .mapToDouble(k -> own.powers()[k] * pilots.energy(own.nodes()[k]))
            .sum();
  }
}
