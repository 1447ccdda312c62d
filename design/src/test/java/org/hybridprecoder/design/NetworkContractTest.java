package org.hybridprecoder.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.Wiring;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every method promises on every network. */
class NetworkContractTest {
  private static final AntennaArray ARRAY = AntennaArray.planar(2, 4);
  private static final int PILOTS = 6;

  private record Case(
      String wiring, int chains, boolean switched, String states, PowerLimit limit) {
    Scenario.Builder scenario() {
      Scenario.Builder builder =
          Scenario.builder()
              .array(ARRAY)
              .sectors(new Sector(-15, 20))
              .pilots(PILOTS)
              .rfChains(chains)
              .switched(switched)
              .powerLimit(limit)
              .wiring(
                  switch (wiring) {
                    case "full" -> Wiring.FULL;
                    case "subarray" -> Wiring.SUBARRAYS;
                    case "tiles" -> Wiring.tiles(2, 2);
                    default -> Wiring.of(table());
                  })
              .options(DecomposerOptions.defaults().withEffort(0.01));
      return switch (states) {
        case "measured" -> builder.states(RandomScenarios.states(2, Seeds.stream(5, 0)));
        case "any" -> builder.resolution(PhaseResolution.INFINITE);
        default -> builder;
      };
    }

    /** The table has two chains on one element alone, which can never be independent. */
    boolean[][] table() {
      boolean[][] wired = new boolean[ARRAY.size()][chains];
      for (int n = 0; n < wired.length; n++) {
        for (int c = 0; c < chains; c++) {
          wired[n][c] =
              switch (wiring) {
                case "full" -> true;
                case "subarray" -> c == n / 3;
                case "tiles" -> c == n % 4 / 2;
                default -> c < 2 ? n == 0 : c == 2 ? n < 6 : n > 3;
              };
        }
      }
      return wired;
    }
  }

  static Stream<Case> cases() {
    return Stream.of("ideal", "measured", "any")
        .flatMap(
            states ->
                Stream.of(PowerLimit.values())
                    .flatMap(
                        limit ->
                            Stream.concat(
                                Stream.of(new Case("full", 1, true, states, limit)),
                                Stream.of(false, true)
                                    .flatMap(
                                        switched ->
                                            Stream.of(
                                                new Case("full", 2, switched, states, limit),
                                                new Case("subarray", 3, switched, states, limit),
                                                new Case("tiles", 2, switched, states, limit),
                                                new Case("table", 4, switched, states, limit))))));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void everyMethodKeepsToTheWiringTheStatesAndThePower(Case hardware) {
    for (Method method : Method.values()) {
      Design design = new Designer().design(hardware.scenario().method(method).build());
      Decomposition parts = design.hybrid().orElseThrow();
      int columns = hardware.chains * (hardware.switched ? PILOTS : 1);
      assertThat(
              List.of(
                  parts.analog().columns(), parts.baseband().rows(), parts.baseband().columns()))
          .containsExactly(columns, columns, PILOTS);
      assertThat(parts.analog().times(parts.baseband()).minus(design.precoder()).norm())
          .isLessThan(1e-12);
      assertThat(parts.codes().isEmpty()).isEqualTo(hardware.states.equals("any"));
      for (int c = 0; c < columns; c++) {
        for (int n = 0; n < ARRAY.size(); n++) {
          assertEntry(parts, n, c, hardware.table()[n][c % hardware.chains]);
        }
        for (int m = 0; m < PILOTS && hardware.switched; m++) {
          Complex drive = parts.baseband().get(c, m);
          assertThat(
                  c / hardware.chains == m
                      ? hardware.chains > 1 || drive.equals(parts.baseband().get(0, 0))
                      : drive.abs() == 0)
              .isTrue();
        }
      }
      double[] powers =
          IntStream.range(0, ARRAY.size())
              .mapToDouble(n -> Math.pow(design.precoder().transpose().column(n).norm(), 2))
              .toArray();
      double peak =
          IntStream.range(0, ARRAY.size() * PILOTS)
              .mapToDouble(k -> design.precoder().get(k / PILOTS, k % PILOTS).abs())
              .max()
              .orElseThrow();
      assertThat(
              switch (hardware.limit) {
                case TOTAL -> Arrays.stream(powers).sum();
                case ELEMENT -> ARRAY.size() * Arrays.stream(powers).max().orElseThrow();
                case PEAK -> ARRAY.size() * PILOTS * peak * peak;
              })
          .isCloseTo(10, within(1e-9));
      assertThat(design.worst().aebDeg()).isGreaterThanOrEqualTo(design.evaluation().floorAebDeg());
    }
  }

  private static void assertEntry(Decomposition parts, int element, int column, boolean wired) {
    Optional<Integer> code = parts.codes().map(codes -> codes[element][column]);
    Complex nominal =
        ComplexUtils.polar2Complex(
            1,
            code.map(own -> own * Math.PI / 2)
                .orElse(Math.toRadians(parts.phaseDeg(element, column))));
    Complex expected =
        !wired
            ? Complex.ZERO
            : parts
                .network()
                .states()
                .map(table -> table.responses().get(code.orElseThrow()))
                .orElse(nominal);
    assertThat(
            parts
                .analog()
                .get(element, column)
                .multiply(Math.sqrt(ARRAY.size()))
                .subtract(expected)
                .abs())
        .isLessThanOrEqualTo(wired ? 1e-14 : 0);
    code.ifPresent(own -> assertThat(own == -1).isEqualTo(!wired));
  }

  @ParameterizedTest
  @MethodSource("cases")
  @Tag("soak")
  void theResultIsTheSameOnAnyNumberOfThreads(Case hardware) {
    Scenario scenario = hardware.scenario().phaseErrorDeg(2).build();
    assertThat(
            IntStream.of(1, 3)
                .mapToObj(
                    threads -> {
                      ForkJoinPool pool = new ForkJoinPool(threads);
                      try {
                        return pool.submit(() -> new Designer().design(scenario).precoder()).join();
                      } finally {
                        pool.shutdown();
                      }
                    })
                .distinct())
        .hasSize(1);
  }

  @Test
  void pilotsBeyondTheDistinctOnesAreRepeatsOfEqualDrive() {
    Scenario.Builder scenario = new Case("full", 1, true, "ideal", PowerLimit.TOTAL).scenario();
    Design many = new Designer().design(scenario.pilots(75).build());
    assertThat(IntStream.range(0, 75).mapToDouble(m -> many.precoder().column(m).norm()))
        .allSatisfy(norm -> assertThat(norm * norm).isCloseTo(10.0 / 75, within(1e-12)));
    assertThat(many.worst().aebDeg()).isLessThan(1.1 * many.evaluation().floorAebDeg());
  }
}
