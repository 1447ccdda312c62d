package org.hybridprecoder.estimation.internal.estimate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.noise.Shifters;
import org.hybridprecoder.estimation.internal.noise.Whitening;
import org.hybridprecoder.estimation.internal.space.Observable;
import org.hybridprecoder.numerics.internal.linalg.Dense;

/**
 * The maximum-likelihood estimator for some users' regions. It whitens the noise of the
 * measurement's hardware errors, if the receiver can. Immutable.
 */
public final class LikelihoodSearch {
  /**
   * A point whose likelihood is less than a hundredth of another's is no rival to it. This is the
   * logarithm.
   */
  static final double RIVAL = Math.log(100);

  private static final Comparator<Fit> BY_RESIDUAL = Comparator.comparingDouble(Fit::residual);

  final List<PeakSearch> peakSearches;
  private final Whitening whitening;
  private final boolean coherent;

  /** Fits count in units in which the measurement's noise has the variance 1. */
  public LikelihoodSearch(MeasurementModel measurement, Shifters shifters) {
    coherent = measurement.mixesPilots();
    // One filter serves all regions, so that their residuals compare.
    double[] powers =
        measurement.regions().stream()
            .map(measurement::whitened)
            .reduce(MathArrays::ebeAdd)
            .orElseThrow();
    whitening =
        new Whitening(
            shifters,
            measurement.errors(),
            measurement.snr(),
            MathArrays.scale(1.0 / measurement.regions().size(), powers));
    Dense precoder = whitening.filtered().precoder();
    Observable observable = measurement.observable();
    peakSearches =
        IntStream.range(0, measurement.regions().size())
            .mapToObj(
                user -> new PeakSearch(user, measurement.regions().get(user), precoder, observable))
            .toList();
  }

  /** The space for one thread's estimates. */
  public Worker worker() {
    return new Worker();
  }

  /** Not thread-safe. */
  public final class Worker {
    final List<PeakSearch.Scanner> scanners =
        peakSearches.stream().map(peaks -> peaks.new Scanner()).toList();

    private Worker() {}

    /** The likeliest point, and any that rival it. No pilot may be missing if there is a filter. */
    public Ranking rank(Snapshot unfiltered) {
      Snapshot snapshot = unfiltered.as(whitening.apply(unfiltered.pilots()), 0);
      List<Fit> fits = new ArrayList<>(2);
      for (PeakSearch.Scanner scanner : scanners) {
        scanner.locate(snapshot, fits);
      }
      fits.sort(BY_RESIDUAL);
      if (!coherent) {
        return RicianFit.rank(snapshot, fits, scanners);
      }
      double left = fits.get(0).residual() + snapshot.beside();
      return new Ranking(
          fits,
          snapshot.noise(fits.get(0).residual()),
          snapshot.freedom()
              / 2.0
              * Math.log(
                  (snapshot.pilots().energy(0) + snapshot.beside()) / (left + Double.MIN_NORMAL)));
    }
  }
}
