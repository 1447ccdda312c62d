package org.hybridprecoder.tracking;

import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * What is believed of the path's gain and of the noise, if the user is in one direction. The gain
 * mostly holds from round to round, and now and then changes at once, as when the path is blocked
 * or comes back. Immutable.
 */
interface Gain {
  /** Of the chance of such a change in a round. */
  double LOG_CHANGE = Math.log(0.003);

  /**
   * The belief after a round.
   *
   * @param readings a column, in the detector's scale
   * @param pilots what that direction receives at the gain 1
   */
  Gain after(Dense readings, Dense pilots);

  /** Of the last round's readings, but for a term that all directions share. */
  double logLikelihood();

  /** This belief, with a further variance of some share of the gain's square. */
  Gain blurred(double share);

  /** That of a user of whom only the noise is known, and the mean square of the gain to expect. */
  Gain forgotten(double power);

  /** The gain's mean square, in the readings' unit. */
  double power();

  /** The gain's mean, over the deviation of the noise. */
  Complex mean();

  /** Its variance, over that of the noise. */
  double variance();

  /** Whether the readings show a path. */
  boolean isHeard();
}
