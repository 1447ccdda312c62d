package org.hybridprecoder.experiments.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class EstimateTest {
  @Test
  void theIntervalIsStudentsAndFailedTrialsAreLeftOut() {
    SampleMean estimate = SampleMean.of(new double[] {1, 2, Double.NaN, 3, 6});
    // The 97.5% point of t with 3 degrees of freedom is 3.182446.
    assertThat(estimate.high() - estimate.mean())
        .isCloseTo(3.182446 * Math.sqrt(14.0 / 3) / 2, within(1e-5));
    assertThat(List.of(estimate.mean(), estimate.median())).containsExactly(3.0, 2.5);
    assertThat(SampleMean.ofRootMeanSquare(new double[] {1, 7}).mean()).isEqualTo(5);
  }
}
