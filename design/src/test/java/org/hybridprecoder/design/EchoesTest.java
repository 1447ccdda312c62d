package org.hybridprecoder.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.channel.Band;
import org.hybridprecoder.core.channel.Channel;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.MlEstimator;
import org.hybridprecoder.core.model.Rmse;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Designs among scatterers that are drawn one by one, which no covariance knows of. */
class EchoesTest {
  private static final int SCATTERERS = 24;

  private static Scenario.Builder quick(int elements, double edgeDeg) {
    return Scenario.builder()
        .array(AntennaArray.linear(elements))
        .sectors(new Sector(-edgeDeg, edgeDeg))
        .options(DecomposerOptions.defaults().withEffort(0.15));
  }

  /**
   * Of users all over the region. The scatterers' azimuths are even, or Laplacian about the user.
   */
  private static double simulatedDeg(
      Design design, SignalModel assumed, double factorDb, double spreadDeg, int trials) {
    Scenario scenario = design.scenario();
    UserRegion region = scenario.regions().get(0);
    MlEstimator estimator = new MlEstimator(assumed, design.evaluation().transmitter(), region);
    Dense transposed = Dense.of(design.precoder()).transpose();
    return Math.toDegrees(
        Math.sqrt(
            IntStream.range(0, trials)
                .parallel()
                .mapToDouble(
                    trial -> {
                      RandomGenerator random = Seeds.stream(11, trial);
                      Direction user =
                          Direction.ofDegrees(
                              random.nextDouble(
                                  region.azimuths().fromDeg(), region.azimuths().toDeg()),
                              region instanceof Patch patch
                                  ? random.nextDouble(
                                      patch.fromElevationDeg(), patch.toElevationDeg())
                                  : 0);
                      Dense sent = Dense.of(scenario.array().steering(user));
                      Dense gains =
                          Dense.of(ComplexMatrix.gaussian(SCATTERERS, 1, random))
                              .scale(Math.pow(10, -factorDb / 20) / Math.sqrt(SCATTERERS));
                      for (int k = 0; k < SCATTERERS; k++) {
                        double offDeg =
                            spreadDeg == 0
                                ? random.nextDouble(360)
                                : spreadDeg
                                    / Math.sqrt(2)
                                    * random.nextExponential()
                                    * (random.nextBoolean() ? 1 : -1);
                        sent.addColumn(
                            0,
                            gains.re[0][k],
                            gains.im[0][k],
                            Dense.of(
                                scenario
                                    .array()
                                    .steering(
                                        Direction.ofDegrees(
                                            user.azimuthDeg() + offDeg, user.elevationDeg()))),
                            0);
                      }
                      Dense received =
                          transposed
                              .times(sent)
                              .add(
                                  1 / Math.sqrt(assumed.snr()),
                                  Dense.of(ComplexMatrix.gaussian(transposed.rows, 1, random)));
                      return Math.pow(estimator.estimate(received.toMatrix()).apartRad(user), 2);
                    })
                .average()
                .orElseThrow()));
  }

  static Stream<Arguments> scenes() {
    return Stream.of(
        Arguments.of(quick(12, 20), 10, 0),
        Arguments.of(quick(10, 45).rfChains(1).switched(true).pilots(12), 12, 6),
        Arguments.of(
            quick(8, 15)
                .rfChains(1)
                .switched(true)
                .pilots(8)
                .receiver(ReceiverType.POWER)
                .snrDb(20),
            15,
            0),
        Arguments.of(
            quick(16, 0.1)
                .array(AntennaArray.planar(4, 4))
                .regions(new Patch(new Sector(-15, 15), -10, 10))
                .digital(true),
            12,
            10));
  }

  @ParameterizedTest
  @MethodSource("scenes")
  @Tag("soak")
  void thePredictionHoldsAndSteeredBeamsDoNoBetter(
      Scenario.Builder builder, double factorDb, double spreadDeg) {
    Design design =
        Searches.design(
            builder
                .channel(
                    spreadDeg == 0 ? Channel.rician(factorDb) : Channel.rician(factorDb, spreadDeg))
                .build());
    SignalModel model = design.scenario().model();
    double real = simulatedDeg(design, model, factorDb, spreadDeg, 3000);
    assertThat(design.evaluation().predictedMeanRmseDeg()).isCloseTo(real, withinPercentage(20));
    assertThat(real)
        .isLessThan(
            1.03
                * simulatedDeg(
                    Searches.design(builder.method(Method.STEERED).build()),
                    model,
                    factorDb,
                    spreadDeg,
                    3000));
    // The bound stays that of the direct path.
    assertThat(design.worst().aebDeg())
        .isEqualTo(
            model
                .withChannel(Channel.LINE_OF_SIGHT)
                .worstDirection(design.precoder(), design.scenario().regions())
                .aebDeg());
  }

  @Test
  void aDesignThatWasToldNothingMakesNoMistakesInMildScatter() {
    Design design = Searches.design(quick(16, 60).rfChains(1).switched(true).build());
    assertThat(simulatedDeg(design, design.scenario().model(), 10, 0, 10_000)).isLessThan(0.6);
  }

  /** The direct ray over the sum of all other lines of TR 38.901's tables. */
  @Test
  void theClusteredDelayLinesHaveTheirPublishedPowers() {
    assertThat(Channel.cdlD().kFactorDb()).isCloseTo(8.98, within(0.02));
    assertThat(Channel.cdlE().kFactorDb()).isCloseTo(9.27, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({"0", "20", "400"})
  void bandwidthLeavesOnlyTheScatterThatItCannotSeparate(double bandwidthMhz) {
    Scenario.Builder builder =
        quick(12, 20)
            .array(AntennaArray.linear(12).atFrequencyGhz(28))
            .digital(true)
            .pilots(6)
            .snrDb(20)
            .channel(bandwidthMhz == 0 ? Channel.cdlE() : Channel.rician(8));
    Evaluation evaluation =
        Searches.design(
                (bandwidthMhz == 0 ? builder : builder.band(new Band(bandwidthMhz, 256))).build())
            .evaluation();
    List<Rmse> simulated = evaluation.simulate(7, 300, 1).subList(1, 6);
    double[] predicted =
        evaluation.predictedRmseDeg(0, simulated.stream().mapToDouble(Rmse::angleRad).toArray());
    assertThat(Math.sqrt(StatUtils.sumSq(predicted)))
        .isCloseTo(
            Math.sqrt(simulated.stream().mapToDouble(own -> own.rmseDeg() * own.rmseDeg()).sum()),
            withinPercentage(25));
    assertThat(evaluation.floorAebDeg()).isLessThanOrEqualTo(evaluation.worst().aebDeg());
  }

  @Test
  void theFloorOfAWideBandLiesJustBelowItsBestDesign() {
    Evaluation evaluation =
        Searches.design(
                quick(32, 1)
                    .sectors(new Sector(40, 46))
                    .array(AntennaArray.linear(32).atFrequencyGhz(10))
                    .band(new Band(1000, 64))
                    .digital(true)
                    .snrDb(20)
                    .build())
            .evaluation();
    assertThat(evaluation.worst().aebDeg() / evaluation.floorAebDeg()).isBetween(1.0, 1.05);
  }

  @Test
  void theChainsThatAWarningAsksForCureTheAmbiguity() {
    Scenario.Builder builder = quick(12, 55).rfChains(3).channel(Channel.rician(12));
    List<String> warnings = Searches.design(builder.build()).warnings();
    Matcher asked =
        Pattern.compile("about (\\d+) RF chains, or phases that switch")
            .matcher(warnings.toString());
    assertThat(asked.find()).as("%s", warnings).isTrue();
    assertThat(
            Searches.design(builder.rfChains(Integer.parseInt(asked.group(1))).build())
                .evaluation()
                .ambiguous())
        .isFalse();
    assertThat(Searches.design(builder.rfChains(1).switched(true).build()).evaluation().ambiguous())
        .isFalse();
  }
}
