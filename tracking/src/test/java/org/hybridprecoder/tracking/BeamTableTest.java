package org.hybridprecoder.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.ShifterDirection;
import org.hybridprecoder.decomposition.ShifterStates;
import org.hybridprecoder.decomposition.Wiring;
import org.hybridprecoder.design.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BeamTableTest {
  static Stream<Scenario.Builder> hardware() {
    return Stream.of(
        Air.line(16),
        Air.line(16).digital(true),
        Air.line(16).switched(false).rfChains(3),
        Air.line(16)
            .rfChains(4)
            .wiring(Wiring.SUBARRAYS)
            .shifter(ShifterDirection.LAGS)
            .powerLimit(PowerLimit.PEAK),
        Air.line(16)
            .resolution(PhaseResolution.ofBits(2))
            .states(
                ShifterStates.of(new double[] {0, -1, -0.5, -2}, new double[] {0, 80, 190, 265})));
  }

  @ParameterizedTest
  @MethodSource("hardware")
  void eachBeamHasThePowerAndEachDirectionANarrowOne(Scenario.Builder hardware) {
    BeamTable table = BeamTable.design(hardware.powerDbm(3).build(), 60, 3, message -> {});
    Dense beams = Dense.of(table.beams());
    assertThat(IntStream.range(0, beams.columns).mapToDouble(beams::energy))
        .hasSize(60)
        .allSatisfy(power -> assertThat(power).isCloseTo(Math.pow(10, 0.3), within(1e-9)));
    Air air = new Air(table);
    for (int degrees = -50; degrees <= 50; degrees++) {
      Direction to = Direction.ofDegrees(degrees, 0);
      assertThat(
              IntStream.range(0, 60)
                  .mapToDouble(beam -> Math.pow(air.pilot(beam, to).abs(), 2))
                  .max()
                  .orElseThrow())
          .isGreaterThan(0.6 * 16 * 2);
    }
  }

  @Test
  void noTwoDistantDirectionsLookAlikeInTheOpeningRound() {
    BeamTable table = BeamTable.design(Air.line(16).build(), 60, 6, message -> {});
    assertThat(table.opening()).isEqualTo(6);
    Air air = new Air(table);
    Dense pilots =
        Dense.of(
            ComplexMatrix.of(6, 101, (beam, k) -> air.pilot(beam, Direction.ofDegrees(k - 50, 0))));
    for (int k = 0; k < 101; k++) {
      for (int other = k + 15; other < 101; other++) {
        // At 10 dB, such a pair is confused less than once in a thousand rounds.
        assertThat(10 * pilots.distance(k, pilots, other)).isGreaterThan(19);
      }
    }
  }

  @Test
  void aShortTableSaysThatItsBeamsAreWide() {
    assertThat(BeamTable.design(Air.line(64).build(), 16, 1, message -> {}).warnings())
        .singleElement()
        .asString()
        .contains("times as wide");
  }

  @Test
  void whatTheHardwareCannotSendIsRefusedByName() {
    Scenario.Builder fixed = Air.line(16).switched(false).rfChains(2);
    assertThatThrownBy(() -> BeamTable.design(fixed.build(), 60, 3, message -> {}))
        .hasMessageContaining("a beam for each chain");
    assertThatThrownBy(
            () -> BeamTable.design(fixed.wiring(Wiring.SUBARRAYS).build(), 60, 2, message -> {}))
        .hasMessageContaining("wiring");
    assertThatThrownBy(
            () ->
                BeamTable.design(
                    Air.line(16).receiver(ReceiverType.POWER).reportedBeams(4).build(),
                    60,
                    1,
                    message -> {}))
        .hasMessageContaining("reported-beams");
  }
}
