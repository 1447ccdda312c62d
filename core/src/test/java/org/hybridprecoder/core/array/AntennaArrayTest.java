package org.hybridprecoder.core.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.hybridprecoder.core.ComplexMatrix;
import org.junit.jupiter.api.Test;

class AntennaArrayTest {
  private static double[] steps(AntennaArray array) {
    return Arrays.stream(array.positions().orElseThrow()).mapToDouble(p -> 2 * p[1]).toArray();
  }

  @Test
  void sparseLayoutsFollowTheirDefinitions() {
    assertThat(steps(AntennaArray.nested(3, 3))).containsExactly(0, 1, 2, 3, 7, 11);
    assertThat(steps(AntennaArray.coprime(3, 4))).containsExactly(0, 3, 4, 6, 8, 9);
  }

  @Test
  void planarRowsRunAlongYAndCircularNeighboursAreHalfAWavelengthApart() {
    assertThat(AntennaArray.planar(2, 3).positions().orElseThrow()[5]).containsExactly(0, 1, 0.5);
    double[][] circle = AntennaArray.circular(7).positions().orElseThrow();
    assertThat(Math.hypot(circle[0][0] - circle[6][0], circle[0][1] - circle[6][1]))
        .isCloseTo(0.5, within(1e-14));
  }

  @Test
  void phaseDifferencesAreMinusTwoPiTimesThePathDifference() {
    double azimuth = 0.7;
    double elevation = 0.3;
    ComplexMatrix steering =
        AntennaArray.of(new double[][] {{1, 2, 3}, {1.1, 2.2, 2.9}})
            .atElevationDeg(Math.toDegrees(elevation))
            .steering(azimuth);
    double path =
        Math.cos(elevation) * (0.1 * Math.cos(azimuth) + 0.2 * Math.sin(azimuth))
            - 0.1 * Math.sin(elevation);
    assertThat(steering.get(1, 0).divide(steering.get(0, 0)).getArgument())
        .isCloseTo(-2 * Math.PI * path, within(1e-12));
  }

  @Test
  void impossibleLayoutsAreRefusedBeforeAnyMemoryIsTaken() {
    assertThatThrownBy(() -> AntennaArray.planar(100_000, 100_000))
        .hasMessageContaining("10000000000")
        .hasMessageContaining("4096");
    assertThatThrownBy(() -> AntennaArray.coprime(4, 6)).hasMessageContaining("common factor");
    assertThatThrownBy(() -> AntennaArray.of(new double[][] {{0, Double.NaN, 0}}))
        .hasMessageContaining("element 1");
  }
}
