package org.hybridprecoder.tracking;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.manifold.Readout;

/**
 * The gain α and the floor f of a calibrated device's real levels y = αg + f + e, by a Kalman
 * filter of both. The misfit e grows with the gain, as it does in the calibration, and has the
 * tails of Student's t.
 *
 * @param usual the gain of the last rounds; 0 for a new user
 */
record LevelGain(
    Readout readout,
    double gain,
    double floor,
    double ofGain,
    double ofBoth,
    double ofFloor,
    double usual,
    double logLikelihood)
    implements Gain {
  // The constants were set on DeepSense 6G's scenarios 2, 3, 4, 8 and 9. None of them mattered
  // much.

  /** Student's degrees of freedom. */
  private static final double TAILS = 10;

  /** The deviations of a round's change in the gain and in the floor, as shares of each. */
  private static final double GAIN_DRIFT = 0.2;

  private static final double FLOOR_DRIFT = 0.02;

  /** The share of a round in the usual gain. */
  private static final double LATEST = 0.2;

  /**
   * Below this share of the usual gain, the noise no longer falls, and further below the path
   * counts as blocked.
   */
  private static final double QUIET = 0.5;

  private static final double BLOCKED = 0.15;

  /** The gains that are tried after a change, over the former one. Each is known to a half. */
  private static final double[] CHANGES = {0.01, 0.1, 0.3, 1, 3, 10};

  /**
   * The patterns' unit is their misfit. A new user's gain is sought around this share of its
   * strongest reading.
   */
  private static final double MISFIT = 0.05;

  static LevelGain first(Readout readout) {
    return new LevelGain(readout, 0, 0, 0, 0, 0, 0, 0);
  }

  @Override
  public Gain after(Dense readings, Dense pilots) {
    double[] y = readings.re[0];
    LevelGain best = this;
    double most = Double.NEGATIVE_INFINITY;
    double sum = 0;
    for (int k = usual > 0 ? -1 : 0; k < CHANGES.length; k++) {
      LevelGain prior =
          usual > 0 ? (k < 0 ? drifted() : changed(CHANGES[k] * usual)) : guessed(y, CHANGES[k]);
      LevelGain own = prior.filter(y, pilots.re[0]);
      double log = own.logLikelihood + (k < 0 ? 0 : usual > 0 ? LOG_CHANGE : 0);
      sum = log > most ? sum * Math.exp(most - log) + 1 : sum + Math.exp(log - most);
      best = log > most ? own : best;
      most = Math.max(most, log);
    }
    return new LevelGain(
        readout,
        best.gain,
        best.floor,
        best.ofGain,
        best.ofBoth,
        best.ofFloor,
        best.usual + (best.gain > BLOCKED * best.usual ? LATEST * (best.gain - best.usual) : 0),
        most + Math.log(sum));
  }

  private LevelGain drifted() {
    return new LevelGain(
        readout,
        gain,
        floor,
        ofGain + square(GAIN_DRIFT * gain),
        ofBoth,
        ofFloor + square(FLOOR_DRIFT * floor),
        usual,
        0);
  }

  private LevelGain changed(double to) {
    return new LevelGain(
        readout, to, floor, square(to / 2), 0, ofFloor + square(FLOOR_DRIFT * floor), usual, 0);
  }

  /** Any floor lies somewhat below the weakest reading. */
  private LevelGain guessed(double[] y, double factor) {
    double guess = factor * MISFIT * StatUtils.max(y) + Double.MIN_NORMAL;
    double least = readout.floor() ? StatUtils.min(y) : 0;
    return new LevelGain(
        readout, guess, least * 0.7, square(guess / 2), 0, square(least / 2), guess, 0);
  }

  private double noise() {
    return readout.noise() / 2 * square(Math.max(gain, QUIET * usual));
  }

  private LevelGain filter(double[] y, double[] g) {
    double noise = noise();
    double a = gain;
    double f = floor;
    double paa = ofGain;
    double paf = ofBoth;
    double pff = ofFloor;
    double squares = 0;
    double spread = 1;
    for (int k = 0; k < y.length; k++) {
      double toGain = paa * g[k] + paf;
      double toFloor = paf * g[k] + pff;
      double variance = noise + toGain * g[k] + toFloor;
      double step = (y[k] - a * g[k] - f) / variance;
      squares += step * step * variance;
      spread *= variance / noise;
      a += toGain * step;
      f += toFloor * step;
      paa -= toGain * toGain / variance;
      paf -= toGain * toFloor / variance;
      pff -= toFloor * toFloor / variance;
    }
    double log =
        -(y.length * Math.log(noise)
                + Math.log(spread)
                + (TAILS + y.length) * Math.log(1 + squares / TAILS))
            / 2;
    return new LevelGain(readout, Math.max(a, CHANGES[0] * usual), f, paa, paf, pff, usual, log);
  }

  private static double square(double value) {
    return value * value;
  }

  @Override
  public Gain blurred(double share) {
    return new LevelGain(
        readout, gain, floor, ofGain + share * gain * gain, ofBoth, ofFloor, usual, logLikelihood);
  }

  @Override
  public Gain forgotten(double power) {
    return changed(usual);
  }

  @Override
  public double power() {
    return gain * gain;
  }

  /** A real reading has half the noise of a complex one. */
  @Override
  public Complex mean() {
    return new Complex(usual > 0 ? gain / Math.sqrt(2 * noise()) : 1 / Math.sqrt(readout.noise()));
  }

  @Override
  public double variance() {
    return usual > 0 ? drifted().ofGain / noise() : 1;
  }

  @Override
  public boolean isHeard() {
    return gain > BLOCKED * usual;
  }
}
