package org.hybridprecoder.core.array;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Angles;
import org.hybridprecoder.core.internal.number.Numbers;

/**
 * A smooth model of measured responses. Differences of noisy samples would be useless as ∂a/∂θ; the
 * model's derivative is not.
 */
final class Measured implements ArrayModel {
  private static final int FEWEST_ANGLES = 8;
  private static final double LARGEST_ERROR = 0.2;

  /** A gap of more beamwidths than this leaves the model unfounded inside it. */
  private static final double WIDEST_GAP = 1.5;

  private final Measurements data;
  private final FourierFit fit;
  private final Sector coverage;
  private final double scale;
  private final double bandwidth;
  private final int repeats;

  /** A common phase that moves the phase centre into the array, and its derivative. */
  private final PolynomialSplineFunction centring;

  private final PolynomialSplineFunction centringRate;

  Measured(double[] anglesDeg, ComplexMatrix responses) {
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
    if (fit.error() > LARGEST_ERROR) {
      throw new BadInputException(
          "no smooth model predicts these measurements (it misses "
              + Math.round(100 * Math.min(1, fit.error()))
              + "% of their energy): the angles are too far apart, the noise is too strong, or the columns are not angle, re, im, re, im, ...");
    }
    repeats = anglesDeg.length - data.anglesDeg().length;
    double middle = (data.firstDeg() + data.lastDeg()) / 2;
    coverage =
        data.fullCircle()
            ? new Sector(middle - 180, middle + 179.999999999)
            : new Sector(data.firstDeg(), data.lastDeg());

    double[] angles = coverage.samplesRad(4 * fit.coefficients().columns + 8);
    double[] phase = new double[angles.length];
    double peak = 0;
    double fastest = 0;
    for (int k = 0; k < angles.length; k++) {
      Dense both = fit.at(angles[k]);
      double rate = both.inner(0, both, 1).getImaginary() / (both.energy(0) + Double.MIN_NORMAL);
      phase[k] = k == 0 ? 0 : phase[k - 1] + rate * (angles[k] - angles[k - 1]);
      peak = Math.max(peak, both.energy(0));
      both.addColumn(1, 0, -rate, both, 0);
      fastest = Math.max(fastest, both.energy(1));
    }
    scale = Math.sqrt(size() / peak);
    // For evenly spread elements, the largest difference of two rates is √12 times their deviation.
    bandwidth = Math.sqrt(12 * fastest / peak);
    centring = new SplineInterpolator().interpolate(angles, phase);
    centringRate = centring.polynomialSplineDerivative();
  }

  /** Every response turned so that the element which is never weak has phase 0. */
  private static Dense referenced(Dense responses) {
    int element =
        IntStream.range(0, responses.rows)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    n ->
                        IntStream.range(0, responses.columns)
                            .mapToDouble(k -> Math.hypot(responses.re[k][n], responses.im[k][n]))
                            .min()
                            .orElseThrow()))
            .orElseThrow();
    Dense turned = new Dense(responses.rows, responses.columns);
    for (int k = 0; k < responses.columns; k++) {
      double phase = Math.atan2(responses.im[k][element], responses.re[k][element]);
      turned.addColumn(k, Math.cos(phase), -Math.sin(phase), responses, k);
    }
    return turned;
  }

  /** How the model fits, as a sentence. */
  String report() {
    return data.anglesDeg().length
        + " angles from "
        + Numbers.rounded(data.firstDeg(), 6)
        + " to "
        + Numbers.rounded(data.lastDeg(), 6)
        + " deg, "
        + repeats
        + " repeats averaged; a Fourier series of "
        + fit.coefficients().columns
        + " terms predicts them to "
        + Numbers.rounded(10 * Math.log10(fit.error()), 3)
        + " dB; scaled to a peak mean element gain of 1";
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
    double[] angles = data.anglesDeg();
    for (int k = 0; k < angles.length - (data.fullCircle() ? 0 : 1); k++) {
      double width = (k + 1 < angles.length ? angles[k + 1] : angles[0] + 360) - angles[k];
      double apart =
          Angles.apart(
              Math.toRadians(angles[k] + width / 2), sector.fromRad() + sector.widthRad() / 2);
      if (Math.toRadians(width) * bandwidth > 2 * Math.PI * WIDEST_GAP
          && apart < (Math.toRadians(width) + sector.widthRad()) / 2 - 1e-9) {
        throw BadInputException.of(
            "sector",
            sector,
            "a sector clear of the gap in the measurements from "
                + Numbers.rounded(angles[k], 6)
                + " to "
                + Numbers.rounded(angles[k] + width, 6));
      }
    }
  }

  @Override
  public void respond(double azimuthRad, Dense steering, Dense slope, int column) {
    double angle = azimuthRad + Math.toRadians(turnDeg(Math.toDegrees(azimuthRad)));
    double inside = Math.max(coverage.fromRad(), Math.min(coverage.toRad(), angle));
    if (Math.abs(Math.toDegrees(angle - inside)) > 2 * Measurements.SAME_DEG) {
      throw BadInputException.of(
          "angle", Numbers.degrees(azimuthRad), "an angle within the measured ones, " + coverage);
    }
    Dense both = fit.at(angle);
    both.addColumn(1, 0, -centringRate.value(inside), both, 0);
    double phase = centring.value(inside);
    steering
        .view(column, column + 1)
        .clear()
        .addColumn(0, scale * Math.cos(phase), -scale * Math.sin(phase), both, 0);
    slope
        .view(column, column + 1)
        .clear()
        .addColumn(0, scale * Math.cos(phase), -scale * Math.sin(phase), both, 1);
  }
}
