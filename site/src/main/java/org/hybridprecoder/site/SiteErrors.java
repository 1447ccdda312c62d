package org.hybridprecoder.site;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.design.internal.Tuner;

/**
 * The errors of position to expect of a site's beams, in metres. The RMSEs and the percentiles
 * count mistakes for distant places, hardware errors and echoes. They leave out any places where
 * the geometry gives no position. Immutable.
 */
public final class SiteErrors {
  /**
   * The worst place is searched from so many of the worst nodes, in so many rounds of halving
   * steps.
   */
  private static final int STARTS = 12;

  private static final int ROUNDS = 3;

  /**
   * Powers leave narrow holes in the information, where many beams peak or vanish together. So
   * local errors are taken at so many places.
   */
  private static final int FINE = 20_000;

  /** Errors drawn at each node, which gives a 90th percentile to about 1%. */
  private static final int DRAWS = 16;

  private final SiteGeometry geometry;
  private final double[] rmses;
  private final double worstPebM;
  private final PlaceError worst;
  private final double meanRmseM;

  /** In rising order. */
  private final double[] drawn;

  SiteErrors(SiteGeometry geometry, List<Tuner.Sent> beams) {
    this.geometry = geometry;
    SiteGeometry.Predictor predictor = geometry.predictor(beams);
    List<AreaGrid.Node> nodes = geometry.map.nodes();
    List<PlaceError> places =
        predictor.at(nodes.stream().map(AreaGrid.Node::at).toList(), JointErrors.Caution.ALL);
    rmses = new double[nodes.size()];
    Arrays.setAll(
        rmses,
        k -> geometry.served.get(k) ? Math.sqrt(places.get(k).mse()) : Double.POSITIVE_INFINITY);
    int[] served = IntStream.range(0, rmses.length).filter(geometry.served::get).toArray();
    List<PlaceError> fine =
        predictor.at(
            AreaGrid.ofSize(geometry.area, FINE).nodes().stream().map(AreaGrid.Node::at).toList(),
            JointErrors.Caution.LOCAL);
    worstPebM = highest(fine.stream(), own -> own.boundM, any -> true, predictor).boundM;
    worst =
        highest(
            Stream.concat(places.stream(), fine.stream()),
            PlaceError::mse,
            geometry::isServed,
            predictor);
    double squares =
        Arrays.stream(served).mapToDouble(k -> nodes.get(k).share() * rmses[k] * rmses[k]).sum();
    meanRmseM =
        Math.sqrt(squares / Arrays.stream(served).mapToDouble(k -> nodes.get(k).share()).sum());
    drawn =
        Arrays.stream(served)
            .boxed()
            .flatMapToDouble(
                k ->
                    Arrays.stream(
                        places
                            .get(k)
                            .draw(
                                (int) Math.ceil(DRAWS * nodes.get(k).share()), Seeds.stream(0, k))))
            .sorted()
            .toArray();
  }

  /** A compass search between the nodes. */
  private PlaceError highest(
      Stream<PlaceError> nodes,
      ToDoubleFunction<PlaceError> value,
      Predicate<Position> allowed,
      SiteGeometry.Predictor predictor) {
    Comparator<PlaceError> falling = Comparator.comparingDouble(value).reversed();
    List<PlaceError> best =
        nodes.sorted(falling).filter(own -> allowed.test(own.truth)).limit(STARTS).toList();
    for (int round = 1; round <= ROUNDS; round++) {
      double step = geometry.map.step() / (1 << round);
      List<Position> around =
          best.stream()
              .map(own -> own.truth)
              .flatMap(
                  from ->
                      IntStream.range(0, 9)
                          .mapToObj(
                              k ->
                                  new Position(
                                      from.xM() + step * (k % 3 - 1),
                                      from.yM() + step * (Math.floorDiv(k, 3) - 1),
                                      from.zM())))
              .map(geometry.area::nearest)
              .distinct()
              .filter(allowed)
              .toList();
      best =
          predictor.at(around, JointErrors.Caution.ALL).stream()
              .sorted(falling)
              .limit(STARTS)
              .toList();
    }
    return best.get(0);
  }

  /**
   * The largest Cramér-Rao bound on the position anywhere in the area, in thermal noise alone;
   * infinite if a coordinate is not told somewhere.
   */
  public double worstPebM() {
    return worstPebM;
  }

  /** The predicted RMSE in the worst place. */
  public double worstRmseM() {
    return Math.sqrt(worst.mse());
  }

  /** That place. */
  public Position worstPlace() {
    return worst.truth;
  }

  /** The predicted RMSE of users who are spread evenly. */
  public double meanRmseM() {
    return meanRmseM;
  }

  /** The error that so many per cent of their fixes stay below. */
  public double percentileM(double percent) {
    return drawn[
        (int) Math.round(Checks.range("percent", percent, 0, 100) / 100 * (drawn.length - 1))];
  }

  /**
   * The predicted RMSE at the nearest of about 2,500 places: infinite where the geometry gives no
   * position, and empty outside the area.
   */
  public OptionalDouble rmseM(Position place) {
    Optional<Integer> node =
        geometry
            .map
            .numberAt(place)
            .filter(any -> geometry.area.depth(place.xM(), place.yM()) >= 0);
    return node.isPresent() ? OptionalDouble.of(rmses[node.get()]) : OptionalDouble.empty();
  }
}
