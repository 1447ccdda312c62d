package org.hybridprecoder.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.MlEstimator;
import org.hybridprecoder.core.near.Goal;
import org.hybridprecoder.core.near.Place;
import org.hybridprecoder.core.near.Range;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Designs for the near field, judged by the lengths of the paths. */
class NearDesignTest {
  private static final double WAVELENGTH_M = 0.299792458 / 28;

  private static Scenario.Builder quick(AntennaArray array) {
    return Scenario.builder()
        .array(array.atFrequencyGhz(28))
        .convention(Convention.PHYSICAL)
        .sectors(new Sector(-5, 5))
        .snrDb(15)
        .resolution(PhaseResolution.ofBits(3))
        .options(DecomposerOptions.defaults().withEffort(0.1));
  }

  /**
   * The RMS errors of the angle in degrees and of the position in metres, over users all over the
   * region and between two ranges.
   */
  private static double[] simulated(Design design, double fromM, double toM) {
    Scenario scenario = design.scenario();
    UserRegion region = scenario.regions().get(0);
    MlEstimator estimator =
        new MlEstimator(scenario.model(), design.evaluation().transmitter(), region);
    List<Vector3D> elements =
        Stream.of(scenario.array().positions().orElseThrow())
            .map(place -> new Vector3D(place).scalarMultiply(WAVELENGTH_M))
            .toList();
    Vector3D middle =
        elements.stream()
            .reduce(Vector3D.ZERO, Vector3D::add)
            .scalarMultiply(1.0 / elements.size());
    List<double[]> errors =
        IntStream.range(0, 1500)
            .parallel()
            .mapToObj(
                trial -> {
                  RandomGenerator random = Seeds.stream(5, trial);
                  Place place =
                      new Place(
                          Direction.ofDegrees(
                              random.nextDouble(
                                  region.azimuths().fromDeg(), region.azimuths().toDeg()),
                              region instanceof Patch patch
                                  ? random.nextDouble(
                                      patch.fromElevationDeg(), patch.toElevationDeg())
                                  : 0),
                          fromM + random.nextDouble() * (toM - fromM));
                  Vector3D user =
                      middle.add(
                          place.rangeM(),
                          new Vector3D(
                              place.direction().azimuthRad(), place.direction().elevationRad()));
                  Dense received =
                      Dense.of(
                          design
                              .precoder()
                              .transpose()
                              .times(
                                  ComplexMatrix.of(
                                      elements.size(),
                                      1,
                                      (n, c) ->
                                          ComplexUtils.polar2Complex(
                                              1,
                                              -2
                                                  * Math.PI
                                                  * user.distance(elements.get(n))
                                                  / WAVELENGTH_M))));
                  Place found =
                      estimator.locate(
                          received
                              .add(
                                  1 / Math.sqrt(scenario.model().snr()),
                                  Dense.of(ComplexMatrix.gaussian(received.rows, 1, random)))
                              .toMatrix());
                  return new double[] {
                    Math.toDegrees(found.direction().apartRad(place.direction())),
                    found.apartM(place)
                  };
                })
            .toList();
    return IntStream.range(0, 2)
        .mapToDouble(
            k ->
                Math.sqrt(
                    errors.stream().mapToDouble(own -> own[k] * own[k]).average().orElseThrow()))
        .toArray();
  }

  static Stream<Scenario.Builder> positions() {
    return Stream.of(
        quick(AntennaArray.linear(40)).rfChains(6).ranges(new Range(0.5, 1.2)),
        quick(AntennaArray.linear(32))
            .rfChains(1)
            .switched(true)
            .pilots(12)
            .receiver(ReceiverType.POWER)
            .snrDb(20)
            .ranges(new Range(0.4, 0.8)),
        quick(AntennaArray.planar(5, 5, 2))
            .regions(new Patch(new Sector(-4, 4), -3, 3))
            .digital(true)
            .pilots(10)
            .snrDb(20)
            .ranges(new Range(0.25, 0.4)));
  }

  @ParameterizedTest
  @MethodSource("positions")
  @Tag("soak")
  void aPositionIsPredictedAndLiesBetweenTheFloorAndFocusedBeams(Scenario.Builder builder) {
    Design design = Searches.design(builder.build());
    Range range = design.scenario().model().ranges().get(0);
    PositionErrors errors = design.evaluation().position().orElseThrow();
    double[] real = simulated(design, range.fromM(), range.toM());
    assertThat(design.evaluation().predictedMeanRmseDeg()).isCloseTo(real[0], withinPercentage(20));
    assertThat(errors.predictedMeanRmseM()).isCloseTo(real[1], withinPercentage(20));
    assertThat(errors.worst().pebM())
        .isBetween(errors.floorPebM(), design.steered().position().orElseThrow().worst().pebM());
    assertThat(design.evaluation().floorAebDeg()).isLessThan(design.worst().aebDeg());
  }

  @Test
  void eachGoalNearlyReachesItsOwnFloor() {
    Scenario.Builder builder =
        quick(AntennaArray.linear(40)).digital(true).snrDb(25).ranges(new Range(0.5, 1.2));
    Evaluation position = Searches.design(builder.build()).evaluation();
    Evaluation angle = Searches.design(builder.goal(Goal.ANGLE).build()).evaluation();
    assertThat(
            position.position().orElseThrow().worst().pebM()
                / position.position().orElseThrow().floorPebM())
        .isBetween(1.0, 1.1);
    assertThat(angle.worst().aebDeg() / angle.floorAebDeg()).isBetween(1.0, 1.1);
    assertThat(position.worst().aebDeg()).isGreaterThan(1.1 * angle.worst().aebDeg());
  }

  @Test
  void aDesignForTheAngleHoldsAtEveryRange() {
    Design design =
        Searches.design(
            quick(AntennaArray.linear(40))
                .rfChains(6)
                .ranges(new Range(0.6, Double.POSITIVE_INFINITY))
                .build());
    assertThat(design.evaluation().position()).isEmpty();
    assertThat(DoubleStream.of(0.6, 2, 1000).map(range -> simulated(design, range, range)[0]))
        .allSatisfy(
            real -> assertThat(real).isLessThan(1.05 * design.evaluation().predictedRmseDeg()));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void everyMethodTakesAKnownRange(Method method) {
    Design design =
        Searches.design(
            quick(AntennaArray.linear(32))
                .sectors(new Sector(-2, 2))
                .digital(true)
                .method(method)
                .ranges(Range.of(0.3))
                .build());
    assertThat(simulated(design, 0.3, 0.3)[0])
        .isCloseTo(design.evaluation().predictedMeanRmseDeg(), withinPercentage(20));
    assertThat(design.evaluation().farFieldFromWavelengths()).isEmpty();
  }

  @Test
  void aFarFieldDesignHoldsFromTheRangeThatItStatesAndNotMuchNearer() {
    Design design =
        Searches.design(
            quick(AntennaArray.linear(48)).sectors(new Sector(10, 20)).rfChains(6).build());
    double fromM = design.evaluation().farFieldFromWavelengths().orElseThrow() * WAVELENGTH_M;
    double far = simulated(design, 1e5, 1e5)[0];
    assertThat(simulated(design, fromM, fromM)[0]).isLessThan(1.11 * far);
    assertThat(simulated(design, fromM / 4, fromM / 4)[0]).isGreaterThan(1.15 * far);
  }
}
