package org.hybridprecoder.design.internal.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.error.IntervalErrors;
import org.hybridprecoder.estimation.internal.error.PredictedMse;
import org.hybridprecoder.estimation.internal.space.GridErrors;
import org.hybridprecoder.estimation.internal.space.Region;

/**
 * The predicted errors around the points of a region's grid, whose sidelobes are followed from one
 * precoder of a descent to the next. Not thread-safe.
 */
final class TrackedErrors implements GridErrors {
  /**
   * Where mistakes make up the error, a sidelobe that adds less than this share of their mean is
   * not even weighed. Together those would add a few per cent to any design.
   */
  private static final double DROWNED = 0.02;

  final IntervalErrors errors;
  private final Region region;

  /** Both ends of the grid are among them. */
  private final int[] indices;

  private final List<PredictedMse> expected = new ArrayList<>();

  /**
   * At one point in so many.
   *
   * @param held errors whose sidelobes are kept where they were, which gives the function that a
   *     gradient belongs to
   */
  TrackedErrors(IntervalErrors errors, Region region, int stride, Optional<TrackedErrors> held) {
    this.errors = errors;
    this.region = region;
    indices = new int[1 + (region.size() + stride - 2) / stride];
    Arrays.setAll(indices, k -> Math.min(k * stride, region.size() - 1));
    double mistaken = 0;
    for (int k = 0; k < indices.length; k++) {
      PredictedMse error =
          held.isEmpty()
              ? errors.around(indices[k], DROWNED * mistaken / indices.length)
              : errors.around(
                  indices[k],
                  held.get().expected.get(k).toNull(),
                  held.get().expected.get(k).sidelobes());
      mistaken += error.mistaken();
      expected.add(error);
    }
  }

  @Override
  public double[] squares() {
    double[] squares = new double[indices.length];
    Arrays.setAll(squares, k -> expected.get(k).squared());
    return squares;
  }

  @Override
  public double[] users() {
    double[] users = new double[indices.length];
    Arrays.setAll(users, k -> region.space().density(expected.get(k).point()));
    return users;
  }

  @Override
  public Dense gradient(double[] weights, double least) {
    for (int k = 0; k < indices.length; k++) {
      if (weights[k] > 0) {
        errors.addGradient(indices[k], expected.get(k), weights[k], least);
      }
    }
    return errors.gradient();
  }
}
