package org.hybridprecoder.estimation.internal.estimable;

import java.util.function.ToDoubleFunction;
import org.hybridprecoder.core.NotEstimableException;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.estimation.internal.error.Fisher;
import org.hybridprecoder.estimation.internal.error.Propagation;
import org.hybridprecoder.estimation.internal.space.Lattice;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Region;

/** Refuses regions that no precoder can resolve, with the cause. */
public final class Estimability {
  /** A direction with less than this share of a one-wavelength aperture's information has none. */
  private static final double BLIND = 1e-13;

  private static final int DIPS = 8;

  private Estimability() {}

  /** The information t of the array itself below which there is none. */
  public static double blindLevel(AntennaArray array) {
    return BLIND * array.size() / Math.pow(array.beamwidthRad(), 2);
  }

  /** With an unknown range, the elements must also tell that from the angles. */
  public static void require(Propagation propagation, UserRegion extent) {
    AntennaArray array = propagation.array();
    require(array, extent);
    if (propagation.findsRange() && array.size() < 2 + extent.dimension()) {
      throw new NotEstimableException(
          array.size()
              + " elements have too few phase differences for the range beside the angles; use more, or one number for range-m");
    }
  }

  public static void require(AntennaArray array, UserRegion extent) {
    // A device's beams are what they are, and its predictions say where they tell nothing.
    if (Response.readout(array).isPresent()) {
      return;
    }
    if (array.size() == 1) {
      throw new NotEstimableException(
          "one element has the same phase in every direction; use at least 2");
    }
    Region region = Region.of(array, extent);
    Fisher fisher = new Fisher(array.size());
    ToDoubleFunction<Point> information =
        point -> fisher.of(region.space().sample(point)).information();
    Region.Lowest least = region.least(information, DIPS);
    if (least.value() > blindLevel(array)) {
      return;
    }
    String where =
        region.space().name(least.point()) + " deg, in " + region.space().noun() + " " + extent;
    Lattice grid = region.grid();
    if (Math.abs(region.space().direction(least.point()).elevationDeg()) == 90) {
      throw new NotEstimableException(
          "at elevation-deg = "
              + Numbers.plain(array.elevationDeg())
              + " the user is straight above or below the array, where every azimuth is the same direction");
    }
    if (region.space().sample(least.point()).energy(0) <= BLIND * array.size()) {
      throw new NotEstimableException("the elements radiate nothing at " + where);
    }
    // No symmetry of a layout singles out this direction, so an array that is blind there is blind
    // everywhere.
    boolean everywhere =
        information.applyAsDouble(
                Point.of(
                    grid.dimension(),
                    axis ->
                        grid.low(axis)
                            + (grid.high(axis) - grid.low(axis)) / (axis == 0 ? Math.PI : Math.E)))
            <= blindLevel(array);
    throw new NotEstimableException(
        grid.dimension() > 1
            ? ofPatch(everywhere, where)
            : ofSector(everywhere && array.beamwidthRad() == 1, where));
  }

  private static String ofSector(boolean everywhere, String where) {
    return everywhere
        ? "the array has no horizontal extent as the user sees it, so azimuth changes no phase difference"
        : "the array's endfire lies at "
            + where
            + ": there a small turn changes no phase difference";
  }

  private static String ofPatch(boolean everywhere, String where) {
    return everywhere
        ? "the elements lie on one line, which tells only the angle from that line, and not azimuth and elevation both; use a planar array, or one number for elevation-deg"
        : "the array is flat, and its own plane lies at "
            + where
            + ": there a small turn out of the plane changes no phase difference, and directions on its two sides are mirror images; keep the patch on one side";
  }
}
