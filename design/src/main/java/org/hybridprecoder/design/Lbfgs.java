package org.hybridprecoder.design;

import java.util.ArrayList;
import java.util.List;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * Limited-memory BFGS with backtracking, on a complex matrix. Commons Math has no such method, and
 * its conjugate gradients need several times the evaluations.
 */
final class Lbfgs {
  private static final int MEMORY = 12;

  private Lbfgs() {}

  /** Returns the value at a point, and overwrites the gradient. */
  @FunctionalInterface
  interface Objective {
    double evaluate(Dense point, Dense gradient);
  }

  private record Change(Dense point, Dense gradient, double curvature) {}

  /** Overwrites the point with a better one, and returns the number of evaluations. */
  static int minimise(Objective objective, Dense point, int evaluations) {
    Dense gradient = point.copy();
    List<Change> changes = new ArrayList<>();
    double value = objective.evaluate(point, gradient);
    Dense nextGradient = gradient.copy();
    int used = 1;
    while (used < evaluations && Double.isFinite(value) && gradient.norm() > 1e-9) {
      Dense step = direction(changes, gradient, 0.02 * point.norm());
      double next = objective.evaluate(point.copy().add(1, step), nextGradient);
      for (int retreat = 0; !(next <= value + 1e-4 * gradient.realInner(step)); retreat++, used++) {
        if (retreat == 8) {
          return used;
        }
        next = objective.evaluate(point.copy().add(1, step.scale(0.3)), nextGradient);
      }
      used++;
      Dense difference = nextGradient.copy().add(-1, gradient);
      if (difference.realInner(step) > 1e-10 * difference.norm() * step.norm()) {
        changes.add(0, new Change(step, difference, difference.realInner(step)));
      }
      changes.subList(Math.min(MEMORY, changes.size()), changes.size()).clear();
      point.add(1, step);
      gradient.assign(nextGradient);
      value = next;
    }
    return used;
  }

  private static Dense direction(List<Change> newestFirst, Dense gradient, double firstLength) {
    Dense direction = gradient.copy().scale(-1);
    if (newestFirst.isEmpty()) {
      return direction.scale(firstLength / direction.norm());
    }
    double[] along = new double[newestFirst.size()];
    for (int i = 0; i < along.length; i++) {
      along[i] = newestFirst.get(i).point().realInner(direction) / newestFirst.get(i).curvature();
      direction.add(-along[i], newestFirst.get(i).gradient());
    }
    direction.scale(newestFirst.get(0).curvature() / newestFirst.get(0).gradient().energy());
    for (int i = along.length - 1; i >= 0; i--) {
      Change change = newestFirst.get(i);
      direction.add(
          along[i] - change.gradient().realInner(direction) / change.curvature(), change.point());
    }
    return direction;
  }
}
