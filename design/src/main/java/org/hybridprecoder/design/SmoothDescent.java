package org.hybridprecoder.design;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Basis;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.HermitianEigen;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.decomposition.DecomposerOptions;

/**
 * Step 1 for sectors of many beamwidths, where thousands of pairs bind at once and an {@link
 * Exchange} cannot hold them. It descends a {@link SoftMinimum} of growing sharpness in the
 * precoder itself, so the rank is restricted by construction.
 */
final class SmoothDescent implements SpanSolver {
  private static final int MOST_COLUMNS = 32;
  private static final double[] SHARPNESS = {4, 12, 36, 110, 330};
  private static final double[] QUICK_SHARPNESS = {12, 60};

  /**
   * The work of one thorough solve at effort 1, which limits its evaluations on the largest
   * problems.
   */
  private static final double THOROUGH_WORK = 4e10;

  private final Demands demands;
  private final int pilots;
  private final DecomposerOptions options;
  private final Consumer<String> progress;
  private double work;

  SmoothDescent(Demands demands, int pilots, DecomposerOptions options, Consumer<String> progress) {
    this.demands = demands;
    this.pilots = pilots;
    this.options = options;
    this.progress = progress;
  }

  @Override
  public double work() {
    return work;
  }

  @Override
  public Optional<Outcome> solve(Dense vectors, Dense hint, boolean thorough, double toBeat) {
    return Optional.of(
            descend(
                Optional.of(Basis.span(vectors, 1e-10)), hint, thorough, (objective, point) -> {}))
        .filter(outcome -> outcome.level() > toBeat);
  }

  /**
   * Descends from a hint, within the span of an orthonormal basis or without restriction. The
   * observer sees Fᵀ after each stage but the first.
   */
  Outcome descend(
      Optional<Dense> basis,
      Dense hint,
      boolean thorough,
      BiConsumer<SoftMinimum, Dense> observer) {
    int columns =
        Math.min(Math.min(MOST_COLUMNS, pilots), basis.map(q -> q.columns).orElse(hint.rows));
    // A column of zeros has no gradient, so all start with a little noise.
    Dense start =
        Dense.of(ComplexMatrix.gaussian(hint.rows, columns, Seeds.stream(options.seed(), 999)));
    start.scale((hint.columns < columns ? 0.1 : 0.001) / start.norm());
    start.view(0, Math.min(columns, hint.columns)).add(1, hint);
    Optional<Dense> rows = basis.map(q -> q.copy().conjugate());
    UnaryOperator<Dense> project =
        matrix -> rows.map(q -> matrix.times(q).times(q.adjoint())).orElse(matrix);
    Dense point = project.apply(start.transpose());
    Dense gradient = point.copy();
    double[] stages = thorough ? SHARPNESS : QUICK_SHARPNESS;
    double cost = 2 * demands.scanWork() * columns;
    int evaluations =
        (int)
            Math.max(
                4,
                Math.min(
                    (thorough ? 80 : 25) * Math.sqrt(options.effort()),
                    options.effort() * THOROUGH_WORK / (SHARPNESS.length * cost)));
    for (int stage = 0; stage < stages.length; stage++) {
      SoftMinimum objective = new SoftMinimum(demands, stages[stage]);
      String status = "smooth descent, stage " + (stage + 1) + " of " + stages.length;
      work +=
          cost
              * Lbfgs.minimise(
                  (at, slope) -> {
                    Checks.notInterrupted();
                    if (thorough) {
                      progress.accept(status);
                    }
                    double value = objective.evaluate(at, gradient);
                    slope.assign(project.apply(gradient));
                    return value;
                  },
                  point.scale(1 / point.norm()),
                  evaluations);
      if (stage > 0) {
        observer.accept(objective, point);
      }
    }
    Dense factor = HermitianEigen.principal(point.transpose(), 1e-9);
    Dense transposed = factor.scale(1 / factor.norm()).transpose();
    Dense slope = transposed.copy();
    new SoftMinimum(demands, QUICK_SHARPNESS[1]).evaluate(transposed, slope);
    return new Outcome(
        factor, demands.level(factor), transposed.add(-0.5, slope).transpose(), Optional.empty());
  }
}
