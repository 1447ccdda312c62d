package org.hybridprecoder.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.ElementPattern;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.SignalModel;
import org.junit.jupiter.api.Test;

class MeasuredFloorTest {
  private static double floorDeg(AntennaArray array, Sector sector) {
    return Evaluation.of(
            SignalModel.of(array, 10), List.of(sector), ComplexMatrix.identity(array.size()))
        .floorAebDeg();
  }

  /** A line of 6 to 32 elements, measured every 1.5 degrees at an SNR of 20 to 40 dB. */
  @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void noiseHolesOutsideTheSectorAndThinningLeaveTheFloorWithinFivePerCent(@ForAll long seed) {
    RandomGenerator random = Seeds.stream(seed, 0);
    AntennaArray array =
        AntennaArray.linear(random.nextInt(6, 33))
            .withPattern(random.nextBoolean() ? ElementPattern.ISOTROPIC : ElementPattern.COSINE);
    double from = random.nextDouble(-20, 10);
    Sector sector = new Sector(from, from + 10);
    double side = random.nextBoolean() ? 1 : -1;
    double holeFrom = random.nextDouble(28, 50);
    double holeTo = holeFrom + random.nextDouble(5, 36);
    double dropped = random.nextDouble(0.3);
    List<Double> kept = new ArrayList<>();
    for (int k = -53; k <= 53; k++) {
      double angle = 1.5 * k;
      // Near the sector no two neighbours go: that would be a gap, which is refused.
      boolean needed = Math.abs(angle - from - 5) < 12 && kept.get(kept.size() - 1) < angle - 2;
      if (needed
          || (random.nextDouble() > dropped
              && (side * angle < holeFrom || side * angle > holeTo))) {
        kept.add(angle);
      }
    }
    double[] angles = kept.stream().mapToDouble(Double::doubleValue).toArray();
    ComplexMatrix noise =
        ComplexMatrix.gaussian(array.size(), angles.length, random)
            .times(Math.pow(10, -random.nextDouble(1, 2)));
    AntennaArray measured =
        AntennaArray.measured(
            "line",
            angles,
            array.steering(Arrays.stream(angles).map(Math::toRadians).toArray()).minus(noise));
    assertThat(floorDeg(measured, sector))
        .as("%s", measured.notes())
        .isCloseTo(floorDeg(array, sector), withinPercentage(5));
  }

  @Test
  void nothingIsTakenFromInsideAGap() {
    double[] angles =
        IntStream.rangeClosed(-40, 40)
            .mapToDouble(k -> 2.0 * k)
            .filter(angle -> angle < 40 || angle > 76)
            .toArray();
    AntennaArray measured =
        AntennaArray.measured(
            "line",
            angles,
            AntennaArray.linear(8).steering(Arrays.stream(angles).map(Math::toRadians).toArray()));
    assertThat(measured.beamwidthRad()).isCloseTo(1 / 4.0, withinPercentage(3));
    assertThatThrownBy(() -> measured.steering(1))
        .hasMessageContaining("clear of the gap in the measurements from 38 to 78");
    assertThatThrownBy(() -> floorDeg(measured, new Sector(30, 40)))
        .hasMessageContaining("a sector clear of the gap");
  }
}
