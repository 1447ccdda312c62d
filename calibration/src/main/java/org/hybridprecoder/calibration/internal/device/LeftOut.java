package org.hybridprecoder.calibration.internal.device;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.manifold.Patterns;
import org.hybridprecoder.core.internal.number.Angles;
import org.hybridprecoder.core.internal.number.Extremes;
import org.hybridprecoder.core.internal.spline.Knots;
import org.hybridprecoder.core.internal.spline.Smoother;
import org.hybridprecoder.core.internal.spline.Spline;
import org.hybridprecoder.core.model.AngleErrors;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.core.model.Estimate;

/**
 * Rows of a sweep, each with shapes that were fitted without it.
 *
 * @param users the regions in which they are sought
 */
public record LeftOut(List<Fold> folds, List<? extends UserRegion> users) {
  /** The share of the errors that two deviations hold. */
  private static final double WITHIN = 95.45;

  /** The blurs that are tried, over the median of the other variance. */
  private static final double[] BLURS = {0, 0.3, 1, 3, 10, 30, 100, 1000};

  /**
   * A blur must make the deviations smaller by this share. Unlike the rest, it stays when the
   * signal grows.
   */
  private static final double SHARPER = 0.03;

  /** The usual residual is followed over steps of so many beamwidths, if each has so many rows. */
  private static final double LEVEL_STEP = 2;

  private static final int LEVEL_ROWS = 30;

  /** A row's residual counts as at most this far from the median, in its logarithm. */
  private static final double WILD = 2.5;

  /** Rows that one fit did not see. */
  public record Fold(Spline shapes, List<Observation> observations) {}

  /** A row, and what was made of it. */
  public record Outcome(Observation observation, Optional<Estimate> estimate) {
    /** Empty without an estimate. */
    public Optional<AngleErrors.Row> error(int dimension) {
      Direction truth = new Direction(observation.point()[0], observation.point()[1]);
      return estimate.map(
          own ->
              dimension == 1
                  ? AngleErrors.Row.of(own, truth.azimuthDeg())
                  : AngleErrors.Row.of(own, truth));
    }
  }

  /** Those of some rows that lie in the users' regions, for a device's own shapes. */
  public static LeftOut within(
      List<? extends UserRegion> users, Device device, List<Observation> observations) {
    return new LeftOut(
        List.of(
            new Fold(
                device.patterns().shapes(),
                observations.stream().filter(observation -> isIn(users, observation)).toList())),
        users);
  }

  /** Whether a row's true direction lies in any of some regions. */
  public static boolean isIn(List<? extends UserRegion> users, Observation observation) {
    return users.stream()
        .map(UserRegion::spans)
        .anyMatch(
            spans ->
                IntStream.range(0, spans.size())
                    .allMatch(
                        axis ->
                            Angles.apart(
                                    observation.point()[axis],
                                    spans.get(axis).fromRad() + spans.get(axis).widthRad() / 2)
                                <= spans.get(axis).widthRad() / 2 + 1e-9));
  }

  /** Estimates every row, in order. */
  public List<Outcome> outcomes(Device device) {
    return folds.parallelStream().flatMap(fold -> outcomes(device, fold).stream()).toList();
  }

  private List<Outcome> outcomes(Device device, Fold fold) {
    AngleEstimator plain =
        device
            .withShapes(fold.shapes)
            .estimator(users)
            .among(device.sent(), device.patterns().beams());
    AngleEstimator estimator = device.weaker() ? plain.withMissingWeaker() : plain;
    Function<Observation, double[]> real =
        row -> device.reported() > 0 ? row.strongest(device.sent(), device.reported()) : row.real();
    return fold.observations.parallelStream()
        .map(row -> new Outcome(row, estimator.fromPilots(real.apply(row), row.imaginary())))
        .toList();
  }

  /** Empty if no row has an estimate. */
  public Optional<AngleErrors> errors(Device device) {
    return Optional.of(
            outcomes(device).stream()
                .flatMap(outcome -> outcome.error(device.coverage().dimension()).stream())
                .toList())
        .filter(rows -> !rows.isEmpty())
        .map(AngleErrors::new);
  }

  /** The device in units of the residual that these rows leave in each direction. */
  public Device withResidual(Device device) {
    Patterns patterns = device.patterns();
    List<Outcome> found =
        outcomes(device).stream().filter(outcome -> outcome.estimate.isPresent()).toList();
    double[] levels =
        found.stream()
            .mapToDouble(
                outcome ->
                    Math.log(patterns.beams())
                        + outcome.estimate.orElseThrow().snrDb() * Math.log(10) / 10)
            .toArray();
    double median = StatUtils.percentile(levels, 50);
    double most = Math.pow((double) levels.length / LEVEL_ROWS, 1.0 / patterns.dimension());
    List<Knots> axes = new ArrayList<>();
    for (Knots own : patterns.shapes().axes()) {
      double steps =
          (own.high() - own.low()) / (LEVEL_STEP * patterns.beamwidths().get(axes.size()));
      axes.add(new Knots(own.low(), own.high(), (int) Extremes.clamp(steps, 1, most)));
    }
    List<Smoother.Sample> samples = new ArrayList<>();
    for (int k = 0; k < levels.length; k++) {
      double[] level = {Extremes.clamp(levels[k], median - WILD, median + WILD)};
      samples.add(Smoother.Sample.of(found.get(k).observation.point(), level, 1));
    }
    return found.isEmpty()
        ? device
        : device.with(patterns.with(Smoother.of(axes).fit(samples), 1, 0));
  }

  /**
   * The device with the inflation and the blur whose deviations are smallest, of those that hold as
   * many of these rows' errors as normal ones would.
   */
  public Device withErrors(Device device) {
    Patterns sharp = device.patterns().with(device.patterns().logSnr(), 1, 0);
    Optional<AngleErrors> all = errors(device.with(sharp));
    if (all.isEmpty()) {
      return device;
    }
    // A rival nearby is no gross error, and becomes none once the deviation is known. So only the
    // rows that are both doubtful and far off are left aside.
    double far =
        Math.max(Math.toDegrees(sharp.beamwidths().get(0)) / 2, 5 * all.get().percentileDeg(50));
    List<AngleErrors.Row> rows =
        all.get().rows().stream().filter(row -> !row.doubtful() || row.errorDeg() <= far).toList();
    double[] variances =
        rows.stream()
            .mapToDouble(row -> Math.pow(Math.toRadians(row.deviationDeg()), 2) + 1e-30)
            .toArray();
    double typical = StatUtils.percentile(variances, 50);
    Device best = device;
    double least = Double.POSITIVE_INFINITY;
    for (double share : BLURS) {
      double blur = share * typical;
      double factor =
          1e-6
              + StatUtils.percentile(
                  IntStream.range(0, variances.length)
                      .mapToDouble(
                          k ->
                              Math.pow(Math.toRadians(rows.get(k).errorDeg()) / 2, 2)
                                  / (variances[k] + blur))
                      .toArray(),
                  WITHIN);
      double size =
          Arrays.stream(variances)
              .map(own -> Math.log(factor * (own + blur)) / 2)
              .average()
              .orElseThrow();
      // Errors are seldom below what the residual suggests, so a blur may not push the rest there.
      if (size < least - SHARPER && (share == 0 || factor >= 1)) {
        least = size;
        best = device.with(sharp.with(sharp.logSnr(), factor, factor * blur));
      }
    }
    return best;
  }
}
