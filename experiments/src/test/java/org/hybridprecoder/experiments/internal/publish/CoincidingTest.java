package org.hybridprecoder.experiments.internal.publish;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hybridprecoder.io.internal.report.page.Plot;
import org.junit.jupiter.api.Test;

class CoincidingTest {
  private static Plot.Curve curve(String name, double... y) {
    return Plot.Curve.of(name, Plot.Marks.BOTH, new double[] {1, 2}, i -> y[i]);
  }

  private static List<String> names(Plot.Curve... curves) {
    return Coinciding.merged(Plot.of("t", "x", "y", Plot.Scale.LINEAR, List.of(curves)))
        .curves()
        .stream()
        .map(Plot.Curve::name)
        .toList();
  }

  @Test
  void curvesMergeOnlyIfEveryPointAndGapAgrees() {
    assertThat(
            names(
                curve("a", 1, 2),
                curve("b", 1, 1.97),
                curve("c", 1.005, 2),
                curve("d", Double.NaN, 2)))
        .containsExactly("a\n≈ c", "b", "d");
  }

  @Test
  void onALogarithmicAxisSmallValuesStayApart() {
    assertThat(names(curve("a", 0.001, 100), curve("b", 0.002, 100), curve("c", 0.001, 105)))
        .containsExactly("a\n≈ c", "b");
  }
}
