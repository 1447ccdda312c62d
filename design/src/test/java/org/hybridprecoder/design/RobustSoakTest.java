package org.hybridprecoder.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hybridprecoder.core.model.Rmse;
import org.junit.jupiter.api.Test;

class RobustSoakTest {
  /** The RMSE over all angles, because one rare mistake would dominate one angle's few trials. */
  private static double rmseDeg(Design design, long seed) {
    return Math.sqrt(
        design.evaluation().simulate(41, 300, seed).stream()
            .mapToDouble(point -> Math.pow(point.rmseDeg(), 2))
            .average()
            .orElseThrow());
  }

  private static double worst(Design design, long seed, ToDoubleFunction<Rmse> figure) {
    return design.evaluation().simulate(41, 300, seed).stream()
        .mapToDouble(figure)
        .max()
        .orElseThrow();
  }

  /**
   * @param sound no warning was given, and the simulated error stays near the bound
   * @param lost at the worst angle, the paper's design has a smaller error beyond doubt
   */
  private record Verdict(boolean sound, boolean lost) {}

  private static Verdict check(int index) {
    Scenario scenario = RandomScenarios.hybrid(index).build();
    Design robust = new Designer().design(scenario);
    Design paper = new Designer().design(scenario.toBuilder().method(Method.PAPER).build());
    double bound = robust.worst().aebDeg();
    assertThat(bound)
        .as("scenario %d", index)
        .isFinite()
        .isGreaterThanOrEqualTo(robust.evaluation().floorAebDeg());
    assertThat(Math.pow(robust.precoder().norm(), 2)).isCloseTo(10, within(1e-8));
    if (bound > paper.worst().aebDeg() * (1 + 1e-8)) {
      assertThat(robust.warnings()).anyMatch(warning -> warning.contains("paid for separation"));
    }
    boolean sound = robust.evaluation().warnings().isEmpty();
    if (sound) {
      assertThat(rmseDeg(robust, index)).as("scenario %d", index).isLessThanOrEqualTo(1.15 * bound);
    }
    return new Verdict(
        sound, worst(robust, index, Rmse::lowRad) > worst(paper, index, Rmse::highRad));
  }

  @Test
  void onAHundredScenariosRobustBeatsThePaperAndMostlyReachesItsBound() {
    List<Verdict> verdicts =
        IntStream.range(0, 100).parallel().mapToObj(RobustSoakTest::check).toList();
    assertThat(verdicts).filteredOn(Verdict::sound).hasSizeGreaterThanOrEqualTo(78);
    // The method has nothing to aim at where no precoder separates the angles, and loses one of
    // those.
    assertThat(verdicts).filteredOn(Verdict::lost).hasSizeLessThanOrEqualTo(1);
  }
}
