package org.hybridprecoder.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.fixture.Reference;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.core.model.Rmse;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.Wiring;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.design.internal.floor.BoundOptimum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The floor of 0.0757 is that of {@link Reference}. The bounds that a design must reach are the
 * project's own targets; they, the floors under an element limit and the errors of steered beams
 * were set from a NumPy prototype that was not kept. So the element floor is checked from both
 * sides below, and {@link RobustSoakTest} checks predictions against simulations.
 */
class OtherHardwareTest {
  private static Scenario.Builder quick() {
    return Scenario.builder().options(DecomposerOptions.defaults().withEffort(0.3));
  }

  private static Scenario.Builder cell(Scenario.Builder builder) {
    return builder.array(AntennaArray.linear(16)).sectors(new Sector(-60, 60));
  }

  private static Design design(Scenario.Builder builder) {
    return Searches.design(builder.build());
  }

  static Stream<Arguments> references() {
    return Stream.of(
        Arguments.of(quick().wiring(Wiring.SUBARRAYS), 0.082, 0.0757),
        Arguments.of(quick().powerLimit(PowerLimit.ELEMENT), 0.096, 0.0920),
        Arguments.of(quick().powerLimit(PowerLimit.PEAK), 0.096, 0.0920),
        Arguments.of(quick().switched(true).rfChains(1), 0.096, 0.0920),
        Arguments.of(cell(quick()).switched(true).rfChains(1), 0.39, 0.356));
  }

  @ParameterizedTest
  @MethodSource("references")
  void designsReachTheReferenceAboveItsFloor(
      Scenario.Builder builder, double aebDeg, double floorDeg) {
    Design design = design(builder);
    assertThat(design.evaluation().floorAebDeg()).isCloseTo(floorDeg, withinPercentage(1));
    assertThat(design.worst().aebDeg()).isBetween(design.evaluation().floorAebDeg(), aebDeg);
    assertThat(design.warnings())
        .allMatch(
            warning ->
                design.scenario().powerLimit() == PowerLimit.ELEMENT
                    && warning.contains("--power-limit peak"));
    assertThat(design.evaluation().predictedRmseDeg())
        .isLessThan(0.9 * design.steered().predictedRmseDeg());
  }

  @Test
  void aKitIsWarnedOfItsPeakAndLosesLittleUnderThatLimit() {
    Scenario.Builder kit =
        Scenario.builder()
            .array(AntennaArray.linear(8))
            .sectors(new Sector(-20, 20))
            .rfChains(2)
            .wiring(Wiring.SUBARRAYS)
            .resolution(PhaseResolution.ofBits(7))
            .switched(true)
            .phaseErrorDeg(3)
            .gainErrorDb(0.3);
    assertThat(design(kit.powerLimit(PowerLimit.ELEMENT)).warnings())
        .singleElement()
        .asString()
        .contains("--power-limit peak");
    Design limited = design(kit.powerLimit(PowerLimit.PEAK));
    assertThat(limited.warnings()).isEmpty();
    assertThat(limited.evaluation().predictedRmseDeg()).isLessThan(0.475);
  }

  @Test
  void steeredBeamsHaveTheReferenceError() {
    Supplier<Scenario.Builder> steered =
        () -> quick().switched(true).rfChains(1).method(Method.STEERED);
    assertThat(design(steered.get()).evaluation().predictedMeanRmseDeg())
        .isCloseTo(0.106, withinPercentage(3));
    assertThat(design(cell(steered.get())).evaluation().predictedMeanRmseDeg())
        .isCloseTo(0.353, withinPercentage(3));
  }

  @Test
  void measuredStatesCostUnderFivePerCent() {
    double ideal = design(quick()).worst().aebDeg();
    assertThat(
            design(quick().states(RandomScenarios.states(2, Seeds.stream(1, 0)))).worst().aebDeg())
        .isLessThan(1.05 * ideal);
  }

  /**
   * A feasible precoder near the floor shows that the floor is tight, and one below it would show
   * it false.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
  void theElementFloorIsReachedByStepOneAndLiesAboveTheTotalOne(int index) {
    Scenario scenario = RandomScenarios.hybrid(index).build();
    BoundOptimum element =
        BoundOptimum.of(
            Models.propagation(scenario.model()),
            scenario.sectors(),
            PowerLimit.ELEMENT,
            line -> {});
    ComplexMatrix precoder = element.precoder().toMatrix();
    assertThat(PowerLimit.ELEMENT.powerMw(precoder)).isCloseTo(1, within(1e-9));
    assertThat(
            scenario.model().worstBound(precoder, scenario.sectors()).aebRad()
                / scenario.model().aebRad(element.floor().limit()))
        .isBetween(1.0, 1.01);
    assertThat(element.floor().limit())
        .isLessThan(
            1.002
                * BoundOptimum.of(
                        Models.propagation(scenario.model()),
                        scenario.sectors(),
                        PowerLimit.TOTAL,
                        line -> {})
                    .floor()
                    .limit());
  }

  /**
   * Two equal powers with the correlation −x have t = (π cos θ)² (1 − x²) / 4(1 − x cos ψ), for ψ =
   * π sin θ. At the edge the best x gives (π cos θ)² / 2(1 + sin ψ).
   */
  @Test
  void twoElementsHaveTheClosedFormFloor() {
    Design design =
        design(quick().array(AntennaArray.linear(2)).digital(true).powerLimit(PowerLimit.ELEMENT));
    double edge = Math.toRadians(5);
    double information =
        Math.pow(Math.PI * Math.cos(edge), 2) / (2 * (1 + Math.sin(Math.PI * Math.sin(edge))));
    assertThat(Math.toRadians(design.evaluation().floorAebDeg()))
        .isCloseTo(1 / Math.sqrt(2 * 10 * 10 * information), withinPercentage(0.1));
  }

  /** One chain has one shifter for each element, as a digital array has one error for each. */
  @Test
  void aSwitchedShifterKeepsItsErrorOverThePilots() {
    Evaluation switched =
        design(quick().switched(true).rfChains(1).method(Method.STEERED).snrDb(30).phaseErrorDeg(5))
            .evaluation();
    Evaluation digital =
        switched.withTransmitter(
            Transmitter.digital(switched.precoder())
                .withErrors(5, 0)
                .withPowerLimit(PowerLimit.ELEMENT));
    assertThat(switched.predictedRmseDeg())
        .isGreaterThan(3 * switched.worst().aebDeg())
        .isCloseTo(digital.predictedRmseDeg(), withinPercentage(1e-4));
    assertThat(
            Rmse.simulate(
                    switched.model(),
                    switched.transmitter(),
                    new Sector(-5, 5),
                    new Direction(0.01, 0),
                    4000,
                    1)
                .rmseDeg())
        .isCloseTo(switched.predictedRmseDeg(0, 0.01)[0], withinPercentage(5));
  }

  @Test
  void aDesignForPowersReachesTheReferenceAndACoherentOneDoesNot() {
    Scenario.Builder radio = quick().switched(true).rfChains(1);
    Design coherent = design(radio);
    Evaluation own = design(radio.receiver(ReceiverType.POWER)).evaluation();
    assertThat(
            Math.sqrt(
                own.simulate(201, 200, 1).stream()
                    .mapToDouble(point -> Math.pow(point.rmseDeg(), 2))
                    .average()
                    .orElseThrow()))
        .isLessThan(0.1)
        .isCloseTo(own.predictedMeanRmseDeg(), withinPercentage(2));
    assertThat(
            Evaluation.of(own.model(), own.regions(), coherent.evaluation().transmitter())
                .predictedMeanRmseDeg())
        .isGreaterThan(0.1);
  }

  @ParameterizedTest
  @CsvSource({"STEERED, 5", "ROBUST, 2"})
  void moreUsersThanChainsAreAllServed(Method method, double overFloor) {
    Sector[] users =
        IntStream.range(0, 5)
            .mapToObj(k -> new Sector(20 * k - 42, 20 * k - 38))
            .toArray(Sector[]::new);
    Design design = design(quick().array(AntennaArray.linear(32)).sectors(users).method(method));
    assertThat(design.worst().aebDeg()).isLessThan(overFloor * design.evaluation().floorAebDeg());
  }
}
