package org.hybridprecoder.estimation.internal.estimate;

import java.util.Arrays;
import java.util.stream.Stream;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.space.AmbiguityFunction;

/**
 * Fits real levels of which some are missing, where more is to do than to leave those out. A floor
 * is that of the others alone. A pilot that is known to have been weaker counts by how far a
 * point's own would exceed the ceiling. Not thread-safe.
 */
final class PartialLevels {
  /**
   * The gain and the pilots that exceed the ceiling depend on each other, and settle in so many
   * rounds.
   */
  private static final int ROUNDS = 3;

  private final AmbiguityFunction mesh;
  private final boolean floor;

  /** For each point of the mesh: over the pilots that were heard, and over those that exceed. */
  private final double[] mean;

  private final double[] energy;
  private final double[] gain;
  private final double[] pull;

  PartialLevels(AmbiguityFunction mesh, boolean floor, int points) {
    this.mesh = mesh;
    this.floor = floor;
    mean = new double[points];
    energy = new double[points];
    gain = new double[points];
    pull = new double[points];
  }

  /** Overwrites a row with the share of a snapshot's energy that each point of the mesh leaves. */
  void scan(Snapshot snapshot, double[] misfit) {
    Stream.of(mean, energy, gain, pull).forEach(sums -> Arrays.fill(sums, 0));
    double[] heard = snapshot.pilots().re[0];
    for (int m = 0; m < heard.length; m++) {
      if (Arrays.binarySearch(snapshot.missing(), m) < 0) {
        double[] levels = mesh.realParts(m);
        double share = floor ? 1.0 / snapshot.heard() : 0;
        for (int k = 0; k < levels.length; k++) {
          mean[k] += share * levels[k];
          energy[k] += levels[k] * levels[k];
          gain[k] += heard[m] * levels[k];
        }
      }
    }
    double whole = snapshot.pilots().energy(0) + Double.MIN_NORMAL;
    for (int k = 0; k < misfit.length; k++) {
      energy[k] = Math.max(1e-12, energy[k] - snapshot.heard() * mean[k] * mean[k]);
      gain[k] = Math.max(0, gain[k]) / energy[k];
      misfit[k] = whole - gain[k] * gain[k] * energy[k];
    }
    for (int m : snapshot.isCensored() ? snapshot.missing() : new int[0]) {
      double[] levels = mesh.realParts(m);
      for (int k = 0; k < levels.length; k++) {
        double level = levels[k] - mean[k];
        double excess = gain[k] * level - snapshot.ceiling();
        if (excess > 0) {
          misfit[k] += excess * excess;
          pull[k] += excess * level;
          energy[k] += level * level;
        }
      }
    }
    for (int k = 0; k < misfit.length; k++) {
      // The gain gives way to the pilots that exceed.
      misfit[k] = (misfit[k] - pull[k] * pull[k] / energy[k]) / whole;
    }
  }

  /**
   * Makes the fit of one point a plain one of least squares. It overwrites the missing pilots of a
   * target with the ceiling where the point's exceed it, and elsewhere both these and the sample's
   * with 0.
   */
  static void censor(Dense sample, Snapshot snapshot, Dense target) {
    double[] levels = sample.re[0];
    double inner = sample.inner(0, snapshot.pilots(), 0).getReal();
    double heard = sample.energy(0);
    for (int m : snapshot.missing()) {
      heard -= levels[m] * levels[m];
    }
    double factor = inner / Math.max(heard, 1e-12 * sample.energy(0) + Double.MIN_NORMAL);
    for (int round = 0; round < ROUNDS; round++) {
      double sum = 0;
      double squares = Double.MIN_NORMAL;
      for (int m : snapshot.missing()) {
        double exceeding = factor * levels[m] > snapshot.ceiling() ? levels[m] : 0;
        sum += exceeding;
        squares += exceeding * exceeding;
      }
      factor = (inner + snapshot.ceiling() * sum) / (Math.max(0, heard) + squares);
    }
    for (int m : snapshot.missing()) {
      boolean exceeds = factor * levels[m] > snapshot.ceiling();
      target.set(m, 0, exceeds ? snapshot.ceiling() : 0, 0);
      for (int c = 0; c < sample.columns && !exceeds; c++) {
        sample.set(m, c, 0, 0);
      }
    }
  }
}
