package org.hybridprecoder.site;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.number.Light;
import org.hybridprecoder.core.internal.number.Numbers;

/** What a user should know of a site's geometry and of its errors, a sentence each. */
final class SiteWarnings {
  /** A near field that holds less than this share of the area is not worth a warning. */
  private static final double NOTABLE = 0.05;

  private SiteWarnings() {}

  static List<String> of(SiteGeometry geometry, SiteErrors errors) {
    List<String> warnings = new ArrayList<>();
    List<AreaGrid.Node> nodes = geometry.map.nodes();
    List<Position> blind =
        IntStream.range(0, nodes.size())
            .filter(k -> !geometry.served.get(k))
            .mapToObj(k -> nodes.get(k).at())
            .toList();
    if (!blind.isEmpty()) {
      Position first = furthest(blind, blind.get(0));
      warnings.add(
          "the geometry gives no position in %s of the area, between %s and %s: there the stations' lines of sight cross at less than 5 deg, or too few reach. The predicted errors leave those places out, and a station to one side would serve them"
              .formatted(
                  percent((double) blind.size() / nodes.size()), first, furthest(blind, first)));
    }
    if (errors.worstRmseM()
        > Math.sqrt(geometry.area.variance(0) + geometry.area.variance(1)) / 2) {
      warnings.add(
          "at %s the predicted error is %s m, which is little better than guessing the middle of the area; more power, more pilots or a further station would help"
              .formatted(errors.worstPlace(), Numbers.rounded(errors.worstRmseM(), 3)));
    }
    geometry.links.forEach(link -> nearField(link, nodes).ifPresent(warnings::add));
    return warnings;
  }

  /** Within D²/λ, the wavefront's curvature turns the outer elements by more than 45°. */
  private static Optional<String> nearField(Link link, List<AreaGrid.Node> nodes) {
    // The beamwidth is λ/D.
    double reachM =
        link.array
            .frequencyGhz()
            .map(ghz -> Light.METRES_PER_NS / ghz / Math.pow(link.array.beamwidthRad(), 2))
            .orElse(0.0);
    double share =
        nodes.stream()
            .mapToDouble(node -> node.at().apartM(link.station.pose().at()) < reachM ? 1 : 0)
            .average()
            .orElseThrow();
    return share < NOTABLE
        ? Optional.empty()
        : Optional.of(
            "%s of the area lies within %s m of station %s, in its near field; a site takes every wavefront as plane, so the real errors there will be larger"
                .formatted(percent(share), Numbers.rounded(reachM, 2), link.station.name()));
  }

  private static Position furthest(List<Position> places, Position from) {
    return Collections.max(places, Comparator.comparingDouble(from::apartM));
  }

  private static String percent(double share) {
    return Numbers.rounded(100 * share, 2) + "%";
  }
}
