package org.hybridprecoder.estimation.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Rice;

/**
 * Turns least-squares fits of the pilots' sizes into maxima of their Rician likelihood, by
 * expectation and maximisation. The hidden data are the pilots' phases: given those, the best fit
 * is least squares again, to sizes that are shortened by the mean cosine of the phases' noise.
 */
final class RicianFit {
  /** Each round leaves a third or less of the way, even for pilots as weak as the noise. */
  private static final int ROUNDS = 3;

  /** With less noise than this share of the energy, least squares is the maximum already. */
  private static final double CLEAN = 1e-7;

  /**
   * With fewer numbers to spare, the noise is known so roughly that least squares picks the better
   * point.
   */
  private static final int ENOUGH = 5;

  private final Snapshot snapshot;
  private final List<PeakSearch.Scanner> scanners;
  private final double[] sizes;
  private final int kept;
  private double noise;

  private RicianFit(Snapshot snapshot, List<PeakSearch.Scanner> scanners, double noise) {
    this.snapshot = snapshot;
    this.scanners = scanners;
    this.noise = noise;
    sizes = snapshot.pilots().re[0];
    kept = snapshot.heard();
  }

  /** Of least-squares fits, the best first, that the users' scanners found. */
  static Ranking rank(Snapshot snapshot, List<Fit> fits, List<PeakSearch.Scanner> scanners) {
    return new RicianFit(snapshot, scanners, snapshot.noise(fits.get(0).residual())).rank(fits);
  }

  /**
   * Overwrites each size r with r³/(r² + σ²). Noise lifts the weak sizes, and least squares on
   * these is within 2% of the Rician likelihood's RMSE where on the sizes themselves it loses 8%,
   * for pilots 5 dB above the noise.
   */
  static void unbias(double[] sizes, double noise) {
    Arrays.setAll(
        sizes,
        m -> sizes[m] * sizes[m] * sizes[m] / (sizes[m] * sizes[m] + noise + Double.MIN_NORMAL));
  }

  private Ranking rank(List<Fit> rough) {
    double energy = snapshot.pilots().energy(0);
    if (snapshot.isCensored()) {
      // The strongest pilots are far enough above the noise for least squares.
      return new Ranking(rough, noise, significanceOfTheStrongest(rough.get(0)));
    }
    if (snapshot.evidence() < 1 || noise < CLEAN * energy) {
      return new Ranking(
          rough, noise, snapshot.evidence() / 2.0 * Math.log(energy / (noise + Double.MIN_NORMAL)));
    }
    List<Fit> fits = new ArrayList<>();
    // The first finds the noise, under which the others are compared.
    rough.forEach(fit -> fits.add(climbed(fit, fits.isEmpty())));
    fits.sort(Comparator.comparingDouble(Fit::residual));
    double count = kept + snapshot.prior().freedom() / 2.0;
    return new Ranking(
        snapshot.freedom() < ENOUGH ? rough : fits,
        noise,
        count * (1 + Math.log(snapshot.unexplained(energy) / (count * noise)))
            - snapshot.unexplained(fits.get(0).residual()) / noise);
  }

  /**
   * Noise alone would have made any other set of pilots the strongest as well, and would have
   * spread their sizes about as far as they lie above the ceiling. The fit explains both.
   */
  private double significanceOfTheStrongest(Fit best) {
    double spread =
        Arrays.stream(sizes)
            .filter(size -> size > 0)
            .map(size -> Math.pow(size - snapshot.ceiling(), 2))
            .sum();
    double share =
        Math.max(
            CLEAN,
            snapshot.unexplained(best.residual())
                / (snapshot.unexplained(spread) + Double.MIN_NORMAL));
    return Math.max(0, 1 - share) * CombinatoricsUtils.binomialCoefficientLog(sizes.length, kept)
        - snapshot.evidence() / 2.0 * Math.log(share);
  }

  private Fit climbed(Fit start, boolean findsNoise) {
    PeakSearch.Scanner scanner = scanners.get(start.user());
    Dense expected = new Dense(sizes.length, 1);
    Fit fit = start;
    for (int round = 0; round < ROUNDS; round++) {
      double[] means = means(fit);
      for (int m = 0; m < sizes.length; m++) {
        expected.re[0][m] = sizes[m] * Rice.besselRatio(2 * sizes[m] * means[m] / noise);
      }
      fit = scanner.refine(fit.point(), snapshot.as(expected, 0));
      if (findsNoise) {
        // What the fit does not explain is noise, and so is a share that it has fitted.
        double unexplained = snapshot.pilots().energy(0) - expected.energy(0) + fit.residual();
        noise =
            (snapshot.unexplained(unexplained) + (kept - snapshot.freedom()) * noise / 2)
                / (kept + snapshot.prior().freedom() / 2.0);
      }
    }
    double[] means = means(fit);
    double residual = 0;
    for (int m = 0; m < sizes.length; m++) {
      residual +=
          Math.pow(sizes[m] - means[m], 2)
              - noise * Math.log(Rice.scaledBessel(0, 2 * sizes[m] * means[m] / noise));
    }
    return new Fit(fit.user(), fit.point(), fit.gain(), residual);
  }

  private double[] means(Fit fit) {
    return MathArrays.scale(
        Math.sqrt(fit.gain()), scanners.get(fit.user()).sample(fit.point(), snapshot).re[0]);
  }
}
