package org.hybridprecoder.estimation.internal.estimate;

import java.util.List;
import java.util.function.Supplier;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.space.AmbiguityFunction;
import org.hybridprecoder.estimation.internal.space.Observable;
import org.jspecify.annotations.Nullable;

/**
 * The likelihood of any point for one snapshot, with the gain and the noise integrated out:
 *
 * <pre>ℓ = −(n/2) ln(1 + (R − R₀)/S).</pre>
 *
 * R is the residual of least squares at the point, and R₀ that at the peak. In white noise S = R₀,
 * and n is the number of real readings less those of the gain. Immutable.
 */
public final class StudentLaw {
  /** The scan's rounding, as a share of the energy. No residual is known better. */
  private static final double ROUNDING = 1e-14;

  private final LikelihoodSearch search;
  private final Observable observable;
  private final Snapshot snapshot;
  private final double least;
  private final double scale;
  private final int readings;

  /**
   * Some points' responses. It keeps their pilots behind each filter that a snapshot has asked for.
   */
  public static final class Points {
    private final List<Supplier<Dense>> responses;

    /** Mostly there is one, and a site has thousands of these lists, which a map would slow. */
    private volatile @Nullable Filtered newest;

    private record Filtered(
        LikelihoodSearch search, AmbiguityFunction pilots, @Nullable Filtered older) {}

    /** Each is one column. */
    public Points(List<Supplier<Dense>> responses) {
      this.responses = responses;
    }

    /** If two threads add one at once, the one that is lost is made again. */
    private AmbiguityFunction behind(LikelihoodSearch search) {
      for (Filtered own = newest; own != null; own = own.older()) {
        if (own.search().equals(search)) {
          return own.pilots();
        }
      }
      AmbiguityFunction pilots = search.pilots(responses);
      newest = new Filtered(search, pilots, newest);
      return pilots;
    }
  }

  StudentLaw(
      LikelihoodSearch search,
      Observable observable,
      Snapshot snapshot,
      double least,
      double scale,
      int readings) {
    this.search = search;
    this.observable = observable;
    this.snapshot = snapshot;
    this.least = least;
    this.scale = scale + ROUNDING * snapshot.pilots().energy(0);
    this.readings = readings;
  }

  /** This law with a multiple of S. */
  public StudentLaw widened(double factor) {
    return new StudentLaw(search, observable, snapshot, least, factor * scale, readings);
  }

  /** ℓ at each point. */
  public double[] at(Points points) {
    double[] values = new Misfits(points.behind(search), observable).of(snapshot);
    double energy = snapshot.pilots().energy(0);
    for (int k = 0; k < values.length; k++) {
      values[k] = -readings / 2.0 * Math.log(1 + (energy * Math.max(0, values[k]) - least) / scale);
    }
    return values;
  }
}
