package org.hybridprecoder.site;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Extremes;

/**
 * The factor on each source's variance, as a log shows it. A factor is right if the median of the
 * <i>surprise</i> −2ℓ at the users' positions is what its law expects. Medians are not moved by the
 * fixes in which a station is blocked. Immutable.
 */
final class Widths {
  /** Pilots are taken as their model says, and angles at their usual scale. */
  static final Widths NONE = new Widths(Map.of());

  /**
   * A source keeps disagreeing if its variance is this many times that of the others. Real anchors
   * of one room differ by up to 4.
   */
  static final double APART = 5;

  /**
   * Pilots are widened only from this much more surprise than usual. Less comes from weak snapshots
   * whose own peak is a sidelobe.
   */
  private static final double UNUSUAL = 4.5;

  /** A source needs so many fixes for a median. */
  static final int FEWEST = 10;

  /**
   * A station tells of its errors only where it is among so many of the nearest. Further away it
   * may be heard too weakly.
   */
  private static final int NEAREST = 4;

  /** The limits of a factor. An angle's scale then lies between 0.005° and many turns. */
  private static final double LEAST = 1e-6;

  private static final double MOST = 1e9;

  /** Rounds end when no factor changes by more than this, or after so many. */
  private static final double SETTLED = 1.04;

  private static final int MOST_ROUNDS = 30;

  private final Map<Source, Double> factors;

  /**
   * Some evidence before any widening, and the direction in which its user was, or may have been.
   */
  record Sighting(Evidence evidence, Direction direction) {}

  private Widths(Map<Source, Double> factors) {
    this.factors = factors;
  }

  /** Those of a fix's evidence that tell of their sources, for a user at a position. */
  static Stream<Sighting> sightings(List<Station> stations, List<Evidence> fix, Position user) {
    double furthest =
        stations.stream()
            .mapToDouble(own -> own.pose().at().apartM(user))
            .sorted()
            .limit(NEAREST)
            .max()
            .orElseThrow();
    Function<Evidence, Pose> pose = own -> stations.get(own.source().station()).pose();
    return fix.stream()
        .filter(
            own ->
                own.source().kind() != Source.Kind.PILOTS
                    || pose.apply(own).at().apartM(user) <= furthest)
        .map(own -> new Sighting(own, pose.apply(own).towards(user)));
  }

  /**
   * Finds them as a fixed point, by stochastic EM where the positions are not known.
   *
   * @param sightings gives those under some widths
   * @param each how many it gives of each source in each fix
   */
  static Widths of(Function<Widths, List<Sighting>> sightings, int each) {
    Widths widths = NONE;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Checks.notInterrupted();
      Widths before = widths;
      Map<Source, Double> factors = new HashMap<>();
      sightings.apply(before).stream()
          .collect(Collectors.groupingBy(own -> own.evidence().source()))
          .forEach(
              (source, own) -> {
                if (own.size() >= each * FEWEST) {
                  factors.put(source, before.next(source, own));
                }
              });
      widths = new Widths(factors);
      if (factors.keySet().stream()
          .allMatch(
              own ->
                  Math.abs(Math.log(factors.getOrDefault(own, 1.0) / before.of(own)))
                      < Math.log(SETTLED))) {
        break;
      }
    }
    return widths;
  }

  private double next(Source source, List<Sighting> sightings) {
    double[] surprises =
        sightings.parallelStream()
            .mapToDouble(own -> -2 * widened(own.evidence()).log(own.direction()))
            .toArray();
    double surprise = new Median().evaluate(surprises);
    double usual =
        new Median()
            .evaluate(
                sightings.stream().mapToDouble(own -> own.evidence().usualSurprise()).toArray());
    if (source.kind() != Source.Kind.PILOTS) {
      return Extremes.clamp(of(source) * surprise / usual, LEAST, MOST);
    }
    return of(source) == 1 && surprise < usual + UNUSUAL
        ? 1
        : Extremes.clamp(of(source) * surprise / usual, 1, MOST);
  }

  /** Whether a source was heard often enough. */
  boolean knows(Source source) {
    return factors.containsKey(source);
  }

  /** A source's own factor; that of its peers if it was seldom heard. */
  double of(Source source) {
    return knows(source) ? factors.getOrDefault(source, 1.0) : ofPeers(source);
  }

  /** The median over the other sources of its kind; 1 without any. */
  double ofPeers(Source source) {
    return median(other -> other.kind() == source.kind() && !other.equals(source));
  }

  private double median(Predicate<Source> among) {
    double[] logs =
        factors.entrySet().stream()
            .filter(own -> among.test(own.getKey()))
            .mapToDouble(own -> Math.log(own.getValue()))
            .toArray();
    return logs.length == 0 ? 1 : Math.exp(new Median().evaluate(logs));
  }

  /**
   * These widths for locating. Angles of about the same error share one, because a log of a few
   * places tells their differences poorly.
   */
  Widths pooled() {
    Map<Source, Double> pooled = new HashMap<>();
    factors.forEach(
        (source, own) -> {
          double common = median(other -> other.kind() == source.kind());
          pooled.put(
              source,
              source.kind() != Source.Kind.PILOTS && own < APART * common && common < APART * own
                  ? common
                  : own);
        });
    return new Widths(pooled);
  }

  Evidence widened(Evidence evidence) {
    double factor = of(evidence.source());
    return factor == 1 ? evidence : evidence.widened(factor);
  }
}
