package org.hybridprecoder.tracking;

import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * A complex normal gain in thermal noise of unknown power σ², by a Kalman filter with a
 * normal-inverse-gamma law. Readings y of pilots g add Student's term
 *
 * <pre>a ln b − (a + K) ln(b + D) − ln(1 + v‖g‖²),  D = ‖y − mg‖² − v|gᴴ(y − mg)|²/(1 + v‖g‖²)
 * </pre>
 *
 * to the log-likelihood. Where the gain's phase is new, m is turned to the phase of gᴴy, and the
 * mean over all phases adds ln(I₀(x) e⁻ˣ) with x = 2|m gᴴy|/((1 + v‖g‖²)σ²). A power is a pilot
 * with a new phase of its own.
 *
 * @param re the real part of the mean m, in the readings' unit
 * @param variance v, over σ²
 * @param residual b, the noise energy so far
 * @param count a, the readings that it stands for
 */
record ThermalGain(
    Law law,
    double re,
    double im,
    double variance,
    double residual,
    double count,
    double logLikelihood)
    implements Gain {
  /** The noise is that of about so many latest readings, which give it to a tenth. */
  private static final double REMEMBERED = 100;

  /** A gain may rise by this factor in power at once. */
  private static final double RISE = 1000;

  /** A mean whose square is so many variances is noise in one round of 20,000. */
  private static final double SIGNIFICANT = 10;

  /** Within this of a perfect fit, a change has under a twentieth of the odds, and is not tried. */
  private static final double UNSURPRISING = 3;

  /** How long the gain's phase holds. */
  enum Phase {
    PILOT,
    ROUND,
    ALWAYS
  }

  /** {@code snr} is the mean square of a new user's gain, over σ². */
  record Law(Phase phase, double snr) {}

  /** That of a new user. A stated noise counts as so many readings; 0 leaves it to be learnt. */
  static ThermalGain first(Law law, double noise, double readings) {
    return new ThermalGain(law, 0, 0, law.snr, noise * readings, readings, 0);
  }

  @Override
  public Gain after(Dense readings, Dense pilots) {
    double before = residual > 0 ? Math.log(residual) : 0;
    ThermalGain own = filter(readings, pilots, re, im, variance, count * before);
    double log = own.logLikelihood;
    // A gain that has changed has about the power that this round shows.
    double most = RISE * Math.max(law.snr, snr());
    double shown =
        Math.max(1, readings.energy(0) * count / residual - readings.rows) / pilots.energy(0);
    // No gain explains a round better than one that leaves no residual. Only a path that was heard
    // can be blocked.
    if (residual == 0
        || (log < -readings.rows * before - UNSURPRISING
            && (isHeard() || shown > SIGNIFICANT * (snr() + variance)))) {
      ThermalGain changed =
          filter(readings, pilots, 0, 0, shown < most ? shown : most, count * before);
      double logOdds = changed.logLikelihood + LOG_CHANGE - log;
      own = logOdds > 0 ? changed : own;
      log += Math.max(0, logOdds) + Math.log(1 + Math.exp(-Math.abs(logOdds)));
    }
    double kept = Math.min(1, REMEMBERED / own.count);
    return new ThermalGain(
        law, own.re, own.im, own.variance, kept * own.residual, kept * own.count, log);
  }

  /** {@code term} is a ln b. */
  private ThermalGain filter(
      Dense y, Dense g, double meanRe, double meanIm, double prior, double term) {
    double mr = meanRe;
    double mi = meanIm;
    double v = prior;
    // The rounding of exact readings is their noise.
    double b = residual + 1e-13 * y.energy(0) + Double.MIN_NORMAL;
    double unaligned = 0;
    double log = term;
    int together = law.phase == Phase.PILOT ? 1 : y.rows;
    for (int first = 0; first < y.rows; first += together) {
      double gg = 0;
      double yy = 0;
      double cr = 0;
      double ci = 0;
      for (int k = first; k < first + together; k++) {
        gg += g.re[0][k] * g.re[0][k] + g.im[0][k] * g.im[0][k];
        yy += y.re[0][k] * y.re[0][k] + y.im[0][k] * y.im[0][k];
        cr += g.re[0][k] * y.re[0][k] + g.im[0][k] * y.im[0][k];
        ci += g.re[0][k] * y.im[0][k] - g.im[0][k] * y.re[0][k];
      }
      if (law.phase != Phase.ALWAYS) {
        cr = Math.sqrt(cr * cr + ci * ci);
        ci = 0;
      }
      double spread = 1 + v * gg;
      double along = mr * cr + mi * ci;
      b +=
          Math.max(
              0, yy + ((mr * mr + mi * mi) * gg - 2 * along - v * (cr * cr + ci * ci)) / spread);
      if (law.phase == Phase.ALWAYS) {
        mr = (mr + v * cr) / spread;
        mi = (mi + v * ci) / spread;
        log -= Math.log(spread);
      } else {
        double x = 2 * along / spread * (count + first + together) / b;
        double cosine = VonMises.meanCosine(x);
        mr = Math.sqrt(mr * mr + v * v * cr * cr + 2 * v * along * cosine) / spread;
        unaligned += 2 * along / spread * (1 - cosine);
        log += Math.log(VonMises.scaledNormaliser(x) / spread);
      }
      v /= spread;
    }
    log -= (count + y.rows) * Math.log(b);
    return new ThermalGain(law, mr, mi, v, b + unaligned, count + y.rows, log);
  }

  @Override
  public Gain blurred(double share) {
    return new ThermalGain(law, re, im, variance + share * snr(), residual, count, logLikelihood);
  }

  private double snr() {
    return residual > 0 ? (re * re + im * im) * count / residual : 0;
  }

  @Override
  public Gain forgotten(double power) {
    return new ThermalGain(
        law, 0, 0, Math.max(law.snr, power * count / residual), residual, count, 0);
  }

  @Override
  public double power() {
    return re * re + im * im + (residual > 0 ? variance * residual / count : 0);
  }

  @Override
  public Complex mean() {
    return new Complex(re, im).multiply(residual > 0 ? Math.sqrt(count / residual) : 0);
  }

  @Override
  public boolean isHeard() {
    return snr() > SIGNIFICANT * variance;
  }
}
