package org.hybridprecoder.estimation.internal.space;

import java.util.random.RandomGenerator;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * The factor exp(g + jφ) by which each shifter misses its setting, for normal g and φ.
 *
 * @param phaseRad the deviation of φ
 * @param gainNepers the deviation of g
 */
public record ShifterErrors(double phaseRad, double gainNepers) {
  /** Ideal hardware. */
  public static final ShifterErrors NONE = new ShifterErrors(0, 0);

  /** From the units of a data sheet. */
  public static ShifterErrors of(double phaseDeg, double gainDb) {
    return new ShifterErrors(Math.toRadians(phaseDeg), gainDb * Math.log(10) / 20);
  }

  /**
   * These and a misfit of the array's response, which counts like errors of phase and gain in equal
   * parts.
   */
  public ShifterErrors plus(double misfit) {
    double half = Math.log1p(misfit) / 2;
    return misfit == 0
        ? this
        : new ShifterErrors(
            Math.sqrt(phaseRad * phaseRad + half), Math.sqrt(gainNepers * gainNepers + half));
  }

  /** Whether there are any. */
  public boolean exist() {
    return phaseRad > 0 || gainNepers > 0;
  }

  /** The factor's mean, which only scales the signal. */
  public double mean() {
    return Math.exp((gainNepers * gainNepers - phaseRad * phaseRad) / 2);
  }

  /** E|e|², where 1 + e is the factor over its mean: about the sum of both variances. */
  public double variance() {
    return Math.expm1(gainNepers * gainNepers + phaseRad * phaseRad);
  }

  /**
   * E e², which is not 0: a phase error moves the weight only across itself, and a gain error only
   * along.
   */
  public double pseudoVariance() {
    return Math.expm1(gainNepers * gainNepers - phaseRad * phaseRad);
  }

  /** Overwrites a column with independent draws of the factor. */
  public void draw(RandomGenerator random, Dense out) {
    for (int s = 0; s < out.rows; s++) {
      double phase = phaseRad * random.nextGaussian();
      double gain = gainNepers == 0 ? 1 : Math.exp(gainNepers * random.nextGaussian());
      out.set(s, 0, gain * Math.cos(phase), gain * Math.sin(phase));
    }
  }
}
