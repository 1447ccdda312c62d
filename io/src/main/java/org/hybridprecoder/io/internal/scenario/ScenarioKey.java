package org.hybridprecoder.io.internal.scenario;

import com.fasterxml.jackson.databind.node.BooleanNode;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.array.ElementPattern;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.lmi.SdpBackend;
import org.hybridprecoder.core.lmi.SdpBackends;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.core.near.Goal;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposers;
import org.hybridprecoder.decomposition.ShifterDirection;
import org.hybridprecoder.decomposition.Start;
import org.hybridprecoder.design.Method;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.estimation.internal.error.Propagation;
import org.hybridprecoder.readers.internal.array.Boresight;
import org.hybridprecoder.readers.internal.array.Polarisation;

/**
 * The one declaration of each scenario key. Files, the command line, sweeps, summaries and
 * fingerprints all derive from it. A key's default is what the default {@link Scenario} prints.
 */
@SuppressWarnings("ImmutableEnumChecker") // Bindings are functions without state.
public enum ScenarioKey {
  ARRAY(
      "ARRAY",
      "ula:N[:spacing], upa:RxC[:spacing], uca:N[:spacing], nested:N1,N2, coprime:P,Q, measured:FILE or a layout file",
      Binding.printed(ArraySpecs::printArray),
      Scope.HARDWARE),
  ARRAY_UNIT(
      "UNIT",
      "Of a layout file, in place of its header's: wavelength, m, cm, mm, um, in, mil and others",
      Binding.printed(ArraySpecs::printUnit).byDefault("wavelength"),
      Scope.RESPONSE),
  FREQUENCY_GHZ(
      "GHZ",
      "The carrier, for wideband pilots, ranges, a feed, a layout in metres or the like, and states at several frequencies",
      Binding.printed(ArraySpecs::printFrequency),
      Scope.HARDWARE),
  ARRAY_COLUMNS(
      "LIST",
      "A layout's coordinate columns, by name or number: 2,3 or y=E,z=U, or rows for 3 x N",
      Binding.OF_A_FILE,
      Scope.RESPONSE),
  ARRAY_VARIABLE(
      "NAME",
      "Which variable or sheet of the array's file to take",
      Binding.OF_A_FILE,
      Scope.RESPONSE),
  COLUMNS(
      "LIST",
      "What columns or variables of any file are, in place of their header: level=gain_db, 'b*=pathloss_db', log.csv:3=ignore",
      Binding.OF_A_FILE,
      Scope.HARDWARE),
  BORESIGHT(
      "AXIS",
      "The axis of a file of patterns that the array faces: x, y or z",
      Binding.OF_A_FILE
          .byDefault("x")
          .offering(Kind.choice(Boresight.class).choices().orElseThrow()),
      Scope.RESPONSE),
  POLARISATION(
      "NAME",
      "Which component of a solver's patterns the user receives: x, y, z, theta, phi, rhcp or lhcp. The default is the stronger of Ludwig's third definition",
      Binding.OF_A_FILE.offering(Kind.choice(Polarisation.class).choices().orElseThrow()),
      Scope.RESPONSE),
  ELEMENT(
      "NAME|FILE",
      "The elements' pattern: isotropic, cosine, 3gpp, or a file with one element's",
      Binding.printed(ArraySpecs::printElement)
          .offering(Arrays.stream(ElementPattern.values()).map(ElementPattern::label).toList()),
      Scope.RESPONSE),
  FEED(
      "X,Y,Z",
      "The array is a surface, lit from this point: metres from the mean of its elements' positions. It needs frequency-ghz",
      Binding.printed(FeedSpecs::printPlace),
      Scope.RESPONSE),
  FEED_GAIN_DBI(
      "DBI",
      "The feed is a horn of this gain that faces the surface's centre; 0 for an isotropic one",
      Binding.printed(FeedSpecs::printGain).byDefault("0"),
      Scope.RESPONSE),
  ELEVATION_DEG(
      "DEG|LOW..HIGH",
      "The users' known elevation; or a range, in which it is estimated too, for all users or once for each",
      Binding.printed(RegionSpecs::printElevations),
      Scope.RESPONSE),
  SECTOR(
      "LOW..HIGH",
      "A user's azimuths in degrees; once for each user",
      Binding.together(RegionSpecs::read, RegionSpecs::printSectors),
      Scope.USERS),
  RANGE_M(
      "M|LOW..HIGH",
      "The users' known distance in the near field; or a range, up to inf, in which it is estimated too; for all users or once for each",
      Binding.together(RegionSpecs::readRanges, RegionSpecs::printRanges),
      Scope.USERS),
  GOAL(
      "ERROR",
      "What is minimised where the range is unknown: position, or angle. The default is position if the range is finite",
      Binding.ifStated(
          Kind.choice(Goal.class),
          Scenario.Builder::goal,
          scenario ->
              Optional.of(scenario.model().goal())
                  .filter(
                      goal ->
                          goal == Goal.ANGLE
                              && Propagation.hasPositions(scenario.model().ranges()))),
      Scope.USERS),
  CONVENTION(
      "SIGN",
      "Of all complex numbers: paper, where a positive phase lags; or physical, where it leads, as on real instruments",
      Binding.ifStated(
              Kind.choice(Convention.class),
              Scenario.Builder::convention,
              scenario -> scenario.array().convention())
          .byDefault("paper"),
      Scope.SIGN),
  SHIFTER(
      "WAY",
      "What a rising code does to the real signal: leads or lags. It implies the physical convention, whose default is leads",
      Binding.ifStated(
          Kind.choice(ShifterDirection.class), Scenario.Builder::shifter, Scenario::shifter),
      Scope.SIGN),
  RF_CHAINS(
      "N",
      "RF chains",
      Binding.of(Kind.WHOLE, Scenario.Builder::rfChains, Scenario::rfChains),
      Scope.STEP_2),
  BITS(
      "B",
      "Bits of the phase shifters, 1 to 16 or inf",
      Binding.of(Kind.RESOLUTION, Scenario.Builder::resolution, Scenario::resolution),
      Scope.STEP_2),
  WIRING(
      "WIRING",
      "Which chain feeds which element: full, subarray, tiles:RxC, or a file of 0 and 1",
      Binding.ofNetwork(
          (settings, builder) -> builder.wiring(HardwareSpecs.wiring(settings)),
          HardwareSpecs::printWiring),
      Scope.HARDWARE),
  SWITCHED(
      "",
      "The phases change from pilot to pilot; one chain is then enough",
      Binding.ofNetwork(
          (settings, builder) -> builder.switched(HardwareSpecs.switched(settings)),
          network -> BooleanNode.valueOf(network.isSwitched())),
      Scope.HARDWARE),
  STATES(
      "FILE",
      "The shifter's measured states, a table of code, gain_db and phase_deg, or a folder or pattern of Touchstone files",
      Binding.ofNetwork(
          (settings, builder) -> HardwareSpecs.states(settings).ifPresent(builder::states),
          HardwareSpecs::printStates),
      Scope.HARDWARE),
  DEVICE_ORDER(
      "LIST|FILE",
      "For beam-table.csv: the element on each of the device's own channels, counted from 0 or from 1",
      Binding.OF_A_FILE,
      Scope.STEP_2),
  POWER_LIMIT(
      "LIMIT",
      "total; element: no element sends more than its share of the power, summed over the pilots; or peak: nor in any one pilot",
      Binding.of(Kind.choice(PowerLimit.class), Scenario.Builder::powerLimit, Scenario::powerLimit),
      Scope.USERS),
  PHASE_ERROR_DEG(
      "DEG",
      "RMS phase error of each shifter, or of each element if digital",
      Binding.of(
          Kind.number(Checks::phaseErrorDeg),
          Scenario.Builder::phaseErrorDeg,
          Scenario::phaseErrorDeg),
      Scope.USERS),
  GAIN_ERROR_DB(
      "DB",
      "RMS gain error, likewise",
      Binding.of(
          Kind.number(Checks::gainErrorDb), Scenario.Builder::gainErrorDb, Scenario::gainErrorDb),
      Scope.USERS),
  DIGITAL(
      "", "Stop after Step 1", Binding.of(Kind.FLAG, Scenario.Builder::digital, Scenario::digital)),
  PILOTS(
      "M",
      "Pilots, at least two a user",
      Binding.of(Kind.WHOLE, Scenario.Builder::pilots, Scenario::pilots),
      Scope.CHOICE),
  POWER_DBM(
      "DBM",
      "Power of all pilots together",
      Binding.of(Kind.NUMBER, Scenario.Builder::powerDbm, Scenario::powerDbm),
      Scope.USERS),
  SNR_DB(
      "DB",
      "SNR at 1 mW, at each of the user's antennas",
      Binding.of(Kind.NUMBER, Scenario.Builder::snrDb, Scenario::snrDb),
      Scope.USERS),
  USER_ANTENNAS(
      "N",
      "Antennas at each user",
      Binding.of(Kind.WHOLE, Scenario.Builder::userAntennas, Scenario::userAntennas),
      Scope.USERS),
  RECEIVER(
      "TYPE",
      "coherent, or power: the user measures only each pilot's power",
      Binding.of(Kind.choice(ReceiverType.class), Scenario.Builder::receiver, Scenario::receiver),
      Scope.RESPONSE),
  REPORTED_BEAMS(
      "K",
      "A power receiver reports only its K strongest beams, in whole decibels; 0 for all, as they are",
      Binding.of(
          Kind.WHOLE,
          Scenario.Builder::reportedBeams,
          scenario -> scenario.model().reportedBeams()),
      Scope.USERS),
  CHANNEL(
      "CHANNEL",
      "What arrives beside the direct path: los, rician:K[:SPREAD] in dB and degrees, cdl-d, cdl-e, or a file of rays",
      Binding.together(ChannelSpecs::read, ChannelSpecs::printChannel),
      Scope.USERS),
  FACING_DEG(
      "AZ",
      "The array's boresight, in the azimuths of a file of rays",
      Binding.printed(ChannelSpecs::printFacing),
      Scope.USERS),
  DELAY_SPREAD_NS(
      "NS",
      "RMS delay spread of rician, cdl-d and cdl-e, which wideband pilots feel",
      Binding.printed(ChannelSpecs::printDelaySpread),
      Scope.USERS),
  BANDWIDTH_MHZ(
      "MHZ",
      "Of wideband pilots, with subcarriers and frequency-ghz; 0 for narrowband ones",
      Binding.printed(ChannelSpecs::printBandwidth).byDefault("0"),
      Scope.USERS),
  SUBCARRIERS(
      "K",
      "How many share that bandwidth and the power",
      Binding.printed(ChannelSpecs::printSubcarriers),
      Scope.USERS),
  METHOD(
      "NAME",
      "robust, steered, paper or covariance",
      Binding.of(Kind.choice(Method.class), Scenario.Builder::method, Scenario::method)),
  SOLVER(
      "NAME",
      "Step 1 backend; see 'precoder solvers'",
      Binding.of(
          Kind.name(
              () ->
                  Stream.concat(
                      Stream.of(SdpBackends.AUTO),
                      SdpBackends.all().stream().map(SdpBackend::name))),
          Scenario.Builder::solver,
          Scenario::solver)),
  DECOMPOSER(
      "NAME",
      "Step 2 method; see 'precoder solvers'. The method paper takes admm unless told",
      Binding.of(
          Kind.name(() -> Decomposers.all().stream().map(Decomposer::name)),
          Scenario.Builder::decomposer,
          Scenario::decomposer),
      Scope.STEP_2),
  START(
      "NAME",
      "For admm, babai and cdm: target or random; for manifold: random, babai, babai-lyu, admm or admm-random",
      Binding.option(
          Kind.choice(Start.class), DecomposerOptions::withStart, DecomposerOptions::start),
      Scope.STEP_2),
  START_BITS(
      "B",
      "For manifold: the resolution at which its start is computed",
      Binding.option(
          Kind.RESOLUTION,
          DecomposerOptions::withStartResolution,
          options -> Optional.of(options.startResolution())),
      Scope.STEP_2),
  EFFORT(
      "X",
      "A factor on the work of search and of the robust method",
      Binding.option(
          Kind.NUMBER, DecomposerOptions::withEffort, options -> Optional.of(options.effort())),
      Scope.SEARCH),
  RHO_SCALE(
      "X",
      "For admm: a factor on the paper's rho",
      Binding.option(
          Kind.NUMBER, DecomposerOptions::withRhoScale, options -> Optional.of(options.rhoScale())),
      Scope.STEP_2),
  SEED(
      "N",
      "Seed of all random choices",
      Binding.option(
          Kind.LONG, DecomposerOptions::withSeed, options -> Optional.of(options.seed())),
      Scope.RANDOM);

  /** A command that takes keys as options. {@code design} takes them all. */
  public enum Command {
    DESIGN,
    DECOMPOSE,
    EVALUATE,
    ESTIMATE,
    CALIBRATE,
    SELECT,
    SWEEP,
    SITE,
    LOCATE,
    CODEBOOK,
    TRACK,
    LIKELIHOOD,
    RESPONSE
  }

  /** What a key describes, and so which commands take it beside {@code design}. */
  @SuppressWarnings("ImmutableEnumChecker") // The sets are never changed.
  private enum Scope {
    /** The elements and the network behind them. */
    HARDWARE(
        Command.DECOMPOSE, Command.EVALUATE, Command.ESTIMATE, Command.CALIBRATE, Command.SELECT),
    /** What else decides the readings from a known direction. */
    RESPONSE(Command.EVALUATE, Command.ESTIMATE, Command.CALIBRATE, Command.SELECT),
    /** Where the users are, and how well they hear. */
    USERS(Command.EVALUATE, Command.ESTIMATE, Command.SELECT),
    /** The sign of all numbers, which a sweep takes too. */
    SIGN(
        Command.DECOMPOSE,
        Command.EVALUATE,
        Command.ESTIMATE,
        Command.SWEEP,
        Command.CALIBRATE,
        Command.SELECT),
    /** What only a decomposer needs. */
    STEP_2(Command.DECOMPOSE),
    /** The size of a choice of beams. */
    CHOICE(Command.SELECT),
    /** The work of any search. */
    SEARCH(Command.DECOMPOSE, Command.SELECT),
    /** What all random choices come from. */
    RANDOM(Command.DECOMPOSE, Command.EVALUATE, Command.SELECT),
    /** How a design is made. */
    DESIGN;

    private final Set<Command> commands;

    Scope(Command... besideDesign) {
      commands = EnumSet.of(Command.DESIGN, besideDesign);
    }
  }

  private final String placeholder;
  private final String help;
  private final Binding binding;
  private final Scope scope;

  ScenarioKey(String placeholder, String help, Binding binding) {
    this(placeholder, help, binding, Scope.DESIGN);
  }

  ScenarioKey(String placeholder, String help, Binding binding, Scope scope) {
    this.placeholder = placeholder;
    this.help = help;
    this.binding = binding;
    this.scope = scope;
  }

  /** The keys that a command takes as options. */
  public static Set<ScenarioKey> takenBy(Command command) {
    Set<ScenarioKey> keys = EnumSet.allOf(ScenarioKey.class);
    switch (command) {
      // A site gives its stations their users and their SNRs, and solves no LMI problem.
      case SITE ->
          keys.removeAll(
              EnumSet.of(
                  SECTOR,
                  ELEVATION_DEG,
                  RANGE_M,
                  GOAL,
                  SNR_DB,
                  FACING_DEG,
                  DELAY_SPREAD_NS,
                  BANDWIDTH_MHZ,
                  SUBCARRIERS,
                  SOLVER,
                  DECOMPOSER,
                  START,
                  START_BITS,
                  RHO_SCALE));
      case LOCATE -> keys.retainAll(EnumSet.of(COLUMNS, RECEIVER, REPORTED_BEAMS));
      // A codebook has a pilot for each beam, and one method.
      case CODEBOOK ->
          keys.removeAll(
              EnumSet.of(PILOTS, GOAL, METHOD, SOLVER, DECOMPOSER, START, START_BITS, RHO_SCALE));
      case TRACK, LIKELIHOOD -> keys.retainAll(takenBy(Command.ESTIMATE));
      case RESPONSE -> keys.retainAll(ofArray());
      default -> keys.removeIf(key -> !key.scope.commands.contains(command));
    }
    return keys;
  }

  /** The keys that together decide the array's response. */
  static Set<ScenarioKey> ofArray() {
    Set<ScenarioKey> keys = EnumSet.range(ARRAY, ELEVATION_DEG);
    keys.addAll(List.of(CONVENTION, SHIFTER));
    return keys;
  }

  /**
   * Whether its value may hold two dots that are no range of numbers, as a sector and a path do.
   */
  public boolean hasOwnDots() {
    return EnumSet.of(
            SECTOR, ARRAY, ELEMENT, WIRING, STATES, CHANNEL, RANGE_M, COLUMNS, DEVICE_ORDER)
        .contains(this);
  }

  /** Whether it may be given once for each user. */
  public boolean isForEachUser() {
    return this == SECTOR || this == ELEVATION_DEG || this == RANGE_M;
  }

  /** The key as it is typed. */
  public String key() {
    return Checks.label(this);
  }

  /** What stands for the value in the help; empty for a switch. */
  public String placeholder() {
    return placeholder;
  }

  /** One line of help. */
  public String help() {
    return help;
  }

  /** The default as it would be typed, if there is one. */
  public Optional<String> defaultText() {
    return ScenarioJson.byDefault(this)
        .map(value -> value.isArray() ? value.path(0) : value)
        .map(value -> value.isDouble() ? Numbers.plain(value.asDouble()) : value.asText())
        .or(binding::unprintedDefault);
  }

  /** The words to complete, if it takes only some. */
  public Optional<Iterable<String>> choices() {
    return binding.choices();
  }

  Binding binding() {
    return binding;
  }
}
