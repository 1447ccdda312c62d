package org.hybridprecoder.design;

import java.util.Optional;
import java.util.function.IntFunction;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.check.Lazy;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.decomposition.AnalogNetwork;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Wiring;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.design.internal.Tuner;
import org.hybridprecoder.design.internal.network.DigitalArray;
import org.hybridprecoder.design.internal.network.Frame;
import org.hybridprecoder.design.internal.network.Network;
import org.hybridprecoder.design.internal.network.Precoding;
import org.hybridprecoder.design.internal.network.ShifterNetwork;
import org.hybridprecoder.design.internal.objective.Warnings;
import org.hybridprecoder.design.internal.search.EnoughBeams;
import org.hybridprecoder.design.internal.search.MomentumTuner;
import org.hybridprecoder.design.internal.search.RobustMethod;
import org.hybridprecoder.design.internal.search.SteeredMethod;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.space.ShifterErrors;

/** A scenario as the methods see it: its measurement and its networks, at 1 mW. */
final class Hardware {
  /**
   * The share of a decomposer's usual effort that goes into one start. Many rough starts beat a few
   * polished ones.
   */
  private static final double START_EFFORT = 0.05;

  final MeasurementModel measurement;

  /** The scenario's limit, or the tighter one that its network keeps by itself. */
  final PowerLimit limit;

  /** The array with a chain for every element, at the rank that the hardware can send. */
  final Network digitalArray;

  /** Empty for a digital scenario. */
  final Optional<Network> hybrid;

  private final Scenario scenario;
  private final Decomposer step2;
  private final int useful;
  private final int rank;

  /** What {@code --method steered} gives. */
  final Lazy<Precoding> steered;

  Hardware(Scenario scenario, Decomposer step2) {
    this.scenario = scenario;
    measurement =
        Models.measurement(
            scenario.model(),
            scenario.regions(),
            // Adding the decibels first makes a design depend on their sum alone, to the bit.
            scenario.userAntennas() * Math.pow(10, (scenario.snrDb() + scenario.powerDbm()) / 10),
            ShifterErrors.of(scenario.phaseErrorDeg(), scenario.gainErrorDb()));
    Optional<AnalogNetwork> analog =
        scenario.digital() ? Optional.empty() : Optional.of(scenario.network());
    limit =
        analog
            .map(AnalogNetwork::inherentLimit)
            .filter(any -> scenario.powerLimit() == PowerLimit.TOTAL)
            .orElse(scenario.powerLimit());
    int elements = scenario.array().size();
    useful = Math.min(elements, RobustMethod.usefulRank(measurement));
    this.step2 = step2;
    hybrid = analog.map(this::network);
    rank = Math.min(useful, hybrid.map(Network::beams).orElse(scenario.pilots()));
    digitalArray = new DigitalArray(elements, frame(scenario.pilots(), rank), limit);
    steered = new Lazy<>(() -> SteeredMethod.design(measurement, hybrid.orElse(digitalArray)));
  }

  private Frame frame(int pilots, int beams) {
    return new Frame(pilots, beams, Frame.Filling.of(measurement.mixesPilots(), limit));
  }

  private Network network(AnalogNetwork analog) {
    DecomposerOptions rough =
        scenario.options().withEffort(START_EFFORT).withArray(scenario.array());
    return ShifterNetwork.of(
        analog,
        frame(scenario.pilots(), useful),
        // A limit that is kept anyway need not be descended.
        analog.inherentLimit() == PowerLimit.ELEMENT ? PowerLimit.TOTAL : limit,
        (target, seed) -> step2.decompose(target, analog, rough.withSeed(seed)));
  }

  /** What would cure an ambiguous robust design. */
  String remedy() {
    int pilots = scenario.pilots();
    int elements = scenario.array().size();
    boolean mixed = measurement.mixesPilots();
    boolean fixed = hybrid.isPresent() && !scenario.network().isSwitched();
    // Powers gain from more pilots than there are beams.
    int now = mixed || fixed ? rank : pilots;
    int most =
        mixed ? useful : fixed ? Math.min(useful, pilots) : Math.min(Checks.MAX_PILOTS, 2 * pilots);
    IntFunction<Network> networks =
        beams ->
            fixed && !mixed
                ? network(
                    AnalogNetwork.of(scenario.array(), beams, Wiring.FULL, scenario.resolution()))
                : new DigitalArray(
                    elements,
                    frame(mixed ? Math.max(pilots, beams) : beams, mixed ? beams : useful),
                    limit);
    IntFunction<String> advice =
        beams ->
            fixed && beams > scenario.rfChains()
                ? "about %s RF chains%s, or phases that switch from pilot to pilot (--switched),"
                    .formatted(beams, beams > pilots ? " and as many pilots" : "")
                : "about " + beams + " pilots";
    return Warnings.remedy(
        EnoughBeams.of(measurement, now, most, networks).stream().mapToObj(advice).findFirst(),
        !mixed);
  }

  /** This hardware, for an objective from elsewhere. */
  Tuner tuner() {
    return new MomentumTuner(
        measurement,
        hybrid.orElse(digitalArray),
        scenario.powerMw(),
        design -> {
          Precoding sent = atPower(design);
          return new Tuner.Sent(transmitter(sent), sent.hybrid());
        });
  }

  /** A design at the scenario's power. */
  Precoding atPower(Precoding design) {
    return design.at(scenario.powerLimit(), scenario.powerMw());
  }

  /** A design under the scenario's limit, with its errors. */
  Transmitter transmitter(Precoding design) {
    return design
        .transmitter()
        .withPowerLimit(limit)
        .withErrors(scenario.phaseErrorDeg(), scenario.gainErrorDb());
  }
}
