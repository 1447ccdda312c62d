package org.hybridprecoder.estimation.internal.error;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.channel.Band;
import org.hybridprecoder.core.channel.Channel;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.Spherical;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.check.Friends;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.internal.scatter.Cluster;
import org.hybridprecoder.core.internal.scatter.Profile;
import org.hybridprecoder.core.near.Goal;
import org.hybridprecoder.core.near.Range;
import org.hybridprecoder.estimation.internal.band.EarlyPaths;
import org.hybridprecoder.estimation.internal.band.Tones;
import org.hybridprecoder.estimation.internal.scatter.Scatter;
import org.hybridprecoder.estimation.internal.space.Lattice;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.ShifterErrors;

/**
 * How pilots get from an array to its users.
 *
 * @param band empty for narrowband pilots
 * @param ranges one for all users, or one for each; none in the far field
 * @param goal what an error is where those are unknown
 */
public record Propagation(
    AntennaArray array, Channel channel, Optional<Band> band, List<Range> ranges, Goal goal) {
  /**
   * How closely the tones must sum the band: for a prediction or a search, for an estimate, and for
   * a bound.
   */
  public static final double ROUGH = 1e-2;

  public static final double CLOSE = 1e-4;
  public static final double EXACT = 1e-8;

  /** The squint is looked at in so many directions along each axis of a region. */
  private static final int PROBES = 9;

  /** A change of frequency that turns no element of any array by half a turn. */
  private static final double NUDGE = 1e-7;

  private static final Profile.Access<Channel> CHANNELS = Friends.of(Channel.class);

  /** Refuses a band and ranges that the array cannot serve. */
  public Propagation {
    ranges = List.copyOf(ranges);
    ranges.forEach(range -> Spherical.requireOutside(array, range.fromM()));
    if (ranges.stream().map(Range::isKnown).distinct().count() > 1) {
      throw BadInputException.of(
          "range-m", ranges, "a known range for every user, or LOW..HIGH for every user");
    }
    if (goal == Goal.POSITION && !hasPositions(ranges)) {
      throw BadInputException.of(
          "goal", "position", "angle, unless range-m is LOW..HIGH with a finite HIGH");
    }
    band.ifPresent(own -> requireCarrier(array, own));
  }

  private static void requireCarrier(AntennaArray array, Band band) {
    Response.detuned(array, 1);
    double carrierMhz =
        1e3
            * array
                .frequencyGhz()
                .orElseThrow(
                    () -> new BadInputException("bandwidth-mhz needs frequency-ghz, the carrier"));
    if (band.bandwidthMhz() > carrierMhz) {
      throw BadInputException.of(
          "bandwidth-mhz",
          Numbers.plain(band.bandwidthMhz()),
          "at most the carrier's " + Numbers.plain(carrierMhz) + " MHz");
    }
  }

  /** Whether users at some ranges have positions to estimate. */
  public static boolean hasPositions(List<Range> ranges) {
    return !ranges.isEmpty()
        && ranges.stream().allMatch(range -> !range.isKnown() && Double.isFinite(range.toM()));
  }

  /** This propagation through another channel. */
  public Propagation through(Channel other) {
    return new Propagation(array, other, band, ranges, goal);
  }

  /** This propagation with another error as the goal. */
  public Propagation aimedAt(Goal other) {
    return new Propagation(array, channel, band, ranges, other);
  }

  /** This propagation for one of the users, with that user's range alone. */
  public Propagation ofUser(int user) {
    return ranges.size() <= 1
        ? this
        : new Propagation(
            array,
            channel,
            band,
            List.of(ranges.get(Checks.count("user", user, 0, ranges.size() - 1))),
            goal);
  }

  /** Whether the range is a coordinate. */
  public boolean findsRange() {
    return !ranges.isEmpty() && !ranges.get(0).isKnown();
  }

  /** The array as all users see it, if their angles are all that is unknown. */
  public Optional<AntennaArray> commonArray() {
    return findsRange() || Set.copyOf(ranges).size() > 1
        ? Optional.empty()
        : Optional.of(nearestArray());
  }

  /** The array as the nearest user sees it. */
  public AntennaArray nearestArray() {
    return ranges.stream()
        .map(Range::fromM)
        .min(Double::compare)
        .map(least -> Spherical.focused(array, least))
        .orElse(array);
  }

  /** What is unknown of each user. */
  public List<ParameterSpace> spaces(List<? extends UserRegion> users) {
    if (ranges.size() > 1 && ranges.size() != users.size()) {
      throw BadInputException.of(
          "range-m",
          ranges,
          "one for all users, or one for each of the " + users.size() + " sectors");
    }
    return IntStream.range(0, users.size())
        .mapToObj(
            user ->
                ranges.isEmpty()
                    ? ParameterSpace.of(array, users.get(user))
                    : ParameterSpace.of(
                        array, users.get(user), ranges.get(user % ranges.size()), goal))
        .toList();
  }

  /**
   * Whether the ratios of a precoder's powers change with the user's place. A calibrated device's
   * are what they are.
   */
  public boolean powersTell(List<? extends UserRegion> users, ComplexMatrix precoder) {
    Dense transposed = Dense.of(precoder).transpose().scale(1 / precoder.norm());
    return Response.readout(array).isPresent()
        || spaces(users).stream().anyMatch(space -> powersTell(space, transposed));
  }

  private static boolean powersTell(ParameterSpace space, Dense transposed) {
    Function<Point, Dense> pilots = point -> transposed.times(space.sample(point).view(0, 1));
    Dense middle = pilots.apply(space.middle());
    return new Region(space)
        .grid().points().stream()
            .map(point -> Dense.join(List.of(pilots.apply(point), middle)))
            .anyMatch(pair -> Detector.POWER.observable().unlikeness(pair) > 1e-12);
  }

  /** The statistics of the channel's echoes. */
  public Profile profile() {
    return CHANNELS.profile(channel);
  }

  /** What its echoes do to the search for the direct path in a band. */
  public EarlyPaths earlyPaths(Band tried) {
    // Only the clusters' delays count, so their rays may be coarse.
    return EarlyPaths.of(profile().clusters(1, channel.delaySpreadNs()), tried);
  }

  /** Whether its echoes would wrap around in a band, and hide the direct path. */
  public boolean isCrowded(Band tried) {
    return earlyPaths(tried).isCrowded();
  }

  /** The bandwidth over the carrier; 0 for narrowband pilots. */
  public double relativeBandwidth() {
    return band.map(own -> own.bandwidthMhz() / (1e3 * array.frequencyGhz().orElseThrow()))
        .orElse(0.0);
  }

  /**
   * 1 if a later path has a phase that rises with the frequency, as in the paper's convention, and
   * −1 if it falls, as it physically does.
   */
  public int delaySign() {
    return array.convention().equals(Optional.of(Convention.PHYSICAL)) ? -1 : 1;
  }

  /**
   * The largest difference of two elements' phases in some directions, which the squint grows with.
   */
  public double phaseRad(List<Direction> directions) {
    AntennaArray nearest = nearestArray();
    AntennaArray nudged = Response.detuned(nearest, 1 + NUDGE);
    double largest = 0;
    for (Direction direction : directions) {
      Dense here = Response.towards(nearest, direction);
      Dense there = Response.towards(nudged, direction);
      double[] powers = here.rowEnergies();
      // The phase of an element near its null turns fast, and matters little.
      double faint = StatUtils.mean(powers) / 100;
      DoubleSummaryStatistics rates =
          IntStream.range(0, here.rows)
              .filter(n -> powers[n] >= faint)
              .mapToDouble(
                  n ->
                      Math.atan2(
                              here.re[0][n] * there.im[0][n] - here.im[0][n] * there.re[0][n],
                              here.re[0][n] * there.re[0][n] + here.im[0][n] * there.im[0][n])
                          / NUDGE)
              .summaryStatistics();
      largest = Math.max(largest, rates.getMax() - rates.getMin());
    }
    return largest;
  }

  /** Some directions from edge to edge of each space. */
  public static List<Direction> probes(List<ParameterSpace> spaces) {
    return spaces.stream()
        .flatMap(space -> Lattice.of(space, axis -> PROBES).points().stream().map(space::direction))
        .toList();
  }

  /** What stands for the band in some directions. */
  public Tones tones(Supplier<List<Direction>> directions, double tolerance) {
    return band.map(
            own ->
                Tones.of(
                    own.subcarriers(), relativeBandwidth(), phaseRad(directions.get()), tolerance))
        .orElse(Tones.CARRIER);
  }

  /** Each user's region, with tones that all share. */
  public List<Region> regions(List<? extends UserRegion> users, double tolerance) {
    List<ParameterSpace> spaces = spaces(users);
    Tones tones = tones(() -> probes(spaces), tolerance);
    return spaces.stream().map(space -> new Region(space, tones)).toList();
  }

  /**
   * The echoes of each region that the band does not separate from the direct path; empty without
   * any.
   */
  public List<Scatter> scatters(List<Region> regions) {
    if (Double.isInfinite(channel.kFactorDb())) {
      return List.of();
    }
    if (Response.readout(array).isPresent()) {
      throw new BadInputException(
          "channel does not combine with a calibrated device, whose sweep includes the echoes of its room");
    }
    ToDoubleFunction<Cluster> share =
        cluster ->
            band.map(own -> cluster.unseparated(own.resolutionNs(), own.subcarriers())).orElse(1.0);
    return regions.stream()
        .map(region -> new Scatter(array, region, profile(), channel.delaySpreadNs(), share))
        .toList();
  }

  /** What users in some regions measure. */
  public MeasurementModel measurement(
      List<Region> regions, ReceiverType receiver, double snr, ShifterErrors errors) {
    return new MeasurementModel(regions, receiver, snr, errors).among(scatters(regions));
  }
}
