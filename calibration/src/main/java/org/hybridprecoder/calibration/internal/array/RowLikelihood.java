package org.hybridprecoder.calibration.internal.array;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.calibration.internal.device.Observation;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.optimise.Lbfgs;

/** How well a coupling explains some rows, each at its own best gain and phase. Immutable. */
final class RowLikelihood {
  /** A descent runs twice, since the first shows the noise against which the prior counts. */
  private static final int ROUNDS = 2;

  /** It ends when eight steps gain less than this log-likelihood. */
  private static final double SETTLED = 0.05;

  /** No real row fits better than −50 dB, and exact ones must leave the prior some weight. */
  private static final double LEAST_MISFIT = 1e-5;

  /** Units that differ too much would make the descent slow. */
  private static final double LARGEST_UNIT = 0.2;

  private final Coupling coupling;
  private final Dense transposed;
  private final List<Observation> observations;
  private final boolean complex;

  /**
   * A column for each row: the nominal response, and the readings at unit length, with 0 for a
   * missing one.
   */
  private final Dense steering;

  private final Dense readings;
  private final Dense adjoint;

  /** {@code transposed} is Fᵀ, scaled so that the mean beam has about unit size. */
  RowLikelihood(
      Orientation orientation,
      Coupling coupling,
      Dense transposed,
      List<Observation> observations,
      int dimension) {
    this.coupling = coupling;
    this.transposed = transposed;
    this.observations = observations;
    complex = observations.get(0).complex();
    steering =
        orientation.steering(observations.stream().map(Observation::point).toList(), dimension);
    adjoint = steering.adjoint();
    readings = new Dense(transposed.rows, observations.size());
    for (int r = 0; r < observations.size(); r++) {
      double[] real = observations.get(r).real();
      double[] imaginary = observations.get(r).imaginary();
      for (int m = 0; m < real.length; m++) {
        if (observations.get(r).heard(m)) {
          readings.set(m, r, real[m], orientation.conjugated() ? -imaginary[m] : imaginary[m]);
        }
      }
      readings.scaleColumn(r, 1 / Math.sqrt(readings.energy(r)));
    }
  }

  /** The rows under some unknowns. */
  private final class Trial {

    final Dense matrix;
    final Dense pilots;
    final double[] misfits = new double[observations.size()];

    /** The gradient of each row's misfit by its pilots, and by the noise's logarithm. */
    final Dense byPilots = new Dense(readings.rows, readings.columns);

    final double[] byNoise = new double[observations.size()];

    Trial(double[] unknowns) {
      Checks.notInterrupted();

      matrix = coupling.matrix(unknowns);
      pilots = transposed.times(matrix).times(steering);
      double noise = Math.exp(unknowns[0]);
      Dense model = new Dense(readings.rows, 1);
      Dense residual = new Dense(readings.rows, 1);
      for (int r = 0; r < misfits.length; r++) {
        for (int m = 0; m < model.rows; m++) {
          double re = pilots.re[r][m];
          double im = pilots.im[r][m];
          boolean heard = observations.get(r).heard(m);
          model.set(
              m,
              0,
              !heard ? 0 : complex ? re : Math.sqrt(re * re + im * im + noise),
              heard && complex ? im : 0);
        }
        Complex gain = model.inner(0, readings, r).divide(model.energy(0) + Double.MIN_NORMAL);
        residual.assignColumn(0, readings, r);
        residual.addColumn(0, -gain.getReal(), -gain.getImaginary(), model, 0);
        misfits[r] = residual.energy(0);
        byPilots.addColumn(r, -2 * gain.getReal(), 2 * gain.getImaginary(), residual, 0);
        for (int m = 0; m < model.rows && !complex; m++) {
          double bySquare = byPilots.re[r][m] / (model.re[0][m] + 1e-100);
          byNoise[r] += bySquare * noise / 2;
          byPilots.set(m, r, bySquare * pilots.re[r][m], bySquare * pilots.im[r][m]);
        }
      }
    }
  }

  /** The share of each row's energy that some unknowns miss. */
  double[] misfits(double[] unknowns) {
    return new Trial(unknowns).misfits;
  }

  /** The likeliest unknowns under a prior, from a start, in at most so many evaluations a round. */
  double[] fit(double[] start, Coupling.Prior prior, int evaluations) {
    return fit(start, coupling.nominal(), prior, evaluations);
  }

  /**
   * The likeliest unknowns under a prior whose mean is {@code centre}, and not the nominal array.
   */
  double[] fit(double[] start, double[] centre, Coupling.Prior prior, int evaluations) {
    double[] deviations = coupling.deviations(prior);
    // In units of its deviation, a descent moves each unknown no more than the rows ask for.
    double[] units =
        Arrays.stream(deviations).map(own -> own > 0 ? Math.min(own, LARGEST_UNIT) : 1).toArray();
    double[] scaled = MathArrays.ebeDivide(start, units);
    for (int round = 0; round < ROUNDS; round++) {
      double typical =
          LEAST_MISFIT + StatUtils.percentile(misfits(MathArrays.ebeMultiply(scaled, units)), 50);
      Lbfgs.minimise(
          tried -> {
            Lbfgs.Value own =
                value(MathArrays.ebeMultiply(tried, units), centre, deviations, typical);
            return new Lbfgs.Value(
                own.value(), () -> MathArrays.ebeMultiply(own.gradient().get(), units));
          },
          scaled,
          evaluations,
          SETTLED);
    }
    return MathArrays.ebeMultiply(scaled, units);
  }

  /**
   * Minus the log-likelihood. Rows count by the logarithm of their misfit, so that weak and wrong
   * ones weigh little.
   */
  Lbfgs.Value value(double[] unknowns, double[] centre, double[] deviations, double typical) {
    Trial trial = new Trial(unknowns);
    double weight = (complex ? 2.0 : 1.0) * (readings.rows - 1);
    double value = Arrays.stream(trial.misfits).map(own -> weight * Math.log(own + typical)).sum();
    for (int k = 0; k < unknowns.length; k++) {
      value += deviations[k] > 0 ? Math.pow((unknowns[k] - centre[k]) / deviations[k], 2) : 0;
    }
    return new Lbfgs.Value(
        value,
        () -> {
          double byNoise = 0;
          for (int r = 0; r < trial.misfits.length; r++) {
            trial.byPilots.scaleColumn(r, weight / (trial.misfits[r] + typical));
            byNoise += trial.byNoise[r] * weight / (trial.misfits[r] + typical);
          }
          double[] gradient =
              coupling.back(
                  unknowns, trial.matrix, transposed.adjointTimes(trial.byPilots.times(adjoint)));
          gradient[0] = byNoise;
          Arrays.setAll(
              gradient,
              k ->
                  deviations[k] > 0
                      ? gradient[k]
                          + 2 * (unknowns[k] - centre[k]) / (deviations[k] * deviations[k])
                      : 0);
          return gradient;
        });
  }
}
