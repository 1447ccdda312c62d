package org.hybridprecoder.design.internal.network;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.noise.Shifters;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.Transmitter;

/** A chain for every element: the setting is the precoder itself. */
public final class DigitalArray implements Network {
  private final int elements;
  private final int rank;

  /** {@code rank} is the number of independent pilots. */
  public DigitalArray(int elements, int rank) {
    this.elements = elements;
    this.rank = Math.min(elements, rank);
  }

  @Override
  public int phases() {
    return 0;
  }

  @Override
  public double nearestState(int index, double phaseRad) {
    throw new IndexOutOfBoundsException("a digital array has no phase shifters");
  }

  @Override
  public Shifters shifters(double[] setting) {
    Dense precoder = Dense.unflatten(setting, 0, elements);
    return Shifters.digital(precoder.scale(1 / precoder.norm()));
  }

  @Override
  public double[] gradient(double[] setting, Dense byWeights) {
    return TotalPower.back(Shifters.digital(Dense.unflatten(setting, 0, elements)), byWeights)
        .flatten(new double[setting.length], 0);
  }

  @Override
  public double[] setting(Transmitter design) {
    return approximate(Dense.of(design.precoder()), Seeds.stream(0, 0));
  }

  @Override
  public double[] random(RandomGenerator random) {
    return setting(Dense.of(ComplexMatrix.gaussian(elements, rank, random)));
  }

  @Override
  public double[] approximate(Dense precoder, RandomGenerator random) {
    return setting(TotalPower.widened(precoder, rank, random));
  }

  private static double[] setting(Dense precoder) {
    return precoder.flatten(new double[2 * precoder.rows * precoder.columns], 0);
  }

  @Override
  public Optional<double[]> move(double[] setting, Dense precoder, RandomGenerator random) {
    return Optional.empty();
  }

  @Override
  public Transmitter transmitter(double[] setting) {
    return Transmitter.digital(shifters(setting).weights().toMatrix());
  }
}
