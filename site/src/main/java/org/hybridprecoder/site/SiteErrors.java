package org.hybridprecoder.site;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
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
    AreaGrid fine = AreaGrid.ofSize(geometry.area, FINE);
    List<PlaceError> locals =
        predictor.at(
            fine.nodes().stream().map(AreaGrid.Node::at).toList(), JointErrors.Caution.LOCAL);
    worstPebM =
        new WorstPlace(some -> predictor.at(some, JointErrors.Caution.LOCAL), any -> true)
            .of(own -> own.boundM, fine, locals)
            .orElseThrow()
            .boundM;
    // Mistakes rise so steeply that their peak may hardly show in the MSE of the nearest node.
    WorstPlace search =
        new WorstPlace(some -> predictor.at(some, JointErrors.Caution.ALL), geometry::isServed);
    worst =
        Stream.of(
                search.of(PlaceError::mse, geometry.map, places),
                search.of(PlaceError::mse, fine, locals),
                search.of(PlaceError::mistakes, geometry.map, places))
            .flatMap(Optional::stream)
            .max(Comparator.comparingDouble(PlaceError::mse))
            .orElseThrow();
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
