package org.hybridprecoder.core.array;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.NotEstimableException;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * A layout whose elements all have one measured pattern. On a circle each is turned outwards.
 *
 * @param bare the layout, of isotropic elements
 * @param element of one port
 */
record Patterned(ArrayModel bare, ArrayModel element) implements ArrayModel {
  private Geometry geometry() {
    return layout().orElseThrow();
  }

  @Override
  public int size() {
    return bare.size();
  }

  @Override
  public void respond(double azimuthRad, Dense sample) {
    bare.respond(azimuthRad, sample);
    shaped(sample, azimuthRad, Math.toRadians(geometry().elevationDeg), 1);
  }

  @Override
  public void respond(double azimuthRad, double elevationRad, Dense sample) {
    bare.respond(azimuthRad, elevationRad, sample);
    shaped(sample, azimuthRad, elevationRad, 1 / Math.cos(elevationRad));
  }

  @Override
  public void respond(double azimuthRad, double elevationRad, double curvature, Dense sample) {
    bare.respond(azimuthRad, elevationRad, curvature, sample);
    shaped(sample, azimuthRad, elevationRad, 1 / Math.cos(elevationRad));
  }

  /**
   * Multiplies a sample by the pattern in place. {@code perRadian} is the unit of its derivative by
   * the azimuth.
   */
  private void shaped(Dense sample, double azimuthRad, double elevationRad, double perRadian) {
    Geometry layout = geometry();
    Complex[] gain = gain(azimuthRad, elevationRad, perRadian);
    for (int n = 0; n < sample.rows; n++) {
      gain =
          layout.outward && n > 0
              ? gain(azimuthRad - 2 * Math.PI * n / sample.rows, elevationRad, perRadian)
              : gain;
      Complex plain = new Complex(sample.re[0][n], sample.im[0][n]);
      for (int c = 0; c < sample.columns; c++) {
        Complex product =
            new Complex(sample.re[c][n], sample.im[c][n])
                .multiply(gain[0])
                .add(c == 1 || c == 2 ? plain.multiply(gain[c]) : Complex.ZERO);
        sample.set(n, c, product.getReal(), product.getImaginary());
      }
    }
  }

  /**
   * The field and its derivatives by both angles; 0 where there are no data. One cut holds at every
   * elevation.
   */
  private Complex[] gain(double azimuthRad, double elevationRad, double perRadian) {
    Sector known = element.coverage();
    double middle = (known.fromRad() + known.toRad()) / 2;
    double off = middle + Math.IEEEremainder(azimuthRad - middle, 2 * Math.PI);
    Dense own = new Dense(1, 3);
    if (element.spansElevation() && element.knows(off, elevationRad)) {
      element.respond(off, elevationRad, own);
      own.scaleColumn(1, Math.cos(elevationRad));
    } else if (!element.spansElevation() && known.contains(off) && element.knows(off)) {
      own.view(0, 2).assign(element.at(off));
    }
    own.scaleColumn(1, perRadian);
    return IntStream.range(0, 3)
        .mapToObj(c -> new Complex(own.re[c][0], own.im[c][0]))
        .toArray(Complex[]::new);
  }

  @Override
  public double bandwidth() {
    return bare.bandwidth() + element.bandwidth();
  }

  @Override
  public double bandwidth(double elevationRad) {
    return bare.bandwidth(elevationRad) + element.bandwidth();
  }

  @Override
  public double elevationBandwidth(double elevationRad) {
    return bare.elevationBandwidth(elevationRad)
        + (element.spansElevation() ? element.elevationBandwidth(elevationRad) : 0);
  }

  @Override
  public boolean spansElevation() {
    return true;
  }

  @Override
  public double radius() {
    return bare.radius();
  }

  @Override
  public Optional<Geometry> layout() {
    return bare.layout();
  }

  /** On a circle, the elements that face away may have no data. */
  @Override
  public void requireCovered(Sector sector) {
    if (!geometry().outward) {
      element.atElevation(geometry().elevationDeg).orElse(element).requireCovered(sector);
    }
  }

  @Override
  public void requireCovered(Patch patch) {
    if (!element.spansElevation()) {
      throw new NotEstimableException(
          "the element's pattern is one cut in azimuth, so it cannot serve a range of elevation-deg; give it in two angles");
    }
    if (!geometry().outward) {
      element.requireCovered(patch);
    }
  }

  @Override
  public OptionalDouble onItsCone(double azimuthRad, double elevationRad) {
    return bare.onItsCone(azimuthRad, elevationRad);
  }

  @Override
  public ArrayModel in(Convention convention) {
    return new Patterned(bare.in(convention), element);
  }

  @Override
  public Optional<ArrayModel> atElevation(double elevationDeg) {
    return bare.atElevation(elevationDeg).map(other -> new Patterned(other, element));
  }

  @Override
  public ArrayModel detuned(double ratio) {
    return new Patterned(bare.detuned(ratio), element);
  }

  @Override
  public ArrayModel focused(double curvature) {
    return new Patterned(bare.focused(curvature), element);
  }

  @Override
  public ArrayModel lit(Feed feed, double wavelengthM) {
    return new Patterned(bare.lit(feed, wavelengthM), element);
  }
}
