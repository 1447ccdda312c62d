package org.hybridprecoder.core.internal.manifold;

import java.util.List;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.spline.Knots;
import org.hybridprecoder.core.internal.spline.Spline;

/**
 * A calibrated device's beams, as functions of the azimuth or of both angles, in radians. They
 * serve as the ports of an array, and are scaled in each direction so that their misfit is noise of
 * variance 1.
 *
 * @param shapes a function for each beam, and if they are complex, then one for each imaginary
 *     part. Only their ratios count
 * @param logSnr the logarithm of the energy of all beams over the variance of one's misfit
 * @param beamwidths along each axis, the change over which the shapes change wholly
 */
public record Patterns(Spline shapes, Spline logSnr, Readout readout, List<Double> beamwidths) {
  private static final double TURN = 2 * Math.PI;

  /** The number of beams. */
  public int beams() {
    return shapes.functions() / (readout.complex() ? 2 : 1);
  }

  /** The number of angles that were calibrated. */
  public int dimension() {
    return shapes.axes().size();
  }

  /** These patterns with another model of their misfit. */
  public Patterns with(Spline otherLogSnr, double inflation, double blur) {
    return new Patterns(shapes, otherLogSnr, readout.with(inflation, blur), beamwidths);
  }

  /** The response, and beside it its derivative by each angle. */
  public Dense at(double azimuthRad, double elevationRad) {
    Knots azimuths = shapes.axes().get(0);
    double turns =
        azimuthRad >= azimuths.low() && azimuthRad <= azimuths.high()
            ? 0
            : Math.rint((azimuthRad - (azimuths.low() + azimuths.high()) / 2) / TURN);
    Dense sample = matrix(shapes.withSlopes(azimuthRad - TURN * turns, elevationRad));
    double[][] level = logSnr.withSlopes(azimuthRad - TURN * turns, elevationRad);
    double energy = sample.energy(0) + Double.MIN_NORMAL;
    for (int c = 1; c < sample.columns; c++) {
      sample.addColumn(
          c, level[c][0] / 2 - sample.inner(0, sample, c).getReal() / energy, 0, sample, 0);
    }
    double phase = turns == 0 || !readout.complex() ? 0 : turns * phaseOfATurn(elevationRad);
    double size = Math.sqrt(Math.exp(level[0][0]) / energy);
    Dense scaled = new Dense(sample.rows, sample.columns);
    for (int c = 0; c < sample.columns; c++) {
      scaled.addColumn(c, size * Math.cos(phase), size * Math.sin(phase), sample, c);
    }
    return scaled;
  }

  /** The phase that is common to all beams is free, and need not come back after a whole circle. */
  private double phaseOfATurn(double elevationRad) {
    Knots azimuths = shapes.axes().get(0);
    double middle = (azimuths.low() + azimuths.high()) / 2;
    Dense ends =
        matrix(
            shapes.at(middle - Math.PI, elevationRad), shapes.at(middle + Math.PI, elevationRad));
    return ends.inner(0, ends, 1).getArgument();
  }

  private Dense matrix(double[]... columns) {
    Dense out = new Dense(beams(), columns.length);
    for (int c = 0; c < columns.length; c++) {
      System.arraycopy(columns[c], 0, out.re[c], 0, out.rows);
      System.arraycopy(columns[c], out.rows, out.im[c], 0, columns[c].length - out.rows);
    }
    return out;
  }
}
