package org.hybridprecoder.design.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class BudgetTest {
  @Test
  void aHundredTimesTheWorkTakesTenTimesAsLong() {
    assertThat(100 * Budget.of(1e7, 1).evaluations() / Budget.of(1e5, 1).evaluations())
        .isCloseTo(10, within(1e-9));
  }

  @Test
  void aLargeProblemTakesNoLongerUntilTooFewEvaluationsWouldBeLeft() {
    assertThat(2 * Budget.of(4e7, 1).evaluations()).isEqualTo(Budget.of(2e7, 1).evaluations());
    assertThat(Budget.of(4e8, 1).evaluations()).isEqualTo(Budget.of(2e8, 1).evaluations());
  }

  @Test
  void smallProblemsGetEqualMeansWhichTheEffortMultiplies() {
    assertThat(Budget.of(10, 3).evaluations()).isEqualTo(3 * Budget.of(1000, 1).evaluations());
  }

  @Test
  void descentsShrinkWithTheMeansButAlwaysTakeAStep() {
    assertThat(Budget.of(10, 100).length(40)).isEqualTo(40);
    assertThat(Budget.of(1e8, 1).length(40)).isBetween(3, 39);
    assertThat(Budget.of(1e15, 0.01).length(40)).isEqualTo(2);
    assertThat(Budget.of(1e15, 0.01).steps(0.4)).isEqualTo(1);
  }
}
