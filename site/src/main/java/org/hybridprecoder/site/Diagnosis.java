package org.hybridprecoder.site;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.internal.number.Extremes;

/**
 * Says which stations keep disagreeing with some positions, and tries a turn and a mirror on each.
 */
final class Diagnosis {
  /** A cause explains a fault if undoing it divides the variance by this. */
  private static final double EXPLAINED = 3;

  /** Whole degrees of bearing are scanned on so many fixes, and the best is refined on all. */
  private static final int SCANNED = 24;

  private final List<Station> stations;
  private final List<List<Evidence>> fixes;
  private final List<Position> positions;
  private final Widths widths;

  /**
   * How a station's readings may be mirrored: by the sign of its azimuths, or by that of its
   * complex numbers.
   */
  private enum Mirror {
    NONE,
    AZIMUTH,
    BOTH;

    Direction of(Direction own) {
      return this == NONE
          ? own
          : new Direction(
              -own.azimuthRad(), this == BOTH ? -own.elevationRad() : own.elevationRad());
    }
  }

  private record Heard(Evidence evidence, Position user) {
    Widths.Sighting sighting(Pose pose, Mirror mirror) {
      return new Widths.Sighting(evidence, mirror.of(pose.towards(user)));
    }
  }

  /** A station as it may really be, and the factor on its variance that is then left. */
  private record Cause(Pose pose, Mirror mirror, double width) {}

  /** Of each fix's evidence and its position, with the widths that they show. */
  Diagnosis(
      List<Station> stations, List<List<Evidence>> fixes, List<Position> positions, Widths widths) {
    this.stations = stations;
    this.fixes = fixes;
    this.positions = positions;
    this.widths = widths;
  }

  /**
   * A check of each station that was heard often enough. {@code surveyed} says that the positions
   * are true.
   */
  List<StationCheck> checks(boolean surveyed) {
    return IntStream.range(0, stations.size())
        .parallel()
        .boxed()
        .flatMap(
            station ->
                Stream.of(Source.Kind.PILOTS, Source.Kind.AZIMUTH)
                    .map(kind -> new Source(station, kind))
                    .filter(widths::knows)
                    .limit(1))
        .map(source -> check(source, surveyed))
        .toList();
  }

  private StationCheck check(Source source, boolean surveyed) {
    Station station = stations.get(source.station());
    boolean angles = source.kind() == Source.Kind.AZIMUTH;
    OptionalDouble scale =
        angles
            ? OptionalDouble.of(
                Math.toDegrees(ReportedAngle.USUAL_RAD) * Math.sqrt(widths.of(source)))
            : OptionalDouble.empty();
    boolean faulty = widths.of(source) > Widths.APART * widths.ofPeers(source);
    if (!faulty && !surveyed) {
      return new StationCheck(station.name(), Optional.empty(), OptionalDouble.empty(), scale);
    }
    List<Heard> heard =
        IntStream.range(0, fixes.size())
            .boxed()
            .flatMap(
                k ->
                    Widths.sightings(stations, fixes.get(k), positions.get(k))
                        .filter(own -> own.evidence().source().equals(source))
                        .map(own -> new Heard(own.evidence(), positions.get(k))))
            .toList();
    Cause turned = fitted(source, heard, Mirror.NONE);
    if (!faulty) {
      return new StationCheck(
          station.name(), Optional.empty(), OptionalDouble.of(turned.pose().bearingDeg()), scale);
    }
    Cause mirrored =
        Stream.of(Mirror.AZIMUTH, Mirror.BOTH)
            .limit(angles ? 1 : 2)
            .map(mirror -> fitted(source, heard, mirror))
            .min(Comparator.comparingDouble(Cause::width))
            .orElseThrow();
    // A turn is the plainer cause, and for a user who stands still the two are one.
    Cause cause = EXPLAINED * mirrored.width() < turned.width() ? mirrored : turned;
    return EXPLAINED * cause.width() > widths.of(source)
        ? new StationCheck(
            station.name(),
            Optional.of(StationCheck.Fault.NO_DIRECT_PATH),
            OptionalDouble.empty(),
            scale)
        : new StationCheck(
            station.name(),
            Optional.of(
                cause.mirror() == Mirror.NONE
                    ? StationCheck.Fault.WRONG_BEARING
                    : StationCheck.Fault.MIRRORED),
            OptionalDouble.of(cause.pose().bearingDeg()),
            scale);
  }

  /**
   * The bearing of the largest likelihood. A flat array that is turned by half a turn looks
   * mirrored, so pilots are turned by at most a quarter.
   */
  private Cause fitted(Source source, List<Heard> heard, Mirror mirror) {
    Pose stated = stations.get(source.station()).pose();
    List<Heard> usual =
        heard.stream()
            .map(own -> new Heard(own.evidence().widened(widths.ofPeers(source)), own.user()))
            .toList();
    ToDoubleBiFunction<List<Heard>, Double> log =
        (some, turnDeg) -> {
          Pose pose = stated.turned(turnDeg);
          return some.stream()
              .mapToDouble(own -> own.evidence().log(own.sighting(pose, mirror).direction()))
              .sum();
        };
    int reach = source.kind() == Source.Kind.PILOTS ? 90 : 180;
    List<Heard> few = Locator.spread(usual, SCANNED);
    int start =
        Extremes.argMax(2 * reach + 1, k -> log.applyAsDouble(few, (double) k - reach)) - reach;
    double turn =
        new BrentOptimizer(1e-6, 1e-3)
            .optimize(
                MaxEval.unlimited(),
                GoalType.MAXIMIZE,
                new SearchInterval(start - 10, start + 10, start),
                new UnivariateObjectiveFunction(own -> log.applyAsDouble(usual, own)))
            .getPoint();
    Pose pose = stated.turned(turn);
    List<Widths.Sighting> sightings =
        heard.stream().map(own -> own.sighting(pose, mirror)).toList();
    return new Cause(pose, mirror, Widths.of(any -> sightings, 1).of(source));
  }
}
