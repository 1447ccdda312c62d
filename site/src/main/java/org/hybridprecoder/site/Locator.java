package org.hybridprecoder.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.model.Likelihood;

/**
 * Turns the readings of a site's stations into positions. It adds their log-likelihoods over the
 * area, so one station's sidelobe does no harm, and it discounts a station that the others
 * contradict. Immutable and thread-safe.
 */
public final class Locator {
  /** Errors are learnt from up to so many fixes, which gives a scale to about 6%. */
  private static final int SAMPLED = 400;

  /** The places that are drawn from the posterior of each such fix, and stand for it. */
  private static final int DRAWN = 4;

  /** A noise is learnt from up to so many snapshots, each of which has several residuals. */
  private static final int FOR_NOISE = 100;

  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private final Site site;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Tiles tiles;
  private final List<Optional<HeardPilots.Listener>> listeners;

  /** Each source's own, and as they are used. */
  private final Widths widths;

  private final Widths pooled;

  /**
   * Takes pilots as their models say, and angles as good to 5°, until {@link #withErrorsOf} learns
   * better.
   *
   * @throws BadInputException if a station still has to be designed
   */
  public Locator(Site site) {
    this(
        site,
        new Tiles(site),
        site.stations().stream().map(station -> listener(site, station)).toList(),
        Widths.NONE);
  }

  private Locator(
      Site site, Tiles tiles, List<Optional<HeardPilots.Listener>> listeners, Widths widths) {
    this.site = site;
    this.tiles = tiles;
    this.listeners = listeners;
    this.widths = widths;
    pooled = widths.pooled();
    site.stations().forEach(station -> numbers.put(station.name(), numbers.size()));
  }

  private static Optional<HeardPilots.Listener> listener(Site site, Station station) {
    if (station.model().isPresent() && station.sent.isEmpty()) {
      throw new BadInputException(
          "station "
              + station.name()
              + " has no beams yet; design the site, and locate with the result");
    }
    return station
        .model()
        .map(any -> station.naming(() -> HeardPilots.Listener.of(new Link(site, station))));
  }

  /**
   * A locator for the fixes of one log, which learns from some of them: the size of the errors of
   * reported angles, the noise of pilots, and how far to discount a station that keeps disagreeing.
   * It needs no true positions, but fixes with more angles than coordinates. A few hundred are
   * enough.
   */
  public Locator withErrorsOf(List<Readings> log) {
    List<Readings> some = spread(log, SAMPLED);

    List<Optional<HeardPilots.Listener>> own =
        listeners.stream()
            .map(
                listener ->
                    listener.map(
                        plain ->
                            plain.withNoiseOf(
                                spread(
                                    log.stream()
                                        .flatMap(fix -> fix.pilots.stream())
                                        .filter(
                                            row ->
                                                row.station().equals(plain.link().station.name()))
                                        .toList(),
                                    FOR_NOISE))))
            .toList();
    List<List<Evidence>> fixes = new Locator(site, tiles, own, Widths.NONE).checkable(some);
    return new Locator(site, tiles, own, Widths.of(tried -> drawn(fixes, tried.pooled()), DRAWN));
  }

  /** The evidence of the fixes in which the stations can contradict each other. */
  private List<List<Evidence>> checkable(List<Readings> log) {
    return log.parallelStream()
        .map(this::evidence)
        .filter(fix -> fix.stream().mapToInt(Evidence::angles).sum() > site.area().dimension())
        .toList();
  }

  private List<Widths.Sighting> drawn(List<List<Evidence>> fixes, Widths tried) {
    return IntStream.range(0, fixes.size())
        .parallel()
        .boxed()
        .flatMap(
            k ->
                posterior(fixes.get(k), tried).draw(DRAWN, k * GOLDEN % 1).stream()
                    .flatMap(user -> Widths.sightings(site.stations(), fixes.get(k), user)))
        .toList();
  }

  private Posterior posterior(List<Evidence> fix, Widths tried) {
    return new Posterior(tiles, fix.stream().map(tried::widened).toList());
  }

  /**
   * The position; empty if no station has enough readings.
   *
   * @throws BadInputException if a reading is of no station of the site, or does not suit its
   *     station
   */
  public Optional<Fix> locate(Readings readings) {
    return Optional.of(evidence(readings))
        .filter(fix -> !fix.isEmpty())
        .map(fix -> posterior(fix, pooled).fix(site.stations()));
  }

  /**
   * Checks the stations against each other, on the log that {@link #withErrorsOf} was given. A
   * station that was heard too seldom, or that no others could contradict, has no check.
   */
  public List<StationCheck> check(List<Readings> log) {
    List<List<Evidence>> fixes = checkable(spread(log, SAMPLED));
    List<Position> found =
        fixes.parallelStream()
            .map(fix -> posterior(fix, pooled).fix(site.stations()).position())
            .toList();
    return new Diagnosis(site.stations(), fixes, found, widths).checks(false);
  }

  /** Checks the stations against the true position of each fix, which gives their bearings too. */
  public List<StationCheck> check(List<Readings> log, List<Position> truths) {
    Checks.count("true positions", truths.size(), log.size(), log.size());
    List<List<Evidence>> fixes = spread(log, SAMPLED).parallelStream().map(this::evidence).toList();
    List<Position> some = spread(truths, SAMPLED);
    List<Widths.Sighting> sightings =
        IntStream.range(0, some.size())
            .boxed()
            .flatMap(k -> Widths.sightings(site.stations(), fixes.get(k), some.get(k)))
            .toList();
    return new Diagnosis(site.stations(), fixes, some, Widths.of(any -> sightings, 1)).checks(true);
  }

  /** Up to so many of a list, from all over it. */
  static <T> List<T> spread(List<T> all, int most) {
    int count = Math.min(most, all.size());
    return IntStream.range(0, count)
        .mapToObj(k -> all.get((int) ((long) k * all.size() / count)))
        .toList();
  }

  private int number(String name) {
    return Optional.ofNullable(numbers.get(name))
        .orElseThrow(
            () ->
                BadInputException.of(
                    "station",
                    name,
                    "one of "
                        + site.stations().stream()
                            .map(Station::name)
                            .collect(Collectors.joining(", "))));
  }

  private List<Evidence> evidence(Readings readings) {
    Map<Integer, List<Likelihood>> snapshots = new TreeMap<>();
    for (Readings.Pilots pilots : readings.pilots) {
      int station = number(pilots.station());
      listeners
          .get(station)
          .orElseThrow(
              () ->
                  new BadInputException(
                      "station "
                          + pilots.station()
                          + " has readings of beams, but no design or calibration"))
          .likelihood(pilots)
          .ifPresent(own -> snapshots.computeIfAbsent(station, any -> new ArrayList<>()).add(own));
    }
    Map<Source, DoubleStream.Builder> angles = new LinkedHashMap<>();
    for (Readings.Angle angle : readings.angles) {
      int station = number(angle.station());
      int sign =
          angle.kind() == Source.Kind.AZIMUTH && site.stations().get(station).isClockwise()
              ? -1
              : 1;
      angles
          .computeIfAbsent(new Source(station, angle.kind()), any -> DoubleStream.builder())
          .add(sign * Math.toRadians(angle.degrees()));
    }
    List<Evidence> all = new ArrayList<>();
    snapshots.forEach(
        (station, own) ->
            all.add(
                new HeardPilots(
                    new Source(station, Source.Kind.PILOTS),
                    listeners.get(station).orElseThrow(),
                    own)));
    angles.forEach((source, own) -> all.add(ReportedAngle.of(source, own.build().toArray())));
    return all;
  }
}
