package org.hybridprecoder.estimation.internal.estimate;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.manifold.Readout;
import org.hybridprecoder.estimation.internal.error.Detector;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.error.Receiver;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * Appraises the fits of a calibrated device. Its patterns are in units of the residual that rows
 * usually leave. Immutable, but for what it makes when first needed.
 */
final class CalibratedFit {
  /**
   * A row's noise is the mean of its own and of the usual one, which counts as much as so many
   * readings. A few beams alone would often show far too little.
   */
  private static final int USUAL = 4;

  /**
   * A row is suspect from this many times the usual noise. Another day or another distance gives
   * good rows two to four times.
   */
  private static final double SUSPECT = 8;

  /**
   * Noise can fit a few beams about as well as anything, so it is blamed only if this share of a
   * row's shape is unexplained.
   */
  private static final double UNEXPLAINED = 0.1;

  /**
   * Neighbouring beams share their misfit, so however many there are, they rule out a rival only as
   * well as so many independent ones.
   */
  private static final int MOST_INDEPENDENT = 16;

  private final MeasurementModel measurement;

  private final int pilots;
  private final Readout readout;
  private final LikelihoodSearch search;
  private final double significant;

  CalibratedFit(MeasurementModel measurement, Shifters shifters, Readout readout) {
    this.measurement = measurement.at(1);
    pilots = shifters.weights().columns;
    this.readout = readout;

    search = new LikelihoodSearch(this.measurement, shifters);
    significant = search.significant();
  }

  /** The space for one thread's estimates. */
  Appraiser worker() {
    return new Worker();
  }

  private final class Worker implements Appraiser {
    private final Detector detector = measurement.detector();
    private final Receiver receiver = detector.receiver(pilots);
    private final LikelihoodSearch.Worker inside = search.worker();
    private final Workers outside = new Workers(false);

    @Override
    public Optional<Verdict> appraise(Reception received) {
      Snapshot snapshot = Snapshot.of(levels(received), detector, measurement.dimension());
      // Levels that are all alike leave only rounding above their floor.
      if (snapshot.freedom() < 0 || snapshot.pilots().energy(0) < 1e-24) {
        return Optional.empty();
      }
      List<Fit> fits = inside.fits(snapshot, fit -> rivalry(snapshot, fit));
      Fit best = fits.get(0);
      Region region = measurement.regions().get(best.user());
      Dense sample = inside.sample(best, snapshot);
      double gain = best.gain() + Double.MIN_NORMAL;
      double noise = 2 * pooled(best) / (USUAL + snapshot.freedom()) / gain;
      double variance =
          Math.min(
              region.blindVariance(best.point()),
              readout.inflation() * noise / (2 * receiver.fisher(sample).information())
                  + readout.blur());
      double own = snapshot.freedom() > 0 ? snapshot.noise(best.residual()) / gain + 1e-12 : 1;
      Uncertainty spread = new Uncertainty(variance, 0);
      return Optional.of(
          new Verdict(
              best,
              spread,
              region.space().sample(best.point()).energy(0) / region.space().ports() / own,
              spread.isRivalled(region.space(), fits, rivalry(snapshot, best)),
              () -> own > SUSPECT && (isLikeNoise(snapshot, best) || liesOutside(snapshot, best)),
              spread.isOnEdge(region, best.point()),
              best.residual() / (snapshot.pilots().energy(0) + Double.MIN_NORMAL),
              0,
              0,
              () ->
                  inside.law(
                      best,
                      snapshot.with(new NoisePrior(best.gain(), USUAL)),
                      independent(snapshot),
                      variance)));
    }

    private static int independent(Snapshot snapshot) {
      return Math.min(MOST_INDEPENDENT, USUAL + snapshot.freedom());
    }

    private Reception levels(Reception received) {
      Dense pilots = received.pilots();
      for (int m = 0; m < pilots.rows && !readout.complex(); m++) {
        pilots.set(m, 0, readout.level(Math.hypot(pilots.re[0][m], pilots.im[0][m])), 0);
      }
      return new Reception(pilots, received.missing(), readout.level(received.ceiling()));
    }

    /** A fit's residual, with that of the usual readings. */
    private static double pooled(Fit fit) {
      return fit.residual() + USUAL * fit.gain() / 2;
    }

    /**
     * The residual R of a point that is a hundredth as likely as a fit with the residual R₀. By
     * Student's law that ratio is (1 + (R − R₀)/S)^(−ν/2), for the pooled residual S of ν readings.
     */
    private double rivalry(Snapshot snapshot, Fit fit) {
      return fit.residual()
          + pooled(fit) * Math.expm1(2 * LikelihoodSearch.RIVAL / independent(snapshot));
    }

    /** Levels are all positive, so only their differences tell them from noise. */
    private boolean isLikeNoise(Snapshot snapshot, Fit best) {
      double common =
          detector.mixesPilots()
              ? 0
              : Math.pow(StatUtils.sum(snapshot.pilots().re[0]), 2) / snapshot.heard();
      double shape = snapshot.pilots().energy(0) - common;
      return best.residual() > UNEXPLAINED * shape
          && !(snapshot.freedom() / 2.0 * Math.log(shape / best.residual()) > significant);
    }

    private boolean liesOutside(Snapshot snapshot, Fit best) {
      Fit beyond = outside.of(search.around.get()).fits(snapshot, Fit::residual).get(0);
      return rivalry(snapshot, beyond) < best.residual();
    }
  }
}
