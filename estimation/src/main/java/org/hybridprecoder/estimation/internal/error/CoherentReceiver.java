package org.hybridprecoder.estimation.internal.error;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.band.Delay;
import org.hybridprecoder.estimation.internal.band.Tones;
import org.hybridprecoder.estimation.internal.noise.Noise;

/** A user that measures the complex pilots, at an unknown gain and phase, and correlates. */
public final class CoherentReceiver implements Receiver {

  /**
   * The cosines of a midpoint rule on 0..π. With six, a probability above 1e-15 is within about 3%
   * of Marcum's.
   */
  static final double[] NODES =
      IntStream.range(0, 6).mapToDouble(k -> Math.cos(Math.PI * (k + 0.5) / 6)).toArray();

  /**
   * The nodes' terms fall, and one that lies this far below the first, in its logarithm, changes
   * nothing.
   */
  static final double LOST = 25;

  private static final double LOG_2 = Math.log(2);

  /** The true pilots, the rival's, and the vector along which noise causes the error. */
  private final Dense work;

  private final Dense byWork;
  private final Dense gradient;

  private final Fisher fisher;

  /**
   * The last sample, the vectors along which noise moves each angle, and gradients by those and by
   * the sample.
   */
  private Dense sample;

  private final Dense deciding;
  private final Dense byDeciding;
  private final List<Dense> bySample;

  /** Of the true pilots, and of the rival's. */
  private double energy;

  private double rivalEnergy;

  /** At which the last rival was likest. */
  private double rivalDelay;

  /** How much of the true pilots lies in the rival at unit length. */
  private Complex overlap = Complex.ZERO;

  /**
   * The last probability's derivatives: by the deciding vector's energy, by the noise along it, and
   * by the true energy.
   */
  private double byLength;

  private double byNoise;
  private double byEnergy;

  /** Present where the noise differs much between the pilots of two directions. */
  private final Optional<UnevenMistake> uneven;

  /** For so many pilots. */
  public CoherentReceiver(int pilots) {
    this(pilots, Tones.CARRIER, false);
  }

  /**
   * For so many at each of some tones. {@code unevenNoise} asks for the dearer form of a mistake's
   * probability.
   */
  public CoherentReceiver(int eachTone, Tones tones, boolean unevenNoise) {
    int pilots = eachTone * tones.count();
    uneven = unevenNoise ? Optional.of(new UnevenMistake(pilots)) : Optional.empty();
    work = new Dense(pilots, 3);
    byWork = new Dense(pilots, 3);
    gradient = byWork.view(0, 2);
    fisher = new Fisher(eachTone, tones);
    sample = gradient;
    deciding = new Dense(pilots, Fisher.MOST);
    byDeciding = new Dense(pilots, Fisher.MOST);
    bySample = ofEachDimension(pilots);
  }

  /** A sample of one coordinate, of two and of three, which share their storage. */
  static List<Dense> ofEachDimension(int pilots) {
    Dense widest = new Dense(pilots, 1 + Fisher.MOST);
    return List.of(widest.view(0, 2), widest.view(0, 3), widest);
  }

  @Override
  public Fisher fisher(Dense pilots) {
    return fisher.of(pilots);
  }

  /** The estimate moves by Re Qᴴn, with Q = P G⁻¹ as in {@link Fisher}. */
  @Override
  public double localVariance(Dense newSample, Noise noise, int direction) {
    sample = newSample;
    if (!fisher.of(sample).isRegular()) {
      return Double.POSITIVE_INFINITY;
    }
    double variance = 0;
    for (int k = 0; k < fisher.dimension(); k++) {
      deciding.assignColumn(k, fisher.across, 0);
      deciding.scaleColumn(k, fisher.inverse(0, k));
      for (int a = 1; a < fisher.dimension(); a++) {
        deciding.addColumn(k, fisher.inverse(a, k), 0, fisher.across, a);
      }
      variance += noise.along(direction, deciding, k) / 2;
    }
    return variance;
  }

  /** With B the gradient by Q, that by P is B G⁻¹ − P (S + Sᵀ), where S = Re(QᴴB) G⁻¹. */
  @Override
  public Dense localGradient(Noise noise, int direction, double weight) {
    int dimension = fisher.dimension();
    Dense by = bySample.get(dimension - 1).clear();
    if (!fisher.isRegular()) {
      return by;
    }
    byDeciding.clear();
    for (int k = 0; k < dimension; k++) {
      noise.addGradient(direction, deciding, k, weight / 2, byDeciding);
      for (int a = 0; a < dimension; a++) {
        by.addColumn(1 + a, fisher.inverse(k, a), 0, byDeciding, k);
        double overlapped = deciding.inner(a, byDeciding, k).getReal();
        by.addColumn(1 + a, -overlapped, 0, deciding, k);
        for (int b = 0; b < dimension; b++) {
          by.addColumn(1 + b, -overlapped * fisher.inverse(k, b), 0, fisher.across, a);
        }
      }
    }
    double length = sample.energy(0);
    for (int a = 0; a < dimension; a++) {
      Complex along = sample.inner(0, by, 1 + a).divide(length);
      by.addColumn(1 + a, -along.getReal(), -along.getImaginary(), sample, 0);
      if (fisher.delay.isPresent()) {
        Delay delay = fisher.delay.get();
        delay.addTurned(by, 0, delay.takeOut(by, 1 + a), fisher.across, a);
        delay.addTurned(by, 0, fisher.delays[a], by, 1 + a);
      }
      by.addColumn(0, -fisher.shifts[a].getReal(), fisher.shifts[a].getImaginary(), by, 1 + a);
      by.addColumn(0, -along.getReal(), along.getImaginary(), fisher.across, a);
    }
    return by;
  }

  /**
   * Noncoherent detection between two signals of correlation ρ and energy E. With x = E(1 − ρ)/2,
   * Pawula's form of Marcum's probability is the mean over θ of exp(−x (1 + ρ)/(1 + ρ cos θ))/2.
   * Noise that is not white counts by its size along the difference d of the two at unit length,
   * whose energy is 2(1 − ρ).
   */
  @Override
  public double mistake(Dense pilots, Noise noise, int direction) {
    double rho = align(fisher.delay.isPresent() ? delayed(pilots, fisher.delay.get()) : pilots);
    if (uneven.isPresent()) {
      return uneven.get().of(work, energy, noise, direction);
    }
    double length = work.energy(2) + 1e-100;
    double along = noise.along(direction, work, 2) + 1e-100;
    double x = energy * length * length / (4 * along);
    double probability = 0;
    double byLogX = 0;
    double byRho = 0;
    for (double cosine : NODES) {
      double inverse = 1 / (1 + rho * cosine);
      double exponent = x * (1 + rho) * inverse;
      if (exponent > x + LOST) {
        break;
      }
      double term = Math.exp(-exponent) / (2 * NODES.length);
      probability += term;
      byLogX -= term * x * (1 + rho) * inverse;
      byRho -= term * x * (1 - cosine) * inverse * inverse;
    }
    byEnergy = byLogX / energy;
    byNoise = -byLogX / along;
    byLength = 2 * byLogX / length - byRho / 2;
    return probability;
  }

  /** A rival is tried at every delay, so it counts at its best one. */
  private Dense delayed(Dense pair, Delay delay) {
    rivalDelay = delay.between(pair);
    Dense both = work.view(0, 2).assign(pair);
    delay.apply(both, 1, rivalDelay);
    return both;
  }

  /**
   * Fills {@link #work} from a pair, and returns their correlation. A search does this millions of
   * times on a few pilots, so it takes only two passes.
   */
  private double align(Dense pair) {
    double[] xr = pair.re[0];
    double[] xi = pair.im[0];
    double[] yr = pair.re[1];
    double[] yi = pair.im[1];
    double own = Double.MIN_NORMAL;
    double rival = Double.MIN_NORMAL;
    double re = 0;
    double im = 0;
    for (int m = 0; m < xr.length; m++) {
      own += xr[m] * xr[m] + xi[m] * xi[m];
      rival += yr[m] * yr[m] + yi[m] * yi[m];
      re += yr[m] * xr[m] + yi[m] * xi[m];
      im += yr[m] * xi[m] - yi[m] * xr[m];
    }
    energy = own;
    rivalEnergy = rival;
    double toUnit = 1 / Math.sqrt(own);
    double rivalToUnit = 1 / Math.sqrt(rival);
    // Orthogonal pilots need some phase between them too.
    re = re * toUnit * rivalToUnit + 1e-100;
    im *= toUnit * rivalToUnit;
    overlap = new Complex(re, im);
    double rho = Math.sqrt(re * re + im * im);
    double cos = re / rho;
    double sin = im / rho;
    for (int m = 0; m < xr.length; m++) {
      double ur = rivalToUnit * yr[m];
      double ui = rivalToUnit * yi[m];
      double tr = toUnit * xr[m];
      double ti = toUnit * xi[m];
      work.set(m, 0, tr, ti);
      work.set(m, 1, ur, ui);
      work.set(m, 2, tr - cos * ur + sin * ui, ti - cos * ui - sin * ur);
    }
    return rho;
  }

  @Override
  public Dense mistakeGradient(Noise noise, int direction, double weight) {
    byWork.clear();
    if (uneven.isPresent()) {
      byEnergy = uneven.get().addGradient(work, noise, direction, weight, byWork);
    } else {
      byWork.addColumn(2, 2 * weight * byLength, 0, work, 2);
      noise.addGradient(direction, work, 2, weight * byNoise, byWork);
    }
    double squared =
        overlap.getReal() * overlap.getReal() + overlap.getImaginary() * overlap.getImaginary();
    double re = overlap.getReal() / Math.sqrt(squared);
    double im = overlap.getImaginary() / Math.sqrt(squared);
    byWork.addColumn(0, 1, 0, byWork, 2);
    byWork.addColumn(1, -re, im, byWork, 2);
    // The rival is turned by the phase of the overlap, which depends on both.
    Complex across = byWork.inner(2, work, 1);
    double byPhase = (re * across.getImaginary() + im * across.getReal()) / Math.sqrt(squared);
    byWork.addColumn(0, -byPhase * im, byPhase * re, work, 1);
    byWork.addColumn(1, -byPhase * im, -byPhase * re, work, 0);
    if (fisher.delay.isPresent()) {
      fisher.delay.get().addGradient(work, byWork);
    }
    for (int c = 0; c < 2; c++) {
      double radial = work.inner(c, byWork, c).getReal();
      byWork.addColumn(c, -radial + (c == 0 ? 2 * weight * byEnergy * energy : 0), 0, work, c);
      byWork.scaleColumn(c, 1 / Math.sqrt(c == 0 ? energy : rivalEnergy));
    }
    if (fisher.delay.isPresent()) {
      fisher.delay.get().apply(byWork, 1, -rivalDelay);
    }
    return gradient;
  }

  @Override
  public double mostUnlike(double probability, double signal) {
    return unlikenessAt(2 * mostExponent(probability) / signal);
  }

  /** A mistake's probability is below exp(−x)/2, and a binary exponent is logarithm enough. */
  static double mostExponent(double probability) {
    return -LOG_2 * (1 + Math.getExponent(probability));
  }

  /** 1 − ρ² from 1 − ρ; infinite if even orthogonal pilots are nearer. */
  static double unlikenessAt(double gap) {
    return gap < 1 ? gap * (2 - gap) : Double.POSITIVE_INFINITY;
  }
}
