package org.hybridprecoder.core.model;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.noise.Shifters;
import org.hybridprecoder.core.internal.noise.Whitening;
import org.hybridprecoder.core.internal.region.SectorRegion;
import org.hybridprecoder.core.internal.scan.Beams;
import org.hybridprecoder.core.internal.scan.Scan;
import org.hybridprecoder.core.internal.scan.SectorGrid;

/**
 * The maximum-likelihood estimator of the angle in one sector, for an unknown gain: it minimises
 * the distance of y from the line through g(θ) = Fᵀa(θ). It scans the sector, and refines every
 * peak that could be the highest, not only the highest sample. Immutable.
 */
public final class MlEstimator {
  /** The scan is made finer until the line through g turns by at most this sine between samples. */
  private static final double LARGEST_TURN = 0.3;

  private static final int DEEPEST_SPLIT = 6;

  private final Whitening whitening;
  private final Beams beams;
  private final double[] angles;

  /** Row k is g(angle k)ᴴ at unit length. */
  private final Dense directions;

  /** How far the line turns from each sample to its neighbours. */
  private final double[] turn;

  /** Prepares the scan of a sector for a precoder, N_Tx × M. */
  public MlEstimator(SignalModel model, ComplexMatrix precoder, Sector sector) {
    this(model, Transmitter.digital(precoder), sector);
  }

  /**
   * Prepares the scan for hardware with errors. They reach the user as coloured noise, whose size
   * against the thermal noise follows from the model's SNR; the pilots are filtered to whiten it.
   */
  public MlEstimator(SignalModel model, Transmitter transmitter, Sector sector) {
    this(model, transmitter, transmitter.shifters(), sector);
  }

  /** The shifters are the transmitter's, perhaps in fewer pilots. */
  MlEstimator(SignalModel model, Transmitter transmitter, Shifters shifters, Sector sector) {
    Checks.precoderNorm(transmitter.precoder());
    model.requireFit(transmitter.precoder());
    whitening =
        new Whitening(
            shifters,
            transmitter.errors(),
            model.snr(),
            new SectorRegion(model.array(), sector).elementPower());
    beams =
        new SectorGrid(model.array(), sector).through(whitening.filtered().precoder().transpose());
    DoubleStream.Builder scan = DoubleStream.builder().add(sector.fromRad());
    Dense pair = new Dense(beams.rank(), 2);
    for (int k = 1; k < beams.grid.angles.length; k++) {
      split(beams.grid.angles[k - 1], beams.grid.angles[k], 0, pair, scan);
    }
    angles = scan.build().toArray();
    turn = new double[angles.length];
    Dense unit = new Dense(beams.rank(), angles.length);
    for (int k = 0; k < angles.length; k++) {
      beams.interpolate(angles[k], unit, k);
      unit.scaleColumn(k, 1 / Math.sqrt(unit.energy(k) + Double.MIN_NORMAL));
      turn[k] =
          Math.max(
              turn(angles[Math.max(0, k - 1)], angles[k], pair),
              turn(angles[k], angles[Math.min(angles.length - 1, k + 1)], pair));
    }
    directions = unit.adjoint();
  }

  private double turn(double from, double to, Dense pair) {
    beams.interpolate(from, pair, 0);
    beams.interpolate(to, pair, 1);
    return Math.sqrt(pair.distance(0, pair, 1) / (pair.energy(0) + Double.MIN_NORMAL));
  }

  private void split(double from, double to, int depth, Dense pair, DoubleStream.Builder scan) {
    if (depth < DEEPEST_SPLIT && turn(from, to, pair) > LARGEST_TURN) {
      split(from, (from + to) / 2, depth + 1, pair, scan);
      split((from + to) / 2, to, depth + 1, pair, scan);
    } else {
      scan.add(to);
    }
  }

  /** The estimate, in radians, from the M received pilots with their symbols divided out. */
  public double estimateRad(ComplexMatrix received) {
    if (received.rows() != beams.rank() || received.columns() != 1 || received.norm() == 0) {
      throw BadInputException.of(
          "received", received, "a non-zero vector of " + beams.rank() + " pilots");
    }
    return estimateRad(Dense.of(received));
  }

  double estimateRad(Dense unfiltered) {
    Dense received = whitening.apply(unfiltered);
    Dense overlap = directions.times(received);
    double energy = received.energy();
    double[] misfit = new double[angles.length];
    int top = 0;
    for (int k = 0; k < angles.length; k++) {
      misfit[k] =
          Math.sqrt(
              Math.max(
                  0, 1 - (Math.pow(overlap.re[0][k], 2) + Math.pow(overlap.im[0][k], 2)) / energy));
      top = misfit[k] < misfit[top] ? k : top;
    }
    Scan.Minimum best = refine(received, top);
    for (int k = 0; k < angles.length; k++) {
      boolean peak =
          k != top
              && (k == 0 || misfit[k] < misfit[k - 1])
              && (k == angles.length - 1 || misfit[k] <= misfit[k + 1]);
      if (peak && misfit[k] - 0.6 * turn[k] < Math.sqrt(best.value() / energy)) {
        Scan.Minimum rival = refine(received, k);
        best = rival.value() < best.value() ? rival : best;
      }
    }
    return best.angleRad();
  }

  /**
   * Brent's search on the interpolated response; then a Gauss-Newton step on the exact one, where
   * interpolation could be off by more than the noise.
   */
  private Scan.Minimum refine(Dense received, int sample) {
    Dense g = new Dense(beams.rank(), 1);
    Scan.Minimum best =
        Scan.refine(
            angle -> {
              beams.interpolate(angle, g, 0);
              return received.distance(0, g, 0);
            },
            angles,
            sample,
            1e-4);
    if (best.value() > 1e-5 * received.energy()) {
      return best;
    }
    double angle = best.angleRad();
    for (int step = 0; step < 2; step++) {
      Response exact = beams.exactly(angle);
      Dense steering = exact.steering();
      Complex gain = steering.inner(0, received, 0).divide(steering.energy(0));
      Dense residual = received.copy();
      residual.addColumn(0, -gain.getReal(), -gain.getImaginary(), steering, 0);
      double move =
          exact.slope().inner(0, residual, 0).divide(gain).getReal() / exact.information(0);
      angle =
          Math.abs(move) < 0.1 * (beams.grid.angles[1] - angles[0])
              ? Math.max(angles[0], Math.min(angles[angles.length - 1], angle + move))
              : angle;
    }
    return new Scan.Minimum(angle, received.distance(0, beams.exactly(angle).steering(), 0));
  }
}
