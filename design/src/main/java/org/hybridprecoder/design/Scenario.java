package org.hybridprecoder.design;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.channel.Band;
import org.hybridprecoder.core.channel.Channel;
import org.hybridprecoder.core.channel.Ray;
import org.hybridprecoder.core.internal.Plausibility;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.lmi.SdpBackends;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.near.Goal;
import org.hybridprecoder.core.near.Range;
import org.hybridprecoder.decomposition.AnalogNetwork;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposers;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.ShifterDirection;
import org.hybridprecoder.decomposition.ShifterStates;
import org.hybridprecoder.decomposition.Wiring;
import org.hybridprecoder.decomposition.internal.Circuits;
import org.hybridprecoder.decomposition.internal.hardware.Circuit;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.design.internal.objective.Warnings;

/**
 * What to design: the array, the users, the hardware and the method. Immutable, and valid once
 * built.
 */
public final class Scenario {
  private static final String PAPERS_DECOMPOSER = "admm";
  private static final PhaseResolution DEFAULT_RESOLUTION = PhaseResolution.ofBits(2);

  private final Builder values;
  private final AntennaArray array;
  private final SignalModel model;
  private final boolean papersNetwork;

  private Scenario(Builder values) {
    this.values = values;
    Checks.users(values.regions);
    if (values.regions.get(0).dimension() > 1
        && (values.method == Method.PAPER || values.method == Method.COVARIANCE)) {
      throw BadInputException.of(
          "method",
          Checks.label(values.method),
          "robust or steered with a range of elevation-deg; the methods paper and covariance are defined for one angle");
    }
    int leastPilots = 2 * values.regions.size();
    if (values.pilots < leastPilots || values.pilots > Checks.MAX_PILOTS) {
      throw BadInputException.of(
          "pilots",
          values.pilots,
          "a whole number from " + leastPilots + " (two a user) to " + Checks.MAX_PILOTS);
    }
    Checks.range("power-dbm", values.powerDbm, -300, 300);
    Checks.phaseErrorDeg(values.phaseErrorDeg);
    Checks.gainErrorDb(values.gainErrorDb);
    if (values.shifter.isPresent() && values.convention.equals(Optional.of(Convention.PAPER))) {
      throw BadInputException.of(
          "convention",
          "paper",
          "physical, which shifter = "
              + Checks.label(values.shifter.get())
              + " implies; drop one of the two");
    }
    boolean physical =
        values.shifter.isPresent()
            || (!values.channel.users().isEmpty() && values.array.convention().isEmpty());
    array =
        values
            .convention
            .map(values.array::withConvention)
            .orElse(physical ? values.array.withConvention(Convention.PHYSICAL) : values.array);
    SignalModel narrowband =
        SignalModel.of(array, values.snrDb)
            .withUserAntennas(values.userAntennas)
            .withReceiver(values.receiver)
            .withReportedBeams(values.reportedBeams)
            .withChannel(values.channel);
    SignalModel ranged =
        values.band.map(narrowband::withBand).orElse(narrowband).withRanges(values.ranges);
    model = values.goal.map(ranged::withGoal).orElse(ranged);
    if (values.ranges.size() > 1 && values.ranges.size() != values.regions.size()) {
      throw BadInputException.of(
          "range-m",
          values.ranges,
          "one for all users, or one for each of the " + values.regions.size() + " sectors");
    }
    if ((values.method == Method.PAPER || values.method == Method.COVARIANCE)
        && Models.propagation(model).commonArray().isEmpty()) {
      throw BadInputException.of(
          "method",
          Checks.label(values.method),
          "robust or steered with this range-m; the methods paper and covariance are defined for one angle, at one known range");
    }
    // A digital design ignores the chains; a single element is refused for its own sake, by the
    // designer.
    Checks.rfChains(
        values.rfChains,
        values.digital || values.array.size() == 1 ? Checks.MAX_ELEMENTS : values.array.size());
    papersNetwork = values.digital || values.array.size() == 1 || checkedNetwork().isPapers();
  }

  private Circuit checkedNetwork() {
    if (values.switched) {
      Checks.switchedSize(values.rfChains, values.pilots);
    }
    return Circuits.of(network());
  }

  /** Starts from the defaults of the {@code precoder design} command. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from this scenario. */
  public Builder toBuilder() {
    return values.copy();
  }

  /** The base station's array, under the scenario's convention. */
  public AntennaArray array() {
    return array;
  }

  /** The sign of all its complex numbers, and of those of its design. */
  public Convention convention() {
    return array.convention().orElse(Convention.PAPER);
  }

  /** What a rising code does to the real signal, if that is stated. */
  public Optional<ShifterDirection> shifter() {
    return values.shifter;
  }

  /**
   * What is doubtful before any work is done, a sentence each. A design repeats them.
   *
   * @throws BadInputException if a sector spans far too many beamwidths, as with a wrong unit
   */
  public List<String> warnings() {
    boolean unsigned =
        values.states.isPresent() && array.positions().isPresent() && array.convention().isEmpty();
    List<List<Ray>> listed = model().channel().users();
    boolean rangeless =
        Models.propagation(model()).findsRange()
            && !listed.isEmpty()
            && listed.stream().allMatch(rays -> rays.get(0).delayNs() == 0);
    return Stream.of(
            Plausibility.check(array, sectors()).stream(),
            Stream.of(Warnings.UNSIGNED_STATES).filter(warning -> unsigned),
            Stream.of(Warnings.NO_RANGES).filter(warning -> rangeless))
        .flatMap(Function.identity())
        .toList();
  }

  /** Each user's azimuths. */
  public List<Sector> sectors() {
    return values.regions.stream().map(UserRegion::azimuths).toList();
  }

  /** Where each user may be: all in sectors, or all in patches. */
  public List<UserRegion> regions() {
    return values.regions;
  }

  /** The number of RF chains, N_RF. */
  public int rfChains() {
    return values.rfChains;
  }

  /** The resolution of the phase shifters, B, in bits. */
  public PhaseResolution resolution() {
    return values
        .resolution
        .or(() -> values.states.map(ShifterStates::resolution))
        .orElse(DEFAULT_RESOLUTION);
  }

  /**
   * The shifters between the chains and the elements.
   *
   * @throws BadInputException only for a digital scenario, which ignores its network, and so has
   *     not checked it
   */
  public AnalogNetwork network() {
    AnalogNetwork ideal =
        AnalogNetwork.of(values.array, values.rfChains, values.wiring, resolution());
    AnalogNetwork directed = values.shifter.map(ideal::withShifter).orElse(ideal);
    AnalogNetwork fixed = values.states.map(directed::withStates).orElse(directed);
    return values.switched ? fixed.switched() : fixed;
  }

  /** What the power limits. */
  public PowerLimit powerLimit() {
    return values.powerLimit;
  }

  /**
   * The RMS phase error of each shifter, or of each element if the design is digital, in degrees.
   */
  public double phaseErrorDeg() {
    return values.phaseErrorDeg;
  }

  /** The RMS gain error of each shifter, or of each element if the design is digital, in dB. */
  public double gainErrorDb() {
    return values.gainErrorDb;
  }

  /** Whether the design stops after Step 1. */
  public boolean digital() {
    return values.digital;
  }

  /** The number of pilot symbols, M. */
  public int pilots() {
    return values.pilots;
  }

  /** The power P of all pilots together, in dBm. */
  public double powerDbm() {
    return values.powerDbm;
  }

  /** The power P of all pilots together, in mW. */
  public double powerMw() {
    return Math.pow(10, values.powerDbm / 10);
  }

  /** The SNR at each of the user's antennas, in dB. */
  public double snrDb() {
    return values.snrDb;
  }

  /** The number of antennas at each user. */
  public int userAntennas() {
    return values.userAntennas;
  }

  /** What each user measures. */
  public ReceiverType receiver() {
    return values.receiver;
  }

  /** How the precoder is designed. */
  public Method method() {
    return values.method;
  }

  /** The name of the Step 1 backend, or {@code auto}. */
  public String solver() {
    return values.solver;
  }

  /**
   * The name of the Step 2 decomposer: the one chosen, or else the method's own for this network.
   */
  public String decomposer() {
    return values.decomposer.orElse(
        values.method == Method.PAPER ? papersDecomposer() : Decomposers.DEFAULT);
  }

  /** The paper's algorithm knows only the paper's network. */
  String papersDecomposer() {
    return papersNetwork ? PAPERS_DECOMPOSER : Decomposers.DEFAULT;
  }

  /** The decomposer's settings, with the seed of the whole design. */
  public DecomposerOptions options() {
    return values.options;
  }

  /** The signal model of this array, channel, band, ranges, SNR and user. */
  public SignalModel model() {
    return model;
  }

  /** Collects a scenario's values; {@link #build} checks them. */
  public static final class Builder {
    private AntennaArray array = AntennaArray.linear(20);
    private List<UserRegion> regions = List.of(new Sector(-5, 5));
    private int rfChains = 4;
    private Optional<PhaseResolution> resolution = Optional.empty();
    private Wiring wiring = Wiring.FULL;
    private boolean switched;
    private Optional<ShifterStates> states = Optional.empty();
    private Optional<Convention> convention = Optional.empty();
    private Optional<ShifterDirection> shifter = Optional.empty();
    private PowerLimit powerLimit = PowerLimit.TOTAL;
    private double phaseErrorDeg;
    private double gainErrorDb;
    private boolean digital;
    private int pilots = 20;
    private double powerDbm = 10;
    private double snrDb = 10;
    private int userAntennas = 1;
    private ReceiverType receiver = ReceiverType.COHERENT;
    private int reportedBeams;
    private Channel channel = Channel.LINE_OF_SIGHT;
    private Optional<Band> band = Optional.empty();
    private List<Range> ranges = List.of();
    private Optional<Goal> goal = Optional.empty();
    private Method method = Method.ROBUST;
    private String solver = SdpBackends.AUTO;
    private Optional<String> decomposer = Optional.empty();
    private DecomposerOptions options = DecomposerOptions.defaults();

    private Builder() {}

    private Builder copy() {
      Builder copy =
          new Builder()
              .array(array)
              .regions(regions)
              .rfChains(rfChains)
              .wiring(wiring)
              .switched(switched)
              .powerLimit(powerLimit)
              .phaseErrorDeg(phaseErrorDeg)
              .gainErrorDb(gainErrorDb)
              .digital(digital)
              .pilots(pilots)
              .powerDbm(powerDbm)
              .snrDb(snrDb)
              .userAntennas(userAntennas)
              .receiver(receiver)
              .reportedBeams(reportedBeams)
              .method(method)
              .solver(solver)
              .options(options);
      copy.resolution = resolution;
      copy.states = states;
      copy.channel = channel;
      copy.band = band;
      copy.ranges = ranges;
      copy.goal = goal;
      copy.convention = convention;
      copy.shifter = shifter;
      copy.decomposer = decomposer;
      return copy;
    }

    /** Sets the base station's array. */
    public Builder array(AntennaArray value) {
      array = value;
      return this;
    }

    /** Sets one sector for each user. */
    public Builder sectors(List<Sector> value) {
      return regions(value);
    }

    /** Sets a sector for each user, or a patch for each. It takes the place of {@link #sectors}. */
    public Builder regions(List<? extends UserRegion> value) {
      regions = List.copyOf(value);
      return this;
    }

    /** Sets a sector for each user, or a patch for each. */
    public Builder regions(UserRegion... value) {
      return regions(List.of(value));
    }

    /** Sets one sector for each user. */
    public Builder sectors(Sector... value) {
      return sectors(List.of(value));
    }

    /** Sets the number of RF chains, N_RF. */
    public Builder rfChains(int value) {
      rfChains = value;
      return this;
    }

    /** Sets the resolution of the phase shifters, B, in bits. */
    public Builder resolution(PhaseResolution value) {
      resolution = Optional.of(value);
      return this;
    }

    /** Sets which chain feeds which element. */
    public Builder wiring(Wiring value) {
      wiring = value;
      return this;
    }

    /** Lets the phases switch from pilot to pilot, or not. */
    public Builder switched(boolean value) {
      switched = value;
      return this;
    }

    /**
     * Sets the shifters' measured states. They imply the resolution, and one that is set must
     * agree.
     */
    public Builder states(ShifterStates value) {
      states = Optional.of(value);
      return this;
    }

    /**
     * Sets the sign of all complex numbers, in and out. By default it is the array's, or else the
     * paper's.
     */
    public Builder convention(Convention value) {
      convention = Optional.of(value);
      return this;
    }

    /**
     * Sets what a rising code does to the real signal. It implies the physical convention, in which
     * shifters otherwise lead.
     */
    public Builder shifter(ShifterDirection value) {
      shifter = Optional.of(value);
      return this;
    }

    /** Sets what the power limits. */
    public Builder powerLimit(PowerLimit value) {
      powerLimit = value;
      return this;
    }

    /**
     * Sets the RMS phase error of each shifter, in degrees: unknown, independent, and the same for
     * all pilots.
     */
    public Builder phaseErrorDeg(double value) {
      phaseErrorDeg = value;
      return this;
    }

    /** Sets the RMS gain error of each shifter, in dB, likewise. */
    public Builder gainErrorDb(double value) {
      gainErrorDb = value;
      return this;
    }

    /** Stops after Step 1, or not. */
    public Builder digital(boolean value) {
      digital = value;
      return this;
    }

    /** Sets the number of pilot symbols, M; at least two a user. */
    public Builder pilots(int value) {
      pilots = value;
      return this;
    }

    /** Sets the power of all pilots together, in dBm. */
    public Builder powerDbm(double value) {
      powerDbm = value;
      return this;
    }

    /** Sets the SNR at each of the user's antennas, in dB, for 1 mW sent by one element. */
    public Builder snrDb(double value) {
      snrDb = value;
      return this;
    }

    /** Sets the number of antennas at each user. */
    public Builder userAntennas(int value) {
      userAntennas = value;
      return this;
    }

    /** Sets what each user measures. */
    public Builder receiver(ReceiverType value) {
      receiver = value;
      return this;
    }

    /**
     * Lets a receiver of powers report only so many of its strongest beams, in whole decibels; 0
     * for all, as they are.
     */
    public Builder reportedBeams(int value) {
      reportedBeams = value;
      return this;
    }

    /**
     * Sets what reaches the users beside the direct path. Listed rays imply the physical
     * convention, unless another is set.
     */
    public Builder channel(Channel value) {
      channel = value;
      return this;
    }

    /**
     * Makes the pilots wideband. The array needs its carrier, from {@link
     * AntennaArray#atFrequencyGhz}.
     */
    public Builder band(Band value) {
      band = Optional.of(value);
      return this;
    }

    /**
     * Puts the users in the near field: one range for all, or one for each. The array needs its
     * carrier.
     */
    public Builder ranges(List<Range> value) {
      ranges = List.copyOf(value);
      return this;
    }

    /** Puts the users in the near field: one range for all, or one for each. */
    public Builder ranges(Range... value) {
      return ranges(List.of(value));
    }

    /**
     * Sets the error that the design minimises. By default it is the position's if the ranges are
     * unknown and finite.
     */
    public Builder goal(Goal value) {
      goal = Optional.of(value);
      return this;
    }

    /** Sets the design method. */
    public Builder method(Method value) {
      method = value;
      return this;
    }

    /** Selects the Step 1 backend by name. */
    public Builder solver(String name) {
      solver = name;
      return this;
    }

    /** Selects the Step 2 decomposer by name. */
    public Builder decomposer(String name) {
      decomposer = Optional.of(name);
      return this;
    }

    /** Sets the decomposer's settings, the seed among them. */
    public Builder options(DecomposerOptions value) {
      options = value;
      return this;
    }

    /** Sets the seed of all random choices. */
    public Builder seed(long value) {
      return options(options.withSeed(value));
    }

    /**
     * Checks the values against each other.
     *
     * @throws BadInputException naming the field, its value and what is allowed
     */
    public Scenario build() {
      return new Scenario(copy());
    }
  }
}
