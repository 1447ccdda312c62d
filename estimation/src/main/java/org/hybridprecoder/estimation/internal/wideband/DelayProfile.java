package org.hybridprecoder.estimation.internal.wideband;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * The power of some pilots at each delay, and its peaks. Delays count in <i>taps</i> of 1/B, and
 * repeat after as many as there are subcarriers. Powers are those of one path's pilots together.
 * Not thread-safe.
 */
final class DelayProfile {
  /**
   * The transform is so many times as long as the band, which samples the power without aliasing.
   */
  private static final int PADDING = 2;

  /** How often noise alone may pass for a path, at each delay. */
  private static final double FALSE_ALARM = 1e-6;

  /**
   * A path's sidelobes have an amplitude of 1/(π taps). A peak must be this much higher than those
   * of all stronger ones.
   */
  private static final double OVER_SIDELOBES = 1.4;

  /** Peaks so far below the strongest are of no concern, nor any beyond so many. */
  private static final double FAINT = 1e-3;

  private static final int MOST_PEAKS = 24;

  /**
   * Samples further away than this change an interpolated power by less than a hundredth of the
   * strongest.
   */
  private static final int REACH = 16;

  /** Their median is good to a tenth with two pilots, and better with more. */
  private static final int NOISE_SAMPLES = 128;

  /** A maximum of the power. */
  record Peak(double delay, double power) {}

  private final int subcarriers;
  private final int sign;
  private final double squint;
  private final Periodogram periodogram;
  private final double[] power;

  /** Evenly spaced samples of it, which give the noise. */
  private final double[] some;

  private final Median median = new Median();

  /** The median of the noise's power, and its highest, over its mean; by the number of pilots. */
  private final Map<Integer, double[]> quantiles = new HashMap<>();

  private double noise;
  private double threshold;

  /**
   * {@code sign} is that of a later path's phase against the frequency, and {@code squint} the taps
   * that a wave takes to cross the array.
   */
  DelayProfile(int subcarriers, int pilots, int sign, double squint) {
    this.subcarriers = subcarriers;
    this.sign = sign;
    this.squint = squint;
    power = new double[2 * Integer.highestOneBit(PADDING * subcarriers - 1)];
    some = new double[Math.min(power.length, NOISE_SAMPLES)];
    periodogram = new Periodogram(power.length, pilots);
  }

  /** Takes pilots with a row for each subcarrier. */
  void of(Dense pilots) {
    // Exchanging the parts conjugates, and so reverses the delays.
    periodogram.of(sign > 0 ? pilots.re : pilots.im, sign > 0 ? pilots.im : pilots.re, power);
    MathArrays.scaleInPlace(1.0 / subcarriers, power);
    int heard = 0;
    for (int m = 0; m < pilots.columns; m++) {
      heard += pilots.re[m][subcarriers / 3] != 0 || pilots.energy(m) > 0 ? 1 : 0;
    }
    double[] levels = quantiles.computeIfAbsent(Math.max(1, heard), DelayProfile::quantiles);
    for (int n = 0; n < some.length; n++) {
      some[n] = power[n * (power.length / some.length)];
    }
    double mean = median.evaluate(some) / levels[0];
    noise = mean / Math.max(1, heard);
    threshold = mean * levels[1];
  }

  private static double[] quantiles(int pilots) {
    GammaDistribution sum = new GammaDistribution(pilots, 1.0 / pilots);
    return new double[] {
      sum.inverseCumulativeProbability(0.5), sum.inverseCumulativeProbability(1 - FALSE_ALARM)
    };
  }

  /** The variance of one reading's noise. Sidelobes and dense echoes raise it. */
  double noise() {
    return noise;
  }

  /** The power that noise alone hardly reaches. */
  double threshold() {
    return threshold;
  }

  /** The power at any delay, by Dirichlet's interpolation. */
  double at(double delay) {
    int size = power.length;
    double place = delay * size / subcarriers;
    int nearest = (int) Math.round(place);
    double sine = Math.sin(Math.PI * (place - nearest));
    if (Math.abs(sine) < 1e-9) {
      return power[Math.floorMod(nearest, size)];
    }
    double sum = 0;
    for (int n = -Math.min(REACH, size / 2); n < Math.min(REACH, size / 2); n++) {
      sum +=
          power[Math.floorMod(nearest + n, size)]
              * (n % 2 == 0 ? sine : -sine)
              / (size * FastMath.tan(Math.PI * (place - nearest - n) / size));
    }
    return sum;
  }

  /** The highest maxima of at least some power, the strongest first. */
  List<Peak> maxima(double least, int most) {
    int size = power.length;
    List<Peak> found = new ArrayList<>();
    for (int n = 0; n < size; n++) {
      double before = power[(n - 1) & (size - 1)];
      double after = power[(n + 1) & (size - 1)];
      if (power[n] >= least && power[n] >= before && power[n] > after) {
        // The top of a sinc is nearly a parabola in its amplitude.
        double low = Math.sqrt(before);
        double top = Math.sqrt(power[n]);
        double high = Math.sqrt(after);
        double shift = (high - low) / (2 * (2 * top - low - high) + Double.MIN_NORMAL);
        found.add(
            new Peak(
                (n + shift) * subcarriers / size, Math.pow(top + (high - low) * shift / 4, 2)));
      }
    }
    found.sort(Comparator.comparingDouble(peak -> -peak.power()));
    return found.isEmpty() && least == 0
        ? List.of(new Peak(0, power[0]))
        : found.subList(0, Math.min(most, found.size()));
  }

  /** The maxima that are neither noise nor sidelobes, the strongest first. */
  List<Peak> paths() {
    List<Peak> paths = new ArrayList<>();
    for (Peak peak : maxima(Math.max(threshold, FAINT * highest()), Integer.MAX_VALUE)) {
      double sidelobes = 0;
      for (Peak stronger : paths) {
        double apart = Math.abs(after(peak, stronger)) - squint;
        sidelobes +=
            apart <= 0
                ? Double.POSITIVE_INFINITY
                : stronger.power()
                    / Math.pow(subcarriers * Math.sin(Math.PI * apart / subcarriers), 2);
      }
      if (paths.size() < MOST_PEAKS
          && Math.sqrt(peak.power())
              >= OVER_SIDELOBES * Math.sqrt(sidelobes)
                  + Math.sqrt(paths.isEmpty() ? 0 : threshold) / 2) {
        paths.add(peak);
      }
    }
    return paths;
  }

  private double highest() {
    double highest = 0;
    for (double own : power) {
      highest = own > highest ? own : highest;
    }
    return highest;
  }

  /** How much later one peak is than another, within half a period. */
  double after(Peak peak, Peak other) {
    return Math.IEEEremainder(peak.delay() - other.delay(), subcarriers);
  }
}
