package org.hybridprecoder.estimation.internal.error;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.noise.Noise;

/**
 * A user of whose pilots only a {@link BeamReport} is known. It stands on one that reports all:
 * each pilot informs by its {@link ReportShares}, two points lie as far apart as their {@link
 * ReportedPair}, and rounding is noise. Gradients are those of sizes, since nothing is designed for
 * a calibrated device.
 */
final class ReportReceiver implements Receiver {
  /**
   * The scan for sidelobes takes the weakest reported level from all others, which can double a
   * squared distance.
   */
  private static final double DISTORTION = 2;

  private final BeamReport report;
  private final Receiver whole;
  private final ReportShares shares;
  private final ReportedPair pair;

  /** The last sample or pair, its truth's levels, and what the whole receiver was given for it. */
  private Dense last;

  private final double[] levels;
  private final double[] roots;
  private final Dense equivalent;

  /** The last sample's energy as the scan sees it, over its own and over the rise of the noise. */
  private double kept = 1;

  ReportReceiver(BeamReport report, int pilots) {
    this.report = report;
    whole = report.bare().receiver(pilots);
    shares = new ReportShares(report, pilots);
    pair = new ReportedPair(report, pilots);
    levels = new double[pilots];
    roots = new double[pilots];
    equivalent = new Dense(pilots, 2);
    last = equivalent;
  }

  private void take(Dense pilots) {
    last = pilots;
    Arrays.setAll(levels, m -> report.level(pilots, 0, m));
  }

  private RoundingNoise rounded(Noise noise) {
    return new RoundingNoise(noise, report.rounding(), levels);
  }

  /** The rows of a sample times the roots of their shares, which weights their information. */
  private Dense weighted(Dense sample) {
    take(sample);
    double[] weights = shares.of(levels);
    Arrays.setAll(roots, m -> Math.sqrt(weights[m]));
    Dense weighted = sample.copy();
    for (int c = 0; c < sample.columns && report.hasFloor(); c++) {
      double[] own = weighted.re[c];
      double mean = MathArrays.linearCombination(weights, own) / StatUtils.sum(weights);
      Arrays.setAll(own, m -> own[m] - mean);
    }
    return weighted.scaleRows(roots);
  }

  @Override
  public Fisher fisher(Dense sample) {
    return whole.fisher(weighted(sample));
  }

  @Override
  public double localVariance(Dense sample, Noise noise, int direction) {
    Dense weighted = weighted(sample);
    kept =
        new ReportedLevels(report).seeAll(sample.view(0, 1)).energy(0)
            / (sample.energy(0) + Double.MIN_NORMAL)
            / rounded(Noise.WHITE).most(direction);
    return whole.localVariance(weighted, rounded(noise), direction);
  }

  @Override
  public Dense localGradient(Noise noise, int direction, double weight) {
    RoundingNoise rounded = rounded(noise);
    Dense by = whole.localGradient(rounded, direction, weight).scaleRows(roots);
    shares.addGradient(levels, MathArrays.scale(0.5, by.realInnerByRow(last)), rounded.bySizes);
    addBySizes(by, 0, rounded.bySizes);
    return by;
  }

  private void addBySizes(Dense by, int column, double[] bySizes) {
    for (int m = 0; m < by.rows; m++) {
      double factor = bySizes[m] / report.level(last, column, m);
      by.re[column][m] += factor * last.re[column][m];
      by.im[column][m] += factor * last.im[column][m];
    }
  }

  /** The truth keeps its phases, along which hardware errors and echoes change the sizes. */
  @Override
  public double mistake(Dense pilots, Noise noise, int direction) {
    take(pilots);
    pair.of(pilots);
    for (int m = 0; m < levels.length; m++) {
      double factor = levels[m] == 0 ? 0 : pair.equivalent(0, m) / levels[m];
      equivalent.set(m, 0, factor * pilots.re[0][m], factor * pilots.im[0][m]);
      equivalent.set(m, 1, pair.equivalent(1, m), 0);
    }
    return whole.mistake(equivalent, rounded(noise), direction);
  }

  @Override
  public Dense mistakeGradient(Noise noise, int direction, double weight) {
    RoundingNoise rounded = rounded(noise);
    Dense by = whole.mistakeGradient(rounded, direction, weight);
    double[][] bySizes = {new double[by.rows], by.re[1].clone()};
    for (int m = 0; m < by.rows; m++) {
      // The part along a true pilot changes its size, and the rest its phase.
      double cos = last.re[0][m] / levels[m];
      double sin = last.im[0][m] / levels[m];
      bySizes[0][m] = cos * by.re[0][m] + sin * by.im[0][m];
      double turn = (cos * by.im[0][m] - sin * by.re[0][m]) * pair.equivalent(0, m) / levels[m];
      by.set(m, 0, -turn * sin, turn * cos);
      by.set(m, 1, 0, 0);
    }
    pair.back(bySizes);
    addBySizes(by, 0, MathArrays.ebeAdd(bySizes[0], rounded.bySizes));
    addBySizes(by, 1, bySizes[1]);
    return by;
  }

  @Override
  public double mostUnlike(double probability, double energy) {
    return whole.mostUnlike(probability, kept * energy / DISTORTION);
  }
}
