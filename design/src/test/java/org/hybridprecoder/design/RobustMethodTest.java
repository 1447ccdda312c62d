package org.hybridprecoder.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.regex.Pattern;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.fixture.Reference;
import org.hybridprecoder.core.internal.linalg.HermitianEigen;
import org.hybridprecoder.core.lmi.SolveStatus;
import org.hybridprecoder.core.model.Confusion;
import org.hybridprecoder.core.model.Rmse;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RobustMethodTest {
  private static Design design(Scenario.Builder builder) {
    return Searches.design(builder.build());
  }

  private static double worstRmseDeg(Design design, int trials) {
    return design.evaluation().simulate(41, trials, 2).stream()
        .mapToDouble(Rmse::rmseDeg)
        .max()
        .orElseThrow();
  }

  /**
   * One mistake of probability 1e-6 dominates 2,000 trials. So an angle that seems to be above the
   * limit is measured again, with enough trials to give such mistakes their true weight.
   */
  private static void assertRmseAtMost(Evaluation design, double limitDeg) {
    List<Rmse> rough = design.simulate(41, 2000, 2);
    for (int k = 0; k < rough.size(); k++) {
      if (rough.get(k).rmseDeg() > limitDeg) {
        Direction suspect = new Direction(rough.get(k).angleRad(), 0);
        UserRegion region = design.regions().get(k / 41);
        assertThat(
                Rmse.simulate(design.model(), design.transmitter(), region, suspect, 2_000_000, k)
                    .rmseDeg())
            .as("at %s", suspect)
            .isLessThanOrEqualTo(limitDeg);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("org.hybridprecoder.core.internal.fixture.Reference#table")
  void theFloorMatchesCvxopt(Reference row) {
    assertThat(
            design(
                        Scenario.builder()
                            .array(row.onGrid().array())
                            .sectors(row.sectors())
                            .digital(true)
                            .method(Method.PAPER))
                    .evaluation()
                    .floorAebDeg()
                / row.floor())
        .isCloseTo(1, within(0.001));
  }

  /**
   * No chains stands for fully digital. A target is in degrees, or a multiple of the floor if it is
   * above 1.
   */
  @ParameterizedTest
  @CsvSource({
    "20, 0, 2, 1, 1.02",
    "64, 0, 2, 1, 1.02",
    "20, 4, 2, 1, 0.0800",
    "20, 4, 1, 1, 0.0820",
    "64, 4, 2, 1, 0.0210",
    "64, 8, 2, 1, 0.0183",
    "20, 4, 2, 2, 1.13"
  })
  void designsMeetTheirTargetsAndTheEstimatorReachesTheBound(
      int elements, int chains, int bits, int users, double target) {
    Design design =
        design(
            Scenario.builder()
                .array(AntennaArray.linear(elements))
                .digital(chains == 0)
                .rfChains(Math.max(1, chains))
                .resolution(PhaseResolution.ofBits(bits))
                .sectors(List.of(Reference.BROADSIDE, Reference.ASIDE).subList(0, users)));
    double floor = design.evaluation().floorAebDeg();
    assertThat(design.worst().aebDeg()).isBetween(floor, target > 1 ? target * floor : target);
    assertRmseAtMost(design.evaluation(), 1.15 * design.worst().aebDeg());
    assertThat(design.warnings()).isEmpty();
    for (int m = 0; m < 20; m++) {
      assertThat(Math.pow(design.precoder().column(m).norm(), 2)).isCloseTo(0.5, within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({"20, 10", "64, 10", "20, 130"})
  void theOptimumOfTheBoundAloneIsAmbiguousAndSaysSo(int elements, double snrDb) {
    Design optimum =
        design(
            Scenario.builder()
                .array(AntennaArray.linear(elements))
                .method(Method.COVARIANCE)
                .digital(true)
                .snrDb(snrDb));
    if (snrDb < 100) {
      assertThat(optimum.warnings()).anyMatch(warning -> warning.contains("ambiguous"));
    }
    // The solver leaves a trace of power in other directions, which at a very high SNR is enough to
    // separate.
    Evaluation design =
        Evaluation.of(
            optimum.scenario().model(),
            optimum.scenario().sectors(),
            HermitianEigen.compact(optimum.precoder()).view(0, 2).toMatrix());
    assertThat(design.warnings())
        .anyMatch(
            warning ->
                warning.matches(
                    "the sector is ambiguous: a user at -?[0-9.]+ deg is taken for one at .*robust.*"));
    assertThat(design.simulate(41, 300, 1).stream().mapToDouble(Rmse::rmseDeg).max().orElseThrow())
        .isGreaterThan(5 * design.worst().aebDeg());
  }

  /** The two pilots' ratio is 2 cos(π sin θ), which stands still at broadside. */
  @ParameterizedTest
  @ValueSource(doubles = {20, 30, 40})
  void inANullOfTheInformationTheErrorIsOnlyTheWidthOfTheNull(double snrDb) {
    double[][] real = new double[64][2];
    real[31][0] = 1;
    real[30][1] = 1;
    real[32][1] = 1;
    Evaluation design =
        Evaluation.of(
            SignalModel.of(AntennaArray.linear(64), snrDb),
            List.of(new Sector(-30, 30)),
            ComplexMatrix.of(real, new double[64][2]));
    Rmse atBroadside = design.simulate(3, 2000, 1).get(1);
    // The prediction errs on the safe side there: by 1.6 to 2.2 at an exact parabola.
    assertThat(design.predictedRmseDeg(0, 0.0)[0] / atBroadside.rmseDeg()).isBetween(1.0, 2.5);
  }

  @Test
  void aWholeCellIsServedByFourChains() {
    Evaluation cell =
        design(Scenario.builder().array(AntennaArray.linear(16)).sectors(new Sector(-60, 60)))
            .evaluation();
    assertThat(cell.predictedMeanRmseDeg()).isLessThan(0.45);
    // One mistake across the cell would move the mean of these few trials, but not the median.
    assertThat(cell.simulate(41, 500, 1).stream().mapToDouble(Rmse::rmseDeg).sorted().toArray()[20])
        .isLessThan(0.45);
  }

  @Test
  void whereNothingSeparatesTheAnglesItStillBeatsThePaper() {
    Scenario.Builder poor =
        Scenario.builder().array(AntennaArray.linear(8)).sectors(new Sector(-45, 45)).rfChains(2);
    assertThat(worstRmseDeg(design(poor), 500))
        .isLessThan(0.6 * worstRmseDeg(design(poor.method(Method.PAPER)), 500));
  }

  /**
   * If only maxima of the correlation counted, the search would flatten them into a plateau, which
   * misleads as often.
   */
  @ParameterizedTest
  @ValueSource(ints = {73, 171})
  @Tag("soak")
  void atLowSnrTheSearchCannotHideMistakesFromThePrediction(int scenario) {
    Design design = design(RandomScenarios.hybrid(scenario));
    assertThat(worstRmseDeg(design, 1000)).isLessThan(1.3 * design.evaluation().predictedRmseDeg());
  }

  @Test
  void aHoleInTheBoundDoesNotHideAPerfectSidelobe() {
    Design paper =
        design(
            Scenario.builder()
                .array(AntennaArray.linear(8))
                .sectors(new Sector(-45, 45))
                .rfChains(2)
                .snrDb(60)
                .method(Method.PAPER));
    Confusion pair = paper.evaluation().confusion().orElseThrow();
    double errorDeg =
        Rmse.simulate(
                paper.scenario().model(),
                paper.precoder(),
                new Sector(-45, 45),
                pair.angleRad(),
                200,
                1)
            .rmseDeg();
    assertThat(errorDeg).isBetween(5.0, paper.worst().aebDeg());
    assertThat(paper.evaluation().ambiguous()).isTrue();
  }

  @Test
  void aSearchSaysWhyItStopped() {
    Scenario.Builder quick =
        Scenario.builder().options(DecomposerOptions.defaults().withEffort(0.1));
    assertThat(design(quick.rfChains(2)).stopReason().orElseThrow()).contains("effort was spent");
    assertThat(design(quick.rfChains(20)).stopReason().orElseThrow())
        .contains("of the digital design");
    assertThat(design(quick.method(Method.PAPER)).stopReason()).isEmpty();
  }

  @Test
  void whatCannotBeSeparatedIsSaidWithItsRemedy() {
    Scenario.Builder quick =
        Scenario.builder()
            .options(DecomposerOptions.defaults().withEffort(0.1))
            .sectors(new Sector(-25, 25));
    assertThat(design(quick.rfChains(2)).warnings())
        .anyMatch(warning -> warning.matches(".*about \\d+ RF chains.*"));
    assertThat(design(quick.rfChains(4).snrDb(-10)).warnings())
        .anyMatch(warning -> warning.contains("more power or SNR"));
    assertThat(design(quick.snrDb(10).array(AntennaArray.linear(6, 2))).warnings())
        .anyMatch(warning -> warning.contains("grating lobe"));
  }

  @Test
  void onlyTheProductOfPowerAndSnrMattersAndThreadsDoNot() throws Exception {
    Scenario.Builder quick =
        Scenario.builder().options(DecomposerOptions.defaults().withEffort(0.2));
    Design plain = design(quick);
    ForkJoinPool single = new ForkJoinPool(1);
    try {
      assertThat(single.submit(() -> design(quick)).get().precoder()).isEqualTo(plain.precoder());
    } finally {
      single.shutdown();
    }
    assertThat(design(quick.powerDbm(130).snrDb(-110)).worst().aebDeg() / plain.worst().aebDeg())
        .isCloseTo(1, within(1e-6));
  }

  @Test
  @Tag("soak")
  void aSectorTooWideToSolveWholeKeepsAProvenFloorAndTheRankLimit() {
    Design design =
        design(
            Scenario.builder()
                .array(AntennaArray.linear(96))
                .sectors(new Sector(-45, 45))
                .pilots(12)
                .snrDb(25)
                .digital(true)
                .options(DecomposerOptions.defaults().withEffort(0.2)));
    assertThat(design.step1().status()).isEqualTo(SolveStatus.RESTRICTED);
    assertThat(design.digital().columns()).isEqualTo(12);
    assertThat(design.worst().aebDeg() / design.evaluation().floorAebDeg()).isBetween(1.0, 1.05);
    assertThat(design.evaluation().ambiguous()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 60})
  void progressNeverFalls(int halfSectorDeg) {
    List<Integer> percents = new ArrayList<>();
    new Designer()
        .withProgress(
            message ->
                Pattern.compile("(\\d+)%")
                    .matcher(message)
                    .results()
                    .forEach(found -> percents.add(Integer.parseInt(found.group(1)))))
        .design(
            Scenario.builder()
                .array(AntennaArray.linear(12))
                .sectors(new Sector(-halfSectorDeg, halfSectorDeg))
                .options(DecomposerOptions.defaults().withEffort(0.1))
                .build());
    assertThat(percents).hasSizeGreaterThan(1).isSorted().allMatch(percent -> percent <= 100);
  }

  @Test
  void anInterruptCancelsTheDesign() {
    Designer designer =
        new Designer()
            .withProgress(
                message -> {
                  if (message.startsWith("Step 2")) {
                    Thread.currentThread().interrupt();
                  }
                });
    try {
      assertThatThrownBy(() -> designer.design(Scenario.builder().build()))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
