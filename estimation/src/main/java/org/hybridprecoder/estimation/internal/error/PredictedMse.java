package org.hybridprecoder.estimation.internal.error;

import java.util.List;
import org.hybridprecoder.estimation.internal.space.Offset;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Sidelobe;

/**
 * The error to expect at one point, in rad².
 *
 * @param toNull the step from there to where the local variance was taken
 * @param variance the local variance, as it would be in a region without edges
 * @param local the same, held to the region's size
 * @param mistaken the part of the mean squared error that comes from mistakes
 * @param odds of any mistake: the sum over the sidelobes
 * @param costs what each sidelobe adds to the mean squared error, at most
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
public record PredictedMse(
    Point point,
    Offset toNull,
    double variance,
    double local,
    double mistaken,
    double odds,
    List<Sidelobe> sidelobes,
    double[] costs) {
  /**
   * The method of interval errors: the local variance times the probability 1/(1 + odds) of no
   * mistake, plus the mistakes' part.
   */
  public double squared() {
    return local / (1 + odds) + mistaken;
  }

  /** This prediction, mixed with another squared error that occurs with some probability. */
  PredictedMse mixedWith(double probability, double squaredError) {
    return withMistakes(
        (1 - probability) * mistaken + probability * squaredError,
        (1 + odds) / (1 - probability + Double.MIN_NORMAL) - 1);
  }

  PredictedMse withMistakes(double newMistaken, double newOdds) {
    return new PredictedMse(point, toNull, variance, local, newMistaken, newOdds, sidelobes, costs);
  }
}
