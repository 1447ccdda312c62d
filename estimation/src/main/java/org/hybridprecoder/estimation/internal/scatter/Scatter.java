package org.hybridprecoder.estimation.internal.scatter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.scatter.Cluster;
import org.hybridprecoder.core.internal.scatter.Echo;
import org.hybridprecoder.core.internal.scatter.Profile;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.SampledResponse;

/**
 * The echoes that fall on one user's direct path. Their power is shared out among the <i>nodes</i>
 * of a lattice of directions, so that all points of the region use the same few responses. Sharing
 * blurs an echo by up to half a step, and so the steps are fine near the user and coarse far away.
 * Immutable.
 */
public final class Scatter {
  /** The finest steps in a beamwidth. They blur an echo by a fortieth of it. */
  private static final int FINEST = 16;

  /**
   * So many of those make the coarsest step, half a beamwidth, which still sums even scatter
   * exactly.
   */
  private static final int COARSEST = 8;

  /**
   * Echoes leave up to about this far above and below the user, where a flat ring has a narrower
   * beam.
   */
  private static final double TILT_RAD = 0.3;

  private final AntennaArray array;
  private final Region region;
  private final Profile profile;

  /** The finest steps, of which those of the azimuth close the circle. */
  private final int around;

  private final double azimuthStep;
  private final double elevationStep;
  private final List<Echo> echoes;
  private final Footprints onGrid;

  /**
   * Of a profile.
   *
   * @param unseparated the share of a cluster's power that counts
   */
  public Scatter(
      AntennaArray array,
      Region region,
      Profile profile,
      double delaySpreadNs,
      ToDoubleFunction<Cluster> unseparated) {
    this.array = array;
    this.region = region;
    this.profile = profile;
    around =
        2
            * COARSEST
            * (int) Math.ceil(2 * Math.PI / region.space().coordinates().get(0).beamwidth());
    azimuthStep = 2 * Math.PI / around;
    double level = middle().elevationRad();
    elevationStep =
        !Response.spansElevation(array)
            ? 1
            : DoubleStream.of(level - TILT_RAD, level, level + TILT_RAD)
                    .map(
                        elevation ->
                            Response.beamheightRad(
                                array, Math.min(Math.PI / 2, Math.abs(elevation))))
                    .min()
                    .orElseThrow()
                / FINEST;
    echoes =
        merged(
            profile.clusters(azimuthStep * (profile.isEven() ? COARSEST : 1), delaySpreadNs),
            unseparated);
    onGrid = footprints(region.grid().points());
  }

  private Direction middle() {
    return region.space().direction(region.space().middle());
  }

  /** Echoes within a step of each other become one, at their centroid. */
  private List<Echo> merged(List<Cluster> clusters, ToDoubleFunction<Cluster> unseparated) {
    Map<Long, double[]> cells = new LinkedHashMap<>();
    for (Cluster cluster : clusters) {
      double power = cluster.power() * unseparated.applyAsDouble(cluster);
      for (Echo echo : cluster.rays()) {
        double[] sums =
            cells.computeIfAbsent(
                key(
                    cell(echo.azimuthRad() / azimuthStep),
                    cell(echo.elevationRad() / elevationStep)),
                fresh -> new double[3]);
        sums[0] += power * echo.power() * echo.azimuthRad();
        sums[1] += power * echo.power() * echo.elevationRad();
        sums[2] += power * echo.power();
      }
    }
    return cells.values().stream()
        .filter(sums -> sums[2] > 0)
        .map(sums -> new Echo(sums[0] / sums[2], sums[1] / sums[2], sums[2]))
        .toList();
  }

  private static int cell(double steps) {
    return (int) Math.floor(steps / stride(steps)) * stride(steps);
  }

  /**
   * The step at a distance from the user, both in finest steps: up to a quarter of that distance.
   */
  private static int stride(double steps) {
    return Integer.highestOneBit((int) Math.max(1, Math.min(COARSEST, Math.abs(steps) / 4)));
  }

  private static long key(int azimuth, int elevation) {
    return (long) elevation << 32 | Integer.toUnsignedLong(azimuth);
  }

  /** Whether its covariance differs from point to point. */
  public boolean turns() {
    return onGrid.distinct().size() > 1;
  }

  /** As {@link Profile#isPooled}. */
  public boolean isPooled() {
    return profile.isPooled();
  }

  /** The power of the echoes, over that of the direct path. */
  public double power() {
    return echoes.stream().mapToDouble(Echo::power).sum();
  }

  /** At the points of the region's grid. */
  public Footprints onGrid() {
    return onGrid;
  }

  /** At any points of the region. */
  public Footprints at(List<Point> points) {
    return turns() ? footprints(points) : onGrid.repeated(points.size());
  }

  private Footprints footprints(List<Point> points) {
    Map<Long, Integer> nodes = new LinkedHashMap<>();
    Map<Direction, Integer> known = new HashMap<>();
    List<Footprints.Footprint> distinct = new ArrayList<>();
    int[] ofPoint = new int[points.size()];
    for (int k = 0; k < ofPoint.length; k++) {
      Checks.notInterrupted();
      Direction user = region.space().direction(points.get(k));
      ofPoint[k] =
          known.computeIfAbsent(
              profile.isEven() ? new Direction(0, user.elevationRad()) : user,
              fresh -> {
                distinct.add(footprint(fresh, nodes));
                return distinct.size() - 1;
              });
    }
    double level = middle().elevationRad();
    List<Direction> directions =
        nodes.keySet().stream()
            .map(
                key ->
                    new Direction(
                        key.intValue() * azimuthStep, level + (key >> 32) * elevationStep))
            .toList();
    return new Footprints(
        new SampledResponse(
            array.size(),
            directions.size(),
            1,
            node -> Response.towards(array, directions.get(node))),
        directions.size(),
        distinct,
        ofPoint);
  }

  private Footprints.Footprint footprint(Direction user, Map<Long, Integer> nodes) {
    Map<Integer, Double> powers = new TreeMap<>();
    double level = middle().elevationRad();
    // A patch has too many points for the finest step.
    int least = Math.min(2, region.dimension());
    for (Echo echo : echoes) {
      Direction sent =
          inThePlane(
              new Direction(
                  user.azimuthRad() + echo.azimuthRad(), user.elevationRad() + echo.elevationRad()),
              level);
      int stride =
          Math.max(
              least,
              stride(
                  Math.max(
                      Math.abs(sent.azimuthRad() - user.azimuthRad()) / azimuthStep,
                      Math.abs(sent.elevationRad() - user.elevationRad()) / elevationStep)));
      int across = profile.isEven() ? COARSEST : stride;
      int up = profile.isEven() ? least : stride;
      double x = sent.azimuthRad() / azimuthStep / across;
      double y = (sent.elevationRad() - level) / elevationStep / up;
      for (int corner = 0; corner < 4; corner++) {
        int column = (int) Math.floor(x) + (corner & 1);
        int row = (int) Math.floor(y) + (corner >> 1);
        double share = (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
        if (share > 0) {
          powers.merge(
              nodes.computeIfAbsent(
                  key(Math.floorMod(column * across, around), row * up), fresh -> nodes.size()),
              share * echo.power(),
              Double::sum);
        }
      }
    }
    return new Footprints.Footprint(
        powers.keySet().stream().mapToInt(Integer::intValue).toArray(),
        powers.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  /**
   * A line of elements, and an array that is known in one plane, need nodes at one elevation only.
   */
  private Direction inThePlane(Direction sent, double level) {
    if (!Response.spansElevation(array)) {
      return new Direction(sent.azimuthRad(), level);
    }
    OptionalDouble onCone =
        sent.elevationRad() == level ? OptionalDouble.empty() : Response.onItsCone(array, sent);
    return onCone.isPresent() ? new Direction(onCone.getAsDouble(), level) : sent;
  }
}
