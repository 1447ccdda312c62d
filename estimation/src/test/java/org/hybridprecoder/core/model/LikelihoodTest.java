package org.hybridprecoder.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.number.Extremes;
import org.hybridprecoder.core.near.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The pilots here come from the elements' path lengths, and not from the model. */
class LikelihoodTest {
  private static final int ELEMENTS = 8;
  private static final int PILOTS = 12;
  private static final List<Sector> SECTOR = List.of(new Sector(-50, 50));
  private static final List<Place> PLACES =
      IntStream.rangeClosed(-1000, 1000).mapToObj(k -> place(k / 20.0)).toList();
  private static final ComplexMatrix PRECODER =
      ComplexMatrix.gaussian(ELEMENTS, PILOTS, new SplittableRandom(3));
  private static final SignalModel MODEL = SignalModel.of(AntennaArray.linear(ELEMENTS), 10);

  private static Place place(double azimuthDeg) {
    return new Place(Direction.ofDegrees(azimuthDeg, 0), Double.POSITIVE_INFINITY);
  }

  /** Fᵀa, where each element also misses its phase by some radians. */
  private static Complex[] pilots(double azimuthDeg, double[] missedRad) {
    Complex[] pilots = new Complex[PILOTS];
    Arrays.fill(pilots, Complex.ZERO);
    for (int n = 0; n < ELEMENTS; n++) {
      Complex wave =
          ComplexUtils.polar2Complex(
              1, missedRad[n] - Math.PI * n * Math.sin(Math.toRadians(azimuthDeg)));
      for (int m = 0; m < PILOTS; m++) {
        pilots[m] = pilots[m].add(PRECODER.get(n, m).multiply(wave));
      }
    }
    return pilots;
  }

  /** The real and the imaginary parts, at an SNR of 10 dB. */
  private static double[][] heard(double azimuthDeg, double phaseErrorDeg, RandomGenerator random) {
    double[] missed = new double[ELEMENTS];
    Arrays.setAll(missed, n -> Math.toRadians(phaseErrorDeg) * random.nextGaussian());
    Complex[] clean = pilots(azimuthDeg, missed);
    double[][] parts = new double[2][PILOTS];
    Arrays.setAll(parts[0], m -> clean[m].getReal() + random.nextGaussian() / Math.sqrt(20));
    Arrays.setAll(parts[1], m -> clean[m].getImaginary() + random.nextGaussian() / Math.sqrt(20));
    return parts;
  }

  /** What the best complex gain leaves of the pilots from one on. */
  private static double residual(double[][] heard, double azimuthDeg, int first) {
    Complex[] model = pilots(azimuthDeg, new double[ELEMENTS]);
    Complex inner = Complex.ZERO;
    double own = 0;
    double energy = 0;
    for (int m = first; m < PILOTS; m++) {
      Complex y = new Complex(heard[0][m], heard[1][m]);
      inner = inner.add(model[m].conjugate().multiply(y));
      own += Math.pow(model[m].abs(), 2);
      energy += Math.pow(y.abs(), 2);
    }
    return energy - Math.pow(inner.abs(), 2) / own;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void inWhiteNoiseItIsThePowerOfTheResidualThatIntegratingOutGainAndNoiseGives(int missing) {
    AngleEstimator estimator = new AngleEstimator(MODEL, Transmitter.digital(PRECODER), SECTOR);
    double[][] heard = heard(17, 0, new SplittableRandom(1));
    Arrays.fill(heard[0], 0, missing, Double.NaN);
    Likelihood likelihood = estimator.likelihood(heard[0], heard[1]).orElseThrow();
    // Its buffers are used again, which must not change the first.
    assertThat(estimator.likelihood(heard(-30, 0, new SplittableRandom(2))[0], heard[1]))
        .isPresent();
    double peak = likelihood.location().estimate().direction().azimuthDeg();
    double[] logs = likelihood.log(estimator.grid(PLACES));
    for (int k = 0; k < logs.length; k += 37) {
      double ratio =
          residual(heard, PLACES.get(k).direction().azimuthDeg(), missing)
              / residual(heard, peak, missing);
      assertThat(logs[k]).isCloseTo(-(PILOTS - missing - 1) * Math.log(ratio), within(5e-3));
      assertThat(likelihood.log(PLACES.get(k))).isCloseTo(logs[k], within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({"COHERENT,0", "COHERENT,10", "POWER,0", "POWER,10"})
  void nineTenthsOfItsMassHoldTheTruthNineTimesInTen(ReceiverType receiver, double phaseErrorDeg) {
    AngleEstimator estimator =
        new AngleEstimator(
            MODEL.withReceiver(receiver),
            Transmitter.digital(PRECODER).withErrors(phaseErrorDeg, 0),
            SECTOR);
    Likelihood.Grid grid = estimator.grid(PLACES);
    RandomGenerator random = new SplittableRandom(5);
    int trials = 1000;
    int inside = 0;
    for (int trial = 0; trial < trials; trial++) {
      double truth = random.nextDouble(-45, 45);
      double[][] heard = heard(truth, phaseErrorDeg, random);
      Likelihood likelihood = estimator.likelihood(heard[0], heard[1]).orElseThrow();
      double level = likelihood.log(place(truth));
      double[] logs = likelihood.log(grid);
      double likelier = Arrays.stream(logs).filter(own -> own > level).map(Math::exp).sum();
      inside += likelier < 0.9 * Arrays.stream(logs).map(Math::exp).sum() ? 1 : 0;
    }
    assertThat((double) inside / trials).isBetween(0.86, 0.95);
  }

  @Test
  void exactPowersGiveAFiniteLikelihoodThatPeaksAtTheTruth() {
    AngleEstimator estimator =
        new AngleEstimator(
            MODEL.withReceiver(ReceiverType.POWER), Transmitter.digital(PRECODER), SECTOR);
    double[] powers =
        Stream.of(pilots(-21, new double[ELEMENTS]))
            .mapToDouble(own -> Math.pow(own.abs(), 2))
            .toArray();
    double[] logs = estimator.likelihood(powers).orElseThrow().log(estimator.grid(PLACES));
    assertThat(Arrays.stream(logs)).allMatch(Double::isFinite);
    assertThat(PLACES.get(Extremes.argMax(logs.length, k -> logs[k]))).isEqualTo(place(-21));
  }

  @Test
  void theGridOfAnotherEstimatorIsRefused() {
    Supplier<AngleEstimator> fresh =
        () -> new AngleEstimator(MODEL, Transmitter.digital(PRECODER), SECTOR);
    double[][] heard = heard(0, 0, new SplittableRandom(1));
    Likelihood likelihood = fresh.get().likelihood(heard[0], heard[1]).orElseThrow();
    assertThatThrownBy(() -> likelihood.log(fresh.get().grid(PLACES)))
        .hasMessageContaining("another estimator");
  }
}
