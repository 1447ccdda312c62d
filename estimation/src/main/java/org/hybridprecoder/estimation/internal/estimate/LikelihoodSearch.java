package org.hybridprecoder.estimation.internal.estimate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.check.Lazy;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.error.Detector;
import org.hybridprecoder.estimation.internal.error.Fisher;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.noise.TurningEchoes;
import org.hybridprecoder.estimation.internal.noise.Whitening;
import org.hybridprecoder.estimation.internal.space.AmbiguityFunction;
import org.hybridprecoder.estimation.internal.space.Observable;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * The maximum-likelihood estimator for some users' regions. It whitens the noise of the
 * measurement's hardware errors and echoes, as far as the receiver can. Immutable.
 */
public final class LikelihoodSearch {
  /**
   * A point whose likelihood is less than a hundredth of another's is no rival to it. This is the
   * logarithm.
   */
  static final double RIVAL = Math.log(100);

  /**
   * Under the mean filter a point may seem so many times less likely, in the logarithm, than under
   * its own echoes.
   */
  private static final double MISJUDGED = 3;

  /**
   * A fit that is further behind in least squares, in the logarithm, hardly ever wins in the Rician
   * likelihood. Near the noise there are dozens, which took a third of a design's report.
   */
  private static final double OVERTAKEN = 1.5;

  private static final Comparator<Fit> BY_RESIDUAL = Comparator.comparingDouble(Fit::residual);

  private final List<PeakSearch> peakSearches;
  private final Whitening whitening;
  private final boolean rician;
  private final int tones;
  private final Observable observable;

  /** The search of these regions with what lies around them. */
  final Lazy<LikelihoodSearch> around;

  /** For each region; empty unless the echoes differ from point to point. */
  private final List<TurningEchoes> turning;

  /** Fits count in units in which the measurement's noise has the variance 1. */
  public LikelihoodSearch(MeasurementModel measurement, Shifters shifters) {
    rician = measurement.detector() == Detector.POWER;
    tones = measurement.tones().count();
    // One filter serves all regions, so that their residuals compare.
    whitening = measurement.whitening(measurement.regions(), shifters);
    turning =
        measurement.hasFilter()
                && measurement.mixesPilots()
                && measurement.regions().stream().anyMatch(measurement::isUneven)
            ? measurement.regions().stream()
                .map(
                    region ->
                        new TurningEchoes(
                            region, measurement.scatter(region).orElseThrow(), whitening))
                .toList()
            : List.of();
    Dense precoder = whitening.filtered().precoder();
    observable = measurement.observable();
    around = new Lazy<>(() -> around(measurement, shifters));
    peakSearches =
        IntStream.range(0, measurement.regions().size())
            .mapToObj(
                user -> new PeakSearch(user, measurement.regions().get(user), precoder, observable))
            .toList();
  }

  private static LikelihoodSearch around(MeasurementModel measurement, Shifters shifters) {
    return new LikelihoodSearch(
        measurement.over(
            measurement.regions().stream()
                .map(region -> new Region(region.space().surroundings(), region.tones()))
                .toList()),
        shifters);
  }

  /**
   * The log-likelihood by which a fit must beat noise alone, so that noise passes in one snapshot
   * of a hundred.
   */
  double significant() {
    return RIVAL
        + Math.log(peakSearches.stream().mapToDouble(peaks -> peaks.mesh.independent()).sum());
  }

  /** What the user keeps of the pilots of some narrowband responses, behind the filter. */
  AmbiguityFunction pilots(List<Supplier<Dense>> responses) {
    Dense transposed = whitening.filtered().precoder().transpose();
    return new AmbiguityFunction(
        observable.seeAll(
            Dense.join(responses.stream().map(own -> transposed.times(own.get())).toList())));
  }

  /** The space for one thread's estimates. */
  public Worker worker() {
    return new Worker(false);
  }

  /** Not thread-safe. */
  public final class Worker {
    private final List<PeakSearch.Scanner> scanners =
        peakSearches.stream().map(peaks -> peaks.new Scanner()).toList();

    /** Whether a ranking has only the fit of least squares that the scan leads to. */
    private final boolean quick;

    Worker(boolean quick) {
      this.quick = quick;
    }

    /**
     * The fits of least squares, the best first, with any whose residual could stay below what
     * {@code rivalry} allows a rival of it.
     */
    List<Fit> fits(Snapshot filtered, ToDoubleFunction<Fit> rivalry) {
      List<Fit> fits = new ArrayList<>(2);
      for (PeakSearch.Scanner scanner : scanners) {
        scanner.locate(filtered, rivalry, fits);
      }
      fits.sort(BY_RESIDUAL);
      return fits;
    }

    /** The energy of some complex pilots that the best point explains, without a filter. */
    public double explained(Dense pilots) {
      Snapshot snapshot =
          new Snapshot(
              pilots, new int[0], Double.POSITIVE_INFINITY, 0, 2 * pilots.rows, NoisePrior.NONE);
      return pilots.energy(0) - fits(snapshot, Fit::residual).get(0).residual();
    }

    /** A fit's sample, as the receiver sees it in a snapshot. The next call overwrites it. */
    Dense sample(Fit fit, Snapshot snapshot) {
      return scanners.get(fit.user()).sample(fit.point(), snapshot);
    }

    /**
     * The likelihood of all points, with Student's t of some degrees of freedom about a fit. Its
     * squared scale is the residual's own, or a variance if that is larger.
     */
    StudentLaw law(Fit fit, Snapshot unfiltered, int freedom, double variance) {
      Snapshot snapshot = unfiltered.as(whitening.apply(unfiltered.pilots()).copy(), 0);
      if (rician && !snapshot.isCensored()) {
        RicianFit.unbias(snapshot.pilots().re[0], snapshot.noise(fit.residual()));
      }
      Fit least = scanners.get(fit.user()).refine(fit.point(), snapshot);
      Dense sample = sample(least, snapshot);
      // A step δ raises the residual by about δ² times this.
      double curvature = least.gain() * new Fisher(sample.rows).of(sample).information();
      return new StudentLaw(
          LikelihoodSearch.this,
          observable,
          snapshot,
          least.residual(),
          Math.max(snapshot.unexplained(least.residual()), freedom * curvature * variance),
          freedom + sample.columns - 1);
    }

    /** The likeliest point, and any that rival it. No pilot may be missing if there is a filter. */
    public Ranking rank(Snapshot unfiltered) {
      return rank(unfiltered, RIVAL);
    }

    /** The likeliest point alone, for simulations. Near the noise it refines fewer rivals. */
    public Point likeliest(Snapshot unfiltered) {
      return rank(unfiltered, rician ? OVERTAKEN : RIVAL).best().point();
    }

    private Ranking rank(Snapshot unfiltered, double behind) {
      Snapshot snapshot = unfiltered.as(whitening.apply(unfiltered.pilots()), 0);
      double margin = turning.isEmpty() ? behind : MISJUDGED * behind;
      List<Fit> fits =
          fits(
              snapshot,
              fit -> quick ? 0 : fit.residual() + margin * snapshot.noise(fit.residual()));
      if (rician && !quick) {
        return RicianFit.rank(snapshot, fits, scanners);
      }

      return new Ranking(
          turning.isEmpty() ? fits : amongOwnEchoes(fits, snapshot),
          snapshot.noise(fits.get(0).residual()),
          snapshot.significance(fits.get(0).residual()));
    }

    /**
     * The log-likelihood of a point, for complex pilots at any scale. It compares between searches
     * with different filters.
     */
    double logLikelihood(Fit fit, Snapshot unfiltered) {
      Snapshot snapshot = unfiltered.as(whitening.apply(unfiltered.pilots()), 0);
      Optional<TurningEchoes.Colour> colour =
          turning.isEmpty()
              ? Optional.empty()
              : Optional.of(turning.get(fit.user()).near(fit.point()));
      double residual =
          colour
              .map(own -> scanners.get(fit.user()).refine(fit.point(), snapshot, own::whiten))
              .orElse(fit)
              .residual();
      return -snapshot.evidence()
              / 2.0
              * Math.log(snapshot.unexplained(residual) + Double.MIN_NORMAL)
          - tones
              * (whitening.logDeterminant()
                  + colour.map(TurningEchoes.Colour::logDeterminant).orElse(0.0));
    }

    /**
     * Refines each fit under the echoes of its own point. The best one's gain is the unit of the
     * noise, in which the determinants join the residuals.
     */
    private List<Fit> amongOwnEchoes(List<Fit> rough, Snapshot snapshot) {
      double unit = rough.get(0).gain();
      return rough.stream()
          .map(
              start -> {
                TurningEchoes.Colour colour = turning.get(start.user()).near(start.point());
                Fit fit =
                    scanners.get(start.user()).refine(start.point(), snapshot, colour::whiten);
                return new Fit(
                    fit.user(),
                    fit.point(),
                    fit.gain(),
                    fit.residual() + unit * colour.logDeterminant());
              })
          .sorted(BY_RESIDUAL)
          .toList();
    }
  }
}
