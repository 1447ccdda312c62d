package org.hybridprecoder.estimation.internal.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.internal.optimise.LocalMinimum;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.ShifterErrors;
import org.hybridprecoder.estimation.internal.space.Shifters;
import org.junit.jupiter.api.Test;

/**
 * Against the Rician likelihood itself, with Bessel's function as an integral, maximised by a scan.
 */
class RicianFitTest {
  private static final int PILOTS = 24;
  private static final AntennaArray ARRAY = AntennaArray.linear(8);
  private static final Sector SECTOR = new Sector(-6, 6);
  private static final ComplexMatrix PRECODER =
      ComplexMatrix.gaussian(8, PILOTS, Seeds.stream(3, 0));

  private static double[] sizes(double angleRad) {
    ComplexMatrix pilots = PRECODER.transpose().times(ARRAY.steering(angleRad));
    return IntStream.range(0, PILOTS).mapToDouble(m -> pilots.get(m, 0).abs()).toArray();
  }

  /** Less the terms without the means. */
  private static double logLikelihood(
      double[] measured, double[] means, double gain, double noise) {
    double sum = 0;
    for (int m = 0; m < PILOTS; m++) {
      double x = 2 * measured[m] * gain * means[m] / noise;
      double bessel =
          IntStream.range(0, 24)
              .mapToDouble(k -> Math.exp(x * (Math.cos(Math.PI * (k + 0.5) / 24) - 1)))
              .average()
              .orElseThrow();
      sum += x + Math.log(bessel) - Math.pow(gain * means[m], 2) / noise;
    }
    return sum;
  }

  private static double best(ToDoubleFunction<double[]> merit) {
    return Arrays.stream(SECTOR.samplesRad(121))
        .boxed()
        .max(Comparator.comparingDouble(angle -> merit.applyAsDouble(sizes(angle))))
        .orElseThrow();
  }

  @Test
  void inStrongNoiseItFindsTheLikelihoodsMaximumWhereLeastSquaresDoesNot() {
    MeasurementModel measurement =
        new MeasurementModel(
            List.of(Region.of(ARRAY, SECTOR)), ReceiverType.POWER, 1, ShifterErrors.NONE);
    LikelihoodSearch.Worker search =
        new LikelihoodSearch(measurement, Shifters.digital(Dense.of(PRECODER))).worker();
    RandomGenerator random = Seeds.stream(4, 0);
    double[] truth = sizes(0.01);
    DescriptiveStatistics ofFit = new DescriptiveStatistics();
    DescriptiveStatistics ofSquares = new DescriptiveStatistics();
    DescriptiveStatistics noises = new DescriptiveStatistics();
    for (int trial = 0; trial < 30; trial++) {
      // Each part has the variance 1, so the complex noise has 2, a quarter of a pilot's mean
      // power.
      double[] measured =
          Arrays.stream(truth)
              .map(size -> Math.hypot(size + random.nextGaussian(), random.nextGaussian()))
              .toArray();
      Dense received = new Dense(PILOTS, 1);
      System.arraycopy(measured, 0, received.re[0], 0, PILOTS);
      Ranking found =
          search.rank(Snapshot.of(Reception.whole(received), measurement.detector(), 1));
      double likeliest =
          best(
              means ->
                  -LocalMinimum.of(
                          gain -> -logLikelihood(measured, means, gain[0], found.noise()),
                          new double[] {1},
                          new double[] {0.3},
                          new double[] {2},
                          1e-3)
                      .value());
      double nearest = best(means -> MathArrays.cosAngle(measured, means));
      ofFit.addValue(found.best().point().first() - likeliest);
      ofSquares.addValue(nearest - likeliest);
      noises.addValue(found.noise());
    }
    assertThat(ofFit.getQuadraticMean()).isLessThan(ofSquares.getQuadraticMean() / 2);
    assertThat(noises.getMean()).isCloseTo(2, withinPercentage(15));
  }
}
