package org.hybridprecoder.core.internal.spline;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.core.internal.check.Checks;

/**
 * Fits splines to scattered samples by least squares, with a penalty on the differences of
 * neighbouring coefficients: the P-splines of Eilers and Marx. The fit is local, and bridges gaps.
 *
 * @param order of the differences. The second bridges by straight lines, and the third follows
 *     coarse samples better
 * @param stiffness for each axis, the penalty's weight over the samples' mean weight on a
 *     coefficient
 */
public record Smoother(List<Knots> axes, int order, List<Double> stiffness) {
  /** Decides what the samples leave open, such as the slope across a single line of them. */
  private static final double RIDGE = 1e-11;

  /**
   * The ridge must also stay above the rounding errors of the penalty, or a long gap would blow up
   * the factor.
   */
  private static final double ROUNDING = 1e-12;

  /** The search for a stiffness steps by these factors, from coarse to fine. */
  private static final double[] STEPS = {100, 10, 3};

  /** Beyond these, the fit is interpolation or a polynomial, and only rounding grows. */
  private static final double SOFTEST = 1e-6;

  private static final double STIFFEST = 1e9;

  /** A step must lower the logarithm of the loss by this much. */
  private static final double WORTHWHILE = 1e-3;

  /**
   * The functions at one point.
   *
   * @param weights of each value; one of weight 0 may be any finite number
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
  public record Sample(double[] point, double[] values, double[] weights) {
    /** With one weight for all values. */
    public static Sample of(double[] point, double[] values, double weight) {
      double[] weights = new double[values.length];
      Arrays.fill(weights, weight);
      return new Sample(point, values, weights);
    }

    /** This sample with the values of only some functions. */
    public Sample only(int[] functions) {
      return new Sample(
          point,
          Arrays.stream(functions).mapToDouble(f -> values[f]).toArray(),
          Arrays.stream(functions).mapToDouble(f -> weights[f]).toArray());
    }
  }

  /** One that smooths over about a step of the knots. */
  public static Smoother of(List<Knots> axes) {
    return new Smoother(axes, 2, Collections.nCopies(axes.size(), 1.0));
  }

  /** The fit of some samples, of which there must be one at least. */
  public Spline fit(List<Sample> samples) {
    Checks.notInterrupted();
    List<Stencil> stencils =
        samples.stream().map(sample -> new Stencil(axes, sample.point)).toList();
    double[][] sums = new double[Spline.size(axes)][samples.get(0).values.length];
    for (int s = 0; s < samples.size(); s++) {
      Stencil stencil = stencils.get(s);
      double[] weighted = MathArrays.ebeMultiply(samples.get(s).values, samples.get(s).weights);
      for (int k = 0; k < stencil.indices.length; k++) {
        BandMatrix.add(sums[stencil.indices[k]], stencil.weights[0][k], weighted);
      }
    }
    // Functions with the same weights share one factorisation, and mostly all do.
    Map<DoubleBuffer, List<Integer>> alike =
        IntStream.range(0, sums[0].length)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    f ->
                        DoubleBuffer.wrap(
                            samples.stream().mapToDouble(sample -> sample.weights[f]).toArray())));
    List.copyOf(alike.entrySet()).parallelStream()
        .forEach(group -> solve(normal(stencils, group.getKey().array()), sums, group.getValue()));
    return new Spline(axes, sums);
  }

  /**
   * The variance of the fit at each of some points, in units of that of a sample of weight 1. It
   * takes the penalty for a prior, and so counts what is unknown between the samples too.
   */
  public double[] variances(List<Sample> samples, List<double[]> points) {
    BandMatrix normal =
        normal(
            samples.stream().map(sample -> new Stencil(axes, sample.point)).toList(),
            samples.stream().mapToDouble(sample -> StatUtils.mean(sample.weights)).toArray());
    List<Stencil> stencils = points.stream().map(point -> new Stencil(axes, point)).toList();
    double[][] solved = new double[Spline.size(axes)][points.size()];
    for (int p = 0; p < points.size(); p++) {
      for (int k = 0; k < stencils.get(p).indices.length; k++) {
        solved[stencils.get(p).indices[k]][p] = stencils.get(p).weights[0][k];
      }
    }
    normal.solve(solved);
    Spline influence = new Spline(axes, solved);
    return IntStream.range(0, points.size())
        .mapToDouble(p -> influence.at(points.get(p))[p])
        .toArray();
  }

  private static void solve(BandMatrix normal, double[][] sums, List<Integer> functions) {
    double[][] own =
        Arrays.stream(sums)
            .map(row -> functions.stream().mapToDouble(f -> row[f]).toArray())
            .toArray(double[][]::new);
    normal.solve(own);
    for (int k = 0; k < sums.length; k++) {
      for (int f = 0; f < functions.size(); f++) {
        sums[k][functions.get(f)] = own[k][f];
      }
    }
  }

  private BandMatrix normal(List<Stencil> stencils, double[] weights) {
    int size = Spline.size(axes);
    int[] strides = {size / axes.get(0).count(), 1};
    BandMatrix normal = new BandMatrix(size, (Knots.OVERLAP - 1) * (strides[0] + axes.size() - 1));
    for (int s = 0; s < weights.length; s++) {
      normal.addOuter(stencils.get(s).indices, stencils.get(s).weights[0], weights[s]);
    }
    double mean = Math.max(StatUtils.sum(weights), 1e-100) / size;
    double[] differences = order == 2 ? new double[] {1, -2, 1} : new double[] {1, -3, 3, -1};
    int[] indices = new int[differences.length];
    for (int a = 0; a < axes.size(); a++) {
      for (int k = 0; k < size; k++) {
        if (k / strides[a] % axes.get(a).count() + order < axes.get(a).count()) {
          for (int d = 0; d < indices.length; d++) {
            indices[d] = k + d * strides[a];
          }
          normal.addOuter(indices, differences, mean * stiffness.get(a));
        }
      }
    }
    return normal.factor(mean * (RIDGE + ROUNDING * Collections.max(stiffness)));
  }

  /**
   * The smoother on these knots with the least loss, searched from this one's stiffness.
   *
   * @param logLoss the logarithm of what a smoother's fits miss on samples that they did not see
   */
  public Smoother tuned(ToDoubleFunction<Smoother> logLoss) {
    Map<Smoother, Double> known = new ConcurrentHashMap<>();
    // A fit runs tasks of its own, so it must not run under the map's lock.
    ToDoubleFunction<Smoother> loss =
        one -> {
          double value =
              Optional.ofNullable(known.get(one)).orElseGet(() -> logLoss.applyAsDouble(one));
          known.put(one, value);
          return value;
        };
    return Stream.of(2, 3)
        .parallel()
        .map(own -> new Smoother(axes, own, stiffness).descended(loss))
        .toList()
        .stream()
        .min(Comparator.comparingDouble(loss))
        .orElseThrow();
  }

  private Smoother descended(ToDoubleFunction<Smoother> loss) {
    Smoother best = this;
    for (double step : STEPS) {
      // The axis after the last stands for all together.
      for (int axis = axes.size() > 1 ? axes.size() : 0; axis >= 0; axis--) {
        Smoother stiffer = best.walked(axis, step, loss);
        best = stiffer.equals(best) ? best.walked(axis, 1 / step, loss) : stiffer;
      }
    }
    return best;
  }

  private Smoother walked(int axis, double factor, ToDoubleFunction<Smoother> loss) {
    Smoother next =
        new Smoother(
            axes,
            order,
            IntStream.range(0, axes.size())
                .mapToObj(
                    a ->
                        a == axis || axis == axes.size()
                            ? Math.max(SOFTEST, Math.min(STIFFEST, factor * stiffness.get(a)))
                            : stiffness.get(a))
                .toList());
    return loss.applyAsDouble(next) < loss.applyAsDouble(this) - WORTHWHILE
        ? next.walked(axis, factor, loss)
        : this;
  }
}
