package org.hybridprecoder.calibration.internal.fit;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.calibration.internal.device.Coverage;
import org.hybridprecoder.calibration.internal.device.Device;
import org.hybridprecoder.calibration.internal.device.LeftOut;
import org.hybridprecoder.calibration.internal.device.Observation;
import org.hybridprecoder.core.internal.manifold.Patterns;
import org.hybridprecoder.core.internal.spline.Spline;
import org.hybridprecoder.core.model.AngleErrors;

/**
 * One way to describe a device, with its errors on rows that were left out.
 *
 * @param name says how its patterns were fitted
 * @param whole fits them to all rows
 * @param narrowing as {@link PatternFit#narrowing}
 * @param errorsDeg of each row, but at most two beamwidths, so that one gross error does not decide
 * @param misfit the median share of a row's energy that the patterns miss at its true direction
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
record Candidate(
    String name,
    Device device,
    LeftOut leftOut,
    Supplier<Spline> whole,
    DoubleSupplier narrowing,
    double[] errorsDeg,
    double misfit) {
  /** It must win by so many standard errors to replace a plainer one. */
  private static final double CLEARLY = 2;

  static Candidate of(
      String name,
      Levelling levelling,
      List<Double> beamwidths,
      Coverage coverage,
      List<LeftOut.Fold> folds,
      Supplier<Spline> whole,
      DoubleSupplier narrowing) {
    DoubleStream.Builder misfits = DoubleStream.builder();
    for (LeftOut.Fold fold : folds) {
      for (Observation row : fold.observations()) {
        misfits.add(levelling.against(row, levelling.unit(fold.shapes().at(row.point()))).misfit());
      }
    }
    double misfit = 1e-12 + StatUtils.percentile(misfits.build().toArray(), 50);
    Spline any = folds.get(0).shapes();
    // Complex noise has half its variance in each real number.
    Spline logSnr = Spline.constant(any.axes(), Math.log(any.functions() / (2 * misfit)));
    Device device =
        Device.of(
            new Patterns(any, logSnr, levelling.readout(), beamwidths),
            coverage,
            levelling.weaker());
    LeftOut leftOut = new LeftOut(folds, coverage.regions());
    double most = 2 * Math.toDegrees(beamwidths.get(0));
    double[] errors =
        leftOut.outcomes(device).stream()
            .map(outcome -> outcome.error(coverage.dimension()).map(AngleErrors.Row::errorDeg))
            .mapToDouble(error -> Math.min(most, error.orElse(most)))
            .toArray();
    return new Candidate(name, device, leftOut, whole, narrowing, errors, misfit);
  }

  double meanErrorDeg() {
    return StatUtils.mean(errorsDeg);
  }

  /** Whether it does better than another on the same rows, beyond chance. */
  boolean beats(Candidate other) {
    double[] gains = MathArrays.ebeSubtract(other.errorsDeg, errorsDeg);
    return StatUtils.mean(gains) > CLEARLY * Math.sqrt(StatUtils.variance(gains) / gains.length);
  }
}
