package org.hybridprecoder.core.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.Spherical;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.near.Goal;
import org.hybridprecoder.core.near.Place;
import org.hybridprecoder.core.near.Range;
import org.hybridprecoder.estimation.internal.band.Tones;
import org.hybridprecoder.estimation.internal.error.Detector;
import org.hybridprecoder.estimation.internal.error.Fisher;
import org.hybridprecoder.estimation.internal.error.FisherNulls;
import org.hybridprecoder.estimation.internal.error.Propagation;
import org.hybridprecoder.estimation.internal.error.Receiver;
import org.hybridprecoder.estimation.internal.estimable.Estimability;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Region;

/** One precoder's Cramér-Rao bounds under a signal model. Not thread-safe. */
final class Bounds {
  private final Propagation propagation;
  private final AntennaArray array;

  /** Fᵀ, in units of the noise. */
  private final Dense transposed;

  private final Detector detector;
  private final double rounding;

  Bounds(SignalModel model, ComplexMatrix precoder) {
    propagation = model.propagation;
    array = model.array();
    transposed = model.transposed(precoder).scale(Math.sqrt(model.snr()));
    detector = Detector.of(model.receiver(), Response.readout(array));
    rounding = 1e-10 * Estimability.blindLevel(array) * transposed.energy();
  }

  /** For the first user, of whose direction so many angles are unknown. */
  List<DirectionBound> atItsRange(List<Direction> directions, int angles) {
    Propagation first = propagation.ofUser(0);
    if (first.findsRange()) {
      Range range = first.ranges().get(0);
      return directions.stream()
          .map(
              direction ->
                  at(new Place(direction, 2 / (1 / range.fromM() + 1 / range.toM())), angles)
                      .angles())
          .toList();
    }
    Samples samples = new Samples(first, first.nearestArray(), directions);
    List<DirectionBound> bounds = new ArrayList<>();
    for (Direction to : directions) {
      Function<AntennaArray, Dense> sample =
          own ->
              angles == 1
                  ? Response.sample(own, to.azimuthRad())
                  : Response.sample(own, to.azimuthRad(), to.elevationRad());
      bounds.add(samples.bound(new Place(to, Double.POSITIVE_INFINITY), angles, sample).angles());
    }
    return bounds;
  }

  /** With the range unknown too. */
  PositionBound at(Place place, int angles) {
    Checks.range("azimuth", place.direction().azimuthRad(), -Double.MAX_VALUE, Double.MAX_VALUE);
    Propagation there =
        new Propagation(
            array,
            propagation.channel(),
            propagation.band(),
            List.of(Range.of(place.rangeM())),
            Goal.ANGLE);
    return new Samples(there, array, List.of(place.direction()))
        .bound(
            place,
            angles,
            own -> Spherical.sample(own, place.direction(), angles, 1 / place.rangeM()));
  }

  /** An array at each tone that some directions need. */
  private final class Samples {
    private final Tones tones;
    private final List<AntennaArray> detuned;
    private final Receiver receiver;

    Samples(Propagation own, AntennaArray atCarrier, List<Direction> directions) {
      tones = own.tones(() -> directions, Propagation.EXACT);
      detuned =
          tones.count() == 1
              ? List.of(atCarrier)
              : IntStream.range(0, tones.count())
                  .mapToObj(tone -> Response.detuned(atCarrier, tones.ratio(tone)))
                  .toList();
      receiver = detector.receiver(transposed.rows, tones);
    }

    PositionBound bound(Place place, int angles, Function<AntennaArray, Dense> sample) {
      Dense stacked =
          tones.stack(
              q -> transposed.times(sample.apply(detuned.get(q))).scale(tones.amplitude(q)));
      double level = angles == 2 ? Math.cos(place.direction().elevationRad()) : 1;
      return of(place, angles, receiver.fisher(stacked), axis -> axis == 0 ? level : 1);
    }
  }

  /** {@code scale} is the Fisher matrix's unit for each unit of a coordinate. */
  private PositionBound of(Place place, int angles, Fisher fisher, IntToDoubleFunction scale) {
    IntToDoubleFunction along =
        axis ->
            fisher.isRegular()
                ? Math.sqrt(fisher.inverse(axis, axis) / 2) / scale.applyAsDouble(axis)
                : Double.POSITIVE_INFINITY;
    double level = Math.cos(place.direction().elevationRad());
    double azimuth = along.applyAsDouble(0);
    double elevation = angles == 2 ? along.applyAsDouble(1) : 0;
    double arc = Math.hypot(level * azimuth, elevation);
    double whole = angles == 2 ? arc : azimuth;
    if (!(2 * whole * whole * rounding < 1)) {
      double none = Double.POSITIVE_INFINITY;
      return new PositionBound(
          place.rangeM(),
          new DirectionBound(place.direction(), none, none, angles == 2 ? none : 0),
          none,
          none);
    }
    double range =
        fisher.dimension() > angles
            ? place.rangeM() * place.rangeM() * along.applyAsDouble(angles)
            : 0;
    return new PositionBound(
        place.rangeM(),
        new DirectionBound(place.direction(), whole, azimuth, elevation),
        range,
        Math.hypot(range, place.rangeM() * arc));
  }

  /** Over the continuous regions. */
  PositionBound worst(List<? extends UserRegion> users, Goal goal) {
    Checks.count("sectors", users.size(), 1, Checks.MAX_USERS);
    return propagation.aimedAt(goal).regions(users, Propagation.EXACT).stream()
        .flatMap(this::candidates)
        .max(
            Comparator.comparingDouble(
                bound -> goal == Goal.POSITION ? bound.pebM() : bound.angles().aebRad()))
        .orElseThrow();
  }

  private Stream<PositionBound> candidates(Region region) {
    ParameterSpace space = region.space();
    Receiver user = detector.receiver(transposed.rows, region.tones());
    ToDoubleFunction<Point> information =
        point -> {
          double own = user.fisher(region.received(transposed, point)).information();
          return own > rounding ? own : 0;
        };
    List<Point> nulls =
        detector.mixesPilots()
            ? List.of()
            : FisherNulls.in(
                region, region.through(transposed.transpose(), detector.observable()), user);
    return Stream.concat(
            Stream.of(region.least(information, Integer.MAX_VALUE).point()),
            nulls.stream()
                .map(start -> region.peakNear(start, near -> -information.applyAsDouble(near))))
        .map(
            point ->
                of(
                    space.place(point),
                    space.angles(),
                    user.fisher(region.received(transposed, point)),
                    axis -> space.scale(point, axis)));
  }
}
