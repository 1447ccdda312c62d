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
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.estimation.internal.noise.Shifters;
import org.hybridprecoder.estimation.internal.region.Region;
import org.hybridprecoder.estimation.internal.region.Twin;
import org.hybridprecoder.numerics.internal.check.Checks;

/**
 * The error to expect of one precoder, over the continuous regions. All errors are RMS, in radians.
 *
 * @param worst in the worst direction
 * @param worstDirection that direction
 * @param worstLocal the largest error without any mistakes for twins
 * @param mean over users spread evenly in each region, every region counting alike
 * @param mistake the one that adds most to any direction's error; without twins, that for a
 *     neighbour where the local error is largest
 */
public record Prediction(
    double worst, Direction worstDirection, double worstLocal, double mean, Mistake mistake) {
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
   * A twin, with what it costs.
   *
   * @param probability of the mistake, were there no other rival
   * @param excess what all mistakes of its true direction add to the squared error, over the local
   *     variance there
   */
  public record Mistake(Twin twin, double probability, double excess) {}

  /** Predicts a precoder's error. */
  public static Prediction of(Link link, Shifters shifters) {
    List<Prediction> users =
        link.regions().stream().map(region -> of(link, region, shifters)).toList();
    Prediction worst = Collections.max(users, Comparator.comparingDouble(Prediction::worst));
    return new Prediction(
        worst.worst,
        worst.worstDirection,
        users.stream().mapToDouble(Prediction::worstLocal).max().orElseThrow(),
        Math.sqrt(
            users.stream().mapToDouble(user -> user.mean * user.mean).average().orElseThrow()),
        users.stream()
            .map(Prediction::mistake)
            .max(Comparator.comparingDouble(Prediction::cost))
            .orElseThrow());
  }

  private static double cost(Mistake mistake) {
    return mistake.probability() * Math.pow(mistake.twin().apartRad(), 2);
  }

  private static Prediction of(Link link, Region region, Shifters shifters) {
    IntervalErrors errors =
        new IntervalErrors(link, region, shifters, IntervalErrors.Mistakes.PLAIN);
    Map<Direction, Double> shares = region.quadrature(peaks(errors, region));
    // A hole is too narrow and too shallow to move the mean.
    List<Direction> directions =
        Stream.concat(shares.keySet().stream(), errors.holes().stream()).distinct().toList();
    Expected worst = errors.at(directions.subList(0, 1)).get(0);
    Expected weakest = worst;
    Expected confused = worst;
    double mean = 0;
    for (int first = 0; first < directions.size(); first += BATCH) {
      Checks.notInterrupted();
      for (Expected here :
          errors.at(directions.subList(first, Math.min(directions.size(), first + BATCH)))) {
        mean += shares.getOrDefault(here.direction(), 0.0) * here.squared();
        worst = here.squared() > worst.squared() ? here : worst;
        weakest = here.local() > weakest.local() ? here : weakest;
        confused = added(here) > added(confused) ? here : confused;
      }
    }
    weakest = polished(errors, region, weakest, Expected::local);
    worst =
        polished(
            errors,
            region,
            weakest.squared() > worst.squared() ? weakest : worst,
            Expected::squared);
    double excess = Math.max(0, added(confused)) / confused.variance();
    List<Twin> rivals =
        confused.twins().isEmpty()
            ? List.of(region.pairNear(weakest.direction(), DISTANT * Math.sqrt(weakest.local())))
            : confused.twins();
    return new Prediction(
        Math.sqrt(worst.squared()),
        worst.direction(),
        Math.sqrt(weakest.local()),
        Math.sqrt(mean),
        rivals.stream()
            .map(twin -> new Mistake(twin, errors.probability(twin), excess))
            .max(Comparator.comparingDouble(Prediction::cost))
            .orElseThrow());
  }

  /** What the mistakes add; below 0 only without any twin. */
  private static double added(Expected error) {
    return error.twins().isEmpty() ? -1 : error.mistaken();
  }

  /**
   * Where a twin is deepest between the grid's directions, the error has a peak as narrow as the
   * local one.
   */
  private static Map<Direction, Double> peaks(IntervalErrors errors, Region region) {
    record Peak(Direction direction, double width, double height) {}
    PriorityQueue<Peak> highest = new PriorityQueue<>(Comparator.comparingDouble(Peak::height));
    for (int k = 0; k < region.size(); k++) {
      Checks.notInterrupted();
      Expected around = errors.around(k, 0);
      for (Twin twin : around.twins()) {
        if (twin.deepest()) {
          double height = errors.around(k, around.hole(), List.of(twin)).mistaken();
          // Nothing is gained by resolving a peak that is lost in the local error, but its top
          // names the likest twin.
          highest.add(
              new Peak(
                  twin.truth(),
                  height > 0.01 * around.local() ? Math.sqrt(around.local()) : Math.PI,
                  height));
          if (highest.size() > MOST_PEAKS) {
            highest.remove();
          }
        }
      }
    }
    return highest.stream()
        .collect(Collectors.toMap(Peak::direction, Peak::width, Math::min, LinkedHashMap::new));
  }

  private static Expected polished(
      IntervalErrors errors, Region region, Expected start, ToDoubleFunction<Expected> size) {
    Function<Direction, Expected> at = direction -> errors.at(List.of(direction)).get(0);
    Expected found =
        at.apply(
            region.peakNear(
                start.direction(), direction -> size.applyAsDouble(at.apply(direction))));
    return size.applyAsDouble(found) > size.applyAsDouble(start) ? found : start;
  }
}
