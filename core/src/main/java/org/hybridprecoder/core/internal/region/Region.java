package org.hybridprecoder.core.internal.region;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * Where one user may be: the first seam. It has a grid of directions, fine enough to resolve every
 * lobe of the array. Implementations are immutable.
 */
public interface Region {
  /** The number of directions of the grid. */
  int size();

  /** One of them. */
  Direction direction(int index);

  /** The array's response in all of them, a column each. */
  Dense steering();

  /** The same in any directions of the region. */
  Dense steering(List<Direction> directions);

  /**
   * Each element's power gain, averaged over the grid. The array is shared, and must not be
   * changed.
   */
  double[] elementPower();

  /** The mean element's power gain in a direction of the grid, over its average. */
  double relativePower(int index);

  /** About how many independent beams the array has in the region. */
  double beams();

  /**
   * The array's response in evenly spaced directions about the region's middle, a column each.
   *
   * @param share of the way to the edges at which the outermost lie
   * @param beyond how many beamwidths further out they lie, where the response is known
   */
  Dense evenly(int count, double share, double beyond);

  /** The mean squared error in rad² at a direction when the pilots say nothing. */
  double blindVariance(Direction direction);

  /** What the user receives of a precoder, which has a row for each element. */
  View through(Dense precoder);

  /**
   * Directions for an average over the region: a finer grid, made denser around some narrow peaks.
   *
   * @param peaks each with its width in radians
   * @return the share of the region that each direction stands for, in the region's order
   */
  Map<Direction, Double> quadrature(Map<Direction, Double> peaks);

  /** The direction, within a step of the grid from this one, at which a function is largest. */
  Direction peakNear(Direction direction, ToDoubleFunction<Direction> function);

  /**
   * Two directions so far apart, or as far as the region allows, as near to one direction as may
   * be.
   */
  Twin pairNear(Direction direction, double apartRad);

  /** Decides whether a twin could matter, before work is spent on it. */
  @FunctionalInterface
  interface Relevance {
    /**
     * {@code unlikeness} is at most 1 − ρ², for the correlation ρ of the two directions' pilots.
     */
    boolean test(double unlikeness, double apartRad);
  }

  /**
   * One precoder's pilots over the region, and a gradient by them. A <i>sample</i> is a matrix
   * whose first column is the pilots g, and whose others are their derivatives by each angle. Not
   * thread-safe.
   */
  interface View {
    /** The sample in a direction of the grid; it must not be changed. */
    Dense sample(int index);

    /** The samples in any directions. */
    List<Dense> samples(List<Direction> directions);

    /** Overwrites two columns with the pilots of a twin's true direction and of its rival. */
    void pilots(Twin twin, Dense out);

    /**
     * The twins of a direction of the grid. A twin can be far narrower than the grid's step, so
     * each is taken at the worst true direction of that step. The likest is always among them.
     */
    List<Twin> twinsAround(int index, Relevance relevance);

    /**
     * The twins of exactly one direction, whose sample is given. The likest is always among them.
     */
    List<Twin> twinsOf(Direction direction, Dense sample, Relevance relevance);

    /** Adds a gradient by a sample of the grid. */
    void addGradient(int index, Dense bySample);

    /** Adds a gradient by a twin's {@link #pilots}. */
    void addGradient(Twin twin, Dense byPilots);

    /** The sum of all that was added, as a gradient by the precoder. */
    Dense gradient();
  }
}
