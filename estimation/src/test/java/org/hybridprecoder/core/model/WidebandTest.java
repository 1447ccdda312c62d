package org.hybridprecoder.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.channel.Band;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Wideband pilots, against the lengths of their paths in metres. */
class WidebandTest {
  private static final double METRES_PER_NS = 0.299792458;
  private static final double CARRIER_GHZ = 28;
  private static final int PILOTS = 12;
  private static final List<Sector> SECTOR = List.of(new Sector(-40, 40));

  private record Path(double azimuthRad, double elevationRad, Complex gain, double delayNs) {
    static Path of(double azimuthDeg, double powerDb, double delayNs) {
      return new Path(
          Math.toRadians(azimuthDeg),
          0,
          ComplexUtils.polar2Complex(Math.pow(10, powerDb / 20), delayNs),
          delayNs);
    }
  }

  private record Link(AntennaArray array, Band band, ComplexMatrix precoder) {
    static Link of(AntennaArray layout, double bandwidthMhz, int subcarriers) {
      ComplexMatrix drawn = ComplexMatrix.gaussian(layout.size(), PILOTS, Seeds.stream(1, 0));
      return new Link(
          layout.atFrequencyGhz(CARRIER_GHZ).withConvention(Convention.PHYSICAL),
          new Band(bandwidthMhz, subcarriers),
          drawn.times(1 / drawn.norm()));
    }

    SignalModel model(double snrDb) {
      return SignalModel.of(array, snrDb).withBand(band);
    }

    WidebandEstimator estimator() {
      return new WidebandEstimator(model(30), Transmitter.digital(precoder), SECTOR);
    }

    /** Pilots by subcarriers, each subcarrier with its share of the power. */
    ComplexMatrix received(Path... paths) {
      double[][] places = array.positions().orElseThrow();
      int count = band.subcarriers();
      return precoder
          .transpose()
          .times(
              ComplexMatrix.of(
                  places.length,
                  count,
                  (n, k) -> {
                    double offsetGhz = (k - (count - 1) / 2.0) * band.bandwidthMhz() / count / 1e3;
                    Complex sum = Complex.ZERO;
                    for (Path path : paths) {
                      double nearerMetres =
                          new Vector3D(places[n])
                                  .dotProduct(new Vector3D(path.azimuthRad, path.elevationRad))
                              * METRES_PER_NS
                              / CARRIER_GHZ;
                      sum =
                          sum.add(
                              path.gain.multiply(
                                  ComplexUtils.polar2Complex(
                                      1 / Math.sqrt(count),
                                      2
                                          * Math.PI
                                          * ((CARRIER_GHZ + offsetGhz)
                                                  * nearerMetres
                                                  / METRES_PER_NS
                                              - offsetGhz * path.delayNs))));
                    }
                    return sum;
                  }));
    }

    Dense noisy(double snrDb, RandomGenerator random, Path... paths) {
      return Dense.of(received(paths))
          .add(
              Math.pow(10, -snrDb / 20),
              Dense.of(ComplexMatrix.gaussian(PILOTS, band.subcarriers(), random)))
          .transpose();
    }

    WidebandEstimator.Arrival estimate(double snrDb, Path... paths) {
      Dense pilots = noisy(snrDb, Seeds.stream(2, 0), paths);
      return estimator().fromPilots(pilots.re, pilots.im).orElseThrow();
    }
  }

  /**
   * The inverse Fisher matrix of the angles, the gain's parts and the delay, from central
   * differences.
   */
  private static RealMatrix bounds(Link link, Direction user, int angles) {
    double step = 1e-6;
    Function<RealVector, RealVector> mean =
        x ->
            new ArrayRealVector(
                Dense.of(
                        link.received(
                            new Path(
                                user.azimuthRad() + x.getEntry(0),
                                user.elevationRad() + (angles > 1 ? x.getEntry(1) : 0),
                                new Complex(1 + x.getEntry(angles), x.getEntry(angles + 1)),
                                x.getEntry(angles + 2))))
                    .flatten(new double[2 * PILOTS * link.band.subcarriers()], 0));
    RealMatrix moves = MatrixUtils.createRealIdentityMatrix(angles + 3).scalarMultiply(step);
    RealMatrix slopes =
        MatrixUtils.createRealMatrix(
            IntStream.range(0, angles + 3)
                .mapToObj(
                    k ->
                        mean.apply(moves.getRowVector(k))
                            .subtract(mean.apply(moves.getRowVector(k).mapMultiply(-1)))
                            .mapDivide(2 * step)
                            .toArray())
                .toArray(double[][]::new));
    return MatrixUtils.inverse(slopes.multiply(slopes.transpose()).scalarMultiply(2));
  }

  @ParameterizedTest
  @CsvSource({"16, 64, 0", "16, 64, 50", "128, 256, 35", "64, 5, -20"})
  void theBoundIsThatOfAFiniteDifferenceFisherMatrixAtATenthOfTheCarrier(
      int elements, int subcarriers, double azimuthDeg) {
    Link link = Link.of(AntennaArray.linear(elements), 2800, subcarriers);
    assertThat(link.model(0).bound(link.precoder, Math.toRadians(azimuthDeg)).aebRad())
        .isCloseTo(
            Math.sqrt(bounds(link, Direction.ofDegrees(azimuthDeg, 0), 1).getEntry(0, 0)),
            withinPercentage(1e-3));
  }

  @Test
  void soIsThatOfTwoAngles() {
    Link link = Link.of(AntennaArray.planar(6, 10), 2800, 32);
    Direction user = Direction.ofDegrees(35, 25);
    RealMatrix expected = bounds(link, user, 2);
    DirectionBound bound = link.model(0).bound(link.precoder, user);
    assertThat(bound.azimuthAebRad())
        .isCloseTo(Math.sqrt(expected.getEntry(0, 0)), withinPercentage(1e-3));
    assertThat(bound.elevationAebRad())
        .isCloseTo(Math.sqrt(expected.getEntry(1, 1)), withinPercentage(1e-3));
  }

  /** In the last case a wave takes four taps to cross the array. */
  @ParameterizedTest
  @CsvSource({"16, 100, 50", "32, 2800, 64", "128, 2800, 128"})
  @Tag("soak")
  void theErrorReachesTheBoundAtAnyDelay(int elements, double bandwidthMhz, int subcarriers) {
    Link link = Link.of(AntennaArray.linear(elements), bandwidthMhz, subcarriers);
    WidebandEstimator estimator = link.estimator();
    RandomGenerator random = Seeds.stream(3, 0);
    DescriptiveStatistics overBound = new DescriptiveStatistics();
    DescriptiveStatistics overDeviation = new DescriptiveStatistics();
    int doubtful = 0;
    for (int trial = 0; trial < 150; trial++) {
      Path path = Path.of(random.nextDouble(-38, 38), 0, random.nextDouble(0, 1000));
      Dense pilots = link.noisy(35, random, path);
      WidebandEstimator.Arrival arrival = estimator.fromPilots(pilots.re, pilots.im).orElseThrow();
      double error = arrival.estimate().direction().azimuthRad() - path.azimuthRad;
      overBound.addValue(error / link.model(35).bound(link.precoder, path.azimuthRad).aebRad());
      overDeviation.addValue(error / arrival.estimate().deviationRad());
      doubtful += arrival.doubtful() ? 1 : 0;
    }
    assertThat(overBound.getQuadraticMean()).isBetween(0.85, 1.2);
    assertThat(overDeviation.getQuadraticMean()).isBetween(0.8, 1.25);
    assertThat(doubtful).isLessThan(4);
  }

  @Test
  void theEarliestPathWinsOverAStrongerEcho() {
    Link link = Link.of(AntennaArray.linear(16), 400, 128);
    // The receiver's clock puts the end of the period, 320 ns, between the two.
    WidebandEstimator.Arrival arrival =
        link.estimate(45, Path.of(12, 0, 310), Path.of(-25, 8, 331));
    assertThat(arrival.estimate().direction().azimuthDeg()).isCloseTo(12, within(0.05));
    assertThat(arrival.delayNs()).isCloseTo(310, within(0.5));
    assertThat(arrival.leadNs()).isCloseTo(21, within(0.5));
    assertThat(arrival.doubtful()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"-3, 0.3, true", "8, 1.8, true", "22, 30, true", "-6, 8, false", "-30, 0.3, false"})
  void anEchoThatCannotBeToldFromTheDirectPathIsMarked(
      double echoDb, double laterNs, boolean marked) {
    WidebandEstimator.Arrival arrival =
        Link.of(AntennaArray.linear(16), 400, 128)
            .estimate(40, Path.of(12, 0, 50), Path.of(-25, echoDb, 50 + laterNs));
    assertThat(arrival.echo()).isEqualTo(marked);
    assertThat(marked || Math.abs(arrival.estimate().direction().azimuthDeg() - 12) < 0.1).isTrue();
  }

  @Test
  void guardBandsLostReadingsAndLostPilotsLeaveTheAngle() {
    Link link = Link.of(AntennaArray.linear(32), 1400, 64);
    Dense pilots = link.noisy(80, Seeds.stream(4, 0), Path.of(31, 0, 7));
    for (double[] pilot : pilots.re) {
      Arrays.fill(pilot, 0, 5, Double.NaN);
      pilot[32] = Double.NaN;
    }
    Arrays.fill(pilots.re[3], Double.NaN);
    Arrays.fill(pilots.im[5], 10, 30, Double.NaN);
    assertThat(
            link.estimator()
                .fromPilots(pilots.re, pilots.im)
                .orElseThrow()
                .estimate()
                .direction()
                .azimuthDeg())
        .isCloseTo(31, within(2e-3));
    IntStream.range(1, PILOTS).forEach(m -> Arrays.fill(pilots.re[m], Double.NaN));
    assertThat(link.estimator().fromPilots(pilots.re, pilots.im)).isEmpty();
  }

  @Test
  void noiseAloneIsDoubtful() {
    Link link = Link.of(AntennaArray.linear(16), 400, 64);
    WidebandEstimator estimator = link.estimator();
    RandomGenerator random = Seeds.stream(5, 0);
    assertThat(
            IntStream.range(0, 200)
                .mapToObj(trial -> link.noisy(0, random))
                .filter(
                    pilots -> estimator.fromPilots(pilots.re, pilots.im).orElseThrow().doubtful())
                .count())
        .isGreaterThan(190);
  }

  @Test
  void eachEstimatorNamesTheOtherAndPowersAreRefused() {
    Link link = Link.of(AntennaArray.linear(8), 400, 16);
    Transmitter sent = Transmitter.digital(link.precoder);
    assertThatThrownBy(() -> new AngleEstimator(link.model(10), sent, SECTOR))
        .hasMessageContaining("WidebandEstimator");
    assertThatThrownBy(() -> new WidebandEstimator(SignalModel.of(link.array, 10), sent, SECTOR))
        .hasMessageContaining("AngleEstimator");
    assertThatThrownBy(() -> link.model(10).withReceiver(ReceiverType.POWER))
        .hasMessageContaining("does not combine with bandwidth-mhz");
  }
}
