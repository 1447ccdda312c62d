package org.hybridprecoder.estimation.internal.estimate;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hybridprecoder.core.internal.check.Lazy;
import org.hybridprecoder.estimation.internal.error.Fisher;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * A search behind one whitening filter, or behind none, with what the stated errors and echoes do
 * to its estimates.
 */
final class Stage {
  final Shifters shifters;
  final LikelihoodSearch search;

  /** The residual that they leave. */
  final Lazy<ErrorMaps> residual;

  private final List<Region> regions;
  private final ErrorMaps variance;

  /** Present if the range is unknown. */
  private final Optional<ErrorMaps> ofCurvature;

  Stage(MeasurementModel seen, Shifters shifters) {
    this.shifters = shifters;
    regions = seen.regions();
    search = new LikelihoodSearch(seen, shifters);
    residual = new Lazy<>(() -> ErrorMaps.ofResidual(seen, shifters));
    variance = ErrorMaps.ofVariance(seen, shifters);
    ofCurvature =
        regions
            .get(0)
            .space()
            .ofCurvature()
            .map(any -> ErrorMaps.ofVariance(inCurvature(seen), shifters));
  }

  private static MeasurementModel inCurvature(MeasurementModel seen) {
    UnaryOperator<Region> measured =
        region -> new Region(region.space().ofCurvature().orElseThrow(), region.tones());
    return seen.isColoured() ? seen.judgedOn(seen.regions().stream().map(measured).toList()) : seen;
  }

  /**
   * The Cramér-Rao bound of a fit in thermal noise, times a factor, plus what the errors and the
   * echoes add.
   */
  Uncertainty uncertainty(Fit fit, Fisher thermal, double factor) {
    Region region = regions.get(fit.user());
    double angles =
        Math.min(
            region.blindVariance(fit.point()),
            factor / (2 * thermal.information()) + variance.at(fit));
    if (ofCurvature.isEmpty()) {
      return new Uncertainty(angles, 0);
    }
    int last = region.space().angles();
    double unit = region.space().scale(fit.point(), last);
    return new Uncertainty(
        angles,
        thermal.isRegular()
            ? ofCurvature.get().at(fit) + factor * thermal.inverse(last, last) / (2 * unit * unit)
            : Double.POSITIVE_INFINITY);
  }
}
