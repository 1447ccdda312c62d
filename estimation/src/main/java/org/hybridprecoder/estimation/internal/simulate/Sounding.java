package org.hybridprecoder.estimation.internal.simulate;

import java.util.random.RandomGenerator;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.space.ShifterErrors;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * Draws what one user receives: the paths that are fixed, through shifters with their errors, and
 * the echoes and the noise on top. Not thread-safe.
 */
public final class Sounding {
  private final Spectrum spectrum;
  private final Shifters shifters;
  private final ShifterErrors errors;
  private final Dense fixed;
  private final Dense clean;
  private final Echoes echoes;

  /**
   * The deviation of each part of a reading. The subcarriers share the power, which is the same as
   * more noise on each.
   */
  private final double noise;

  /** {@code fixed} has a row for each subcarrier, and a column for each element. */
  public Sounding(
      Spectrum spectrum,
      Shifters shifters,
      ShifterErrors errors,
      double snr,
      Dense fixed,
      Echoes echoes) {
    this.spectrum = spectrum;
    this.shifters = shifters;
    this.errors = errors;
    this.fixed = fixed;
    this.echoes = echoes;
    clean = fixed.times(shifters.precoder());
    noise = Math.sqrt(0.5 * spectrum.subcarriers() / snr);
  }

  /** Pilots with a row for each subcarrier. */
  public Dense draw(RandomGenerator random) {
    Dense arriving =
        errors.exist() ? fixed.times(shifters.missed(errors, random).precoder()) : clean.copy();
    echoes.addTo(arriving, spectrum, random);
    Dense received = arriving;
    if (arriving.rows > 1) {
      received = new Dense(arriving.rows, arriving.columns);
      spectrum.addPath(received, arriving, Complex.ONE, spectrum.anyDelayNs(random));
    }
    for (int m = 0; m < received.columns; m++) {
      for (int k = 0; k < received.rows; k++) {
        received.re[m][k] += noise * random.nextGaussian();
        received.im[m][k] += noise * random.nextGaussian();
      }
    }
    return received;
  }
}
