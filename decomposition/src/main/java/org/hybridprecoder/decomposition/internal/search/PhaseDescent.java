package org.hybridprecoder.decomposition.internal.search;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Kernels;
import org.hybridprecoder.decomposition.internal.hardware.Circuit;
import org.hybridprecoder.decomposition.internal.hardware.States;

/**
 * Descent on single phases with F_BB eliminated.
 *
 * <p>With the other chains fixed, let Q span them and E be the target's residual. A column x then
 * removes ‖Eᴴx‖² / (N − ‖Qᴴx‖²) of the squared error. In one entry z that is (a + 2 Re ᾱz) / (b − 2
 * Re β̄z), whose maximum has a closed form, so the cost does not depend on the number of bits.
 * States that differ in gain add a term in |z|² to both.
 */
public final class PhaseDescent {
  /** A move must leave this share of a column's energy outside the other chains. */
  private static final double INDEPENDENT = 1e-7;

  /**
   * Off the paper's network, dependent chains cannot always be repaired. So each chain also feeds
   * an element of its own, which wants nothing, with this share of its length: ridge regression.
   */
  private static final double RIDGE = 2e-3;

  /** Passes over a column at each visit. A second one is cheap where few phases move. */
  private final int passes;

  private final Circuit circuit;
  private final States states;

  /** The least energy of a column outside the other chains. */
  private final double least;

  private final ColumnQueue queue;
  private final Dense phasors;
  private final double[] residualEnergy;
  private final double[] spanEnergy;
  private final double[] trialRe = new double[2];
  private final double[] trialIm = new double[2];

  /** The open column's numerator and denominator. */
  private double removed;

  private double outside;

  /** Prepares for a target with as few columns as possible; only T Tᴴ matters. */
  public PhaseDescent(Dense target, Circuit circuit) {
    this.circuit = circuit;
    states = circuit.states;
    passes = states.finite() && states.levels() <= 8 ? 2 : 1;
    double energy = circuit.elements * states.gain() * states.gain();
    least = INDEPENDENT * energy;
    int ridgeRows = circuit.isPapers() ? 0 : circuit.chains;
    Dense padded = new Dense(target.rows + ridgeRows, target.columns);
    padded.assignRows(0, target);
    queue = new ColumnQueue(padded, circuit.chains);
    phasors = new Dense(padded.rows, circuit.chains);
    IntStream.range(0, ridgeRows)
        .forEach(c -> phasors.re[c][target.rows + c] = RIDGE * Math.sqrt(energy));
    residualEnergy = new double[target.rows];
    spanEnergy = new double[target.rows];
  }

  /** Moves to a copy of these phasors. */
  public void reset(Dense start) {
    phasors.assignRows(0, start);
    queue.reset(phasors);
  }

  /** A copy of the current phasors. */
  public Dense phasors() {
    return phasors.rowRange(0, circuit.elements);
  }

  /** The squared distance of the target from the current span. */
  public double residual() {
    return queue.residual();
  }

  /**
   * Visits every phase.
   *
   * @param temperature the size of the rise in squared error that a move may cause; 0 for plain
   *     descent
   */
  public void sweep(double temperature, RandomGenerator random) {
    Checks.notInterrupted();

    for (int c = 0; c < phasors.columns; c++) {
      outside = queue.open();
      removed = 0;
      for (int i = 0; i < queue.width; i++) {
        removed += Math.pow(queue.overlap.re[0][i], 2) + Math.pow(queue.overlap.im[0][i], 2);
      }
      for (int n = 0; n < circuit.elements; n++) {
        residualEnergy[n] = queue.energy(n, 0, queue.width);
        spanEnergy[n] = queue.energy(n, queue.width, queue.width + queue.chains - 1);
      }
      int changed = 1;
      for (int pass = 0; pass < passes && changed > 0; pass++) {
        changed = 0;
        for (int n = 0; n < circuit.elements; n++) {
          changed +=
              circuit.isWired(n, c) && improve(phasors.re[c], phasors.im[c], n, temperature, random)
                  ? 1
                  : 0;
        }
      }
      queue.close(phasors.re[c], phasors.im[c]);
    }
  }

  private boolean improve(
      double[] columnRe, double[] columnIm, int n, double temperature, RandomGenerator random) {
    double[] re = queue.rows.re[n];
    double[] im = queue.rows.im[n];
    double[] overRe = queue.overlap.re[0];
    double[] overIm = queue.overlap.im[0];
    int end = queue.width + queue.chains - 1;
    double xr = columnRe[n];
    double xi = columnIm[n];
    double alphaRe = -residualEnergy[n] * xr;
    double alphaIm = -residualEnergy[n] * xi;
    for (int i = 0; i < queue.width; i++) {
      alphaRe += re[i] * overRe[i] + im[i] * overIm[i];
      alphaIm += re[i] * overIm[i] - im[i] * overRe[i];
    }
    double betaRe = -spanEnergy[n] * xr;
    double betaIm = -spanEnergy[n] * xi;
    for (int i = queue.width; i < end; i++) {
      betaRe += re[i] * overRe[i] + im[i] * overIm[i];
      betaIm += re[i] * overIm[i] - im[i] * overRe[i];
    }
    // A phase beats the current ratio γ exactly if it is closer to α + γβ, here scaled by the
    // denominator.
    double wantRe = outside * alphaRe + removed * betaRe;
    double wantIm = outside * alphaIm + removed * betaIm;
    if (temperature > 0) {
      long bits = random.nextLong();
      double size = temperature * outside * outside * 0x1p-16 / states.gain();
      wantRe += size * ((short) bits + (short) (bits >> 16));
      wantIm += size * ((short) (bits >> 32) + (short) (bits >> 48));
    }
    double fresh = 1 - spanEnergy[n];
    states.best(wantRe, wantIm, removed * fresh - outside * residualEnergy[n], trialRe, trialIm, 0);
    if (trialRe[0] == xr && trialIm[0] == xi) {
      return false;
    }
    double a = removed - 2 * (alphaRe * xr + alphaIm * xi);
    double b = outside + 2 * (betaRe * xr + betaIm * xi);
    double grown = growth(0, xr, xi);
    double top = a + 2 * (alphaRe * trialRe[0] + alphaIm * trialIm[0]) + residualEnergy[n] * grown;
    double bottom = b - 2 * (betaRe * trialRe[0] + betaIm * trialIm[0]) + fresh * grown;
    int choice = 0;
    if (temperature == 0) {
      // At the present gain, the best ratio is the larger root of 4|α + γβ|²|z|² = (γb − a)².
      double four = 4 * (xr * xr + xi * xi);
      double square = b * b - four * (betaRe * betaRe + betaIm * betaIm);
      double linear = a * b + four * (alphaRe * betaRe + alphaIm * betaIm);
      double root =
          linear
              + Math.sqrt(
                  Math.max(
                      0,
                      linear * linear
                          - square * (a * a - four * (alphaRe * alphaRe + alphaIm * alphaIm))));
      states.round(
          square * alphaRe + root * betaRe, square * alphaIm + root * betaIm, trialRe, trialIm, 1);
      grown = growth(1, xr, xi);
      double otherTop =
          a + 2 * (alphaRe * trialRe[1] + alphaIm * trialIm[1]) + residualEnergy[n] * grown;
      double otherBottom = b - 2 * (betaRe * trialRe[1] + betaIm * trialIm[1]) + fresh * grown;
      if (otherBottom > least && otherTop * bottom > top * otherBottom) {
        choice = 1;
        top = otherTop;
        bottom = otherBottom;
      }
      if (top * outside <= (removed + 1e-15 * outside) * bottom) {
        return false;
      }
    }
    if (bottom <= least) {
      return false;
    }
    Kernels.axpy(trialRe[choice] - xr, trialIm[choice] - xi, re, im, overRe, overIm, 0, end);
    columnRe[n] = trialRe[choice];
    columnIm[n] = trialIm[choice];
    removed = top;
    outside = bottom;
    return true;
  }

  /** How much more energy a trial has than the present state. */
  private double growth(int trial, double re, double im) {
    return trialRe[trial] * trialRe[trial] + trialIm[trial] * trialIm[trial] - (re * re + im * im);
  }
}
