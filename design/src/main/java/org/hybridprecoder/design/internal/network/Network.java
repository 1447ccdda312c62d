package org.hybridprecoder.design.internal.network;

import java.util.List;
import java.util.random.RandomGenerator;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * Which precoders the hardware can send: the second seam. A search works on as few pilots as the
 * hardware needs, and the network knows how to fill the rest. Implementations are immutable.
 */
public interface Network {
  /** How many of a setting's values are phases that must end on a state of the shifter. */
  int phases();

  /** The mean angle between neighbouring states. */
  double spacing();

  /**
   * A force on a free phase towards the states: a period of a sine between each two, so at most 1.
   */
  double pull(double phaseRad);

  /** Moves every phase to its nearest state, and holds it there. */
  void round(Setting setting);

  /**
   * What a setting sends. Its phases need not be states.
   *
   * @param sharpness of the soft maximum that stands for the strongest element's power, where that
   *     is limited
   */
  Signal send(Setting setting, double sharpness);

  /** The weights that a setting sends. */
  default Shifters shifters(Setting setting) {
    return send(setting, 1).shifters();
  }

  /** The setting of a design for this hardware, as far as the search's pilots allow. */
  Setting setting(Precoding design);

  /** A setting drawn at random, with free phases. */
  Setting random(RandomGenerator random);

  /** A setting on the shifters' states that comes near a digital precoder. */
  Setting approximate(Dense precoder, RandomGenerator random);

  /**
   * A setting in which the few shifters that best make a step of the precoder have gone on to their
   * next state.
   */
  Setting flip(Setting setting, Dense step, RandomGenerator random);

  /**
   * The power of its phasors over that of their part along the wanted phases, 1/sinc²(spacing/2); 1
   * where rounding averages out over pilots that the user mixes.
   */
  default double rounding() {
    return 1;
  }

  /** The design of a setting on the states, at the limit of 1 mW. */
  Precoding precoding(Setting setting);

  /** How many differently steered beams it can send. */
  int beams();

  /**
   * The obvious ways to send that many beams, at the limit of 1 mW.
   *
   * @param beams the weights of each
   * @param middles the weights of a beam at the middle of each user's region
   */
  List<Precoding> steer(Dense beams, Dense middles);

  /** Whether anything is left to descend once the phases are on their states. */
  default boolean hasBaseband() {
    return true;
  }
}
