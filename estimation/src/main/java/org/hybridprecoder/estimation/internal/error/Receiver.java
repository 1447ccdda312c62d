package org.hybridprecoder.estimation.internal.error;

import java.util.List;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.noise.Noise;
import org.hybridprecoder.estimation.internal.space.Beams;
import org.hybridprecoder.estimation.internal.space.Offset;

/**
 * What a user measures: the third seam. Pilots are in units of the noise. An instance keeps what
 * its last call computed, for the gradient, and is not thread-safe.
 */
public interface Receiver {
  /** The information in a sample, in thermal noise alone. */
  Fisher fisher(Dense sample);

  /**
   * Where the information has nulls that are narrower than a step of the grid, within about that
   * step of a sample; the deepest first.
   */
  default List<Offset> nulls(Dense sample, double stepRad) {
    return List.of();
  }

  /**
   * The variance in rad², summed over the dimension, of an estimate that stays near the truth;
   * infinite if the pilots do not change with the direction.
   *
   * @param sample as in {@link Beams}
   */
  double localVariance(Dense sample, Noise noise, int direction);

  /**
   * A multiple of the gradient of the last local variance, by its sample. The noise gathers its own
   * part.
   */
  Dense localGradient(Noise noise, int direction, double weight);

  /**
   * The probability of taking the first column's direction for the second's, were there no other.
   */
  double mistake(Dense pilots, Noise noise, int direction);

  /**
   * A multiple of the gradient of the last probability, by its pilots. The noise gathers its own
   * part.
   */
  Dense mistakeGradient(Noise noise, int direction, double weight);

  /**
   * A quick limit on 1 − ρ²: beyond it, a mistake is surely rarer than a probability, for pilots of
   * some energy over the noise.
   */
  double mostUnlike(double probability, double energy);
}
