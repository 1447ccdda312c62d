package org.hybridprecoder.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.ElementPattern;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.channel.Band;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.near.Place;
import org.hybridprecoder.core.near.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Users in the near field, against the lengths of their paths. */
class NearFieldTest {
  private static final double WAVELENGTH_M = 0.003;
  private static final double CARRIER_GHZ = 0.299792458 / WAVELENGTH_M;

  private static AntennaArray physical(AntennaArray layout) {
    return layout.atFrequencyGhz(CARRIER_GHZ).withConvention(Convention.PHYSICAL);
  }

  private static ComplexMatrix random(int elements, int pilots) {
    ComplexMatrix drawn = ComplexMatrix.gaussian(elements, pilots, Seeds.stream(1, 0));
    return drawn.times(1 / drawn.norm());
  }

  private static Vector3D position(Place place) {
    return new Vector3D(
        place.rangeM(),
        new Vector3D(place.direction().azimuthRad(), place.direction().elevationRad()));
  }

  /** A column for each multiple of the carrier's frequency. */
  private static Dense pilots(
      AntennaArray array, ComplexMatrix precoder, Vector3D user, double... ratios) {
    List<Vector3D> elements =
        Stream.of(array.positions().orElseThrow())
            .map(place -> new Vector3D(place).scalarMultiply(WAVELENGTH_M))
            .toList();
    Vector3D there =
        elements.stream()
            .reduce(Vector3D.ZERO, Vector3D::add)
            .scalarMultiply(1.0 / elements.size())
            .add(user);
    return Dense.of(
        precoder
            .transpose()
            .times(
                ComplexMatrix.of(
                    elements.size(),
                    ratios.length,
                    (n, k) ->
                        ComplexUtils.polar2Complex(
                            1,
                            -2
                                * Math.PI
                                * ratios[k]
                                * there.distance(elements.get(n))
                                / WAVELENGTH_M))));
  }

  /** From the code of YyangSJ/Near-field-CRB, for F = I at an SNR of 1. */
  @ParameterizedTest
  @CsvSource({
    "256, 0, 5, 0.0960900, 1.904413e-4",
    "256, 45, 10, 0.767835, 2.693841e-4",
    "64, 30, 1, 0.163949, 1.762887e-3"
  })
  void theBoundsAreThePublishedOnes(
      int elements, double azimuthDeg, double rangeM, double ofRange, double ofAngle) {
    PositionBound bound =
        SignalModel.of(AntennaArray.linear(elements).atFrequencyGhz(CARRIER_GHZ), 0)
            .positionBound(ComplexMatrix.identity(elements), Math.toRadians(azimuthDeg), rangeM);
    assertThat(bound.rebM()).isCloseTo(ofRange, withinPercentage(1e-3));
    assertThat(bound.angles().aebRad()).isCloseTo(ofAngle, withinPercentage(1e-3));
    assertThat(bound.pebM())
        .isCloseTo(Math.hypot(ofRange, rangeM * ofAngle), withinPercentage(1e-3));
  }

  @Test
  void theBoundInSpaceIsThatOfAFiniteDifferenceFisherMatrix() {
    AntennaArray array = physical(AntennaArray.planar(6, 9, 1.5));
    ComplexMatrix precoder = random(54, 9);
    Place place = new Place(Direction.ofDegrees(25, -20), 0.15);
    double step = 1e-8;
    Dense here = pilots(array, precoder, position(place), 1);
    Dense slopes =
        Dense.join(
            Stream.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K)
                .map(
                    axis ->
                        pilots(array, precoder, position(place).add(step, axis), 1)
                            .add(-1, pilots(array, precoder, position(place).add(-step, axis), 1))
                            .scale(0.5 / step))
                .toList());
    slopes.add(-1 / here.energy(), here.times(here.adjointTimes(slopes)));
    assertThat(SignalModel.of(array, 0).positionBound(precoder, place).pebM())
        .isCloseTo(
            Math.sqrt(
                MatrixUtils.inverse(MatrixUtils.createRealMatrix(slopes.gram().re)).getTrace() / 2),
            withinPercentage(1e-2));
  }

  @Test
  void aVeryDistantUserHasTheBoundOfTheFarField() {
    SignalModel far =
        SignalModel.of(
            physical(
                AntennaArray.circular(12).withPattern(ElementPattern.TR_38_901).atElevationDeg(20)),
            10);
    ComplexMatrix precoder = random(12, 5);
    List<Sector> sector = List.of(new Sector(10, 50));
    assertThat(far.withRanges(List.of(Range.of(1e12))).worstBound(precoder, sector).aebRad())
        .isCloseTo(far.worstBound(precoder, sector).aebRad(), withinPercentage(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"COHERENT, 0", "POWER, 0", "COHERENT, 5"})
  void theRangeIsFoundAndItsDeviationIsHonest(ReceiverType receiver, double phaseErrorDeg) {
    AntennaArray array = physical(AntennaArray.linear(48));
    ComplexMatrix precoder = random(48, 24);
    AngleEstimator estimator =
        new AngleEstimator(
            SignalModel.of(array, 40)
                .withReceiver(receiver)
                .withRanges(List.of(new Range(0.15, 0.8))),
            Transmitter.digital(precoder).withErrors(phaseErrorDeg, 0),
            List.of(new Sector(-10, 10)));
    RandomGenerator random = Seeds.stream(2, 0);
    DescriptiveStatistics overDeviation = new DescriptiveStatistics();
    for (int trial = 0; trial < 300; trial++) {
      Place place =
          new Place(Direction.ofDegrees(random.nextDouble(-9, 9), 0), random.nextDouble(0.2, 0.5));
      double[] errors =
          random
              .doubles(48)
              .map(any -> Math.toRadians(phaseErrorDeg) * random.nextGaussian())
              .toArray();
      ComplexMatrix sent =
          ComplexMatrix.of(
              48,
              24,
              (n, m) -> precoder.get(n, m).multiply(ComplexUtils.polar2Complex(1, errors[n])));
      Dense received =
          pilots(array, sent, position(place), 1)
              .add(0.01, Dense.of(ComplexMatrix.gaussian(24, 1, random)));
      AngleEstimator.Location found =
          estimator.locate(received.re[0], received.im[0]).orElseThrow();
      assertThat(found.rangeDeviationM()).isLessThan(0.1 * place.rangeM());
      overDeviation.addValue((found.rangeM() - place.rangeM()) / found.rangeDeviationM());
    }
    assertThat(overDeviation.getQuadraticMean()).isBetween(0.8, 1.25);
  }

  @Test
  void aPlaneWaveHasAnAngleAndNoRange() {
    AntennaArray array = physical(AntennaArray.linear(48));
    ComplexMatrix precoder = random(48, 12);
    AngleEstimator estimator =
        new AngleEstimator(
            SignalModel.of(array, 30).withRanges(List.of(new Range(0.3, Double.POSITIVE_INFINITY))),
            Transmitter.digital(precoder),
            List.of(new Sector(-10, 10)));
    RandomGenerator random = Seeds.stream(3, 0);
    List<AngleEstimator.Location> found =
        IntStream.range(0, 200)
            .mapToObj(
                trial ->
                    pilots(array, precoder, new Vector3D(1e4, new Vector3D(0.05, 0)), 1)
                        .add(0.03, Dense.of(ComplexMatrix.gaussian(12, 1, random))))
            .map(received -> estimator.locate(received.re[0], received.im[0]).orElseThrow())
            .toList();
    assertThat(found)
        .allSatisfy(
            own ->
                assertThat(own.estimate().direction().azimuthRad()).isCloseTo(0.05, within(5e-3)));
    assertThat(
            found.stream()
                .filter(own -> Double.isInfinite(own.rangeM()) && !own.estimate().doubtful())
                .count())
        .isGreaterThan(185);
  }

  @Test
  void widebandPilotsGiveTheRangeToo() {
    AntennaArray array = physical(AntennaArray.linear(48));
    ComplexMatrix precoder = random(48, 10);
    Band band = new Band(100 * CARRIER_GHZ, 32);
    Dense received =
        pilots(
                array,
                precoder,
                position(new Place(Direction.ofDegrees(24, 0), 0.31)),
                IntStream.range(0, 32)
                    .mapToDouble(k -> 1 + band.offsetMhz(k) / 1e3 / CARRIER_GHZ)
                    .toArray())
            .transpose();
    AngleEstimator.Location found =
        new WidebandEstimator(
                SignalModel.of(array, 30).withBand(band).withRanges(List.of(new Range(0.2, 1))),
                Transmitter.digital(precoder),
                List.of(new Sector(15, 30)))
            .fromPilots(received.re, received.im)
            .orElseThrow()
            .location();
    assertThat(found.estimate().direction().azimuthDeg()).isCloseTo(24, within(2e-3));
    assertThat(found.rangeM()).isCloseTo(0.31, within(1e-3));
  }
}
