package org.hybridprecoder.estimation.internal.estimate;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoublePredicate;
import org.apache.commons.math3.distribution.TDistribution;
import org.hybridprecoder.core.internal.check.Lazy;
import org.hybridprecoder.core.internal.linalg.Basis;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.InnerProducts;
import org.hybridprecoder.estimation.internal.error.Detector;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.error.Receiver;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.Shifters;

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

  private final Stage whole;
  private final Stage compact;
  private final Filters filters;

  GoodnessOfFit(MeasurementModel measurement, Shifters shifters) {
    this.measurement = measurement;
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
    Optional<Dense> inBasis =
        ofOneTone.map(span -> shifters.weights().times(span.copy().conjugate()));
    compact =
        inBasis
            .map(weights -> new Stage(measurement.unfiltered(), shifters.with(weights)))
            .orElse(whole);
    filters = new Filters(measurement, compact.shifters);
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

  /** The space for one thread's estimates. */
  Appraiser worker() {
    return new Worker(false);
  }

  private final class Worker implements Appraiser {
    private final Detector detector = measurement.detector();
    private final Lazy<Worker> forLaws = new Lazy<>(() -> new Worker(true));

    private final Workers workers;
    private final Receiver ofWhole =
        detector.receiver(whole.shifters.weights().columns, measurement.tones());
    private final Receiver ofCompact =
        detector.receiver(compact.shifters.weights().columns, measurement.tones());
    private final Dense inBasis =
        new Dense(compact.shifters.weights().columns * measurement.tones().count(), 1);

    /** A quick one looks for no rivals. */
    Worker(boolean quick) {

      workers = new Workers(quick);
    }

    @Override
    public Optional<StudentLaw> law(Reception received) {
      return forLaws.get().appraise(received).map(verdict -> verdict.law().get());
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
      Ranking first = workers.of(plain.search).rank(snapshot);
      if (snapshot.evidence() == 0) {
        // A fit's gain is the variance of the stated noise at this scale.
        return appraise(
            snapshot.with(new NoisePrior(first.best().gain(), STATED)), known, plain, receiver);
      }
      double ofErrors = measurement.isColoured() ? plain.residual.get().at(first.best()) : 0;
      double own = thermal(snapshot, first.noise(), ofErrors);
      double rounding = detector.mixesPilots() ? 0 : snapshot.rounding();
      double thermal = Math.max(own, rounding) + 1e-30;
      double relative = first.best().gain() / thermal;
      double caution = Math.max(1, own * caution(snapshot.evidence()) / thermal);
      Filters.Ranked chosen =
          filters.rank(snapshot, new Filters.Ranked(plain, first), relative, workers);
      Ranking ranking = chosen.ranking();
      Fit best = ranking.best();
      Region region = measurement.regions().get(best.user());
      Dense sample = workers.of(plain.search).sample(best, snapshot).scale(Math.sqrt(relative));
      Uncertainty spread = chosen.stage().uncertainty(best, receiver.fisher(sample), caution);
      // A rival is at least a hundredth as likely: its residual is within σ² ln 100 of the best.
      double rivalry =
          best.residual() + LikelihoodSearch.RIVAL * Math.max(ranking.noise(), rounding);
      return new Verdict(
          best,
          spread,
          relative * measurement.snr(),
          spread.isRivalled(region.space(), ranking.fits(), rivalry),
          () ->
              first.significance() < significant
                  || liesOutside(snapshot, known, plain, first, ofErrors),
          spread.isOnEdge(region, best.point()),
          first.best().residual() + snapshot.beside(),
          first.noise(),
          snapshot.freedom(),
          () ->
              workers
                  .of(chosen.stage().search)
                  .law(
                      best,
                      snapshot,
                      snapshot.evidence(),
                      spread.variance() / caution(snapshot.evidence())));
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
          && wins.test(workers.of(stage.search.around.get()).rank(snapshot).noise());
    }
  }
}
