package org.hybridprecoder.design.internal.objective;

import java.util.List;
import java.util.Optional;
import org.hybridprecoder.estimation.internal.error.EvenGrid;
import org.hybridprecoder.estimation.internal.error.IntervalErrors;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.error.UnionBound;
import org.hybridprecoder.estimation.internal.space.GridErrors;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * How closely an {@link Objective} looks.
 *
 * @param thinned whether only at the directions of each {@link Region#stride}
 * @param rough a grid for each region, on which a {@link UnionBound} stands for the prediction; or
 *     none
 */
public record Detail(boolean thinned, List<EvenGrid> rough) {
  /** At the prediction, in every direction of the grids. */
  public static final Detail WHOLE = new Detail(false, List.of());

  /** At the prediction, in some. */
  public static final Detail THINNED = new Detail(true, List.of());

  /** A user's errors, after those of a descent's last step. */
  GridErrors errors(
      MeasurementModel measurement,
      int user,
      Shifters shifters,
      IntervalErrors.Mistakes mistakes,
      Optional<GridErrors> last) {
    if (!rough.isEmpty()) {
      return new UnionBound(measurement, rough.get(user), shifters, mistakes);
    }
    Region region = measurement.regions().get(user);
    return new TrackedErrors(
        last.isPresent() && last.get() instanceof TrackedErrors tracked
            ? tracked.errors.next(shifters, mistakes)
            : new IntervalErrors(measurement, region, shifters, mistakes),
        region,
        stride(region),
        Optional.empty());
  }

  int stride(Region region) {
    return thinned ? region.stride() : 1;
  }
}
