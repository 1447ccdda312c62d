package org.hybridprecoder.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.channel.Band;
import org.hybridprecoder.core.channel.Ray;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.Spherical;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.near.Goal;
import org.hybridprecoder.core.near.Place;
import org.hybridprecoder.estimation.internal.simulate.Echoes;
import org.hybridprecoder.estimation.internal.simulate.Sounding;
import org.hybridprecoder.estimation.internal.simulate.Spectrum;
import org.hybridprecoder.estimation.internal.space.Lattice;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.estimation.internal.space.Shifters;

/** Simulates the users of a channel that lists them, each with its own rays. */
final class ListedUsers {
  private final SignalModel model;
  private final Transmitter transmitter;
  private final List<? extends UserRegion> regions;
  private final List<ParameterSpace> spaces;
  private final Shifters shifters;
  private final Spectrum spectrum;
  private final List<AntennaArray> atTones;

  /** An estimate, and whether it is doubted. */
  private record Judged(Estimate estimate, boolean doubtful) {
    AngleErrors.Row against(Direction truth, boolean bothAngles) {
      return (bothAngles
              ? AngleErrors.Row.of(estimate, truth)
              : AngleErrors.Row.of(estimate, truth.azimuthDeg()))
          .doubted(doubtful);
    }
  }

  /** For each region, made when first needed. */
  private final Map<Integer, Function<Dense, Optional<Judged>>> estimators =
      new ConcurrentHashMap<>();

  ListedUsers(SignalModel model, Transmitter transmitter, List<? extends UserRegion> regions) {
    model.requireServes(transmitter, regions);
    this.model = model;
    this.transmitter = transmitter;
    this.regions = regions;
    spaces = model.propagation.aimedAt(Goal.ANGLE).spaces(regions);
    shifters = transmitter.shifters();
    spectrum =
        new Spectrum(
            model.propagation,
            () ->
                model.channel().users().stream()
                    .flatMap(List::stream)
                    .map(this::departure)
                    .toList());
    atTones = spectrum.atTones(model.array(), ratio -> Response.detuned(model.array(), ratio));
  }

  private Direction departure(Ray ray) {
    return new Direction(
        ray.departure().azimuthRad() - Math.toRadians(model.channel().facingDeg()),
        ray.departure().elevationRad());
  }

  /** So many rows for each user who is in a region. */
  List<AngleErrors.Row> simulate(int trials, long seed) {
    List<List<Ray>> users = model.channel().users();
    return IntStream.range(0, users.size())
        .parallel()
        .mapToObj(user -> rows(users.get(user), trials, Seeds.stream(seed, user)))
        .flatMap(List::stream)
        .toList();
  }

  private List<AngleErrors.Row> rows(List<Ray> rays, int trials, RandomGenerator random) {
    for (int region = 0; region < regions.size(); region++) {
      Optional<Direction> truth =
          inside(spaces.get(region), departure(rays.get(0)), rangeM(region, rays.get(0)));
      if (truth.isPresent()) {
        Function<Dense, Optional<Judged>> estimator =
            estimators.computeIfAbsent(region, this::estimator);
        Sounding sounding =
            new Sounding(
                spectrum,
                shifters,
                transmitter.errors().plus(Response.misfit(model.array())),
                model.snr(),
                response(rays, rangeM(region, rays.get(0))),
                Echoes.NONE);
        boolean both = spaces.get(region).angles() == 2;
        List<AngleErrors.Row> rows = new ArrayList<>();
        for (int trial = 0; trial < trials; trial++) {
          Checks.notInterrupted();
          estimator
              .apply(model.reported(sounding.draw(random), random))
              .ifPresent(judged -> rows.add(judged.against(truth.get(), both)));
        }
        return rows;
      }
    }
    return List.of();
  }

  /** An unknown range is the length of the direct path. */
  private double rangeM(int region, Ray direct) {
    return model.ofUser(region).ranges().stream()
        .map(
            range ->
                range.isKnown()
                    ? range.fromM()
                    : Math.max(Double.MIN_NORMAL, Spherical.metres(direct.delayNs())))
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * What a direct path's estimate should be, if that lies in a region. A line of elements sees only
   * the cone about it.
   */
  private Optional<Direction> inside(ParameterSpace space, Direction direct, double rangeM) {
    double middle = space.middle().first();
    Direction truth =
        new Direction(
            middle
                + Math.IEEEremainder(
                    Response.onItsCone(model.array(), direct).orElse(direct.azimuthRad()) - middle,
                    2 * Math.PI),
            direct.elevationRad());
    return Optional.of(truth)
        .filter(
            any -> Lattice.of(space, axis -> 2).contains(space.point(new Place(truth, rangeM))));
  }

  /** Of all rays, over the direct one's gain. Echoes are plane waves. */
  private Dense response(List<Ray> rays, double rangeM) {
    Ray direct = rays.get(0);
    Dense sum = new Dense(model.band().map(Band::subcarriers).orElse(1), model.array().size());
    for (int k = 0; k < rays.size(); k++) {
      Ray ray = rays.get(k);
      boolean curved = k == 0 && Double.isFinite(rangeM);
      spectrum.addPath(
          sum,
          spectrum.of(
              atTones.stream()
                  .map(
                      array ->
                          Response.towards(
                              curved ? Spherical.focused(array, rangeM) : array, departure(ray)))
                  .toList()),
          ComplexUtils.polar2Complex(
              Math.pow(10, (ray.powerDb() - direct.powerDb()) / 20),
              -model.propagation.delaySign() * Math.toRadians(ray.phaseDeg() - direct.phaseDeg())),
          ray.delayNs() - direct.delayNs());
    }
    return sum;
  }

  private Function<Dense, Optional<Judged>> estimator(int region) {
    List<UserRegion> own = List.of(regions.get(region));
    if (model.band().isPresent()) {
      WidebandEstimator wide = new WidebandEstimator(model.ofUser(region), transmitter, own);
      return pilots ->
          wide.fromPilots(pilots.re, pilots.im)
              .map(arrival -> new Judged(arrival.estimate(), arrival.doubtful()));
    }
    AngleEstimator narrow = new AngleEstimator(model.ofUser(region), transmitter, own);
    return pilots -> {
      Dense column = pilots.transpose();
      return narrow
          .fromPilots(column.re[0], column.im[0])
          .map(estimate -> new Judged(estimate, estimate.doubtful()));
    };
  }
}
