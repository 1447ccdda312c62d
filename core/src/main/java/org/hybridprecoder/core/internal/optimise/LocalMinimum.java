package org.hybridprecoder.core.internal.optimise;

import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * The minimum of a function of a few variables in a small box, found without derivatives.
 *
 * @param at where it lies
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
public record LocalMinimum(double[] at, double value) {
  /**
   * By Brent's search in one variable, and by Nelder and Mead's in more; {@code tolerance} is a
   * share of half the box.
   */
  public static LocalMinimum of(
      ToDoubleFunction<double[]> function,
      double[] start,
      double[] low,
      double[] high,
      double tolerance) {
    UnaryOperator<double[]> inside =
        values ->
            IntStream.range(0, start.length)
                .mapToDouble(i -> Math.max(low[i], Math.min(high[i], values[i])))
                .toArray();
    if (start.length == 1) {
      var best =
          new BrentOptimizer(1e-12, tolerance * (high[0] - low[0]) / 2)
              .optimize(
                  new MaxEval(500),
                  new UnivariateObjectiveFunction(
                      offset ->
                          function.applyAsDouble(inside.apply(new double[] {start[0] + offset}))),
                  GoalType.MINIMIZE,
                  new SearchInterval(low[0] - start[0], high[0] - start[0], 0));
      return new LocalMinimum(
          inside.apply(new double[] {start[0] + best.getPoint()}), best.getValue());
    }
    // Each variable is the sine of a free one, so that a wall is a smooth minimum too.
    UnaryOperator<double[]> place =
        free ->
            inside.apply(
                IntStream.range(0, start.length)
                    .mapToDouble(i -> low[i] + (high[i] - low[i]) * (1 + Math.sin(free[i])) / 2)
                    .toArray());
    PointValuePair best =
        new SimplexOptimizer(new SimplePointChecker<>(0, tolerance, 200))
            .optimize(
                MaxEval.unlimited(),
                new ObjectiveFunction(free -> function.applyAsDouble(place.apply(free))),
                GoalType.MINIMIZE,
                new InitialGuess(
                    IntStream.range(0, start.length)
                        .mapToDouble(
                            i ->
                                Math.asin(
                                    Math.max(
                                        -1,
                                        Math.min(
                                            1, 2 * (start[i] - low[i]) / (high[i] - low[i]) - 1))))
                        .toArray()),
                new NelderMeadSimplex(start.length, 0.4));
    return new LocalMinimum(place.apply(best.getPoint()), best.getValue());
  }
}
