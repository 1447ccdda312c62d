package org.hybridprecoder.tracking;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Extremes;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.AngleErrors;
import org.hybridprecoder.core.model.Estimate;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.estimation.internal.space.Point;

/**
 * Follows one user through rounds of pilots. It says which beams of a list to send, takes their
 * readings, and gives the direction and the next beams. Equal readings give equal answers. Not
 * thread-safe.
 */
public final class Tracker {
  /** The chance in a round that the user is suddenly anywhere else. */
  private static final double LOG_JUMP = Math.log(1e-5);

  /** At these odds for such a jump, the former track is dropped. */
  private static final double LOG_SURE = Math.log(1e6);

  /** An estimate is doubtful if the user is more than a beamwidth away with this chance. */
  private static final double ASTRAY = 0.05;

  /** The error of the patterns' table, in beamwidths. */
  private static final double ROUNDING = 2e-4;

  /**
   * A jump is first tried on one in so many cells, and on all if it is within this of the track's
   * log-likelihood.
   */
  private static final int GLANCE = 16;

  private static final double NEAR = 1;

  /**
   * A path that has fallen to this share of its power has gone. What is left may well come through
   * a sidelobe.
   */
  private static final double FADED = 0.1;

  /**
   * The usual power follows by at most this factor in a round, so a lasting fall of 20 dB is
   * accepted after some rounds.
   */
  private static final double STEP = 1.5;

  /** A search for a lost user begins anew when its odds have fallen by this, in the logarithm. */
  private static final double EXHAUSTED = 4;

  /** It also does when the paths that it has not ruled out have this share of the usual power. */
  private static final double FAINT = 0.2;

  private final Setup setup;
  private final Cells cells;
  private final PatternTable.Reader reader;
  private final Chooser chooser;
  private final RandomGenerator random;
  private Belief track;

  /**
   * A user who has jumped since some round, while the readings speak for that. It is a CUSUM test.
   */
  private Optional<Belief> jumped = Optional.empty();

  private double logOdds;

  /** The gain's square in the last rounds; 0 until a path is heard. */
  private double usual;

  /** Whether the track's path has gone. */
  private boolean lost;

  private int[] beams;

  private Tracker(Setup setup) {
    this.setup = setup;
    cells = setup.cells();
    reader = setup.table().new Reader();
    chooser = new Chooser(setup.table(), cells, setup.rounds().steady());
    random = Seeds.stream(0, 0);
    track = new Belief(cells.everywhere(setup.first(), 1, random), true);
    beams = choose(track, true);
  }

  /**
   * Begins the settings for any list of beams: a design's pilots, or a calibrated device's.
   *
   * @param model its SNR is what to expect of a new user, and need be right only roughly
   * @param list a pilot for each beam
   * @param perRound the beams of a round
   */
  public static Builder builder(
      SignalModel model, Transmitter list, UserRegion region, int perRound) {
    return new Builder(model, list, region, perRound);
  }

  /**
   * A tracker with these settings for a new user. It shares this one's tables, and may run in
   * another thread.
   */
  public Tracker anew() {
    return new Tracker(setup);
  }

  /**
   * Simulates new users of a tracker with these settings. They begin anywhere in the region, at an
   * even speed up to the stated one, and turn back at its edges. Each draws the hardware's errors
   * once.
   *
   * @param rayleigh whether each user's gain is complex normal with the model's SNR as its mean,
   *     and not of that size. It holds for all rounds
   * @return the errors after each round
   * @throws BadInputException for a calibrated device, or a channel with echoes
   */
  public List<AngleErrors> simulate(int rounds, boolean rayleigh, int users, long seed) {
    return new SimulatedUsers(setup, rayleigh).follow(this, rounds, users, seed);
  }

  /** The beams to send next, counted from 0. One may come several times. */
  public List<Integer> beams() {
    return IntStream.of(beams).boxed().toList();
  }

  /** Takes the linear powers of those beams, in their order. NaN marks a missing one. */
  public Estimate update(double[] powers) {
    if (setup.table().detector.mixesPilots()) {
      throw BadInputException.of("receiver", "coherent", "power, to track from powers");
    }
    return update(
        DoubleStream.of(powers)
            .map(
                own ->
                    Double.isNaN(own)
                        ? own
                        : Math.sqrt(Checks.range("power", own, 0, Double.MAX_VALUE)))
            .toArray(),
        new double[powers.length]);
  }

  /**
   * Takes their complex pilots, of which a receiver of powers uses the sizes. Refused readings
   * change nothing.
   *
   * @return the direction of least squared error. Its doubts are {@code MISFIT} while no path is
   *     heard, and {@code TWIN} while the user may well be more than a beamwidth away
   */
  public Estimate update(double[] real, double[] imaginary) {
    if (real.length != beams.length || imaginary.length != beams.length) {
      throw BadInputException.of(
          "readings",
          real.length + " values",
          "one for each of the " + beams.length + " beams, with NaN for a missing one");
    }
    int[] heard =
        IntStream.range(0, beams.length)
            .filter(k -> !Double.isNaN(real[k]) && !Double.isNaN(imaginary[k]))
            .toArray();
    Dense readings = new Dense(heard.length, 1);
    for (int k = 0; k < heard.length; k++) {
      double size =
          Checks.range(
              "size of a reading", Math.hypot(real[heard[k]], imaginary[heard[k]]), 0, 1e50);
      if (setup.table().detector.mixesPilots()) {
        readings.set(k, 0, real[heard[k]], imaginary[heard[k]]);
      } else {
        readings.set(k, 0, setup.level().applyAsDouble(size), 0);
      }
    }
    // Readings of 0 say nothing without a scale, and no real receiver gives them.
    boolean any = readings.energy(0) > 1e-200;
    boolean wasLost = lost;
    if (any) {
      hear(IntStream.of(heard).map(k -> beams[k]).toArray(), readings);
    }
    Estimate estimate = estimate(either(), any);
    track = track.moved(cells, random);
    jumped = jumped.map(own -> own.moved(cells, random));
    // What the old beams hear of a user who has jumped is ambiguous, so a search begins as for a
    // new one.
    boolean searching =
        lost && (!wasLost || jumped.filter(own -> isHeard(own.best().gain())).isEmpty());
    if (lost && jumped.isEmpty()) {
      jumped = Optional.of(anywhere(track.best().gain(), 1));
    }
    // A rival is put to the test well before it is likely.
    beams =
        choose(jumped.map(own -> lost ? own : track.or(own, logOdds / 2)).orElse(track), searching);
    return estimate;
  }

  /** A user who has just jumped, in one of so many cells. */
  private Belief anywhere(Gain last, int stride) {
    logOdds = LOG_JUMP;
    return new Belief(cells.everywhere(last.forgotten(usual), stride, random), true);
  }

  private void hear(int[] sent, Dense readings) {
    Dense pilots = new Dense(sent.length, 1);
    Function<Hypothesis, Gain> hearing =
        own -> {
          reader.at(own.at()).some(sent, pilots);
          return own.gain().after(readings, pilots);
        };
    Belief former = track;
    track = track.after(hearing, Double.NEGATIVE_INFINITY, cells, random);
    // A belief that has dropped no direction needs no rival.
    if (jumped.isEmpty() && (!former.whole || lost)) {
      Gain last = former.best().gain();
      double glance =
          anywhere(last, GLANCE).after(hearing, Double.POSITIVE_INFINITY, cells, random).evidence;
      jumped = glance > track.evidence - NEAR ? Optional.of(anywhere(last, 1)) : jumped;
    }
    jumped =
        jumped.map(
            own ->
                own.after(hearing, track.evidence + LOG_JUMP - EXHAUSTED - logOdds, cells, random));
    jumped.ifPresent(own -> logOdds += own.evidence - track.evidence);
    if (jumped.isPresent() && logOdds > LOG_SURE) {
      track = jumped.get();
      usual = 0;
    }
    Gain gain = track.best().gain();
    lost = gain.power() < FADED * usual;
    jumped = jumped.filter(this::isOpen);
    if (gain.isHeard() && astray(track, track.best().at()) < ASTRAY) {
      usual = usual > 0 ? Extremes.clamp(gain.power(), usual / STEP, usual * STEP) : gain.power();
    }
  }

  /**
   * Whether a rival may still prove right. One that has come to the track's own place, or to no
   * path at all, says nothing new.
   */
  private boolean isOpen(Belief rival) {
    return logOdds > LOG_JUMP - (lost ? EXHAUSTED : 0)
        && astray(rival, track.best().at()) > ASTRAY
        && (rival.best().gain().isHeard() || rival.mean(own -> own.gain().power()) > FAINT * usual);
  }

  /** The chance that the user is more than a beamwidth from a point. */
  private double astray(Belief belief, Point from) {
    return belief.mean(own -> cells.beamwidthsSquared(own.at(), from) > 1 ? 1 : 0);
  }

  private boolean isHeard(Gain gain) {
    return gain.isHeard() && gain.power() > FADED * usual;
  }

  private Belief either() {
    return jumped.map(own -> track.or(own, logOdds)).orElse(track);
  }

  private int[] choose(Belief belief, boolean searching) {
    if (setup.rounds().beams() == setup.table().beams
        || (searching && setup.rounds().opening() == setup.rounds().beams())) {
      return IntStream.range(0, setup.rounds().beams()).toArray();
    }
    return chooser.choose(
        belief,
        setup.rounds().beams(),
        setup.rounds().distinct() || cells.space.readout().isPresent(),
        random);
  }

  private Estimate estimate(Belief belief, boolean anyReading) {
    Point mean = belief.mean(cells);
    double beamwidth = cells.space.coordinates().get(0).beamwidth();
    double variance =
        belief.mean(own -> cells.squared(own.at(), mean))
            + Math.pow(ROUNDING * beamwidth, 2)
            + setup.misfit().applyAsDouble(mean);
    Set<Estimate.Doubt> doubts = EnumSet.noneOf(Estimate.Doubt.class);
    if (astray(belief, mean) > ASTRAY) {
      doubts.add(Estimate.Doubt.TWIN);
    }
    if (!anyReading || belief.mean(own -> isHeard(own.gain()) ? 1 : 0) < 0.5) {
      doubts.add(Estimate.Doubt.MISFIT);
    }
    Gain gain = belief.best().gain();
    return new Estimate(
        0,
        cells.space.direction(mean),
        Math.sqrt(variance),
        10 * Math.log10(Math.pow(gain.mean().abs(), 2) + gain.variance()),
        doubts);
  }

  /** A tracker's settings. */
  public static final class Builder {
    private final SignalModel model;
    private final Transmitter list;
    private final UserRegion region;
    private final int perRound;
    private double speedDeg;
    private boolean steadyPhase;
    private OptionalDouble noiseDb = OptionalDouble.empty();
    private boolean distinct;
    private int opening;

    private Builder(SignalModel model, Transmitter list, UserRegion region, int perRound) {
      this.model = model;
      this.list = list;
      this.region = region;
      this.perRound = Checks.count("per-round", perRound, 1, list.precoder().columns());
    }

    /** The most that each of the user's angles moves in a round; 0 by default. */
    public Builder speedDeg(double value) {
      speedDeg = Checks.range("speed-deg", value, 0, 90);
      return this;
    }

    /** Whether the gain's phase holds from round to round, and not only within one. */
    public Builder steadyPhase(boolean value) {
      steadyPhase = value;
      return this;
    }

    /** The noise power, in dB over that of a reading of size 1. By default it is learnt. */
    public Builder noiseDb(double value) {
      noiseDb = OptionalDouble.of(Checks.range("noise-db", value, -600, 600));
      return this;
    }

    /**
     * Whether a round must have different beams, as a recording has one reading of each. A
     * calibrated device's always do.
     */
    public Builder distinct(boolean value) {
      distinct = value;
      return this;
    }

    /**
     * Says that the first so many beams are unambiguous together. Rounds of that size then search
     * with them.
     */
    public Builder opening(int beams) {
      opening = Checks.count("opening", beams, 0, list.precoder().columns());
      return this;
    }

    /**
     * A tracker for a new user.
     *
     * @throws BadInputException if the settings do not combine with the model
     */
    public Tracker build() {
      return new Tracker(
          Setup.of(
              model,
              list,
              region,
              new Setup.Rounds(
                  perRound, opening, distinct, Math.toRadians(speedDeg), steadyPhase, noiseDb)));
    }
  }
}
