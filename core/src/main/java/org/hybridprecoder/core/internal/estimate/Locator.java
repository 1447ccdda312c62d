package org.hybridprecoder.core.internal.estimate;

import java.util.List;
import java.util.function.BiConsumer;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.region.Region;
import org.hybridprecoder.core.internal.region.Sight;

/**
 * Finds the direction of a region whose pilots, at their best gain, lie nearest to the received
 * ones. It scans a mesh, and refines every dip that could be the lowest, not only the lowest
 * sample. Immutable.
 */
public final class Locator {
  /**
   * Between the mesh's directions, the sine of the misfit can fall by at most this share of the
   * turn to a neighbour.
   */
  private static final double UNSEEN = 0.6;

  /**
   * The interpolation's error may have this share of the residual's energy before the exact
   * response is used.
   */
  private static final double HARMLESS = 1e-3;

  private final Region region;
  private final Region.View view;
  private final Sight sight;
  private final Mesh mesh;
  private final int pilots;

  /** For a precoder, which has a row for each element. */
  public Locator(Region region, Dense precoder, Sight sight) {
    this.region = region;
    this.sight = sight;
    pilots = precoder.columns;
    view = region.through(precoder, sight);
    mesh = new Mesh(region.grid(), view, sight);
  }

  /** The space for one thread's estimates. */
  public Worker worker() {
    return new Worker();
  }

  /** Not thread-safe. */
  public final class Worker {
    private final Refinement refinement = new Refinement(region.grid(), pilots);
    private final BiConsumer<Direction, Dense> interpolator = view.interpolator();
    private final Dense scratch = mesh.likeness.scratch();
    private final double[] misfit = new double[mesh.lattice.size()];

    private Worker() {}

    /** The best fit to one column of pilots, as the receiver sees them. */
    public Fit locate(Dense received) {
      mesh.likeness.unlikeness(received, 0, scratch, misfit);
      int top = 0;
      for (int k = 1; k < misfit.length; k++) {
        top = misfit[k] < misfit[top] ? k : top;
      }
      double energy = received.energy(0);
      Fit best = refine(top, received, energy);
      double sine = Math.sqrt(best.residual() / energy);
      for (int k = 0; k < misfit.length; k++) {
        double hope = sine + UNSEEN * mesh.turn[k];
        if (misfit[k] < hope * hope && k != top && mesh.lattice.isDip(misfit, k)) {
          Fit rival = refine(k, received, energy);
          best = rival.residual() < best.residual() ? rival : best;
          sine = Math.sqrt(best.residual() / energy);
        }
      }
      return best;
    }

    private Fit refine(int index, Dense received, double energy) {
      Fit rough = refinement.from(mesh.lattice.direction(index), received, this::interpolate);
      return Math.pow(view.interpolationError(), 2) * energy < HARMLESS * rough.residual()
          ? rough
          : refinement.from(rough.direction(), received, this::exactly);
    }

    private void interpolate(Direction direction, Dense sample) {
      interpolator.accept(direction, sample);
      sight.see(sample);
    }

    private void exactly(Direction direction, Dense sample) {
      sight.see(sample.assign(view.samples(List.of(direction)).get(0)));
    }
  }
}
