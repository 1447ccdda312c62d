package org.hybridprecoder.estimation.internal.error;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Quadrature;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.Shifters;
import org.hybridprecoder.estimation.internal.space.Sidelobe;

/**
 * The error to expect of one precoder, over the continuous regions. All errors are RMS, in radians.
 *
 * @param worst in the worst point
 * @param worstPoint that point
 * @param worstLocal the largest error without any mistakes for sidelobes
 * @param mean over users spread evenly in each region, every region counting alike
 * @param mistake the one that adds most to any point's error; without sidelobes, that for a
 *     neighbour where the local error is largest
 */
public record Prediction(
    double worst, Point worstPoint, double worstLocal, double mean, Mistake mistake) {
  /** Peaks that are resolved in each region. A design with more has hundreds that are as bad. */
  private static final int MOST_PEAKS = 3000;

  /**
   * Neighbours count as distant from this many local errors apart, where ordinary noise no longer
   * reaches.
   */
  private static final double DISTANT = 6;

  /** Directions that are taken at a time, which bounds the memory. */
  private static final int BATCH = 512;

  /**
   * A sidelobe, with what it costs.
   *
   * @param probability of the mistake, were there no other rival
   * @param excess what all mistakes of its true point add to the squared error, over the local
   *     variance there
   */
  public record Mistake(Sidelobe sidelobe, double probability, double excess) {}

  /** Predicts a precoder's error. */
  public static Prediction of(MeasurementModel measurement, Shifters shifters) {
    List<Prediction> users =
        measurement.regions().stream().map(region -> of(measurement, region, shifters)).toList();
    Prediction worst = Collections.max(users, Comparator.comparingDouble(Prediction::worst));
    return new Prediction(
        worst.worst,
        worst.worstPoint,
        users.stream().mapToDouble(Prediction::worstLocal).max().orElseThrow(),
        Math.sqrt(
            users.stream().mapToDouble(user -> user.mean * user.mean).average().orElseThrow()),
        users.stream()
            .map(Prediction::mistake)
            .max(Comparator.comparingDouble(Prediction::cost))
            .orElseThrow());
  }

  private static double cost(Mistake mistake) {
    return mistake.probability() * Math.pow(mistake.sidelobe().distance(), 2);
  }

  private static Prediction of(MeasurementModel measurement, Region region, Shifters shifters) {
    IntervalErrors errors =
        new IntervalErrors(measurement, region, shifters, IntervalErrors.Mistakes.PLAIN);
    Map<Point, Double> shares = Quadrature.of(region, peaks(errors, region));
    shares.replaceAll((point, share) -> share * region.space().density(point));
    double users = shares.values().stream().mapToDouble(Double::doubleValue).sum();
    // A null is too narrow and too shallow to move the mean.
    List<Point> points =
        Stream.concat(shares.keySet().stream(), errors.nulls().stream()).distinct().toList();
    PredictedMse worst = errors.at(points.subList(0, 1)).get(0);
    PredictedMse weakest = worst;
    PredictedMse confused = worst;
    double mean = 0;
    for (int first = 0; first < points.size(); first += BATCH) {
      Checks.notInterrupted();
      for (PredictedMse here :
          errors.at(points.subList(first, Math.min(points.size(), first + BATCH)))) {
        mean += shares.getOrDefault(here.point(), 0.0) * here.squared();
        worst = here.squared() > worst.squared() ? here : worst;
        weakest = here.local() > weakest.local() ? here : weakest;
        confused = added(here) > added(confused) ? here : confused;
      }
    }
    weakest = polished(errors, region, weakest, PredictedMse::local);
    worst =
        polished(
            errors,
            region,
            weakest.squared() > worst.squared() ? weakest : worst,
            PredictedMse::squared);
    double excess = Math.max(0, added(confused)) / confused.variance();
    List<Sidelobe> rivals =
        confused.sidelobes().isEmpty()
            ? List.of(region.pairNear(weakest.point(), DISTANT * Math.sqrt(weakest.local())))
            : confused.sidelobes();
    return new Prediction(
        Math.sqrt(worst.squared()),
        worst.point(),
        Math.sqrt(weakest.local()),
        Math.sqrt(mean / users),
        rivals.stream()
            .map(sidelobe -> new Mistake(sidelobe, errors.probability(sidelobe), excess))
            .max(Comparator.comparingDouble(Prediction::cost))
            .orElseThrow());
  }

  /** What the mistakes add; below 0 only without any sidelobe. */
  private static double added(PredictedMse error) {
    return error.sidelobes().isEmpty() ? -1 : error.mistaken();
  }

  /**
   * Where a sidelobe is deepest between the grid's points, the error has a peak as narrow as the
   * local one.
   */
  private static Map<Point, Double> peaks(IntervalErrors errors, Region region) {
    record Peak(Point point, double width, double height) {}
    PriorityQueue<Peak> highest = new PriorityQueue<>(Comparator.comparingDouble(Peak::height));
    for (int k = 0; k < region.size(); k++) {
      Checks.notInterrupted();
      PredictedMse around = errors.around(k, 0);
      for (Sidelobe sidelobe : around.sidelobes()) {
        if (sidelobe.highest()) {
          double height = errors.around(k, around.toNull(), List.of(sidelobe)).mistaken();
          // Nothing is gained by resolving a peak that is lost in the local error, but its top
          // names the likest sidelobe.
          highest.add(
              new Peak(
                  sidelobe.truth(),
                  height > 0.01 * around.local() ? Math.sqrt(around.local()) : Math.PI,
                  height));
          if (highest.size() > MOST_PEAKS) {
            highest.remove();
          }
        }
      }
    }
    return highest.stream()
        .collect(Collectors.toMap(Peak::point, Peak::width, Math::min, LinkedHashMap::new));
  }

  private static PredictedMse polished(
      IntervalErrors errors,
      Region region,
      PredictedMse start,
      ToDoubleFunction<PredictedMse> size) {
    Function<Point, PredictedMse> at = point -> errors.at(List.of(point)).get(0);
    PredictedMse found =
        at.apply(region.peakNear(start.point(), point -> size.applyAsDouble(at.apply(point))));
    return size.applyAsDouble(found) > size.applyAsDouble(start) ? found : start;
  }
}
