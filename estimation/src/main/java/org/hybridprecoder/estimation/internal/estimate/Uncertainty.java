package org.hybridprecoder.estimation.internal.estimate;

import java.util.List;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Region;

/**
 * How far an estimate may be off.
 *
 * @param variance of its angles together, in rad²
 * @param ofCurvature the variance of 1 over its range, in 1/m²; 0 unless the range is unknown
 */
public record Uncertainty(double variance, double ofCurvature) {
  /** Two fits within this many deviations of each other are one. */
  private static final double SAME = 3;

  /** Whether a fit that is distinct from the first, and best, has a residual up to a limit. */
  boolean isRivalled(ParameterSpace space, List<Fit> fits, double limit) {
    Point best = fits.get(0).point();
    for (Fit rival : fits.subList(1, fits.size())) {
      if (rival.residual() <= limit && areApart(space, rival.point(), best)) {
        return true;
      }
    }
    return false;
  }

  private boolean areApart(ParameterSpace space, Point first, Point second) {
    int last = space.angles();
    return space.distance(first, second) > SAME * Math.sqrt(variance)
        || (ofCurvature > 0
            && Math.abs(first.along(last) - second.along(last)) > SAME * Math.sqrt(ofCurvature));
  }

  /**
   * Whether an estimate lies on its region's edge. The curvature 1/r counts only if it is above 0,
   * since no user lies beyond r = ∞, and only if {@link #SAME} of its deviations fit in its range.
   * A vaguer one would end on an edge for any user.
   */
  boolean isOnEdge(Region region, Point point) {
    ParameterSpace space = region.space();
    int last = space.angles();
    boolean counts =
        last == region.dimension()
            || (point.along(last) > 0
                && SAME * Math.sqrt(ofCurvature) < space.coordinates().get(last).width());
    return region.grid().isOnEdge(counts ? point : point.with(last, space.middle().along(last)));
  }
}
