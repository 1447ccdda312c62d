package org.hybridprecoder.tracking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.ShifterStates;
import org.hybridprecoder.decomposition.Wiring;
import org.hybridprecoder.design.Design;
import org.hybridprecoder.design.Designer;
import org.hybridprecoder.design.Method;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;

/**
 * A codebook for rounds of pilots: an opening round that is unambiguous, and then ever narrower
 * beams down to the array's own width. Each beam is one setting of a shifter for each element.
 * Immutable.
 */
public final class BeamTable {
  /** Finer shifters than this are rounded only at the end, which loses under 0.01 dB. */
  private static final int MOST_BITS = 6;

  private final Scenario scenario;
  private final int perRound;
  private final int opening;
  private final ComplexMatrix beams;
  private final Optional<Decomposition> hybrid;
  private final List<String> warnings = new ArrayList<>();

  private BeamTable(Scenario stated, int count, int perRound, Consumer<String> progress) {
    this.perRound = perRound;
    ParameterSpace space = Setup.space(stated.model(), stated.regions().get(0));
    // Each of a fixed network's chains carries one beam of a round, so the table is that of one
    // chain.
    scenario =
        stated.toBuilder()
            .pilots(count)
            .rfChains(isFixed(stated) ? 1 : stated.rfChains())
            .switched(!stated.digital())
            .build();
    Optional<Dense> first = opening(space, progress);
    opening = first.map(own -> own.columns).orElse(0);
    Beamspace beamspace = new Beamspace(space);
    Pyramid pyramid = Pyramid.of(beamspace.spans(), count - opening);
    if (pyramid.narrowest() > 1) {
      warnings.add(
          "with "
              + count
              + " beams, the narrowest are "
              + Numbers.rounded(pyramid.narrowest(), 2)
              + " times as wide as the array's own; more beams or a smaller region would give a smaller error");
    }
    List<Complex> states = states(scenario);
    Stream<Dense> layers =
        IntStream.range(0, count - opening)
            .parallel()
            .mapToObj(
                k -> new FlatBeam(beamspace, pyramid.spots().get(k), k % 2 == 0).weights(states));
    Dense phasors = Dense.join(Stream.concat(first.stream(), layers.toList().stream()).toList());
    hybrid = scenario.digital() ? Optional.empty() : Optional.of(onHardware(phasors));
    beams = hybrid.map(Decomposition::product).orElseGet(() -> atPower(phasors, phasors));
    warnings.addAll(0, stated.warnings());
  }

  /**
   * Designs one for a scenario's hardware and its one user. The scenario's power is that of each
   * beam, and its pilots are not read.
   *
   * @param beams the size of the device's table
   * @param perRound the beams of a round
   * @param progress hears of the work in short lines of text
   * @throws BadInputException if the hardware cannot send such rounds
   */
  public static BeamTable design(
      Scenario scenario, int beams, int perRound, Consumer<String> progress) {
    Checks.count("beams", beams, 2, Checks.MAX_PILOTS);
    Checks.count("per-round", perRound, 1, beams);
    if (scenario.regions().size() > 1) {
      throw new BadInputException(
          "a codebook does not combine with several sectors; give one that holds them all");
    }
    if (isFixed(scenario) && !scenario.network().wiring().equals(Wiring.FULL)) {
      throw new BadInputException(
          "a codebook does not combine with fixed phases and a wiring other than full, whose beams in a round would share their shifters; add --switched");
    }
    if (isFixed(scenario) && perRound > scenario.rfChains()) {
      throw BadInputException.of(
          "per-round",
          perRound,
          "at most "
              + scenario.rfChains()
              + ", a beam for each chain; or add --switched if the phases can change from pilot to pilot");
    }
    return new BeamTable(scenario, beams, perRound, progress);
  }

  private static boolean isFixed(Scenario scenario) {
    return !scenario.digital() && !scenario.network().isSwitched();
  }

  /** The robust design of one round, unless too few beams leave it ambiguous. */
  private Optional<Dense> opening(ParameterSpace space, Consumer<String> progress) {
    Optional<Design> round = Optional.empty();
    if (perRound > space.dimension()) {
      round =
          Optional.of(
              new Designer()
                  .withProgress(progress)
                  .design(
                      scenario.toBuilder()
                          .digital(false)
                          .switched(true)
                          .rfChains(1)
                          .wiring(Wiring.FULL)
                          .method(Method.ROBUST)
                          .resolution(
                              scenario.digital() ? PhaseResolution.INFINITE : scenario.resolution())
                          .pilots(perRound)
                          .powerDbm(scenario.powerDbm() + 10 * Math.log10(perRound))
                          .build()));
    }
    round = round.filter(own -> !own.evaluation().ambiguous() || perRound == scenario.pilots());
    if (round.isEmpty() && perRound > 1) {
      warnings.add(
          "at this SNR no round of "
              + perRound
              + " beams was found that is unambiguous by itself, so a new user takes several rounds to find");
    }
    return round.map(
        own -> Dense.of(own.hybrid().orElseThrow().analog()).scale(Math.sqrt(space.ports())));
  }

  /** Empty for shifters that are as good as continuous. */
  private static List<Complex> states(Scenario scenario) {
    int bits =
        scenario.digital()
            ? Integer.MAX_VALUE
            : scenario.resolution().bits().orElse(Integer.MAX_VALUE);
    return bits > MOST_BITS
        ? List.of()
        : scenario
            .network()
            .states()
            .map(ShifterStates::responses)
            .orElseGet(
                () ->
                    IntStream.range(0, 1 << bits)
                        .mapToObj(
                            code -> ComplexUtils.polar2Complex(1, 2 * Math.PI * code / (1 << bits)))
                        .toList());
  }

  /** All chains get a beam's phases, and are driven alike. */
  private Decomposition onHardware(Dense phasors) {
    int chains = scenario.rfChains();
    Dense analog =
        phasors
            .view(IntStream.range(0, chains * phasors.columns).map(c -> c / chains).toArray())
            .copy()
            .scale(1 / Math.sqrt(phasors.rows));
    Decomposition parts = scenario.network().complete(phasors.toMatrix(), analog.toMatrix());
    Dense drives =
        Dense.of(
            ComplexMatrix.of(
                analog.columns,
                phasors.columns,
                (c, beam) -> c / chains == beam ? Complex.ONE : Complex.ZERO));
    return parts.withBaseband(
        atPower(phasors, phasors), atPower(drives, Dense.of(parts.analog()).times(drives)));
  }

  /** Some columns, each scaled as its beam must be to just keep the power limit. */
  private ComplexMatrix atPower(Dense columns, Dense sent) {
    Dense scaled = columns.copy();
    for (int beam = 0; beam < sent.columns; beam++) {
      scaled.scaleColumn(
          beam,
          Math.sqrt(
              scenario.powerMw()
                  / scenario.powerLimit().powerMw(sent.view(beam, beam + 1).toMatrix())));
    }
    return scaled.toMatrix();
  }

  /**
   * The scenario with a pilot for each beam, on hardware that switches. A fixed network is one of
   * its chains there.
   */
  public Scenario scenario() {
    return scenario;
  }

  /** The beams in √mW, a column for each. */
  public ComplexMatrix beams() {
    return beams;
  }

  /** Their phases and their baseband; empty for a digital array. */
  public Optional<Decomposition> hybrid() {
    return hybrid;
  }

  /**
   * How many of the first beams are the opening round: a whole round, or 0 if none is unambiguous.
   */
  public int opening() {
    return opening;
  }

  /** What a user should know before relying on it, a sentence each. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Begins the settings of a tracker with these beams. */
  public Tracker.Builder tracker() {
    Transmitter list =
        hybrid.map(Decomposition::transmitter).orElseGet(() -> Transmitter.digital(beams));
    return Tracker.builder(
            scenario.model(),
            list.withErrors(scenario.phaseErrorDeg(), scenario.gainErrorDb()),
            scenario.regions().get(0),
            perRound)
        .opening(opening);
  }
}
