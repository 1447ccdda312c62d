package org.hybridprecoder.experiments.internal.store;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * A mean with its 95% confidence interval by Student's t, and the median. What the sample is too
 * small for is NaN.
 */
public record SampleMean(int count, double mean, double low, double high, double median) {
  private static final Map<Integer, Double> QUANTILES = new ConcurrentHashMap<>();

  /** Leaves out the NaNs of failed trials. */
  public static SampleMean of(double[] values) {
    var sample =
        new DescriptiveStatistics(Arrays.stream(values).filter(Double::isFinite).toArray());
    int count = (int) sample.getN();
    double margin =
        count < 2
            ? Double.NaN
            : QUANTILES.computeIfAbsent(
                    count, n -> new TDistribution(n - 1.0).inverseCumulativeProbability(0.975))
                * sample.getStandardDeviation()
                / Math.sqrt(count);
    return new SampleMean(
        count,
        sample.getMean(),
        sample.getMean() - margin,
        sample.getMean() + margin,
        sample.getPercentile(50));
  }

  /** For trials that are each an RMSE: their squares are averaged. */
  static SampleMean ofRootMeanSquare(double[] values) {
    SampleMean squares = of(Arrays.stream(values).map(value -> value * value).toArray());
    return new SampleMean(
        squares.count,
        Math.sqrt(squares.mean),
        Math.sqrt(Math.max(0, squares.low)),
        Math.sqrt(squares.high),
        Math.sqrt(squares.median));
  }

  /** The difference, trial by trial, over the trials that both have. */
  public static SampleMean ofDifference(double[] values, double[] reference) {
    return of(
        IntStream.range(0, Math.min(values.length, reference.length))
            .mapToDouble(k -> values[k] - reference[k])
            .toArray());
  }
}
