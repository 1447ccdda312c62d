package org.hybridprecoder.estimation.internal.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.near.Goal;
import org.hybridprecoder.core.near.Range;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Region;
import org.junit.jupiter.api.Test;

class UncertaintyTest {
  private static final Region NEAR =
      new Region(
          ParameterSpace.of(
              AntennaArray.linear(16).atFrequencyGhz(28),
              new Sector(-10, 10),
              new Range(0.25, 1),
              Goal.ANGLE));
  private static final Point MIDDLE = Point.of(0, 2);

  private static boolean isRival(Point other, double residual) {
    return new Uncertainty(1e-4, 1e-2)
        .isRivalled(
            NEAR.space(), List.of(new Fit(0, MIDDLE, 1, 0), new Fit(0, other, 1, residual)), 1);
  }

  @Test
  void aRivalFitsWellAndLiesThreeDeviationsAwayInAngleOrInCurvature() {
    assertThat(isRival(Point.of(0.029, 2.29), 0.5)).isFalse();
    assertThat(isRival(Point.of(0.031, 2), 0.5)).isTrue();
    assertThat(isRival(Point.of(0, 2.31), 0.5)).isTrue();
    assertThat(isRival(Point.of(0.031, 2.31), 1.5)).isFalse();
  }

  @Test
  void anEdgeOfTheRangeCountsOnlyIfThreeDeviationsFitInIt() {
    assertThat(new Uncertainty(1e-4, 0.99 * 0.99).isOnEdge(NEAR, Point.of(0, 4))).isTrue();
    assertThat(new Uncertainty(1e-4, 1.01 * 1.01).isOnEdge(NEAR, Point.of(0, 4))).isFalse();
  }
}
