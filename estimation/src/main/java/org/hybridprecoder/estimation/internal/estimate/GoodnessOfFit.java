package org.hybridprecoder.estimation.internal.estimate;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoublePredicate;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.hybridprecoder.core.internal.linalg.Basis;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.InnerProducts;
import org.hybridprecoder.estimation.internal.coordinates.Point;
import org.hybridprecoder.estimation.internal.error.Detector;
import org.hybridprecoder.estimation.internal.error.Fisher;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.error.Receiver;
import org.hybridprecoder.estimation.internal.noise.Shifters;
import org.hybridprecoder.estimation.internal.scatter.Scatter;
import org.hybridprecoder.estimation.internal.space.Region;
import org.jspecify.annotations.Nullable;

/**
 * Appraises the fits of an array's model, in thermal noise, the stated errors and the stated
 * echoes. Immutable, but for what it makes when first needed.
 */
final class GoodnessOfFit {
  /**
   * The log-likelihood ratio by which a point outside the regions must beat the best one inside.
   * Among many points outside, noise alone gives the best a ratio of a few.
   */
  private static final double OUTSIDE = 8;

  /**
   * Hardware errors and echoes are whitened for the snapshot's own SNR, in steps of this factor,
   * and up to so many from the measurement's.
   */
  private static final double LEVEL = 2;

  private static final int MOST_LEVELS = 12;

  /**
   * So many dimensions beside the basis, which errors do not reach, show the thermal noise to about
   * 2 dB.
   */
  private static final int ENOUGH = 4;

  /** Where nothing shows the noise, the stated SNR counts as much as so many residuals. */
  private static final int STATED = 32;

  /** The share of normal errors below two deviations. */
  private static final double TWO_DEVIATIONS = 0.97725;

  /** For each number of residuals, as they are needed; see {@link #caution}. */
  private static final Map<Integer, Double> CAUTIONS = new ConcurrentHashMap<>();

  /** One decibel as a step in the natural logarithm of an amplitude. */
  private static final double DECIBEL = Math.log(10) / 20;

  private final MeasurementModel measurement;

  /** Of all tones together. */
  private final int pilots;

  /** The log-likelihood by which a fit must beat noise alone. */
  private final double significant;

  /**
   * An orthonormal basis of all that the shifters can send. A coherent user works in it, which is
   * quicker, and sees pure noise beside it.
   */
  private final Optional<Dense> basis;

  /**
   * Whether the echoes are a mean over unlike users. Their filter would cost the many who meet
   * none, so it serves only the snapshots that are likelier with it.
   */
  private final boolean pooled;

  private final Stage whole;
  private final Stage compact;
  private final Map<Integer, Stage> filtered = new ConcurrentHashMap<>();

  GoodnessOfFit(MeasurementModel measurement, Shifters shifters) {
    this.measurement = measurement;
    pooled =
        measurement.mixesPilots() && measurement.scatters().stream().anyMatch(Scatter::isPooled);
    int eachTone = shifters.weights().columns;
    pilots = eachTone * measurement.tones().count();
    Dense sent =
        (measurement.errors().exist() ? shifters.weights() : shifters.precoder()).transpose();
    Optional<Dense> ofOneTone =
        Optional.of(measurement)
            .filter(MeasurementModel::mixesPilots)
            .map(coherent -> Basis.span(sent.scale(1 / sent.norm()), 1e-9, eachTone))
            .filter(span -> span.columns < eachTone);
    basis = ofOneTone.map(measurement.tones()::atEach);
    whole = new Stage(measurement.unfiltered(), shifters);
    compact =
        ofOneTone
            .map(
                span ->
                    new Stage(
                        measurement.unfiltered(),
                        shifters.with(shifters.weights().times(span.copy().conjugate()))))
            .orElse(whole);
    significant = whole.search.significant();
  }

  /**
   * The factor on a variance that was estimated from so many residuals. The error over its
   * estimated deviation follows Student's t, and two deviations are to hold as much of that as of a
   * normal error.
   */
  private static double caution(int residuals) {
    return CAUTIONS.computeIfAbsent(
        residuals,
        own ->
            Math.pow(new TDistribution(own).inverseCumulativeProbability(TWO_DEVIATIONS) / 2, 2));
  }

  /** One way to look at the pilots. */
  private static final class Stage {
    final MeasurementModel seen;
    final Shifters shifters;
    final LikelihoodSearch search;
    final ErrorMaps variance;

    /** Present if the range is unknown. */
    final Optional<ErrorMaps> ofCurvature;

    private @Nullable ErrorMaps residual;
    private @Nullable LikelihoodSearch around;

    Stage(MeasurementModel seen, Shifters shifters) {
      this.seen = seen;
      this.shifters = shifters;
      search = new LikelihoodSearch(seen, shifters);
      variance = ErrorMaps.ofVariance(seen, shifters);
      ofCurvature =
          seen.regions()
              .get(0)
              .space()
              .ofCurvature()
              .map(
                  any ->
                      ErrorMaps.ofVariance(
                          seen.isColoured()
                              ? seen.judgedOn(
                                  seen.regions().stream()
                                      .map(
                                          region ->
                                              new Region(
                                                  region.space().ofCurvature().orElseThrow(),
                                                  region.tones()))
                                      .toList())
                              : seen,
                          shifters));
    }

    synchronized ErrorMaps residual() {
      if (residual == null) {
        residual = ErrorMaps.ofResidual(seen, shifters);
      }
      return residual;
    }

    synchronized LikelihoodSearch around() {
      if (around == null) {
        around = LikelihoodSearch.around(seen, shifters);
      }
      return around;
    }
  }

  /** The space for one thread's estimates. */
  Appraiser worker() {
    return new Worker();
  }

  private final class Worker implements Appraiser {
    private final Detector detector = measurement.detector();
    private final Map<LikelihoodSearch, LikelihoodSearch.Worker> workers = new HashMap<>();
    private final Receiver ofWhole =
        detector.receiver(whole.shifters.weights().columns, measurement.tones());
    private final Receiver ofCompact =
        detector.receiver(compact.shifters.weights().columns, measurement.tones());
    private final Dense inBasis =
        new Dense(compact.shifters.weights().columns * measurement.tones().count(), 1);

    private LikelihoodSearch.Worker of(LikelihoodSearch search) {
      return workers.computeIfAbsent(search, LikelihoodSearch::worker);
    }

    @Override
    public Optional<Verdict> appraise(Reception reception) {
      Snapshot snapshot = Snapshot.of(reception, detector, measurement.dimension());
      Dense received = snapshot.pilots();
      if (snapshot.freedom() < 0) {
        return Optional.empty();
      }
      if (snapshot.missing().length > 0 || basis.isEmpty()) {
        return Optional.of(appraise(snapshot, reception.noise(), whole, ofWhole));
      }
      InnerProducts.project(
          basis.get(), inBasis.rows, received.re[0], received.im[0], inBasis.re[0], inBasis.im[0]);
      return Optional.of(
          appraise(
              snapshot.as(inBasis, Math.max(0, 1 - inBasis.energy(0))),
              reception.noise(),
              compact,
              ofCompact));
    }

    private Verdict appraise(Snapshot snapshot, double known, Stage plain, Receiver receiver) {
      Ranking first = of(plain.search).rank(snapshot);
      if (snapshot.evidence() == 0) {
        // A fit's gain is the variance of the stated noise at this scale.
        return appraise(
            snapshot.with(new NoisePrior(first.best().gain(), STATED)), known, plain, receiver);
      }
      double ofErrors = measurement.isColoured() ? plain.residual().at(first.best()) : 0;
      double own = thermal(snapshot, first.noise(), ofErrors);
      double rounding = rounding(snapshot);
      double thermal = Math.max(own, rounding) + 1e-30;
      double relative = first.best().gain() / thermal;
      double caution = Math.max(1, own * caution(snapshot.evidence()) / thermal);
      Stage stage =
          measurement.hasFilter() && snapshot.missing().length == 0 ? filteredFor(relative) : plain;
      Ranking ranking = stage.equals(plain) ? first : of(stage.search).rank(snapshot);
      if (pooled
          && of(plain.search).logLikelihood(first.best(), snapshot)
              >= of(stage.search).logLikelihood(ranking.best(), snapshot)) {
        stage = plain;
        ranking = first;
      }
      Fit best = ranking.best();
      Region region = measurement.regions().get(best.user());
      Dense sample = of(plain.search).sample(best, snapshot).scale(Math.sqrt(relative));
      Fisher fisher = receiver.fisher(sample);
      double variance =
          Math.min(
              region.blindVariance(best.point()),
              caution / (2 * fisher.information()) + stage.variance.at(best));
      int last = region.space().angles();
      double ofCurvature =
          stage
              .ofCurvature
              .map(
                  map ->
                      map.at(best)
                          + (fisher.isRegular()
                              ? caution
                                  * fisher.inverse(last, last)
                                  / (2 * Math.pow(region.space().scale(best.point(), last), 2))
                              : Double.POSITIVE_INFINITY))
              .orElse(0.0);
      return new Verdict(
          best,
          variance,
          relative * measurement.snr(),
          isRivalled(ranking, Math.max(ranking.noise(), rounding), region, variance, ofCurvature),
          first.significance() < significant
              || liesOutside(snapshot, known, plain, first, ofErrors),
          isOnEdge(region, best.point(), ofCurvature),
          first.best().residual() + snapshot.beside(),
          ofCurvature,
          first.noise(),
          snapshot.freedom());
    }

    /**
     * Whether the estimate lies on the region's edge. The curvature 1/r counts only if it is above
     * 0, since no user lies beyond r = ∞, and only if {@link #SAME} of its deviations fit in its
     * range. A vaguer one would end on an edge for any user.
     */
    private boolean isOnEdge(Region region, Point point, double ofCurvature) {
      int last = region.space().angles();
      boolean counts =
          last == region.dimension()
              || (point.along(last) > 0
                  && SAME * Math.sqrt(ofCurvature)
                      < region.space().coordinates().get(last).width());
      return region
          .grid()
          .isOnEdge(counts ? point : point.with(last, region.space().middle().along(last)));
    }

    /**
     * The variance σ² = 2 (Δ²/12) mean|y|² that stands for rounding the amplitudes to a step Δ of 1
     * dB; 0 if they are not in whole decibels. It is a floor on the noise, because a few rounded
     * readings often fit better by chance.
     */
    private double rounding(Snapshot snapshot) {
      if (detector.mixesPilots()) {
        return 0;
      }
      double[] sizes = snapshot.pilots().re[0];
      double largest = StatUtils.max(sizes);
      for (double size : sizes) {
        if (size > 0
            && Math.abs(Math.IEEEremainder(Math.log(size / largest) / DECIBEL, 1)) > 1e-4) {
          return 0;
        }
      }
      // An error that is even over one step has a twelfth of its square.
      return 2 * DECIBEL * DECIBEL / 12 * snapshot.pilots().energy(0) / snapshot.heard();
    }

    /** The part of the noise that neither hardware errors nor echoes cause. */
    private double thermal(Snapshot snapshot, double noise, double ofErrors) {
      int beside = pilots - snapshot.pilots().rows;
      if (ofErrors > 0 && beside >= ENOUGH) {
        return snapshot.beside() / beside;
      }
      // What the errors leave varies too, so some of the noise stays however much they explain.
      return Math.max(noise - 2 * ofErrors / Math.max(1, snapshot.freedom()), noise / 100);
    }

    /** The whitening filter for a snapshot whose SNR is this multiple of the stated one. */
    private Stage filteredFor(double relative) {
      int level =
          (int)
              Math.max(
                  -MOST_LEVELS,
                  Math.min(MOST_LEVELS, Math.rint(Math.log(relative) / Math.log(LEVEL))));
      return filtered.computeIfAbsent(
          level,
          own ->
              new Stage(
                  measurement.at(measurement.snr() * Math.pow(LEVEL, own)), compact.shifters));
    }

    /**
     * Whether a fit more than {@link #SAME} deviations from the best has a residual within σ² ln
     * 100 of it.
     */
    private boolean isRivalled(
        Ranking ranking, double noise, Region region, double variance, double ofCurvature) {
      int last = region.space().angles();
      for (Fit rival : ranking.fits().subList(1, ranking.fits().size())) {
        if (rival.residual() - ranking.best().residual() <= LikelihoodSearch.RIVAL * noise
            && (region.space().distance(rival.point(), ranking.best().point())
                    > SAME * Math.sqrt(variance)
                || (ofCurvature > 0
                    && Math.abs(rival.point().along(last) - ranking.best().point().along(last))
                        > SAME * Math.sqrt(ofCurvature)))) {
          return true;
        }
      }
      return false;
    }

    /**
     * A generalised likelihood-ratio test of the surroundings against the regions: (ν/2)
     * ln(σ²_inside / (σ²_outside + allowed)) > {@link #OUTSIDE}, for ν residuals. The allowance is
     * for hardware errors, which may all lie along one vector that a point outside happens to fit.
     */
    private boolean liesOutside(
        Snapshot snapshot, double known, Stage stage, Ranking inside, double ofErrors) {
      double allowed = snapshot.noise(OUTSIDE * ofErrors / 2) - snapshot.noise(0);
      DoublePredicate wins =
          noise ->
              snapshot.evidence() / 2.0 * Math.log(inside.noise() / (noise + allowed + 1e-12))
                  > OUTSIDE;
      // No point explains known noise or what lies beside the basis, which mostly spares the scan.
      return wins.test(Math.max(known, snapshot.noise(0)))
          && wins.test(of(stage.around()).rank(snapshot).noise());
    }
  }
}
