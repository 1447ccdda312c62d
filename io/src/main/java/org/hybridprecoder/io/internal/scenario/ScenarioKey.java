package org.hybridprecoder.io.internal.scenario;

import com.fasterxml.jackson.databind.node.BooleanNode;
import java.util.Arrays;
import java.util.EnumSet;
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
import org.hybridprecoder.estimation.internal.propagation.Propagation;
import org.hybridprecoder.readers.internal.solver.Boresight;
import org.hybridprecoder.readers.internal.solver.Polarisation;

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
      Command.DECOMPOSE,
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.CALIBRATE,
      Command.SELECT),
  ARRAY_UNIT(
      "UNIT",
      "Of a layout file, in place of its header's: wavelength, m, cm, mm, um, in, mil and others",
      Binding.printed(ArraySpecs::printUnit).byDefault("wavelength"),
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.CALIBRATE,
      Command.SELECT),
  FREQUENCY_GHZ(
      "GHZ",
      "The carrier, for wideband pilots, ranges, a layout in metres or the like, and states at several frequencies",
      Binding.printed(ArraySpecs::printFrequency),
      Command.DECOMPOSE,
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.CALIBRATE,
      Command.SELECT),
  ARRAY_COLUMNS(
      "LIST",
      "A layout's coordinate columns, by name or number: 2,3 or y=E,z=U, or rows for 3 x N",
      Binding.OF_A_FILE,
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.CALIBRATE,
      Command.SELECT),
  ARRAY_VARIABLE(
      "NAME",
      "Which variable or sheet of the array's file to take",
      Binding.OF_A_FILE,
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.CALIBRATE,
      Command.SELECT),
  COLUMNS(
      "LIST",
      "What columns or variables of any file are, in place of their header: level=gain_db, 'b*=pathloss_db', log.csv:3=ignore",
      Binding.OF_A_FILE,
      Command.DECOMPOSE,
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.CALIBRATE,
      Command.SELECT),
  BORESIGHT(
      "AXIS",
      "The axis of a file of patterns that the array faces: x, y or z",
      Binding.OF_A_FILE
          .byDefault("x")
          .offering(Kind.choice(Boresight.class).choices().orElseThrow()),
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.CALIBRATE,
      Command.SELECT),
  POLARISATION(
      "NAME",
      "Which component of a solver's patterns the user receives: x, y, z, theta, phi, rhcp or lhcp. The default is the stronger of Ludwig's third definition",
      Binding.OF_A_FILE.offering(Kind.choice(Polarisation.class).choices().orElseThrow()),
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.CALIBRATE,
      Command.SELECT),
  ELEMENT(
      "NAME|FILE",
      "The elements' pattern: isotropic, cosine, 3gpp, or a file with one element's",
      Binding.printed(ArraySpecs::printElement)
          .offering(Arrays.stream(ElementPattern.values()).map(ElementPattern::label).toList()),
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.CALIBRATE,
      Command.SELECT),
  ELEVATION_DEG(
      "DEG|LOW..HIGH",
      "The users' known elevation; or a range, in which it is estimated too, for all users or once for each",
      Binding.printed(RegionSpecs::printElevations),
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.CALIBRATE,
      Command.SELECT),
  SECTOR(
      "LOW..HIGH",
      "A user's azimuths in degrees; once for each user",
      Binding.together(RegionSpecs::read, RegionSpecs::printSectors),
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.SELECT),
  RANGE_M(
      "M|LOW..HIGH",
      "The users' known distance in the near field; or a range, up to inf, in which it is estimated too; for all users or once for each",
      Binding.together(RegionSpecs::readRanges, RegionSpecs::printRanges),
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.SELECT),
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
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.SELECT),
  CONVENTION(
      "SIGN",
      "Of all complex numbers: paper, where a positive phase lags; or physical, where it leads, as on real instruments",
      Binding.ifStated(
              Kind.choice(Convention.class),
              Scenario.Builder::convention,
              scenario -> scenario.array().convention())
          .byDefault("paper"),
      Command.DECOMPOSE,
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.SWEEP,
      Command.CALIBRATE,
      Command.SELECT),
  SHIFTER(
      "WAY",
      "What a rising code does to the real signal: leads or lags. It implies the physical convention, whose default is leads",
      Binding.ifStated(
          Kind.choice(ShifterDirection.class), Scenario.Builder::shifter, Scenario::shifter),
      Command.DECOMPOSE,
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.SWEEP,
      Command.CALIBRATE,
      Command.SELECT),
  RF_CHAINS(
      "N",
      "RF chains",
      Binding.of(Kind.WHOLE, Scenario.Builder::rfChains, Scenario::rfChains),
      Command.DECOMPOSE),
  BITS(
      "B",
      "Bits of the phase shifters, 1 to 16 or inf",
      Binding.of(Kind.RESOLUTION, Scenario.Builder::resolution, Scenario::resolution),
      Command.DECOMPOSE),
  WIRING(
      "WIRING",
      "Which chain feeds which element: full, subarray, tiles:RxC, or a file of 0 and 1",
      Binding.ofNetwork(
          (settings, builder) -> builder.wiring(HardwareSpecs.wiring(settings)),
          HardwareSpecs::printWiring),
      Command.DECOMPOSE,
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.CALIBRATE,
      Command.SELECT),
  SWITCHED(
      "",
      "The phases change from pilot to pilot; one chain is then enough",
      Binding.ofNetwork(
          (settings, builder) -> builder.switched(HardwareSpecs.switched(settings)),
          network -> BooleanNode.valueOf(network.isSwitched())),
      Command.DECOMPOSE,
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.CALIBRATE,
      Command.SELECT),
  STATES(
      "FILE",
      "The shifter's measured states, a table of code, gain_db and phase_deg, or a folder or pattern of Touchstone files",
      Binding.ofNetwork(
          (settings, builder) -> HardwareSpecs.states(settings).ifPresent(builder::states),
          HardwareSpecs::printStates),
      Command.DECOMPOSE,
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.CALIBRATE,
      Command.SELECT),
  POWER_LIMIT(
      "LIMIT",
      "total, or element: no element sends more than its share of the power",
      Binding.of(Kind.choice(PowerLimit.class), Scenario.Builder::powerLimit, Scenario::powerLimit),
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.SELECT),
  PHASE_ERROR_DEG(
      "DEG",
      "RMS phase error of each shifter, or of each element if digital",
      Binding.of(
          Kind.number(Checks::phaseErrorDeg),
          Scenario.Builder::phaseErrorDeg,
          Scenario::phaseErrorDeg),
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.SELECT),
  GAIN_ERROR_DB(
      "DB",
      "RMS gain error, likewise",
      Binding.of(
          Kind.number(Checks::gainErrorDb), Scenario.Builder::gainErrorDb, Scenario::gainErrorDb),
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.SELECT),
  DIGITAL(
      "", "Stop after Step 1", Binding.of(Kind.FLAG, Scenario.Builder::digital, Scenario::digital)),
  PILOTS(
      "M",
      "Pilots, at least two a user",
      Binding.of(Kind.WHOLE, Scenario.Builder::pilots, Scenario::pilots),
      Command.SELECT),
  POWER_DBM(
      "DBM",
      "Power of all pilots together",
      Binding.of(Kind.NUMBER, Scenario.Builder::powerDbm, Scenario::powerDbm),
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.SELECT),
  SNR_DB(
      "DB",
      "SNR at 1 mW, at each of the user's antennas",
      Binding.of(Kind.NUMBER, Scenario.Builder::snrDb, Scenario::snrDb),
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.SELECT),
  USER_ANTENNAS(
      "N",
      "Antennas at each user",
      Binding.of(Kind.WHOLE, Scenario.Builder::userAntennas, Scenario::userAntennas),
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.SELECT),
  RECEIVER(
      "TYPE",
      "coherent, or power: the user measures only each pilot's power",
      Binding.of(Kind.choice(ReceiverType.class), Scenario.Builder::receiver, Scenario::receiver),
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.CALIBRATE,
      Command.SELECT),
  CHANNEL(
      "CHANNEL",
      "What arrives beside the direct path: los, rician:K[:SPREAD] in dB and degrees, cdl-d, cdl-e, or a file of rays",
      Binding.together(ChannelSpecs::read, ChannelSpecs::printChannel),
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.SELECT),
  FACING_DEG(
      "AZ",
      "The array's boresight, in the azimuths of a file of rays",
      Binding.printed(ChannelSpecs::printFacing),
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.SELECT),
  DELAY_SPREAD_NS(
      "NS",
      "RMS delay spread of rician, cdl-d and cdl-e, which wideband pilots feel",
      Binding.printed(ChannelSpecs::printDelaySpread),
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.SELECT),
  BANDWIDTH_MHZ(
      "MHZ",
      "Of wideband pilots, with subcarriers and frequency-ghz; 0 for narrowband ones",
      Binding.printed(ChannelSpecs::printBandwidth).byDefault("0"),
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.SELECT),
  SUBCARRIERS(
      "K",
      "How many share that bandwidth and the power",
      Binding.printed(ChannelSpecs::printSubcarriers),
      Command.EVALUATE,
      Command.ESTIMATE,
      Command.SELECT),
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
      Command.DECOMPOSE),
  START(
      "NAME",
      "For admm, babai and cdm: target or random; for manifold: random, babai, babai-lyu, admm or admm-random",
      Binding.option(
          Kind.choice(Start.class), DecomposerOptions::withStart, DecomposerOptions::start),
      Command.DECOMPOSE),
  START_BITS(
      "B",
      "For manifold: the resolution at which its start is computed",
      Binding.option(
          Kind.RESOLUTION,
          DecomposerOptions::withStartResolution,
          options -> Optional.of(options.startResolution())),
      Command.DECOMPOSE),
  EFFORT(
      "X",
      "A factor on the work of search and of the robust method",
      Binding.option(
          Kind.NUMBER, DecomposerOptions::withEffort, options -> Optional.of(options.effort())),
      Command.DECOMPOSE,
      Command.SELECT),
  RHO_SCALE(
      "X",
      "For admm: a factor on the paper's rho",
      Binding.option(
          Kind.NUMBER, DecomposerOptions::withRhoScale, options -> Optional.of(options.rhoScale())),
      Command.DECOMPOSE),
  SEED(
      "N",
      "Seed of all random choices",
      Binding.option(
          Kind.LONG, DecomposerOptions::withSeed, options -> Optional.of(options.seed())),
      Command.DECOMPOSE,
      Command.EVALUATE,
      Command.SELECT);

  /** A command that takes keys as options. {@code design} takes them all. */
  public enum Command {
    DESIGN,
    DECOMPOSE,
    EVALUATE,
    ESTIMATE,
    CALIBRATE,
    SELECT,
    SWEEP
  }

  private final String placeholder;
  private final String help;
  private final Binding binding;
  private final Set<Command> commands;

  ScenarioKey(String placeholder, String help, Binding binding, Command... besideDesign) {
    this.placeholder = placeholder;
    this.help = help;
    this.binding = binding;
    this.commands = EnumSet.of(Command.DESIGN, besideDesign);
  }

  /** The keys that a command takes as options. */
  public static Set<ScenarioKey> takenBy(Command command) {
    Set<ScenarioKey> keys = EnumSet.allOf(ScenarioKey.class);
    keys.removeIf(key -> !key.commands.contains(command));
    return keys;
  }

  /** The keys that say how to read a layout file. */
  static Set<ScenarioKey> ofLayoutFile() {
    return EnumSet.of(ARRAY_UNIT, FREQUENCY_GHZ, ARRAY_COLUMNS, ARRAY_VARIABLE);
  }

  /** The keys that together decide the array's response. */
  static Set<ScenarioKey> ofArray() {
    Set<ScenarioKey> keys =
        EnumSet.of(
            ARRAY, ELEMENT, ELEVATION_DEG, BORESIGHT, POLARISATION, CONVENTION, SHIFTER, COLUMNS);
    keys.addAll(ofLayoutFile());
    return keys;
  }

  /**
   * Whether its value may hold two dots that are no range of numbers, as a sector and a path do.
   */
  public boolean hasOwnDots() {
    return EnumSet.of(SECTOR, ARRAY, ELEMENT, WIRING, STATES, CHANNEL, RANGE_M, COLUMNS)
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
