package org.hybridprecoder.design.internal.network;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.HermitianEigen;
import org.hybridprecoder.core.internal.noise.Shifters;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.internal.hardware.Alphabet;
import org.hybridprecoder.decomposition.internal.hardware.LeastSquares;
import org.hybridprecoder.decomposition.internal.search.PhaseDescent;

/**
 * Every chain feeds every element through a phase shifter, whose setting is the same for all
 * pilots.
 */
public final class FullyConnected implements Network {
  /** How often a move heats the phases further before it gives up. */
  private static final int MOST_HEATINGS = 8;

  /** A beam's amplitude is multiplied by its power to a random negative exponent, up to this. */
  private static final double MOST_RAISED = 0.4;

  /** Beams with less than this share of the power are raised no further: they hold only noise. */
  private static final double WEAKEST = 1e-3;

  /**
   * A move's typical heat, in units of the fit's squared error for each phase. It changes a few
   * phases.
   */
  private static final double TEMPERATURE = 0.6;

  /** The log-normal spread of a move's temperature. */
  private static final double SCATTER = 0.7;

  private final int elements;
  private final int chains;
  private final int rank;
  private final Alphabet alphabet;
  private final BiFunction<ComplexMatrix, Long, ComplexMatrix> decomposer;

  /**
   * Describes the network.
   *
   * @param rank the number of independent pilots
   * @param decomposer Step 2: F_RF for a digital precoder and a seed
   */
  public FullyConnected(
      int elements,
      int chains,
      int rank,
      PhaseResolution resolution,
      BiFunction<ComplexMatrix, Long, ComplexMatrix> decomposer) {
    this.elements = elements;
    this.chains = chains;
    this.rank = Math.min(chains, rank);
    this.alphabet = Alphabet.of(resolution.bits());
    this.decomposer = decomposer;
  }

  @Override
  public int phases() {
    return alphabet.finite() ? elements * chains : 0;
  }

  @Override
  public double nearestState(int index, double phaseRad) {
    double step = 2 * Math.PI / alphabet.levels();
    return step * Math.rint(phaseRad / step);
  }

  private Dense phasors(double[] setting) {
    Dense phasors = new Dense(elements, chains);
    for (int c = 0; c < chains; c++) {
      for (int n = 0; n < elements; n++) {
        phasors.set(
            n, c, FastMath.cos(setting[c * elements + n]), FastMath.sin(setting[c * elements + n]));
      }
    }
    return phasors;
  }

  private Dense baseband(double[] setting) {
    return Dense.unflatten(setting, elements * chains, chains);
  }

  @Override
  public double[] setting(Transmitter design) {
    return setting(
        Dense.of(design.analog().orElseThrow()), Dense.of(design.precoder()), Seeds.stream(0, 0));
  }

  /** The setting with these phases that comes nearest to a precoder. */
  private double[] setting(Dense phases, Dense precoder, RandomGenerator random) {
    Dense phasors = alphabet.round(phases.copy());
    Dense fitted =
        new LeastSquares(phasors, precoder.copy().scale(1 / precoder.norm())).basebandAtUnitPower();
    return setting(
        phasors, fitted.columns == rank ? fitted : TotalPower.widened(fitted, rank, random));
  }

  private double[] setting(Dense phasors, Dense baseband) {
    double[] setting = new double[elements * chains + 2 * chains * rank];
    for (int c = 0; c < chains; c++) {
      for (int n = 0; n < elements; n++) {
        setting[c * elements + n] = Math.atan2(phasors.im[c][n], phasors.re[c][n]);
      }
    }
    // At this size a step in the baseband changes the precoder as much as the same step in a phase.
    return baseband
        .scale(Math.sqrt((double) elements * chains) / baseband.norm())
        .flatten(setting, elements * chains);
  }

  @Override
  public Shifters shifters(double[] setting) {
    Dense phasors = phasors(setting);
    Dense baseband = baseband(setting);
    return Shifters.hybrid(phasors, baseband.scale(1 / phasors.times(baseband).norm()));
  }

  @Override
  public double[] gradient(double[] setting, Dense byWeights) {
    Dense phasors = phasors(setting);
    Shifters unscaled = Shifters.hybrid(phasors, baseband(setting));
    Dense weights = unscaled.weights();
    Dense by = TotalPower.back(unscaled, byWeights);
    double[] gradient = new double[setting.length];
    Dense byBaseband = new Dense(chains, rank);
    for (int m = 0; m < rank; m++) {
      for (int c = 0; c < chains; c++) {
        double re = 0;
        double im = 0;
        for (int n = 0, s = c * elements; n < elements; n++, s++) {
          gradient[s] += by.im[m][s] * weights.re[m][s] - by.re[m][s] * weights.im[m][s];
          re += phasors.re[c][n] * by.re[m][s] + phasors.im[c][n] * by.im[m][s];
          im += phasors.re[c][n] * by.im[m][s] - phasors.im[c][n] * by.re[m][s];
        }
        byBaseband.set(c, m, re, im);
      }
    }
    return byBaseband.flatten(gradient, elements * chains);
  }

  @Override
  public double[] random(RandomGenerator random) {
    return setting(
        Dense.of(ComplexMatrix.gaussian(elements, chains, random)),
        Dense.of(ComplexMatrix.gaussian(chains, rank, random)));
  }

  @Override
  public double[] approximate(Dense precoder, RandomGenerator random) {
    return setting(
        Dense.of(decomposer.apply(raised(precoder, random).toMatrix(), random.nextLong())),
        precoder,
        random);
  }

  /**
   * A precoder's weak beams keep its twins apart, and a plain least-squares fit would neglect them.
   */
  private static Dense raised(Dense precoder, RandomGenerator random) {
    Dense beams = HermitianEigen.principal(precoder.copy().scale(1 / precoder.norm()), 1e-6);
    double exponent = random.nextDouble(MOST_RAISED);
    for (int c = 0; c < beams.columns; c++) {
      beams.scaleColumn(c, Math.pow(beams.energy(c) + WEAKEST, -exponent));
    }
    return beams.scale(1 / beams.norm());
  }

  /**
   * Single phases change where that brings the chains' span nearer to the precoder, under heat that
   * rises until some do.
   */
  @Override
  public Optional<double[]> move(double[] setting, Dense precoder, RandomGenerator random) {
    if (!alphabet.finite() || chains == elements) {
      return Optional.empty();
    }
    Dense before = alphabet.round(phasors(setting));
    PhaseDescent descent = new PhaseDescent(raised(precoder, random), chains, alphabet);
    descent.reset(before);
    double temperature =
        TEMPERATURE
            * Math.exp(SCATTER * random.nextGaussian())
            * descent.residual()
            / (elements * chains);
    for (int heating = 0; heating < MOST_HEATINGS; heating++, temperature *= 2) {
      descent.sweep(temperature, random);
      descent.sweep(temperature, random);
      descent.sweep(0, random);
      if (descent.phasors().copy().add(-1, before).energy() > 0) {
        return Optional.of(setting(descent.phasors(), shifters(setting).precoder(), random));
      }
    }
    return Optional.empty();
  }

  @Override
  public Transmitter transmitter(double[] setting) {
    Dense phasors = alphabet.round(phasors(setting));
    Dense baseband = baseband(setting);
    double root = Math.sqrt(elements);
    baseband.scale(root / phasors.times(baseband).norm());
    return Transmitter.hybrid(phasors.scale(1 / root).toMatrix(), baseband.toMatrix());
  }
}
