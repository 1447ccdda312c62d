package org.hybridprecoder.estimation.internal.scan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.numerics.internal.check.Checks;
import org.hybridprecoder.numerics.internal.number.Numbers;

/** The minima of a smooth function of azimuth over a sector: dense samples, then Brent's search. */
public final class Scan {
  private static final int SAMPLES_PER_BEAMWIDTH = 8;
  private static final int LEAST_SAMPLES = 41;
  private static final int MOST_SAMPLES = 1 << 17;

  private Scan() {}

  /**
   * A local minimum.
   *
   * @param angleRad where it lies
   * @param value the function there
   */
  public record Minimum(double angleRad, double value) {}

  /** Angles close enough together to resolve every lobe of the array in the sector. */
  public static double[] grid(AntennaArray array, Sector sector) {
    array.requireCovered(sector);
    double beamwidths = sector.widthRad() / array.beamwidthRad();
    if (beamwidths * SAMPLES_PER_BEAMWIDTH > MOST_SAMPLES) {
      throw BadInputException.of(
          "sector",
          sector,
          "a width of at most "
              + MOST_SAMPLES / SAMPLES_PER_BEAMWIDTH
              + " beamwidths; on this aperture it has "
              + Numbers.rounded(beamwidths, 3)
              + " (are the positions in the right unit?)");
    }
    return sector.samplesRad(
        Math.max(LEAST_SAMPLES, 1 + (int) Math.ceil(beamwidths * SAMPLES_PER_BEAMWIDTH)));
  }

  /** The indices of the samples that are no higher than their neighbours, lowest first. */
  public static int[] dips(double[] values) {
    int last = values.length - 1;
    return IntStream.rangeClosed(0, last)
        .filter(
            k -> (k == 0 || values[k] < values[k - 1]) && (k == last || values[k] <= values[k + 1]))
        .boxed()
        .sorted(Comparator.comparingDouble(k -> values[k]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /**
   * Refines the minimum between the neighbours of one sample, to a share {@code tolerance} of their
   * spacing.
   */
  public static Minimum refine(
      DoubleUnaryOperator function, double[] grid, int index, double tolerance) {
    double centre = grid[index];
    double low = grid[Math.max(0, index - 1)];
    double high = grid[Math.min(grid.length - 1, index + 1)];
    var best =
        new BrentOptimizer(1e-12, tolerance * (high - low) / 2)
            .optimize(
                new MaxEval(500),
                new UnivariateObjectiveFunction(offset -> function.applyAsDouble(centre + offset)),
                GoalType.MINIMIZE,
                new SearchInterval(low - centre, high - centre, 0));
    return new Minimum(Math.max(low, Math.min(high, centre + best.getPoint())), best.getValue());
  }

  /** The least value of a function over a sector, from its deepest {@code dips} dips. */
  public static Minimum least(DoubleUnaryOperator function, double[] grid, int dips) {
    double[] values = new double[grid.length];
    for (int k = 0; k < grid.length; k++) {
      Checks.notInterrupted();
      values[k] = function.applyAsDouble(grid[k]);
    }
    return Arrays.stream(dips(values))
        .limit(dips)
        .mapToObj(k -> refine(function, grid, k, 1e-8))
        .min(Comparator.comparingDouble(Minimum::value))
        .orElseThrow();
  }

  /**
   * As {@link Response#isKnown}, for an angle that may lie past the ends of a measured array's
   * data.
   */
  public static boolean isCovered(AntennaArray array, double angleRad) {
    return array.positions().isPresent()
        || (array.coverage().contains(angleRad) && Response.isKnown(array, angleRad));
  }
}
