package org.hybridprecoder.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.number.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Deviations against the real errors of pilots that are computed from path lengths. */
class HonestErrorsTest {
  private static final int ELEMENTS = 8;
  private static final List<Sector> SECTOR = List.of(new Sector(-50, 50));

  /** Sixteen beams that are steered across the sector. */
  private static final ComplexMatrix STEERED =
      ComplexMatrix.of(ELEMENTS, 16, (n, m) -> response(n, -55 + 110.0 * m / 15).conjugate());

  private static Complex response(int element, double azimuthDeg) {
    return new Complex(0, -Math.PI * element * Math.sin(Math.toRadians(azimuthDeg))).exp();
  }

  private static Complex[] pilots(
      ComplexMatrix precoder, double azimuthDeg, double noise, RandomGenerator random) {
    return IntStream.range(0, precoder.columns())
        .mapToObj(
            m ->
                IntStream.range(0, ELEMENTS)
                    .mapToObj(n -> response(n, azimuthDeg).multiply(precoder.get(n, m)))
                    .reduce(
                        new Complex(random.nextGaussian(), random.nextGaussian()).multiply(noise),
                        Complex::add))
        .toArray(Complex[]::new);
  }

  private static double[] strongest(Complex[] pilots, int count) {
    double[] powers = Arrays.stream(pilots).mapToDouble(own -> own.abs() * own.abs()).toArray();
    double least = Arrays.stream(powers).sorted().toArray()[powers.length - count];
    return Arrays.stream(powers)
        .map(
            power ->
                power < least ? Double.NaN : Math.pow(10, Math.rint(10 * Math.log10(power)) / 10))
        .toArray();
  }

  private static AngleErrors errors(
      BiFunction<Double, RandomGenerator, Optional<Estimate>> estimate) {
    RandomGenerator random = Seeds.stream(3, 0);
    return new AngleErrors(
        Seeds.stream(4, 0)
            .doubles(1500, -49, 49)
            .mapToObj(
                truth -> AngleErrors.Row.of(estimate.apply(truth, random).orElseThrow(), truth))
            .toList());
  }

  private static AngleEstimator ofPowers(ComplexMatrix precoder) {
    return new AngleEstimator(
        SignalModel.of(AntennaArray.linear(ELEMENTS), 10).withReceiver(ReceiverType.POWER),
        Transmitter.digital(precoder),
        SECTOR);
  }

  @Test
  void knowingThatMissingBeamsWereWeakerRemovesGrossErrors() {
    ComplexMatrix precoder = ComplexMatrix.gaussian(ELEMENTS, 24, Seeds.stream(5, 0));
    AngleEstimator plain = ofPowers(precoder);
    Function<AngleEstimator, AngleErrors> judged =
        estimator ->
            errors(
                (truth, random) ->
                    estimator.fromPowers(strongest(pilots(precoder, truth, 0.15, random), 4)));
    assertThat(judged.apply(plain.withMissingWeaker()).rmsDeg())
        .isLessThan(1.5)
        .isLessThan(0.2 * judged.apply(plain).rmsDeg());
  }

  @ParameterizedTest
  @CsvSource({"4, 0.01", "4, 0.3", "8, 0.01", "8, 0.3"})
  void reportsInWholeDecibelsGetHonestDeviationsAndFewDoubts(int count, double noise) {
    AngleEstimator estimator = ofPowers(STEERED).withMissingWeaker();
    AngleErrors errors =
        errors(
            (truth, random) ->
                estimator.fromPowers(strongest(pilots(STEERED, truth, noise, random), count)));
    assertThat(errors.undoubted().orElseThrow().withinTwoDeviations()).isGreaterThan(0.88);
    assertThat(errors.medianDeviationDeg()).isLessThan(4 * errors.percentileDeg(50));
    assertThat(errors.doubtful()).isLessThan(0.1);
  }

  @Test
  void reportsOfNoiseAloneAreDoubtful() {
    AngleEstimator estimator = ofPowers(STEERED).withMissingWeaker();
    assertThat(
            errors(
                    (truth, random) ->
                        estimator.fromPowers(strongest(pilots(STEERED, truth, 1e4, random), 8)))
                .doubtful())
        .isGreaterThan(0.9);
  }

  @Test
  void aLongerListGivesTheEstimateOfItsChosenBeams() {
    List<Integer> chosen = List.of(6, 7, 9, 10, 12);
    AngleEstimator estimator =
        ofPowers(ComplexMatrix.of(ELEMENTS, 5, (n, m) -> STEERED.get(n, chosen.get(m))));
    double[] all = strongest(pilots(STEERED, 12, 0.1, Seeds.stream(1, 0)), 16);
    assertThat(estimator.among(chosen, 16).fromPowers(all))
        .isPresent()
        .isEqualTo(estimator.fromPowers(chosen.stream().mapToDouble(beam -> all[beam]).toArray()));
    assertThatThrownBy(() -> estimator.among(chosen, 12)).hasMessageContaining("beam = 12");
  }

  /** Three chains leave little room in the residual for the misfit to show. */
  @Test
  void deviationsCountTheNoiseThatAMeasuredArrayFollows() {
    double[] angles = IntStream.rangeClosed(-30, 30).mapToDouble(k -> 2 * k).toArray();
    ComplexMatrix precoder =
        ComplexMatrix.gaussian(ELEMENTS, 3, Seeds.stream(6, 0))
            .times(ComplexMatrix.gaussian(3, 12, Seeds.stream(7, 0)));
    DescriptiveStatistics ratios = new DescriptiveStatistics();
    for (int seed = 0; seed < 12; seed++) {
      ComplexMatrix noise =
          ComplexMatrix.gaussian(ELEMENTS, angles.length, Seeds.stream(seed, 1)).times(0.03);
      AntennaArray measured =
          AntennaArray.measured(
              "noisy",
              angles,
              ComplexMatrix.of(
                  ELEMENTS, angles.length, (n, k) -> response(n, angles[k]).add(noise.get(n, k))));
      AngleEstimator estimator =
          new AngleEstimator(
              SignalModel.of(measured, 50),
              Transmitter.digital(precoder),
              List.of(new Sector(-15, 15)));
      RandomGenerator random = Seeds.stream(seed, 2);
      for (double truth = -14; truth < 14; truth++) {
        Complex[] received = pilots(precoder, truth, 0.002, random);
        AngleErrors.Row row =
            AngleErrors.Row.of(
                estimator
                    .fromPilots(
                        Arrays.stream(received).mapToDouble(Complex::getReal).toArray(),
                        Arrays.stream(received).mapToDouble(Complex::getImaginary).toArray())
                    .orElseThrow(),
                truth);
        ratios.addValue(row.errorDeg() / row.deviationDeg());
      }
    }
    assertThat(ratios.getQuadraticMean()).isBetween(0.6, 1.3);
  }

  private static AngleErrors normal(double offset, double deviation) {
    RandomGenerator random = Seeds.stream(1, 0);
    return new AngleErrors(
        DoubleStream.generate(() -> offset + random.nextGaussian())
            .limit(4000)
            .mapToObj(error -> new AngleErrors.Row(0, error, Math.abs(error), deviation, false))
            .toList());
  }

  @Test
  void normalErrorsHaveTheirTextbookFiguresAndNoWarning() {
    AngleErrors errors = normal(0, 1);
    assertThat(
            new double[] {
              errors.percentileDeg(50),
              errors.percentileDeg(90),
              errors.rmsDeg(),
              errors.withinTwoDeviations()
            })
        .containsExactly(new double[] {0.674, 1.645, 1, 0.954}, within(0.04));
    assertThat(errors.warning()).isEmpty();
  }

  @Test
  void errorsThatBelieTheirDeviationsGetAWarningWithTheCause() {
    assertThat(normal(0, 0.5).warning().orElseThrow())
        .contains("too small", "differs from its model");
    assertThat(normal(3, 1).warning().orElseThrow()).contains("too small", "offset of 3");
    assertThat(normal(0, 20).warning().orElseThrow()).contains("too large");
  }
}
