package org.hybridprecoder.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.model.Rmse;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The bounds that a design must reach are the project's own targets, and no closed forms. They and
 * the floors were set from a NumPy prototype that was not kept, so they cannot be computed again
 * here. What can be is checked beside them: no design lies below its floor, the digital one comes
 * near it, and simulated errors meet the bound.
 */
class PatchDesignTest {
  private static final Patch PATCH = new Patch(new Sector(-10, 10), -10, 10);

  private static Scenario.Builder panel() {
    return Scenario.builder()
        .array(AntennaArray.planar(8, 8))
        .regions(PATCH)
        .options(DecomposerOptions.defaults().withEffort(0.5));
  }

  static Stream<Arguments> references() {
    return Stream.of(
        Arguments.of(panel().digital(true), 0.263, 0.2577),
        Arguments.of(panel().rfChains(8), 0.275, 0.2577),
        Arguments.of(panel(), 0.31, 0.2577),
        Arguments.of(
            panel().rfChains(1).switched(true).resolution(PhaseResolution.ofBits(3)),
            0.30,
            0.2840));
  }

  @ParameterizedTest
  @MethodSource("references")
  @Tag("soak")
  void designsReachTheReferenceAndTheEstimatorTheirBound(
      Scenario.Builder builder, double aebDeg, double floorDeg) {
    Design design = Searches.design(builder.build());
    Evaluation evaluation = design.evaluation();
    assertThat(evaluation.floorAebDeg()).isCloseTo(floorDeg, withinPercentage(1));
    assertThat(design.worst().aebDeg()).isBetween(evaluation.floorAebDeg(), aebDeg);
    assertThat(design.warnings()).isEmpty();
    List<Direction> directions =
        IntStream.range(0, 25)
            .mapToObj(k -> Direction.ofDegrees(5 * (k % 5) - 10, 5 * Math.floorDiv(k, 5) - 10))
            .toList();
    List<Rmse> simulated = evaluation.simulate(5, 1000, 1);
    assertThat(
            IntStream.range(0, 25)
                .mapToObj(
                    k ->
                        simulated.get(k).rmseRad()
                            / evaluation
                                .model()
                                .bound(design.precoder(), directions.get(k))
                                .aebRad()))
        .allMatch(ratio -> ratio < 1.1)
        .anyMatch(ratio -> ratio > 0.97);
  }

  @Test
  void everyUserGetsItsOwnPatchOnAnyNumberOfThreads() throws Exception {
    Patch other = new Patch(new Sector(25, 40), -30, -20);
    Scenario two =
        panel()
            .array(AntennaArray.planar(4, 4))
            .regions(PATCH, other)
            .rfChains(6)
            .options(DecomposerOptions.defaults().withEffort(0.05))
            .build();
    Design design = Searches.design(two);
    assertThat(
            Stream.of(PATCH, other)
                .map(
                    patch ->
                        two.model().worstDirection(design.precoder(), List.of(patch)).aebDeg()))
        .allMatch(
            aeb ->
                aeb > 0.95 * design.worst().aebDeg()
                    && aeb < 1.15 * design.evaluation().floorAebDeg());
    ForkJoinPool single = new ForkJoinPool(1);
    try {
      assertThat(single.submit(() -> Searches.design(two)).get().precoder())
          .isEqualTo(design.precoder());
    } finally {
      single.shutdown();
    }
  }

  @Test
  void aGratingLobeInElevationIsFoundWhereItMustBe() {
    AntennaArray stretched =
        AntennaArray.of(
            IntStream.range(0, 16)
                .mapToObj(n -> new double[] {0, 0.5 * (n % 4), 1.5 * Math.floorDiv(n, 4)})
                .toArray(double[][]::new));
    Evaluation evaluation =
        Evaluation.of(
            SignalModel.of(stretched, 10),
            List.of(new Patch(new Sector(-10, 10), -25, 25)),
            Transmitter.digital(ComplexMatrix.identity(16)));
    List<Direction> pair = evaluation.confusedDirections();
    assertThat(
            Math.abs(Math.sin(pair.get(0).elevationRad()) - Math.sin(pair.get(1).elevationRad())))
        .isCloseTo(1 / 1.5, within(1e-3));
    assertThat(evaluation.warnings())
        .anyMatch(
            warning ->
                warning.contains("the patch is ambiguous") && warning.contains("grating lobe"));
  }

  @Test
  void sectorsAndPatchesDoNotMix() {
    assertThatThrownBy(() -> panel().regions(PATCH, new Sector(20, 30)).build())
        .hasMessageContaining("a patch for every user");
  }
}
