package org.hybridprecoder.estimation.internal.region;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.estimation.internal.scan.Lattice;
import org.hybridprecoder.numerics.internal.linalg.Dense;

/**
 * Where one user may be: the first seam. It has a grid of directions, fine enough to resolve every
 * lobe of the array. Implementations are immutable.
 */
public interface Region {
  /**
   * The implementation for a sector or a patch; refuses one in which the array's response is not
   * known.
   */
  static Region of(AntennaArray array, UserRegion extent) {
    return extent instanceof Patch patch
        ? new PatchRegion(array, patch)
        : new SectorRegion(array, extent.azimuths());
  }

  /** The same for each user. */
  static List<Region> of(AntennaArray array, List<? extends UserRegion> users) {
    return users.stream().map(extent -> of(array, extent)).toList();
  }

  /** The grid, whose edges are the region's. */
  Lattice grid();

  /** The number of directions of the grid. */
  default int size() {
    return grid().size();
  }

  /** The array's response in any direction, and its derivative by each unknown angle. */
  Dense sample(Direction direction);

  /** The direction a small step away, which may lie outside. */
  Direction moved(Direction direction, Offset offset);

  /** The error, in radians, of taking one direction for another. */
  double apart(Direction first, Direction second);

  /** A direction's unknown angles in degrees, for a message. */
  String name(Direction direction);

  /** What the region is called in a message. */
  String noun();

  /** The array's response on the grid, a column for each direction. */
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

  /**
   * About how many independent beams the array has in the region, were it so many beamwidths wider
   * along each unknown angle.
   */
  double beams(double wider);

  /** Roughly the complex products for each pilot of a {@link View}'s samples and gradient. */
  double work();

  /** The same for finding and weighing its twins. */
  double twinWork();

  /** A search may look at only one in so many directions of the grid, until its last descent. */
  default int stride() {
    return 1;
  }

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
  View through(Dense precoder, Sight sight);

  /**
   * The least value of a function over the continuous region, from its deepest {@code dips} dips on
   * a grid.
   */
  Lowest least(ToDoubleFunction<Direction> function, int dips);

  /** A function's least value, and where it is. */
  record Lowest(Direction direction, double value) {}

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
     * A twin so far away matters only below this 1 − ρ², for the correlation ρ of the two
     * directions' pilots. It does not fall with the distance.
     */
    double mostUnlike(double apartRad);

    /** Whether the likest twin is wanted even if none matters. */
    default boolean wantsLikest() {
      return false;
    }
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

    /**
     * What overwrites a sample, or one column of pilots, with that of any direction. Threads that
     * each have their own may share the view for this and for {@link #samples}.
     */
    BiConsumer<Direction, Dense> interpolator();

    /** The error of the interpolation, as a share of the pilots' length. */
    double interpolationError();

    /**
     * The view of the next precoder of a descent. It may look for twins where this one found them.
     */
    View next(Dense precoder);

    /** Overwrites two columns with the pilots of a twin's true direction and of its rival. */
    void pilots(Twin twin, Dense out);

    /**
     * The twins of a direction of the grid. A twin can be far narrower than the grid's step, so
     * each is taken at the worst true direction of that step.
     */
    List<Twin> twinsAround(int index, Relevance relevance);

    /** The twins of exactly one direction, whose sample is given. */
    List<Twin> twinsOf(Direction direction, Dense sample, Relevance relevance);

    /** Adds a gradient by a sample of the grid. */
    void addGradient(int index, Dense bySample);

    /** Adds a gradient by a twin's {@link #pilots}. */
    void addGradient(Twin twin, Dense byPilots);

    /** The sum of all that was added, as a gradient by the precoder. */
    Dense gradient();
  }
}
