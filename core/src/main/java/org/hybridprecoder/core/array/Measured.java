package org.hybridprecoder.core.array;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.manifold.Samples;
import org.hybridprecoder.core.internal.measured.FitQuality;
import org.hybridprecoder.core.internal.measured.FourierFit;
import org.hybridprecoder.core.internal.measured.Measurements;
import org.hybridprecoder.core.internal.number.Angles;
import org.hybridprecoder.core.internal.number.Extremes;
import org.hybridprecoder.core.internal.number.Numbers;

/**
 * A smooth model of measured responses. Differences of noisy samples would be useless as ∂a/∂θ; the
 * model's derivative is not.
 */
final class Measured implements ArrayModel {
  private static final int FEWEST_ANGLES = 8;

  /** A gap of more beamwidths than this leaves the model unfounded inside it. */
  private static final double WIDEST_GAP = 1.5;

  /** A peak is a median over a tenth of the angles: an element's pattern is flat over that much. */
  private static final int RUNS = 10;

  /** The median of five survives two bad samples. */
  private static final int SHORTEST_RUN = 5;

  /** Noise alone lifts the series' peak by less than this share. */
  private static final double HARMLESS_OVERSHOOT = 0.05;

  /** A smaller misfit is the rounding of exact responses. */
  private static final double EXACT = 1e-6;

  private final Measurements data;
  private final double misfit;
  private final Samples given;

  /** The series' largest amplitude anywhere, over the peak of the data. */
  private final double overshoot;

  private final FourierFit fit;
  private final Sector coverage;
  private final double scale;
  private final double bandwidth;
  private final int repeats;
  private final List<Sector> gaps;

  /** A common phase that moves the phase centre into the array, and its derivative. */
  private final PolynomialSplineFunction centring;

  private final PolynomialSplineFunction centringRate;

  /** {@code statedMisfit} adds to the one that the fit shows. */
  Measured(double[] anglesDeg, ComplexMatrix responses, double statedMisfit) {
    Dense raw = Dense.of(responses).scale(1 / Checks.precoderNorm(responses));
    Measurements asGiven = Measurements.of(anglesDeg, raw);
    if (asGiven.anglesDeg().length < FEWEST_ANGLES) {
      throw BadInputException.of(
          "measured angles",
          asGiven.anglesDeg().length,
          "at least " + FEWEST_ANGLES + " different ones");
    }
    // A phase common to all elements does not matter, and may jump between rows if the instrument
    // was not locked.
    Measurements referenced = Measurements.of(anglesDeg, referenced(raw));
    FourierFit plain = asGiven.fit();
    FourierFit locked = referenced.fit();
    data = asGiven;
    fit = locked.error() < plain.error() ? locked : plain;
    FitQuality.require(
        fit.error(),
        "the angles are too far apart, the noise is too strong, or the columns are not angle, re, im, re, im, ...");
    double whole = statedMisfit + (fit.equals(locked) ? referenced : asGiven).misfit(fit);
    misfit = whole < EXACT ? 0 : whole;
    repeats = anglesDeg.length - data.anglesDeg().length;
    double middle = (data.firstDeg() + data.lastDeg()) / 2;
    coverage =
        data.fullCircle()
            ? new Sector(middle - 180, middle + 179.999999999)
            : new Sector(data.firstDeg(), data.lastDeg());

    double[] angles = coverage.samplesRad(4 * fit.coefficients().columns + 8);
    double[] phase = new double[angles.length];
    double seriesPeak = 0;
    for (int k = 0; k < angles.length; k++) {
      Dense both = fit.at(angles[k]);
      phase[k] = k == 0 ? 0 : phase[k - 1] + commonRate(both) * (angles[k] - angles[k - 1]);
      seriesPeak = Math.max(seriesPeak, both.energy(0));
    }
    // Between and beyond the measured angles the series is free to overshoot, so its size and its
    // speed are taken only at those.
    double[] energy = new double[data.anglesDeg().length];
    double[] speed = new double[energy.length];
    for (int k = 0; k < energy.length; k++) {
      Dense both = fit.at(Math.toRadians(data.anglesDeg()[k]));
      energy[k] = both.energy(0);
      both.addColumn(1, 0, -commonRate(both), both, 0);
      speed[k] = both.energy(1);
    }
    double peak = peak(energy);
    scale = Math.sqrt(size() / peak);
    overshoot = Math.sqrt(seriesPeak / peak);
    // For evenly spread elements, the largest difference of two rates is √12 times their deviation.
    bandwidth = Math.sqrt(12 * peak(speed) / peak);
    gaps =
        data.gaps(Math.toDegrees(2 * Math.PI * WIDEST_GAP / bandwidth)).stream()
            .map(ends -> new Sector(ends[0], ends[1]))
            .toList();
    given =
        new Samples(anglesDeg.clone(), Optional.empty(), responses, Optional.empty(), statedMisfit);
    centring = new SplineInterpolator().interpolate(angles, phase);
    centringRate = centring.polynomialSplineDerivative();
  }

  /** How fast the phase common to all elements turns, in radians per radian. */
  private static double commonRate(Dense responseAndSlope) {
    return responseAndSlope.inner(0, responseAndSlope, 1).getImaginary()
        / (responseAndSlope.energy(0) + Double.MIN_NORMAL);
  }

  /**
   * The largest median of a run of neighbouring samples. The largest sample itself would be the one
   * with the most noise, or a lone one at which the slope is unfounded.
   */
  private static double peak(double[] samples) {
    int run = Math.max(SHORTEST_RUN, samples.length / RUNS);
    return IntStream.rangeClosed(0, samples.length - run)
        .filter(first -> first % (1 + run / 16) == 0)
        .mapToDouble(first -> new Median().evaluate(samples, first, run))
        .max()
        .orElseThrow();
  }

  @Override
  public double misfit() {
    return misfit;
  }

  @Override
  public Optional<Samples> samples() {
    return Optional.of(given);
  }

  @Override
  public Optional<String> formerSample() {
    double[] angles = coverage.samplesRad(5);
    Dense samples = new Dense(size(), 2 * angles.length);
    for (int k = 0; k < angles.length; k++) {
      series(angles[k], samples.view(2 * k, 2 * k + 2));
    }
    return Math.abs(overshoot - 1) < HARMLESS_OVERSHOOT
        ? Optional.of(Numbers.rounded(samples.everyOf(1, 2).norm() / overshoot, 7))
        : Optional.empty();
  }

  /** Every response turned so that the element which is never weak has phase 0. */
  private static Dense referenced(Dense responses) {
    IntToDoubleFunction weakest =
        n ->
            IntStream.range(0, responses.columns)
                .mapToDouble(k -> Math.hypot(responses.re[k][n], responses.im[k][n]))
                .min()
                .orElseThrow();
    int element = Extremes.argMax(responses.rows, weakest);
    Dense turned = new Dense(responses.rows, responses.columns);
    for (int k = 0; k < responses.columns; k++) {
      double phase = Math.atan2(responses.im[k][element], responses.re[k][element]);
      turned.addColumn(k, Math.cos(phase), -Math.sin(phase), responses, k);
    }
    return turned;
  }

  /** How the model fits, as a sentence. */
  String report() {
    return "%s angles from %s to %s deg, %s repeats averaged; a Fourier series of %s terms predicts them to %s"
        .formatted(
            data.anglesDeg().length,
            Numbers.rounded(data.firstDeg(), 6),
            Numbers.rounded(data.lastDeg(), 6),
            repeats,
            fit.coefficients().columns,
            FitQuality.of(fit.error(), misfit));
  }

  @Override
  public int size() {
    return data.responses().rows;
  }

  @Override
  public double bandwidth() {
    return bandwidth;
  }

  @Override
  public Sector coverage() {
    return coverage;
  }

  /** The turn by whole circles that brings an angle nearest to the data. */
  private double turnDeg(double angleDeg) {
    return 360 * Math.rint(((coverage.fromDeg() + coverage.toDeg()) / 2 - angleDeg) / 360);
  }

  @Override
  public void requireCovered(Sector sector) {
    double turn = turnDeg((sector.fromDeg() + sector.toDeg()) / 2);
    if (!data.fullCircle()
        && (sector.fromDeg() + turn < coverage.fromDeg() - Measurements.SAME_DEG
            || sector.toDeg() + turn > coverage.toDeg() + Measurements.SAME_DEG)) {
      throw BadInputException.of(
          "sector",
          sector,
          "a sector within the measured angles, "
              + Numbers.rounded(coverage.fromDeg(), 6)
              + ".."
              + Numbers.rounded(coverage.toDeg(), 6));
    }
    gapWithin(sector.fromRad() + sector.widthRad() / 2, sector.widthRad() / 2)
        .ifPresent(
            gap -> {
              throw BadInputException.of("sector", sector, "a sector clear of " + gap);
            });
  }

  /** Names a gap in the data that reaches to within some distance of an angle. */
  private Optional<String> gapWithin(double angleRad, double reachRad) {
    return gaps.stream()
        .filter(
            gap ->
                Angles.apart(gap.fromRad() + gap.widthRad() / 2, angleRad)
                    < gap.widthRad() / 2 + reachRad - 1e-9)
        .findFirst()
        .map(
            gap ->
                "the gap in the measurements from "
                    + Numbers.rounded(gap.fromDeg(), 6)
                    + " to "
                    + Numbers.rounded(gap.toDeg(), 6));
  }

  @Override
  public boolean knows(double azimuthRad) {
    return gapWithin(azimuthRad, 0).isEmpty();
  }

  @Override
  public void respond(double azimuthRad, Dense sample) {
    double angle = azimuthRad + Math.toRadians(turnDeg(Math.toDegrees(azimuthRad)));
    double inside = Math.max(coverage.fromRad(), Math.min(coverage.toRad(), angle));
    if (Math.abs(Math.toDegrees(angle - inside)) > 2 * Measurements.SAME_DEG) {
      throw BadInputException.of(
          "angle", Numbers.degrees(azimuthRad), "an angle within the measured ones, " + coverage);
    }
    gapWithin(angle, 0)
        .ifPresent(
            gap -> {
              throw BadInputException.of(
                  "angle", Numbers.degrees(azimuthRad), "an angle clear of " + gap);
            });
    series(angle, sample);
  }

  private void series(double angle, Dense sample) {
    double inside = Math.max(coverage.fromRad(), Math.min(coverage.toRad(), angle));
    Dense both = fit.at(angle);
    both.addColumn(1, 0, -centringRate.value(inside), both, 0);
    double phase = centring.value(inside);
    sample.clear();
    for (int c = 0; c < 2; c++) {
      sample.addColumn(c, scale * Math.cos(phase), -scale * Math.sin(phase), both, c);
    }
  }
}
