package org.hybridprecoder.site;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.hybridprecoder.core.NotEstimableException;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.design.internal.Tuner;
import org.hybridprecoder.estimation.internal.error.Fisher;
import org.hybridprecoder.estimation.internal.space.Shifters;

/** A site's stations as links, with what does not depend on their beams. Immutable. */
final class SiteGeometry {
  /** Lines of sight that cross at less than 5° give no position: this is tan² of half of that. */
  private static final double GRAZING = 0.0019;

  /** Errors are predicted at about so many places. */
  private static final int MAPPED = 2500;

  /** So many positions are judged at once, which bounds the memory. */
  private static final int BATCH = 256;

  final Area area;
  final List<Link> links;
  final AreaGrid scan;
  final AreaGrid map;

  /** For each node of the map, whether it {@link #isServed}. */
  final List<Boolean> served;

  SiteGeometry(Site site) {
    area = site.area();
    scan = site.scanGrid();
    links =
        site.stations().stream()
            .map(station -> station.naming(() -> new Link(site, station)))
            .toList();
    map = AreaGrid.ofSize(area, MAPPED);
    served = map.nodes().parallelStream().map(node -> isServed(node.at())).toList();
    if (!served.contains(true)) {
      throw new NotEstimableException(
          "the geometry gives no position anywhere in the area: a line of elements tells one angle, so it takes two stations that see the users from different sides, or a panel above or below them");
    }
  }

  /**
   * Whether the stations' elements together tell both coordinates of the plan, whatever their beams
   * and their SNRs.
   */
  boolean isServed(Position place) {
    RealMatrix sum = new Array2DRowRealMatrix(2, 2);
    for (Link link : links) {
      RealMatrix own =
          JointErrors.matrix(new Fisher(link.array.size()).of(link.sample(place).view(0, 3)));
      sum = sum.add(own.scalarMultiply(1 / (own.getTrace() + 1e-20)));
    }
    double[] told = new EigenDecomposition(sum).getRealEigenvalues();
    return StatUtils.min(told) > GRAZING * StatUtils.max(told);
  }

  /** The distance from a place to the nearest station. */
  double toNearestM(Position place) {
    return links.stream()
        .mapToDouble(link -> link.station.pose().at().apartM(place))
        .min()
        .orElseThrow();
  }

  /** The nodes of the map that are served. */
  List<Position> servedPlaces() {
    return IntStream.range(0, served.size())
        .filter(served::get)
        .mapToObj(k -> map.nodes().get(k).at())
        .toList();
  }

  interface Predictor {
    List<PlaceError> at(List<Position> truths, JointErrors.Caution caution);
  }

  Shifters shifters(int station, Tuner.Sent sent) {
    return Models.shifters(links.get(station).measurement(), sent.transmitter());
  }

  /** What predicts the errors of some beams, one set for each station, at any positions. */
  Predictor predictor(List<Tuner.Sent> beams) {
    List<Shifters> sent =
        IntStream.range(0, beams.size()).mapToObj(k -> shifters(k, beams.get(k))).toList();
    Rivals rivals = new Rivals(scan, links, sent);
    return (truths, caution) -> {
      List<PlaceError> all = new ArrayList<>();
      for (int first = 0; first < truths.size(); first += BATCH) {
        List<Position> some = truths.subList(first, Math.min(truths.size(), first + BATCH));
        all.addAll(new JointErrors(area, links, sent, rivals, some, caution).places);
      }
      return all;
    };
  }
}
