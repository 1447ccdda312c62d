package org.hybridprecoder.estimation.internal.simulate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.HermitianEigen;
import org.hybridprecoder.core.internal.scatter.Cluster;
import org.hybridprecoder.core.internal.scatter.Echo;
import org.hybridprecoder.estimation.internal.error.Propagation;

/**
 * The Gaussian echoes of a channel at one user, behind a precoder. They have the carrier's response
 * at every subcarrier. Immutable.
 */
public final class Echoes {
  /** Of a channel without any. */
  public static final Echoes NONE = new Echoes(List.of());

  /** Diffuse scatter has so many rays in a beamwidth. */
  private static final int RAYS = 4;

  /** More rays than this in a cluster are thinned, each by its power. */
  private static final int MOST_RAYS = 4096;

  /** A root of the covariance of a cluster's pilots, at unit power. */
  private record Tap(Dense root, Cluster cluster) {}

  private final List<Tap> taps;

  private Echoes(List<Tap> taps) {
    this.taps = taps;
  }

  /** For a user in a direction. */
  public static Echoes of(Propagation propagation, Direction user, Dense precoder) {
    AntennaArray array = propagation.array();
    Dense transposed = precoder.transpose();
    Map<List<Echo>, Dense> roots = new HashMap<>();
    Function<Echo, Dense> response =
        ray -> {
          Direction to =
              new Direction(
                  user.azimuthRad() + ray.azimuthRad(), user.elevationRad() + ray.elevationRad());
          return Response.towards(array, to).scale(Math.sqrt(ray.power()));
        };
    Function<List<Echo>, Dense> root =
        rays -> root(transposed.times(Dense.join(thinned(rays).stream().map(response).toList())));
    List<Cluster> clusters =
        propagation
            .profile()
            .clusters(array.beamwidthRad() / RAYS, propagation.channel().delaySpreadNs());
    return new Echoes(
        clusters.stream()
            .map(own -> new Tap(roots.computeIfAbsent(own.rays(), root), own))
            .toList());
  }

  private static Dense root(Dense rays) {
    return rays.columns <= rays.rows || rays.energy() == 0
        ? rays
        : HermitianEigen.principal(rays, 1e-9);
  }

  private static List<Echo> thinned(List<Echo> rays) {
    if (rays.size() <= MOST_RAYS) {
      return rays;
    }
    List<Echo> kept = new ArrayList<>();
    double passed = 0.5;
    for (Echo ray : rays) {
      double count = Math.floor(passed + MOST_RAYS * ray.power()) - Math.floor(passed);
      passed += MOST_RAYS * ray.power();
      if (count > 0) {
        kept.add(new Echo(ray.azimuthRad(), ray.elevationRad(), count / MOST_RAYS));
      }
    }
    return kept;
  }

  /**
   * Adds one draw to pilots that have a row for each subcarrier. Each cluster comes at one delay
   * within its interval.
   */
  void addTo(Dense received, Spectrum spectrum, RandomGenerator random) {
    for (Tap tap : taps) {
      Cluster cluster = tap.cluster();
      Dense gains =
          Dense.of(ComplexMatrix.gaussian(tap.root().columns, 1, random))
              .scale(Math.sqrt(cluster.power()));
      received.addProduct(
          spectrum.phases(
              cluster.fromNs() + random.nextDouble() * (cluster.toNs() - cluster.fromNs())),
          tap.root().times(gains).transpose());
    }
  }
}
