package org.hybridprecoder.core.internal.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * Limited-memory BFGS with backtracking. Commons Math has no such method, and its conjugate
 * gradients need several times the evaluations.
 */
public final class Lbfgs {
  private static final int MEMORY = 12;

  /** Without a history, the first step changes the point by this share of its length. */
  private static final double FIRST_STEP = 0.02;

  /** Armijo's share of the promised decrease that a step must keep. */
  private static final double SUFFICIENT = 1e-4;

  private static final double RETREAT = 0.3;
  private static final int MOST_RETREATS = 6;

  /** So many steps in a row must together gain more than the tolerance. */
  private static final int WINDOW = 8;

  private Lbfgs() {}

  /**
   * A function at one point.
   *
   * @param gradient is asked for only where a step ends
   */
  public record Value(double value, Supplier<double[]> gradient) {}

  private record Change(RealVector point, RealVector gradient, double curvature) {}

  /**
   * Overwrites the point with a better one, and returns the value there. It stops when the
   * evaluations are spent, the gains fall below the tolerance, or even a short step downhill gains
   * nothing.
   */
  public static double minimise(
      Function<double[], Value> function, double[] start, int evaluations, double tolerance) {
    ArrayRealVector point = new ArrayRealVector(start, false);
    Value first = function.apply(start);
    double value = first.value();
    if (evaluations == 1) {
      return value;
    }
    RealVector gradient = new ArrayRealVector(first.gradient().get(), false);
    List<Change> changes = new ArrayList<>();
    List<Double> values = new ArrayList<>(List.of(value));
    for (int used = 1; used < evaluations && Double.isFinite(value) && gradient.getNorm() > 0; ) {
      RealVector step = direction(changes, gradient, FIRST_STEP * point.getNorm());
      Value next = first;
      boolean gained = false;
      for (int retreat = 0; !gained && retreat <= MOST_RETREATS; retreat++, used++) {
        step.mapMultiplyToSelf(retreat == 0 ? 1 : RETREAT);
        next = function.apply(point.add(step).toArray());
        gained = next.value() <= value + SUFFICIENT * gradient.dotProduct(step);
      }
      if (!gained) {
        // The history may only be stale; without one there is no way down.
        if (changes.isEmpty()) {
          break;
        }
        changes.clear();
        continue;
      }
      RealVector nextGradient = new ArrayRealVector(next.gradient().get(), false);
      RealVector difference = nextGradient.subtract(gradient);
      if (difference.dotProduct(step) > 1e-10 * difference.getNorm() * step.getNorm()) {
        changes.add(0, new Change(step, difference, difference.dotProduct(step)));
      }
      changes.subList(Math.min(MEMORY, changes.size()), changes.size()).clear();
      point.combineToSelf(1, 1, step);
      gradient = nextGradient;
      value = next.value();
      values.add(value);
      if (values.size() > WINDOW && values.get(values.size() - 1 - WINDOW) - value < tolerance) {
        break;
      }
    }
    return value;
  }

  private static RealVector direction(
      List<Change> newestFirst, RealVector gradient, double firstLength) {
    RealVector direction = gradient.mapMultiply(-1);
    if (newestFirst.isEmpty()) {
      return direction.mapMultiplyToSelf(firstLength / direction.getNorm());
    }
    double[] along = new double[newestFirst.size()];
    for (int i = 0; i < along.length; i++) {
      Change change = newestFirst.get(i);
      along[i] = change.point().dotProduct(direction) / change.curvature();
      direction.combineToSelf(1, -along[i], change.gradient());
    }
    Change newest = newestFirst.get(0);
    direction.mapMultiplyToSelf(
        newest.curvature() / newest.gradient().dotProduct(newest.gradient()));
    for (int i = along.length - 1; i >= 0; i--) {
      Change change = newestFirst.get(i);
      direction.combineToSelf(
          1,
          along[i] - change.gradient().dotProduct(direction) / change.curvature(),
          change.point());
    }
    return direction;
  }
}
