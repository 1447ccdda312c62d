package org.hybridprecoder.design.internal.search;

import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.hybridprecoder.design.internal.network.Network;
import org.hybridprecoder.design.internal.network.Setting;
import org.hybridprecoder.design.internal.objective.Objective;

/**
 * Anneals free phases onto the shifters' states. They follow the gradient with momentum, under
 * noise that dies away and a pull towards the states that grows, so each settles where the others
 * can make up for its rounding. The constants were set by stochastic approximation on 60 random
 * sectors and networks. On the widest sectors, round values for the powers, the pull and the drives
 * did worse, and so did a fixed sharpness.
 */
final class SoftRounding {
  /**
   * The RMS step of the phases that the gradient adds, in radians, for states a quarter turn apart.
   * Finer states get shorter steps, by this power of their spacing.
   */
  private static final double STEP = 0.04;

  private static final double FINER = 0.4;

  /** The drives' step over that. */
  private static final double DRIVES = 0.6;

  private static final double MOMENTUM = 0.86;

  /** The pull at the end, over the gradient's RMS, and the power of the time by which it grows. */
  private static final double PULL = 1.1;

  private static final double RISE = 1.7;

  /**
   * The noise is at first as strong as the gradient, and falls by this power of the time that is
   * left.
   */
  private static final double FALL = 0.8;

  /**
   * Mistakes are at first counted under so much more scatter, and at the end under a tenth of it.
   * That widens their narrow peaks, so that a step sees them coming.
   */
  private static final double SCATTER = 0.066;

  /**
   * The soft maximum starts at this sharpness, and is then steered so that this share of the
   * directions counts. Where mistakes make a few far worse than the rest, it so stays blunt.
   */
  static final double BLUNTEST = 2;

  private static final double BREADTH = 0.4;

  /** How fast it is steered, for each step. */
  private static final double STEERING = 0.2;

  /** An objective's gradient by a setting's values, and its {@link Objective.Value#breadth}. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Slope(double[] gradient, double breadth) {}

  private SoftRounding() {}

  /**
   * Overwrites a setting, whose phases end free and near to states.
   *
   * @param slopes gives that of an objective at the setting
   */
  static void run(
      Network network,
      Objective objective,
      Setting setting,
      int steps,
      Function<Objective, Slope> slopes,
      RandomGenerator random) {
    double[] values = setting.free().values;
    int phases = network.phases();
    double spacing = network.spacing();
    double step = STEP * Math.pow(spacing / (Math.PI / 2), FINER);
    // A stronger pull would overshoot fine states.
    double strongest = Math.min(PULL, spacing / (2 * Math.PI * step));
    double sharpness = BLUNTEST;
    double[] speeds = new double[values.length];
    for (int count = 1; count <= steps; count++) {
      double time = (double) count / steps;
      Slope slope =
          slopes.apply(
              objective
                  .amid(objective.scatter() + SCATTER * (1 - 0.9 * time))
                  .sharpened(sharpness));
      sharpness =
          Math.max(
              BLUNTEST,
              Math.min(
                  Objective.SHARPNESS,
                  sharpness * Math.exp(STEERING * (slope.breadth() - BREADTH))));
      double[] gradient = slope.gradient();
      double ofPhases = rms(gradient, 0, phases);
      double ofDrives = rms(gradient, phases, values.length);
      if (!Double.isFinite(ofPhases + ofDrives)) {
        break;
      }
      double pull = strongest * Math.pow(time, RISE);
      double noise = Math.pow(Math.max(0, 1 - time), FALL);
      for (int k = 0; k < values.length; k++) {
        double force =
            k < phases
                ? -gradient[k] / ofPhases
                    + pull * network.pull(values[k])
                    + noise * random.nextGaussian()
                : -DRIVES * gradient[k] / ofDrives;
        speeds[k] = MOMENTUM * speeds[k] + step * force;
        values[k] += speeds[k];
      }
    }
  }

  static double rms(double[] values, int from, int to) {
    return Math.sqrt(StatUtils.sumSq(values, from, to - from) / Math.max(1, to - from))
        + Double.MIN_NORMAL;
  }
}
