package org.hybridprecoder.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AngleEstimatorTest {
  private static final AntennaArray ARRAY = AntennaArray.planar(4, 8);
  private static final Sector SECTOR = new Sector(-12, 12);
  private static final int PILOTS = 16;
  private static final int ROWS = 1500;

  /** Random mixtures of beams about the front, behind so many chains. */
  private static Transmitter transmitter(int chains) {
    RandomGenerator random = Seeds.stream(1, chains);
    ComplexMatrix analog =
        Dense.join(
                IntStream.range(0, chains)
                    .mapToObj(
                        c ->
                            Dense.of(
                                ARRAY.steering(
                                    Direction.ofDegrees(
                                        -18 + 36.0 * c / (chains - 1), c % 2 == 0 ? 14 : -14))))
                    .toList())
            .conjugate()
            .toMatrix();
    ComplexMatrix baseband = ComplexMatrix.gaussian(chains, PILOTS, random);
    return Transmitter.hybrid(
        analog, baseband.times(Math.sqrt(10) / analog.times(baseband).norm()));
  }

  /**
   * One snapshot, at a random gain, with each shifter's own phase error and with some pilots
   * missing.
   */
  private static Optional<Estimate> estimate(
      AngleEstimator estimator,
      Transmitter sent,
      Direction truth,
      double snrDb,
      int missing,
      RandomGenerator random) {
    ComplexMatrix analog = sent.analog().orElseThrow();
    ComplexMatrix missed =
        ComplexMatrix.of(
            analog.rows(),
            analog.columns(),
            (n, c) ->
                analog
                    .get(n, c)
                    .multiply(
                        ComplexUtils.polar2Complex(
                            1, Math.toRadians(sent.phaseErrorDeg()) * random.nextGaussian())));
    Dense pilots = Dense.of(ComplexMatrix.gaussian(PILOTS, 1, random));
    Complex gain = ComplexUtils.polar2Complex(Math.pow(10, snrDb / 20), random.nextDouble(7));
    pilots.addColumn(
        0,
        gain.getReal(),
        gain.getImaginary(),
        Dense.of(
            sent.baseband().transpose().times(missed.transpose().times(ARRAY.steering(truth)))),
        0);
    pilots.scale(Math.pow(10, random.nextDouble(-100, 100)));
    random.ints(0, PILOTS).distinct().limit(missing).forEach(m -> pilots.re[0][m] = Double.NaN);
    return estimator.fromPilots(pilots.re[0], pilots.im[0]);
  }

  private static AngleEstimator estimator(
      ReceiverType receiver, Transmitter sent, UserRegion... regions) {
    return new AngleEstimator(
        SignalModel.of(ARRAY, 10).withReceiver(receiver), sent, List.of(regions));
  }

  @ParameterizedTest
  @CsvSource({
    "COHERENT, 1, 10, 0, 0",
    "COHERENT, 1, 60, 0, 6",
    "COHERENT, 2, 20, 0, 0",
    "COHERENT, 1, 30, 5, 0",
    "COHERENT, 2, 20, 5, 3",
    "POWER, 1, 15, 0, 0",
    "POWER, 1, 25, 0, 4",
    "POWER, 2, 25, 0, 0",
    "POWER, 1, 30, 5, 0"
  })
  void theStatedDeviationIsTheRealOne(
      ReceiverType receiver, int angles, double snrDb, double errorDeg, int missing) {
    Transmitter sent = transmitter(6).withErrors(errorDeg, 0);
    AngleEstimator estimator =
        estimator(receiver, sent, angles == 1 ? SECTOR : new Patch(SECTOR, -10, 10));
    RandomGenerator random = Seeds.stream(2, 0);
    int within = 0;
    int doubtful = 0;
    double[] snrs = new double[ROWS];
    for (int row = 0; row < ROWS; row++) {
      Direction truth =
          Direction.ofDegrees(
              random.nextDouble(-10, 10), angles == 1 ? 0 : random.nextDouble(-8, 8));
      Estimate found = estimate(estimator, sent, truth, snrDb, missing, random).orElseThrow();
      within += found.direction().apartRad(truth) < found.deviationRad() ? 1 : 0;
      doubtful += found.doubtful() ? 1 : 0;
      snrs[row] = found.snrDb();
    }
    assertThat((double) within / ROWS).isBetween(0.6, 0.76);
    assertThat(doubtful).isLessThan(ROWS / 25);
    if (errorDeg == 0 || (receiver == ReceiverType.COHERENT && missing == 0)) {
      assertThat(new Median().evaluate(snrs)).isCloseTo(snrDb, within(1.0));
    }
  }

  @ParameterizedTest
  @CsvSource({"COHERENT, -100, 0", "POWER, -100, 0", "COHERENT, 30, 35", "POWER, 30, 35"})
  void noiseAndUsersOutsideAreDoubtful(ReceiverType receiver, double snrDb, double fromDeg) {
    Transmitter sent = transmitter(6);
    AngleEstimator estimator = estimator(receiver, sent, SECTOR);
    RandomGenerator random = Seeds.stream(3, 0);
    assertThat(
            IntStream.range(0, 300)
                .filter(
                    row ->
                        estimate(
                                estimator,
                                sent,
                                Direction.ofDegrees(fromDeg + random.nextDouble(25), 0),
                                snrDb,
                                0,
                                random)
                            .orElseThrow()
                            .doubts()
                            .contains(Estimate.Doubt.MISFIT))
                .count())
        .isGreaterThan(270);
  }

  @Test
  void theBestSectorIsNamedAndItsEdgeIsDoubtful() {
    Transmitter sent = transmitter(6);
    AngleEstimator estimator =
        estimator(ReceiverType.COHERENT, sent, new Sector(-15, -5), new Sector(3, 12));
    Function<Double, Estimate> at =
        degrees ->
            estimate(estimator, sent, Direction.ofDegrees(degrees, 0), 30, 0, Seeds.stream(4, 0))
                .orElseThrow();
    assertThat(Stream.of(-9.0, 7.0).map(at))
        .noneMatch(Estimate::doubtful)
        .extracting(Estimate::user)
        .containsExactly(0, 1);
    assertThat(at.apply(12.2).doubts()).contains(Estimate.Doubt.EDGE);
  }

  @Test
  void aGratingLobeIsASidelobe() {
    AntennaArray sparse = AntennaArray.linear(6, 1.5);
    AngleEstimator estimator =
        new AngleEstimator(
            SignalModel.of(sparse, 10),
            Transmitter.digital(ComplexMatrix.identity(6)),
            List.of(new Sector(-30, 30)));
    Function<Double, Set<Estimate.Doubt>> at =
        angle -> {
          Dense pilots =
              Dense.of(sparse.steering(angle))
                  .add(0.05, Dense.of(ComplexMatrix.gaussian(6, 1, Seeds.stream(5, 0))));
          return estimator.fromPilots(pilots.re[0], pilots.im[0]).orElseThrow().doubts();
        };
    assertThat(at.apply(0.35)).containsExactly(Estimate.Doubt.TWIN);
    assertThat(at.apply(0.02)).isEmpty();
  }

  @Test
  void tooFewPilotsGiveNoEstimateAndBadOnesAreRefused() {
    Transmitter sent = transmitter(6);
    AngleEstimator estimator = estimator(ReceiverType.POWER, sent, SECTOR);
    assertThat(
            estimate(
                estimator, sent, Direction.ofDegrees(1, 0), 30, PILOTS - 1, Seeds.stream(6, 0)))
        .isEmpty();
    assertThat(estimator.fromPowers(new double[PILOTS])).isEmpty();
    assertThatThrownBy(() -> estimator.fromPowers(new double[3]))
        .hasMessageContaining("each of the 16 pilots");
    assertThatThrownBy(
            () -> estimator.fromPowers(DoubleStream.generate(() -> -70).limit(PILOTS).toArray()))
        .hasMessageContaining("power = -70");
    assertThatThrownBy(
            () -> estimator(ReceiverType.COHERENT, sent, SECTOR).fromPowers(new double[PILOTS]))
        .hasMessageContaining("receiver = coherent");
  }
}
