package org.hybridprecoder.tracking;

import org.hybridprecoder.estimation.internal.space.Point;

/**
 * A small cell of directions in which the user may be, with what follows if it is.
 *
 * @param at its middle
 * @param size its sides over those of a new user's cells
 * @param rate the change of its angles in the last round
 * @param agility the share of that rate which is drawn anew in a round
 * @param log of its probability
 */
record Hypothesis(Point at, double size, Point rate, double agility, Gain gain, double log) {
  Hypothesis with(Gain other, double otherLog) {
    return new Hypothesis(at, size, rate, agility, other, otherLog);
  }
}
