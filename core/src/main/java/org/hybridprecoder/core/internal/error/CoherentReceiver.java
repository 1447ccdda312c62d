package org.hybridprecoder.core.internal.error;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.noise.Noise;

/** A user that measures the complex pilots, at an unknown gain and phase, and correlates. */
public final class CoherentReceiver implements Receiver {
  /** Below this share of the derivative's energy, its part across the pilots is rounding noise. */
  private static final double NOISE = 1e-22;

  /**
   * The cosines of a midpoint rule on 0..π. With six, a probability above 1e-15 is within about 3%
   * of Marcum's.
   */
  private static final double[] NODES =
      IntStream.range(0, 6).mapToDouble(k -> Math.cos(Math.PI * (k + 0.5) / 6)).toArray();

  private static final double LOG_2 = Math.log(2);

  /** The true pilots, the rival's, and the vector along which noise causes the error. */
  private final Dense work;

  private final Dense byWork;
  private final Dense gradient;

  /** Of the true pilots, and of the rival's. */
  private double energy;

  private double rivalEnergy;

  /** How much of the true pilots lies in the derivative, or in the rival at unit length. */
  private Complex overlap = Complex.ZERO;

  /**
   * The last result's derivatives: by the deciding vector's energy, by the noise along it, and by
   * the true energy.
   */
  private double byLength;

  private double byNoise;
  private double byEnergy;

  /** For so many pilots. */
  public CoherentReceiver(int pilots) {
    work = new Dense(pilots, 3);
    byWork = new Dense(pilots, 3);
    gradient = byWork.view(0, 2);
  }

  /** The estimate moves by Re(pᴴn)/‖p‖², where p is the derivative's part across the pilots. */
  @Override
  public double localVariance(Dense sample, Noise noise, int direction) {
    energy = sample.energy(0) + Double.MIN_NORMAL;
    overlap = sample.inner(0, sample, 1).divide(energy);
    work.assignColumn(0, sample, 0);
    work.assignColumn(2, sample, 1);
    work.addColumn(2, -overlap.getReal(), -overlap.getImaginary(), work, 0);
    double information = work.energy(2);
    if (!(information > NOISE * sample.energy(1)) || sample.energy(0) == 0) {
      byNoise = 0;
      byLength = 0;
      return Double.POSITIVE_INFINITY;
    }
    byNoise = 1 / (2 * information * information);
    double variance = noise.along(direction, work, 2) * byNoise;
    byLength = -2 * variance / information;
    return variance;
  }

  @Override
  public Dense localGradient(Noise noise, int direction, double weight) {
    byDecidingVector(noise, direction, weight);
    Complex along = work.inner(0, byWork, 2).divide(energy);
    byWork.assignColumn(1, byWork, 2);
    byWork.addColumn(1, -along.getReal(), -along.getImaginary(), work, 0);
    byWork.addColumn(0, -overlap.getReal(), overlap.getImaginary(), byWork, 1);
    byWork.addColumn(0, -along.getReal(), along.getImaginary(), work, 2);
    return gradient;
  }

  private void byDecidingVector(Noise noise, int direction, double weight) {
    byWork.clear().addColumn(2, 2 * weight * byLength, 0, work, 2);
    noise.addGradient(direction, work, 2, weight * byNoise, byWork);
  }

  /**
   * Noncoherent detection between two signals of correlation ρ and energy E. With x = E(1 − ρ)/2,
   * Pawula's form of Marcum's probability is the mean over θ of exp(−x (1 + ρ)/(1 + ρ cos θ))/2.
   * Noise that is not white counts by its size along the difference d of the two at unit length,
   * whose energy is 2(1 − ρ).
   */
  @Override
  public double mistake(Dense pilots, Noise noise, int direction) {
    energy = pilots.energy(0) + Double.MIN_NORMAL;
    rivalEnergy = pilots.energy(1) + Double.MIN_NORMAL;
    work.clear().addColumn(0, 1 / Math.sqrt(energy), 0, pilots, 0);
    work.addColumn(1, 1 / Math.sqrt(rivalEnergy), 0, pilots, 1);
    // Orthogonal pilots need some phase between them too.
    overlap = work.inner(1, work, 0).add(1e-100);
    double rho =
        Math.sqrt(
            overlap.getReal() * overlap.getReal()
                + overlap.getImaginary() * overlap.getImaginary());
    work.assignColumn(2, work, 0);
    work.addColumn(2, -overlap.getReal() / rho, -overlap.getImaginary() / rho, work, 1);
    double length = work.energy(2) + 1e-100;
    double along = noise.along(direction, work, 2) + 1e-100;
    double x = energy * length * length / (4 * along);
    double probability = 0;
    double byLogX = 0;
    double byRho = 0;
    for (double cosine : NODES) {
      double inverse = 1 / (1 + rho * cosine);
      double term = Math.exp(-x * (1 + rho) * inverse) / (2 * NODES.length);
      probability += term;
      byLogX -= term * x * (1 + rho) * inverse;
      byRho -= term * x * (1 - cosine) * inverse * inverse;
    }
    byEnergy = byLogX / energy;
    byNoise = -byLogX / along;
    byLength = 2 * byLogX / length - byRho / 2;
    return probability;
  }

  @Override
  public Dense mistakeGradient(Noise noise, int direction, double weight) {
    byDecidingVector(noise, direction, weight);
    double squared =
        overlap.getReal() * overlap.getReal() + overlap.getImaginary() * overlap.getImaginary();
    double re = overlap.getReal() / Math.sqrt(squared);
    double im = overlap.getImaginary() / Math.sqrt(squared);
    byWork.assignColumn(0, byWork, 2);
    byWork.addColumn(1, -re, im, byWork, 2);
    // The rival is turned by the phase of the overlap, which depends on both.
    Complex across = byWork.inner(2, work, 1);
    double byPhase = (re * across.getImaginary() + im * across.getReal()) / Math.sqrt(squared);
    byWork.addColumn(0, -byPhase * im, byPhase * re, work, 1);
    byWork.addColumn(1, -byPhase * im, -byPhase * re, work, 0);
    for (int c = 0; c < 2; c++) {
      double radial = work.inner(c, byWork, c).getReal();
      byWork.addColumn(c, -radial + (c == 0 ? 2 * weight * byEnergy * energy : 0), 0, work, c);
      byWork.scaleColumn(c, 1 / Math.sqrt(c == 0 ? energy : rivalEnergy));
    }
    return gradient;
  }

  /** The probability is below exp(−x)/2, and a binary exponent is logarithm enough. */
  @Override
  public boolean mayExceed(double probability, double signal, double unlikeness) {
    return signal * (1 - Math.sqrt(Math.max(0, 1 - unlikeness))) / 2
        < -LOG_2 * (1 + Math.getExponent(probability));
  }
}
