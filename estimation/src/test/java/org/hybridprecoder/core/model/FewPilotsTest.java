package org.hybridprecoder.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.NotEstimableException;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.array.ElementPattern;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.number.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The deviations of snapshots that leave few residuals, against errors from path lengths. */
class FewPilotsTest {
  private static final int ELEMENTS = 12;
  private static final int ROWS = 1000;
  private static final double EDGE_DEG = 4;
  private static final double SNR_DB = 20;

  /** How the rows' signals and scales differ. */
  enum Rows {
    ALIKE,
    /** One receiver at a fixed gain, so its noise is the same in the recording's unit. */
    FADING,
    /** One SNR, at any scale. */
    SCALED,
    BOTH
  }

  /**
   * Beams that are steered evenly from edge to edge, with 1 mW together. No null of the outer two
   * lies inside, where it would give two powers a twin.
   */
  private static ComplexMatrix beams(int pilots) {
    return ComplexMatrix.of(
        ELEMENTS,
        pilots,
        (n, m) ->
            path(n, EDGE_DEG * (2.0 * m / (pilots - 1) - 1))
                .conjugate()
                .divide(Math.sqrt(ELEMENTS * pilots)));
  }

  /**
   * Element n lies n/2 wavelengths along y, and so is nearer to the user by that times the sine.
   */
  private static Complex path(int element, double azimuthDeg) {
    return ComplexUtils.polar2Complex(1, Math.PI * element * Math.sin(Math.toRadians(azimuthDeg)));
  }

  private static AngleErrors errors(int pilots, ReceiverType receiver, Rows kind, boolean learns) {
    RandomGenerator random = Seeds.stream(pilots, kind.name().hashCode());
    ComplexMatrix precoder = beams(pilots);
    double[] truth = random.doubles(ROWS, -EDGE_DEG, EDGE_DEG).toArray();
    double[][] real = new double[ROWS][pilots];
    double[][] imaginary = new double[ROWS][pilots];
    for (int row = 0; row < ROWS; row++) {
      double snrDb =
          SNR_DB + (kind == Rows.FADING || kind == Rows.BOTH ? random.nextDouble(-5, 15) : 0);
      Complex gain = ComplexUtils.polar2Complex(Math.pow(10, snrDb / 20), random.nextDouble(7));
      double scale =
          kind == Rows.SCALED || kind == Rows.BOTH ? Math.exp(random.nextDouble(-3, 3)) : 1e-4;
      for (int m = 0; m < pilots; m++) {
        Complex pilot =
            new Complex(random.nextGaussian(), random.nextGaussian()).divide(Math.sqrt(2));
        for (int n = 0; n < ELEMENTS; n++) {
          pilot = pilot.add(gain.multiply(path(n, truth[row])).multiply(precoder.get(n, m)));
        }
        real[row][m] = scale * pilot.getReal();
        imaginary[row][m] = scale * pilot.getImaginary();
      }
    }
    // Only where no residual is left may the stated SNR count, so elsewhere it is 15 dB off.
    boolean unseen = receiver == ReceiverType.POWER && pilots == 2;
    AngleEstimator alone =
        new AngleEstimator(
            SignalModel.of(
                    AntennaArray.linear(ELEMENTS).withConvention(Convention.PHYSICAL),
                    unseen ? SNR_DB : SNR_DB - 15)
                .withReceiver(receiver),
            Transmitter.digital(precoder),
            List.of(new Sector(-EDGE_DEG, EDGE_DEG)));
    AngleEstimator estimator = learns ? alone.withNoiseOf(real, imaginary) : alone;
    return new AngleErrors(
        IntStream.range(0, ROWS)
            .mapToObj(
                row ->
                    AngleErrors.Row.of(
                        estimator.fromPilots(real[row], imaginary[row]).orElseThrow(), truth[row]))
            .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "2, COHERENT",
    "3, COHERENT",
    "4, COHERENT",
    "8, COHERENT",
    "2, POWER",
    "3, POWER",
    "4, POWER",
    "8, POWER"
  })
  void theNoiseThatRowsShareMakesTheirDeviationsTrue(int pilots, ReceiverType receiver) {
    // Two powers cannot show that their SNR changes.
    for (Rows kind :
        pilots == 2 && receiver == ReceiverType.POWER
            ? List.of(Rows.ALIKE, Rows.SCALED)
            : List.of(Rows.values())) {
      AngleErrors errors = errors(pilots, receiver, kind, true);
      assertThat(errors.doubtful()).as("doubtful of %s", kind).isLessThanOrEqualTo(0.2);
      assertThat(errors.undoubted().orElseThrow().withinTwoDeviations())
          .as("within of %s", kind)
          .isGreaterThanOrEqualTo(0.88);
      assertThat(errors.medianDeviationDeg())
          .as("deviation of %s", kind)
          .isLessThan(3 * errors.percentileDeg(50));
    }
  }

  @ParameterizedTest
  @CsvSource({"2, COHERENT", "3, COHERENT", "4, POWER"})
  void aSnapshotAloneCountsHowLittleItKnowsOfItsNoise(int pilots, ReceiverType receiver) {
    assertThat(errors(pilots, receiver, Rows.BOTH, false).withinTwoDeviations())
        .isBetween(0.93, 0.98);
  }

  @Test
  void noiseAloneStaysDoubtfulHoweverWellItIsKnown() {
    RandomGenerator random = Seeds.stream(1, 0);
    Supplier<double[][]> parts =
        () ->
            Stream.generate(() -> DoubleStream.generate(random::nextGaussian).limit(3).toArray())
                .limit(ROWS)
                .toArray(double[][]::new);
    double[][] real = parts.get();
    double[][] imaginary = parts.get();
    for (ReceiverType receiver : ReceiverType.values()) {
      AngleEstimator estimator =
          new AngleEstimator(
                  SignalModel.of(AntennaArray.linear(ELEMENTS), SNR_DB).withReceiver(receiver),
                  Transmitter.digital(beams(3)),
                  List.of(new Sector(-EDGE_DEG, EDGE_DEG)))
              .withNoiseOf(real, imaginary);
      assertThat(
              IntStream.range(0, ROWS)
                  .filter(
                      row ->
                          !estimator.fromPilots(real[row], imaginary[row]).orElseThrow().doubtful())
                  .count())
          .as("%s", receiver)
          .isLessThan(ROWS / 50);
    }
  }

  @Test
  void thePowersOfSingleAntennasAreRefused() {
    assertThatThrownBy(
            () ->
                new AngleEstimator(
                    SignalModel.of(
                            AntennaArray.linear(4).withPattern(ElementPattern.COSINE), SNR_DB)
                        .withReceiver(ReceiverType.POWER),
                    Transmitter.digital(ComplexMatrix.identity(4)),
                    List.of(new Sector(-60, 60))))
        .isInstanceOf(NotEstimableException.class)
        .hasMessageContaining("hold no angle");
  }
}
