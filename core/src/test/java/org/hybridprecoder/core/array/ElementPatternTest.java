package org.hybridprecoder.core.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.fixture.ClosedForm;
import org.junit.jupiter.api.Test;

class ElementPatternTest {
  private static double gainDb(AntennaArray array, double angleDeg, int element) {
    return 20 * Math.log10(array.steering(Math.toRadians(angleDeg)).get(element, 0).abs());
  }

  @Test
  void patternsHaveTheirDefiningValues() {
    AntennaArray panel = AntennaArray.linear(2).withPattern(ElementPattern.TR_38_901);
    assertThat(
            new double[] {
              gainDb(panel, 0, 1),
              gainDb(panel, 32.5, 1),
              gainDb(panel.atElevationDeg(32.5), 0, 1),
              gainDb(panel, 180, 1)
            })
        .containsExactly(new double[] {8, 5, 5, -22}, within(1e-12));
    AntennaArray ring = AntennaArray.circular(4).withPattern(ElementPattern.COSINE);
    assertThat(ring.steering(Math.toRadians(150)).get(1, 0).abs()).isCloseTo(0.5, within(1e-12));
    assertThat(ring.steering(Math.toRadians(150)).get(0, 0).abs()).isZero();
  }

  @Test
  void slopesAreTheDerivativesOfTheResponses() {
    double[] angles = IntStream.rangeClosed(-40, 40).asDoubleStream().toArray();
    AntennaArray fitted =
        AntennaArray.measured(
            "exact",
            angles,
            AntennaArray.linear(6).steering(Arrays.stream(angles).map(Math::toRadians).toArray()));
    for (AntennaArray array :
        List.of(
            AntennaArray.circular(7).withPattern(ElementPattern.COSINE).atElevationDeg(10),
            AntennaArray.circular(7).withPattern(ElementPattern.TR_38_901),
            fitted)) {
      ComplexMatrix difference =
          array.steering(0.3 + 1e-6).minus(array.steering(0.3 - 1e-6)).times(5e5);
      assertThat(difference.minus(array.steeringSlope(0.3)).norm())
          .isLessThan(1e-6 * difference.norm());
    }
    assertThat(ClosedForm.worstAebRad(fitted, ComplexMatrix.identity(6), 1, 0))
        .isCloseTo(Math.sqrt(6 / (Math.PI * Math.PI * 6 * 35)), within(1e-6));
  }
}
