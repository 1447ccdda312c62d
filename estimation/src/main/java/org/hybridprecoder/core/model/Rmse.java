package org.hybridprecoder.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.manifold.Readout;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.near.Place;
import org.hybridprecoder.estimation.internal.error.Fisher;
import org.hybridprecoder.estimation.internal.error.Propagation;
import org.hybridprecoder.estimation.internal.estimate.LikelihoodSearch;
import org.hybridprecoder.estimation.internal.simulate.Echoes;
import org.hybridprecoder.estimation.internal.simulate.Sounding;
import org.hybridprecoder.estimation.internal.simulate.Spectrum;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * The simulated error of the {@link MlEstimator} in one true direction. In a patch, the error is
 * the angle between the true and the estimated direction.
 *
 * @param angleRad the true azimuth
 * @param rmseRad the root mean squared error
 * @param lowRad the lower end of its 95% confidence interval
 * @param highRad the upper end; mistakes too rare to occur in the trials are not in it
 * @param trials the number of noise draws
 */
public record Rmse(double angleRad, double rmseRad, double lowRad, double highRad, int trials) {
  /**
   * The simulated errors at one place.
   *
   * @param place whose range is infinite unless it is estimated
   * @param angle the error of its direction
   * @param rmseM the RMS distance of the estimated position from it; infinite unless the ranges are
   *     unknown and finite
   */
  public record At(Place place, Rmse angle, double rmseM) {}

  /** The error, in degrees. */
  public double rmseDeg() {
    return Math.toDegrees(rmseRad);
  }

  /**
   * Simulates evenly spaced true angles of each sector, edges included, in parallel. The user knows
   * its sector. Each angle's noise comes from the seed and its index, so threads do not change the
   * result.
   */
  public static List<Rmse> simulate(
      SignalModel model,
      ComplexMatrix precoder,
      List<Sector> sectors,
      int anglesPerSector,
      int trials,
      long seed) {
    return simulate(model, Transmitter.digital(precoder), sectors, anglesPerSector, trials, seed);
  }

  /**
   * Simulates the error over any regions, for hardware with errors, which every trial draws anew. A
   * patch has so many elevations from the lowest on, each with so many azimuths.
   */
  public static List<Rmse> simulate(
      SignalModel model,
      Transmitter transmitter,
      List<? extends UserRegion> regions,
      int angles,
      int trials,
      long seed) {
    return atPlaces(model, transmitter, regions, angles, trials, seed).stream()
        .map(At::angle)
        .toList();
  }

  /**
   * Simulates the error over any regions, and gives each place with the error of the position
   * there. An unknown range has so many values too, even in 1/r and the furthest first, each with
   * all those directions.
   */
  public static List<At> atPlaces(
      SignalModel model,
      Transmitter transmitter,
      List<? extends UserRegion> regions,
      int angles,
      int trials,
      long seed) {
    int dimension =
        regions.stream().mapToInt(UserRegion::dimension).max().orElse(1)
            + (model.propagation.findsRange() ? 1 : 0);
    Checks.count("angles", angles, 2, dimension == 1 ? 100_000 : dimension == 2 ? 300 : 45);
    Shifters compact = transmitter.shiftersFor(model.receiver());
    List<At> results = new ArrayList<>();
    // This refuses ranges that are not those of these users.
    model.propagation.spaces(regions);
    for (int user = 0; user < regions.size(); user++) {
      SignalModel own = model.ofUser(user);
      MlEstimator estimator = new MlEstimator(own, transmitter, compact, regions.get(user));
      List<Point> points = estimator.region.grid().evenly(axis -> angles).points();
      int first = results.size();
      IntFunction<At> simulated =
          k ->
              at(
                  own,
                  compact,
                  estimator,
                  points.get(k),
                  trials,
                  Seeds.stream(seed, first + (long) k));
      results.addAll(IntStream.range(0, points.size()).parallel().mapToObj(simulated).toList());
    }
    return List.copyOf(results);
  }

  /** Simulates one true angle, for a user that knows its sector. */
  public static Rmse simulate(
      SignalModel model,
      ComplexMatrix precoder,
      Sector sector,
      double angleRad,
      int trials,
      long seed) {
    return simulate(
        model, Transmitter.digital(precoder), sector, new Direction(angleRad, 0), trials, seed);
  }

  /**
   * Simulates one true direction in any region, for hardware with errors, which every trial draws
   * anew. In a sector the direction's elevation is not read.
   */
  public static Rmse simulate(
      SignalModel model,
      Transmitter transmitter,
      UserRegion region,
      Direction direction,
      int trials,
      long seed) {
    Shifters compact = transmitter.shiftersFor(model.receiver());
    MlEstimator estimator = new MlEstimator(model, transmitter, compact, region);
    return at(
            model,
            compact,
            estimator,
            estimator.region.space().point(direction),
            trials,
            Seeds.stream(seed, 0))
        .angle();
  }

  private static At at(
      SignalModel model,
      Shifters shifters,
      MlEstimator estimator,
      Point truth,
      int trials,
      RandomGenerator random) {
    Checks.count("trials", trials, 2, 100_000_000);
    ParameterSpace space = estimator.region.space();
    double blur = blur(estimator, shifters, truth);
    Spectrum spectrum = new Spectrum(model.propagation, () -> List.of(space.direction(truth)));
    Sounding sounding =
        new Sounding(
            spectrum,
            shifters,
            estimator.measurement.errors(),
            model.snr(),
            spectrum.of(
                spectrum.atTones(space, space::detuned).stream()
                    .map(own -> own.sample(truth))
                    .toList()),
            Echoes.of(model.propagation, space.direction(truth), shifters.precoder()));
    Function<Dense, Point> estimate = estimator.forOneThread(LikelihoodSearch.Worker::likeliest);
    double sum = 0;
    double squares = 0;
    double ofPosition = 0;
    Place place = space.place(truth);
    boolean positions = Propagation.hasPositions(model.ranges());
    for (int trial = 0; trial < trials; trial++) {
      Checks.notInterrupted();
      Point found = estimate.apply(model.reported(sounding.draw(random), random));
      double squared = blur + Math.pow(space.distance(found, truth), 2);
      ofPosition +=
          positions ? Math.pow(space.place(found).apartM(place), 2) : Double.POSITIVE_INFINITY;
      sum += squared;
      squares += squared * squared;
    }
    double mean = sum / trials;
    double margin = 1.96 * Math.sqrt(Math.max(0, squares / trials - mean * mean) / (trials - 1));
    return new At(
        place,
        new Rmse(
            space.direction(truth).azimuthRad(),
            Math.sqrt(mean),
            Math.sqrt(Math.max(0, mean - margin)),
            Math.sqrt(mean + margin),
            trials),
        Math.sqrt(ofPosition / trials));
  }

  /**
   * What a calibrated device's misfit adds to the squared error, beside the noise that stands for
   * it.
   */
  private static double blur(MlEstimator estimator, Shifters shifters, Point truth) {
    ParameterSpace space = estimator.region.space();
    if (space.readout().isEmpty()) {
      return 0;
    }
    Readout readout = space.readout().get();
    Dense sample = shifters.precoder().transpose().times(space.sample(truth));
    Fisher fisher = estimator.measurement.detector().receiver(sample.rows).fisher(sample);
    double variance = 1 / (2 * fisher.information() + Double.MIN_NORMAL);
    return Math.min(
        estimator.region.blindVariance(truth),
        (readout.inflation() - readout.noise()) * variance + readout.blur());
  }
}
