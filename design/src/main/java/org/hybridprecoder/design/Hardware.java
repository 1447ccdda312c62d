package org.hybridprecoder.design;

import java.util.Optional;
import java.util.OptionalInt;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.decomposition.AnalogNetwork;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Wiring;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.design.internal.network.DigitalArray;
import org.hybridprecoder.design.internal.network.Frame;
import org.hybridprecoder.design.internal.network.Network;
import org.hybridprecoder.design.internal.network.Precoding;
import org.hybridprecoder.design.internal.network.ShifterNetwork;
import org.hybridprecoder.design.internal.objective.Warnings;
import org.hybridprecoder.design.internal.search.EnoughBeams;
import org.hybridprecoder.design.internal.search.RobustMethod;
import org.hybridprecoder.design.internal.search.SteeredMethod;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.noise.ShifterErrors;
import org.jspecify.annotations.Nullable;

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

  /** Made when first asked for; threads that race make equal designs. */
  private @Nullable Precoding steered;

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
            .filter(PowerLimit.ELEMENT::equals)
            .orElse(scenario.powerLimit());
    int elements = scenario.array().size();
    useful = Math.min(elements, RobustMethod.usefulRank(measurement));
    this.step2 = step2;
    hybrid = analog.map(this::network);
    rank = Math.min(useful, hybrid.map(Network::beams).orElse(scenario.pilots()));
    digitalArray =
        new DigitalArray(
            elements, new Frame(scenario.pilots(), rank, measurement.mixesPilots()), limit);
  }

  private Network network(AnalogNetwork analog) {
    DecomposerOptions rough =
        scenario.options().withEffort(START_EFFORT).withArray(scenario.array());
    return ShifterNetwork.of(
        analog,
        new Frame(scenario.pilots(), useful, measurement.mixesPilots()),
        // A limit that is kept anyway need not be descended.
        analog.inherentLimit() == limit ? PowerLimit.TOTAL : limit,
        (target, seed) -> step2.decompose(target, analog, rough.withSeed(seed)));
  }

  /** What {@code --method steered} gives. */
  Precoding steered() {
    Precoding known = steered;
    if (known == null) {
      known = SteeredMethod.design(measurement, hybrid.orElse(digitalArray));
      steered = known;
    }
    return known;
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
    OptionalInt enough =
        EnoughBeams.of(
            measurement,
            now,
            most,
            beams ->
                mixed
                    ? new DigitalArray(
                        elements, new Frame(Math.max(pilots, beams), beams, true), limit)
                    : fixed
                        ? network(
                            AnalogNetwork.of(
                                scenario.array(), beams, Wiring.FULL, scenario.resolution()))
                        : new DigitalArray(elements, new Frame(beams, useful, false), limit));
    return Warnings.remedy(
        enough.stream()
            .mapToObj(
                beams ->
                    fixed && beams > scenario.rfChains()
                        ? "about "
                            + beams
                            + " RF chains"
                            + (beams > pilots ? " and as many pilots" : "")
                            + ", or phases that switch from pilot to pilot (--switched),"
                        : "about " + beams + " pilots")
            .findFirst(),
        !mixed);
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
