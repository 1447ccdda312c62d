package org.hybridprecoder.design.internal.network;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.noise.Shifters;
import org.hybridprecoder.core.model.Transmitter;

/**
 * Which precoders the hardware can send: the second seam. A <i>setting</i> is the hardware's own
 * parameters in an array: its phases in radians first, and then those that take any value.
 * Implementations are immutable.
 */
public interface Network {
  /** How many of a setting's parameters are phases that must end on a state of the shifter. */
  int phases();

  /** The state nearest to one of those phases. */
  double nearestState(int index, double phaseRad);

  /** What a setting sends, scaled to the power limit of 1 mW. Its phases need not be states. */
  Shifters shifters(double[] setting);

  /** The gradient by a setting, from that by the weights of its {@link #shifters}. */
  double[] gradient(double[] setting, Dense byWeights);

  /** The setting of a design for this network, as far as its rank allows. */
  double[] setting(Transmitter design);

  /** A setting drawn at random. */
  double[] random(RandomGenerator random);

  /** A setting on the shifters' states that comes near a digital precoder. */
  double[] approximate(Dense precoder, RandomGenerator random);

  /**
   * A discrete move: other states, near those of a setting, that come nearer to a digital precoder.
   * Empty if it finds none.
   */
  Optional<double[]> move(double[] setting, Dense precoder, RandomGenerator random);

  /** The setting's matrices, at 1 mW and in as few pilots as they need. */
  Transmitter transmitter(double[] setting);
}
