package org.hybridprecoder.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.ElementPattern;
import org.hybridprecoder.core.array.Feed;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.core.near.Range;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.ShifterStates;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Surfaces whose field is built from the lengths of the paths, from the horn over each cell to the
 * user.
 */
class SurfaceTest {
  private static final int SIDE = 12;
  private static final double GHZ = 28;
  private static final double WAVELENGTH = 0.299792458 / GHZ;
  private static final Vector3D HORN = new Vector3D(0.08, 0.01, -0.03);

  /** A horn of cos^7 in the field has the gain 2 (2 · 7 + 1). */
  private static final int EXPONENT = 7;

  private static final Feed FEED =
      new Feed(HORN.getX(), HORN.getY(), HORN.getZ(), 10 * Math.log10(30));
  private static final AntennaArray BARE = AntennaArray.planar(SIDE, SIDE).atFrequencyGhz(GHZ);
  private static final Sector SECTOR = new Sector(-15, 20);
  private static final int USERS = 3000;

  private static Scenario.Builder surface(AntennaArray array) {
    return Scenario.builder()
        .array(array)
        .sectors(SECTOR)
        .convention(Convention.PHYSICAL)
        .rfChains(1)
        .switched(true)
        .resolution(PhaseResolution.ofBits(1))
        .pilots(12)
        .options(DecomposerOptions.defaults().withEffort(0.1));
  }

  /** At an RMS of 1, with the same loss on all the ways to the user. */
  private static ComplexMatrix field(Vector3D user) {
    ComplexMatrix field =
        ComplexMatrix.of(
            1,
            SIDE * SIDE,
            (row, n) -> {
              Vector3D cell =
                  new Vector3D(
                          0, n % SIDE - (SIDE - 1) / 2.0, Math.floorDiv(n, SIDE) - (SIDE - 1) / 2.0)
                      .scalarMultiply(WAVELENGTH / 2);
              double off = Vector3D.angle(HORN.negate(), cell.subtract(HORN));
              return ComplexUtils.polar2Complex(
                  Math.pow(Math.cos(off), EXPONENT) / cell.distance(HORN),
                  -2 * Math.PI * (cell.distance(HORN) + cell.distance(user)) / WAVELENGTH);
            });
    return field.times(SIDE / field.norm());
  }

  private static double rmseDeg(Design design, DoubleUnaryOperator rangeM) {
    RandomGenerator random = Seeds.stream(3, 0);
    AngleEstimator estimator = design.evaluation().estimator();
    boolean inAPatch = design.scenario().regions().get(0) instanceof Patch;
    double squares = 0;
    for (int user = 0; user < USERS; user++) {
      Vector3D towards =
          new Vector3D(
              random.nextDouble(SECTOR.fromRad(), SECTOR.toRad()),
              inAPatch ? Math.toRadians(random.nextDouble(15)) : 0);
      ComplexMatrix clean =
          field(towards.scalarMultiply(rangeM.applyAsDouble(random.nextDouble())))
              .times(design.precoder());
      double noise = Math.sqrt(0.5 / design.scenario().model().snr());
      double[] real = new double[clean.columns()];
      double[] imaginary = new double[clean.columns()];
      Arrays.setAll(real, m -> clean.get(0, m).getReal() + noise * random.nextGaussian());
      Arrays.setAll(imaginary, m -> clean.get(0, m).getImaginary() + noise * random.nextGaussian());
      Direction found = estimator.fromPilots(real, imaginary).orElseThrow().direction();
      squares +=
          Math.pow(
              Vector3D.angle(towards, new Vector3D(found.azimuthRad(), found.elevationRad())), 2);
    }
    return Math.toDegrees(Math.sqrt(squares / USERS));
  }

  static Stream<Arguments> cases() {
    AntennaArray fed = BARE.withFeed(FEED);
    DoubleUnaryOperator far = any -> 1e4;
    DoubleUnaryOperator evenInCurvature = share -> 1 / (2.5 + 2.5 * share);
    return Stream.of(
        Arguments.of(surface(fed), far),
        Arguments.of(surface(fed).receiver(ReceiverType.POWER).snrDb(15), far),
        Arguments.of(surface(fed).regions(new Patch(SECTOR, 0, 15)), far),
        Arguments.of(
            surface(fed).states(ShifterStates.of(new double[] {0, -2}, new double[] {0, 160})),
            far),
        Arguments.of(surface(fed).ranges(Range.of(0.2)), (DoubleUnaryOperator) any -> 0.2),
        Arguments.of(surface(fed).ranges(new Range(0.2, 0.4)), evenInCurvature));
  }

  @ParameterizedTest
  @MethodSource("cases")
  @Tag("soak")
  void theEstimatesHaveThePredictedError(Scenario.Builder builder, DoubleUnaryOperator rangeM) {
    Design design = Searches.design(builder.build());
    assertThat(rmseDeg(design, rangeM))
        .isCloseTo(design.evaluation().predictedMeanRmseDeg(), withinPercentage(20));
  }

  @Test
  void aDesignThatLeavesTheFeedOutIsFarWorseThanItPredicts() {
    Design blind =
        Searches.design(
            surface(BARE).sectors(SECTOR).resolution(PhaseResolution.ofBits(2)).build());
    assertThat(rmseDeg(blind, any -> 1e4))
        .isGreaterThan(10 * blind.evaluation().predictedMeanRmseDeg());
  }

  @Test
  void theFeedStaysInItsPlaceAtEveryFrequencyAndUnderAnyPattern() {
    AntennaArray early =
        BARE.atFrequencyGhz(10)
            .withFeed(FEED)
            .atFrequencyGhz(GHZ)
            .withPattern(ElementPattern.COSINE);
    assertThat(early.steering(0.3))
        .isEqualTo(BARE.withPattern(ElementPattern.COSINE).withFeed(FEED).steering(0.3));
  }

  @Test
  void aSubcarrierSeesTheSurfaceThatItsOwnWavelengthMakes() {
    ComplexMatrix detuned = Response.detuned(BARE.withFeed(FEED), 1.1).steering(0.3);
    ComplexMatrix direct =
        AntennaArray.planar(SIDE, SIDE, 0.55)
            .atFrequencyGhz(1.1 * GHZ)
            .withFeed(FEED)
            .steering(0.3);
    assertThat(detuned.minus(direct).norm()).isLessThan(1e-10);
  }
}
