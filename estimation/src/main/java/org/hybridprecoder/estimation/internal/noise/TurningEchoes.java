package org.hybridprecoder.estimation.internal.noise;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.hybridprecoder.core.NoResultException;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.Triangular;
import org.hybridprecoder.estimation.internal.scatter.Footprints;
import org.hybridprecoder.estimation.internal.scatter.Scatter;
import org.hybridprecoder.estimation.internal.space.Lattice;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Region;

/**
 * The noise at each point of a region's grid, where the echoes turn with the user. The mean filter
 * has left it coloured, and a Gaussian likelihood needs its factor and its determinant.
 * Thread-safe.
 */
public final class TurningEchoes {
  /** The entries of all factors that are kept: some tens of megabytes. */
  private static final int MOST_KEPT = 1 << 22;

  /** Keeps a covariance positive where the thermal noise is lost in rounding. */
  private static final double LOADING = 1e-10;

  /** L, where L Lᴴ is the covariance of one tone's filtered pilots. */
  public record Colour(Dense factor, double logDeterminant) {
    /** Whitens stacked columns in place. */
    public Dense whiten(Dense stacked) {
      if (stacked.rows == factor.rows) {
        return Triangular.solveLower(factor, stacked);
      }
      for (int first = 0; first < stacked.rows; first += factor.rows) {
        stacked.assignRows(
            first, Triangular.solveLower(factor, stacked.rowRange(first, first + factor.rows)));
      }
      return stacked;
    }
  }

  private final Lattice grid;
  private final Footprints footprints;
  private final Dense ofNodes;
  private final Dense others;
  private final Map<Integer, Colour> kept = new ConcurrentHashMap<>();

  public TurningEchoes(Region region, Scatter scatter, Whitening whitening) {
    grid = region.grid();
    footprints = scatter.onGrid();
    ofNodes = footprints.response().through(whitening.filtered().precoder());
    others = whitening.withoutEchoes().add(LOADING, Dense.identity(ofNodes.rows));
  }

  /** At the grid's point that is nearest to one. */
  public Colour near(Point point) {
    int index = footprints.of(grid.nearest(point));
    return (long) kept.size() * others.rows * others.rows < MOST_KEPT || kept.containsKey(index)
        ? kept.computeIfAbsent(index, this::colour)
        : colour(index);
  }

  private Colour colour(int index) {
    Footprints.Footprint own = footprints.distinct().get(index);
    Dense roots = ofNodes.view(own.nodes()).copy();
    IntStream.range(0, roots.columns)
        .forEach(k -> roots.scaleColumn(k, Math.sqrt(own.powers()[k])));
    Dense factor = others.copy().addProduct(roots, roots.adjoint());
    if (!Triangular.cholesky(factor)) {
      throw new NoResultException("the echoes' covariance is singular; state a lower snr-db");
    }
    return new Colour(factor, Triangular.logDeterminant(factor));
  }
}
