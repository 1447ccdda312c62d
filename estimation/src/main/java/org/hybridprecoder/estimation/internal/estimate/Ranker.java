package org.hybridprecoder.estimation.internal.estimate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.estimation.internal.error.Link;
import org.hybridprecoder.estimation.internal.error.Receiver;
import org.hybridprecoder.estimation.internal.noise.Shifters;
import org.hybridprecoder.estimation.internal.noise.Whitening;
import org.hybridprecoder.estimation.internal.region.Sight;
import org.hybridprecoder.numerics.internal.linalg.Dense;

/**
 * The maximum-likelihood estimator for some users' regions. It whitens the noise of the link's
 * hardware errors, if the receiver can. Immutable.
 */
public final class Ranker {
  /**
   * A direction whose likelihood is less than a hundredth of another's is no rival to it. This is
   * the logarithm.
   */
  static final double RIVAL = Math.log(100);

  private static final Comparator<Fit> BY_RESIDUAL = Comparator.comparingDouble(Fit::residual);

  final List<Locator> locators;
  private final Whitening whitening;
  private final boolean coherent;

  /** Fits count in units in which the link's noise has the variance 1. */
  public Ranker(Link link, Shifters shifters) {
    coherent = link.mixesPilots();
    // One filter serves all regions, so that their residuals compare.
    double[] powers =
        link.regions().stream().map(link::whitened).reduce(MathArrays::ebeAdd).orElseThrow();
    whitening =
        new Whitening(
            shifters,
            link.errors(),
            link.snr(),
            MathArrays.scale(1.0 / link.regions().size(), powers));
    Dense precoder = whitening.filtered().precoder();
    Sight sight = Receiver.sight(link.receiver());
    locators =
        IntStream.range(0, link.regions().size())
            .mapToObj(user -> new Locator(user, link.regions().get(user), precoder, sight))
            .toList();
  }

  /** The space for one thread's estimates. */
  public Worker worker() {
    return new Worker();
  }

  /** Not thread-safe. */
  public final class Worker {
    final List<Locator.Scanner> scanners =
        locators.stream().map(locator -> locator.new Scanner()).toList();

    private Worker() {}

    /**
     * The likeliest direction, and any that rival it. No pilot may be missing if there is a filter.
     */
    public Ranking rank(Snapshot unfiltered) {
      Snapshot snapshot = unfiltered.as(whitening.apply(unfiltered.pilots()), 0);
      List<Fit> fits = new ArrayList<>(2);
      for (Locator.Scanner scanner : scanners) {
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
