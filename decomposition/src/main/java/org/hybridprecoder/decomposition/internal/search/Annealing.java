package org.hybridprecoder.decomposition.internal.search;

import java.util.random.RandomGenerator;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.decomposition.internal.hardware.Circuit;

/**
 * One run of the search: informed starts, then rounds that heat the best phases so far, cool them
 * and descend again.
 */
final class Annealing {
  /** A squared error below this is zero. */
  private static final double EXACT = 1e-22;

  /**
   * Temperatures, in units of the squared error for each phase. They were chosen on Gaussian
   * targets of 16 × 20.
   */
  private static final double HOT = 1.3;

  private static final double COLD = 0.5;

  /** One-bit phases melt sooner. */
  private static final double HOT_AT_ONE_BIT = 0.9;

  /** After this many rounds without gain, the search starts afresh. */
  private static final int PATIENCE = 4;

  private final Circuit circuit;
  private final Dense directions;
  private final RandomGenerator random;
  private final PhaseDescent descent;
  private final Best overall;
  private final Best sinceStart;
  private int sweepsLeft;

  private static final class Best {
    final Dense phasors;
    double residual = Double.POSITIVE_INFINITY;

    Best(Dense phasors) {
      this.phasors = phasors;
    }

    void offer(Dense candidate, double candidateResidual) {
      if (candidateResidual < residual) {
        residual = candidateResidual;
        phasors.assign(candidate);
      }
    }
  }

  Annealing(Circuit circuit, Dense directions, RandomGenerator random, int sweeps) {
    this.circuit = circuit;
    this.directions = directions;
    this.random = random;
    this.descent = new PhaseDescent(directions, circuit);
    this.overall = new Best(new Dense(directions.rows, circuit.chains));
    this.sinceStart = new Best(overall.phasors.copy());
    this.sweepsLeft = sweeps;
  }

  Annealing run() {
    // Fine phases creep towards their optimum, so they keep more sweeps for the last descent.
    int levels = circuit.states.levels();
    int reserve = levels == 0 || levels > 64 ? sweepsLeft / 2 : levels > 8 ? sweepsLeft / 10 : 0;
    int mostPairs = Math.min(directions.columns, circuit.chains / 2);
    start(InformedStarts.of(directions, 0, circuit.chains, circuit.states, random));
    if (mostPairs > 0) {
      start(InformedStarts.of(directions, mostPairs, circuit.chains, circuit.states, random));
    }
    if (reserve > 0 && 2 * circuit.chains > directions.rows) {
      start(InformedStarts.inPrincipalSpan(directions, circuit.chains, reserve, random));
      sweepsLeft -= reserve / 4;
    }
    int length = Math.min(sweepsLeft / 3, 50 + sweepsLeft / 20);
    for (int idle = 0; sweepsLeft > reserve + 4 && overall.residual > EXACT; ) {
      double before = sinceStart.residual;
      anneal(Math.min(length, sweepsLeft - reserve - 3), idle);
      length = Math.max(10, length * 2 / 3);
      idle = sinceStart.residual < before * (1 - 1e-6) ? 0 : idle + 1;
      if (idle == PATIENCE) {
        idle = 0;
        sinceStart.residual = Double.POSITIVE_INFINITY;
        start(circuit.states.random(directions.rows, circuit.chains, random));
      }
    }
    descent.reset(overall.phasors);
    descend(Math.max(0, sweepsLeft) + 3, 1e-12);
    return this;
  }

  private void start(Dense phasors) {
    descent.reset(circuit.round(phasors));
    descend(3, 1e-3);
  }

  /** A round that follows failures is hotter. */
  private void anneal(int sweeps, int failures) {
    descent.reset(sinceStart.phasors);
    double hot = (circuit.states.levels() == 2 ? HOT_AT_ONE_BIT : HOT) * (1 + failures);
    double unit = sinceStart.residual / circuit.shifters;
    for (int sweep = 0; sweep < sweeps; sweep++) {
      sweep(unit * hot * Math.pow(COLD / hot, (double) sweep / sweeps));
    }
    descend(4, 1e-3);
  }

  private void descend(int sweeps, double progress) {
    double before = descent.residual();
    for (int sweep = 0; sweep < sweeps; sweep++) {
      double after = sweep(0);
      if (after > (1 - progress) * before || after < EXACT) {
        return;
      }
      before = after;
    }
  }

  private double sweep(double temperature) {
    sweepsLeft--;
    descent.sweep(temperature, random);
    double residual = descent.residual();
    if (residual < sinceStart.residual) {
      Dense phasors = descent.phasors();
      sinceStart.offer(phasors, residual);
      overall.offer(phasors, residual);
    }
    return residual;
  }

  Dense phasors() {
    return overall.phasors;
  }

  double residual() {
    return overall.residual;
  }
}
