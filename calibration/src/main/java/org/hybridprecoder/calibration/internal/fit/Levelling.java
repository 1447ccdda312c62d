package org.hybridprecoder.calibration.internal.fit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.calibration.internal.device.Observation;
import org.hybridprecoder.core.internal.manifold.Readout;
import org.hybridprecoder.core.internal.spline.Smoother;

/**
 * Brings rows to one scale. Each has a gain of its own, and with it a phase or a floor, which are
 * found against a pattern of unit length.
 *
 * @param weaker whether a missing beam was weaker than the others of its row
 */
record Levelling(Readout readout, boolean weaker) {
  /**
   * Of a beam that was too weak, the pattern is drawn towards this share of the weakest size that
   * was heard, with this weight. Where it is never heard, nothing else holds it.
   */
  private static final double GUESS = 0.5;

  private static final double GUESS_WEIGHT = 0.02;

  /**
   * So it is where nothing is known of a missing beam, but too faintly to bend a pattern that has
   * any readings.
   */
  private static final double FAINT = 1e-3;

  /**
   * A row on a pattern's scale.
   *
   * @param misfit the energy of their difference
   * @param floor what the row's own 0 has become
   */
  record Levelled(Smoother.Sample sample, double misfit, double floor) {}

  /** Patterns at unit length, above their floor if there is one. */
  double[] unit(double[] pattern) {
    double mean = readout.floor() ? StatUtils.mean(pattern) : 0;
    double[] above = Arrays.stream(pattern).map(value -> value - mean).toArray();
    MathArrays.scaleInPlace(1 / Math.sqrt(StatUtils.sumSq(above) + Double.MIN_NORMAL), above);
    return above;
  }

  private double[] levels(Observation observation) {
    float[] values = observation.values();
    double[] levels = new double[values.length];
    Arrays.setAll(levels, c -> readout.level(values[c]));
    return levels;
  }

  private double guess(double least) {
    return readout.complex() ? 0 : readout.level(GUESS) * least;
  }

  /** A row by itself, before any pattern is known. */
  Smoother.Sample alone(Observation observation) {
    double[] levels = levels(observation);
    DoubleSummaryStatistics heard =
        Arrays.stream(levels).filter(Double::isFinite).summaryStatistics();
    double guess = guess(heard.getMin());
    double[] weights =
        Arrays.stream(levels).map(level -> weaker || Double.isFinite(level) ? 1 : FAINT).toArray();
    return new Smoother.Sample(
        observation.point(),
        unit(Arrays.stream(levels).map(level -> Double.isFinite(level) ? level : guess).toArray()),
        weights);
  }

  /**
   * A row against a pattern of unit length. Their lengths are matched, since least squares would
   * shrink the pattern from round to round.
   */
  Levelled against(Observation observation, double[] pattern) {
    double[] levels = levels(observation);
    int beams = observation.beams();
    double own = 0;
    double other = 0;
    int heard = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int m = 0; m < beams; m++) {
      if (observation.heard(m)) {
        heard++;
        own += levels[m];
        other += pattern[m];
        least = Math.min(least, levels[m]);
      }
    }
    double ownMean = readout.floor() ? own / heard : 0;
    double otherMean = readout.floor() ? other / heard : 0;
    double ownEnergy = Double.MIN_NORMAL;
    double otherEnergy = 0;
    for (int c = 0; c < levels.length; c++) {
      if (Double.isFinite(levels[c])) {
        ownEnergy += (levels[c] - ownMean) * (levels[c] - ownMean);
        otherEnergy += (pattern[c] - otherMean) * (pattern[c] - otherMean);
      }
    }
    if (readout.complex()) {
      turn(levels, pattern);
    }
    // A flat row has no shape above its floor.
    double gain = ownEnergy < 1e-20 ? 0 : Math.sqrt(otherEnergy / ownEnergy);
    double floor = otherMean - gain * ownMean;
    double[] weights = new double[levels.length];
    double misfit = 0;
    for (int c = 0; c < levels.length; c++) {
      boolean exceeds = weaker && Double.isNaN(levels[c]) && pattern[c] > floor + gain * least;
      weights[c] = Double.isFinite(levels[c]) || exceeds ? 1 : weaker ? GUESS_WEIGHT : FAINT;
      levels[c] =
          floor + gain * (Double.isFinite(levels[c]) ? levels[c] : exceeds ? least : guess(least));
      misfit += weights[c] == 1 ? (levels[c] - pattern[c]) * (levels[c] - pattern[c]) : 0;
    }
    return new Levelled(new Smoother.Sample(observation.point(), levels, weights), misfit, floor);
  }

  /** Overwrites complex values with themselves at the phase of a pattern. */
  static void turn(double[] values, double[] pattern) {
    int beams = values.length / 2;
    double re = 1e-100;
    double im = 0;
    for (int m = 0; m < beams; m++) {
      if (Double.isFinite(values[m])) {
        re += values[m] * pattern[m] + values[beams + m] * pattern[beams + m];
        im += values[m] * pattern[beams + m] - values[beams + m] * pattern[m];
      }
    }
    double size = Math.hypot(re, im);
    for (int m = 0; m < beams; m++) {
      double real = values[m];
      values[m] = (real * re - values[beams + m] * im) / size;
      values[beams + m] = (real * im + values[beams + m] * re) / size;
    }
  }

  /** A row's own readings on a pattern's scale. */
  Observation shown(Observation observation, double[] pattern) {
    double[] levels = against(observation, pattern).sample.values();
    float[] values = observation.values().clone();
    for (int c = 0; c < values.length; c++) {
      values[c] = Float.isNaN(values[c]) ? values[c] : (float) levels[c];
    }
    return new Observation(observation.point(), values, observation.complex());
  }

  /** A row as it would be if its pattern were another, and its misfit a share of what it is. */
  Observation moved(Observation observation, double[] from, double[] to, double share) {
    Levelled levelled = against(observation, from);
    double[] target = to.clone();
    if (readout.complex()) {
      turn(target, from);
    }
    double[] values = new double[from.length];
    Arrays.setAll(
        values,
        c -> {
          double level =
              target[c] + share * (levelled.sample.values()[c] - from[c]) - levelled.floor;
          return Float.isNaN(observation.values()[c])
              ? Double.NaN
              : readout.complex() ? level : Math.pow(Math.max(0, level), 1 / readout.exponent());
        });
    return Observation.of(observation.point(), values, observation.complex());
  }
}
