package org.hybridprecoder.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.NotEstimableException;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.ElementPattern;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TwoAnglesTest {
  private static final Patch PATCH = new Patch(new Sector(-35, 25), -20, 15);

  private static AntennaArray irregular(long seed) {
    RandomGenerator random = Seeds.stream(seed, 0);
    return AntennaArray.of(
        IntStream.range(0, 11)
            .mapToObj(n -> random.doubles(3, 0, 2).toArray())
            .toArray(double[][]::new));
  }

  /** From a separate NumPy implementation, and the closed form for a rectangular grid. */
  @Test
  void theIdentityPrecoderHasTheReferenceBound() {
    DirectionBound bound =
        SignalModel.of(AntennaArray.planar(4, 8), 0)
            .bound(ComplexMatrix.identity(32), Direction.ofDegrees(30, 20));
    assertThat(Math.toDegrees(bound.azimuthAebRad())).isCloseTo(1.30486994, within(1e-8));
    assertThat(Math.toDegrees(bound.elevationAebRad())).isCloseTo(2.16991114, within(1e-8));
    assertThat(bound.aebDeg()).isCloseTo(2.49239314, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"TR_38_901, false", "COSINE, false", "TR_38_901, true"})
  void theBoundIsTheInverseOfAFiniteDifferenceFisherMatrix(ElementPattern pattern, boolean circle) {
    AntennaArray array = (circle ? AntennaArray.circular(11) : irregular(1)).withPattern(pattern);
    ComplexMatrix precoder = ComplexMatrix.gaussian(11, 5, Seeds.stream(2, 0));
    // The mean of the pilots, from the code for a known elevation, at azimuth, elevation, Re β and
    // Im β.
    Function<double[], RealVector> mean =
        at -> {
          ComplexMatrix pilots =
              precoder
                  .transpose()
                  .times(array.atElevationDeg(Math.toDegrees(at[1])).steering(at[0]));
          return new ArrayRealVector(
              IntStream.range(0, 5)
                  .mapToObj(m -> pilots.get(m, 0).multiply(new Complex(at[2], at[3])))
                  .flatMapToDouble(value -> DoubleStream.of(value.getReal(), value.getImaginary()))
                  .toArray());
        };
    double[] truth = {0.4, -0.5, 0.6, 0.8};
    RealMatrix derivatives = MatrixUtils.createRealMatrix(10, 4);
    for (int k = 0; k < 4; k++) {
      double[] step = new double[4];
      step[k] = 1e-6;
      derivatives.setColumnVector(
          k,
          mean.apply(MathArrays.ebeAdd(truth, step))
              .subtract(mean.apply(MathArrays.ebeSubtract(truth, step)))
              .mapDivide(2e-6));
    }
    RealMatrix inverse =
        MatrixUtils.inverse(derivatives.transpose().multiply(derivatives).scalarMultiply(2 * 10));

    DirectionBound bound = SignalModel.of(array, 10).bound(precoder, new Direction(0.4, -0.5));
    assertThat(bound.azimuthAebRad())
        .isCloseTo(Math.sqrt(inverse.getEntry(0, 0)), withinPercentage(1e-5));
    assertThat(bound.elevationAebRad())
        .isCloseTo(Math.sqrt(inverse.getEntry(1, 1)), withinPercentage(1e-5));
    assertThat(bound.aebRad())
        .isCloseTo(
            Math.sqrt(inverse.getEntry(0, 0) * Math.pow(Math.cos(0.5), 2) + inverse.getEntry(1, 1)),
            withinPercentage(1e-5));
  }

  private static List<Direction> scan(int count) {
    return Arrays.stream(PATCH.elevations().samplesRad(count))
        .boxed()
        .flatMap(
            elevation ->
                Arrays.stream(PATCH.azimuths().samplesRad(count))
                    .mapToObj(azimuth -> new Direction(azimuth, elevation)))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void theWorstDirectionMatchesABruteForceScan(int seed) {
    SignalModel model = SignalModel.of(irregular(seed), 10);
    ComplexMatrix precoder = ComplexMatrix.gaussian(11, 4, Seeds.stream(seed, 1));
    double scanned =
        scan(151).stream()
            .mapToDouble(direction -> model.bound(precoder, direction).aebRad())
            .max()
            .orElseThrow();
    assertThat(model.worstDirection(precoder, List.of(PATCH)).aebRad() / scanned)
        .isBetween(1 - 1e-9, 1.02);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 9})
  void noDirectionOfAFineScanFitsBetterThanTheEstimate(int pilots) {
    AntennaArray array = irregular(pilots);
    RandomGenerator random = Seeds.stream(pilots, 1);
    ComplexMatrix precoder = ComplexMatrix.gaussian(11, pilots, random);
    MlEstimator estimator =
        new MlEstimator(SignalModel.of(array, 0), Transmitter.digital(precoder), PATCH);
    Function<Direction, Dense> sent =
        direction -> Dense.of(precoder.transpose().times(array.steering(direction)));
    List<Dense> scan = scan(101).stream().map(sent).toList();
    for (int draw = 0; draw < 40; draw++) {
      Dense received = Dense.of(ComplexMatrix.gaussian(pilots, 1, random));
      assertThat(received.distance(0, sent.apply(estimator.estimate(received.toMatrix())), 0))
          .isLessThanOrEqualTo(
              scan.stream().mapToDouble(g -> received.distance(0, g, 0)).min().orElseThrow()
                  + 1e-4 * received.energy());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {15, 130})
  void atHighSnrTheErrorIsTheBound(double snrDb) {
    SignalModel model =
        SignalModel.of(AntennaArray.planar(4, 6).withPattern(ElementPattern.TR_38_901), snrDb);
    Direction truth = Direction.ofDegrees(-21, -13);
    assertThat(
            Rmse.simulate(
                    model, Transmitter.digital(ComplexMatrix.identity(24)), PATCH, truth, 4000, 1)
                .rmseRad())
        .isCloseTo(model.bound(ComplexMatrix.identity(24), truth).aebRad(), withinPercentage(3));
  }

  static Stream<Arguments> blind() {
    Sector front = new Sector(-10, 10);
    return Stream.of(
        Arguments.of(AntennaArray.linear(8), new Patch(front, 5, 20), "lie on one line"),
        Arguments.of(AntennaArray.planar(8, 1), new Patch(front, 5, 20), "lie on one line"),
        Arguments.of(AntennaArray.circular(12), new Patch(front, -7, 20), "mirror images"),
        Arguments.of(
            AntennaArray.circular(12).withPattern(ElementPattern.TR_38_901),
            new Patch(front, 0, 20),
            "its own plane"),
        Arguments.of(
            AntennaArray.planar(4, 4), new Patch(new Sector(61, 113), -7, 20), "mirror images"),
        Arguments.of(
            AntennaArray.planar(4, 4).withPattern(ElementPattern.COSINE),
            new Patch(new Sector(100, 120), -7, 20),
            "radiate nothing"),
        Arguments.of(
            AntennaArray.measured(
                "chamber",
                IntStream.rangeClosed(-40, 40).asDoubleStream().toArray(),
                AntennaArray.linear(4).steering(new Sector(-40, 40).samplesRad(81))),
            new Patch(front, 5, 20),
            "one plane only"));
  }

  @ParameterizedTest
  @MethodSource("blind")
  void anArrayThatCannotTellBothAnglesIsRefusedWithTheCause(
      AntennaArray array, Patch patch, String cause) {
    assertThatThrownBy(() -> SignalModel.of(array, 10).requireEstimable(patch))
        .isInstanceOf(NotEstimableException.class)
        .hasMessageContaining(cause);
  }
}
