package org.hybridprecoder.site;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Light;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.design.Scenario;

/**
 * Some stations, and the area in which they locate users.
 *
 * @param pathLossExponent n: beyond 1 m, the SNR falls as the distance to the power −n
 */
public record Site(Area area, List<Station> stations, double pathLossExponent) {
  /** The path-loss exponent of free space. */
  private static final double FREE_SPACE = 2;

  /** Time and memory grow with the stations times the area, and so as their square. */
  private static final int MOST_STATIONS = 64;

  /** Rays that are measured in streets and buildings fall by less. */
  private static final double STEEPEST = 6;

  /**
   * The scan's step is this share of a beam's width at the nearest station, so that no main lobe
   * falls between its nodes.
   */
  private static final double OF_A_BEAM = 0.4;

  /** What stands for the beamwidth of a station that reports angles. */
  private static final double ANGLES_RAD = Math.toRadians(10);

  /** The most nodes of the scan, and the most nodes times pilots, which take 16 bytes each. */
  private static final int MOST_NODES = 100_000;

  private static final double MOST_ENTRIES = 2e7;

  /** Enough places for a median or a range over the area. */
  private static final int PROBES = 600;

  /** Refuses too few or too many stations, and two of one name. */
  public Site {
    stations = List.copyOf(stations);
    Checks.count("stations", stations.size(), 1, MOST_STATIONS);
    Checks.range("path-loss-exponent", pathLossExponent, 0, STEEPEST);
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Station station : stations) {
      if (!names.add(station.name())) {
        throw new BadInputException("two stations have the name " + station.name());
      }
    }
  }

  /** In free space, whose exponent is 2. */
  public Site(Area area, List<Station> stations) {
    this(area, stations, FREE_SPACE);
  }

  /**
   * The SNR for a station's scenario: that of 1 mW from an isotropic element at 1 m, which arrives
   * as (λ/4π)² mW.
   *
   * @param noiseDbm in each pilot
   */
  public static double snrDb(double frequencyGhz, double noiseDbm) {
    double wavelength = Light.METRES_PER_NS / Checks.positive("frequency-ghz", frequencyGhz);
    return 20 * Math.log10(wavelength / (4 * Math.PI))
        - Checks.range("noise-dbm", noiseDbm, -300, 300);
  }

  /** Some places all over the area, its corners among them. */
  List<Position> probes() {
    Stream<Position> corners =
        Stream.of(area.corners())
            .flatMap(
                corner ->
                    Stream.of(area.low, area.high)
                        .map(end -> new Position(corner[0], corner[1], end.zM())));
    return Stream.concat(
            corners, AreaGrid.ofSize(area, PROBES).nodes().stream().map(AreaGrid.Node::at))
        .toList();
  }

  /** The grid on which all positions are scanned. */
  AreaGrid scanGrid() {
    double[] beamsM =
        probes().stream()
            .mapToDouble(
                place ->
                    stations.stream()
                        .mapToDouble(
                            station ->
                                station.pose().at().apartM(place)
                                    * station
                                        .model()
                                        .map(model -> model.array().beamwidthRad())
                                        .orElse(ANGLES_RAD))
                        .min()
                        .orElseThrow())
            .toArray();
    AreaGrid grid = AreaGrid.of(area, OF_A_BEAM * new Median().evaluate(beamsM));
    int pilots =
        stations.stream()
            .mapToInt(
                station ->
                    station
                        .transmitter()
                        .map(own -> own.precoder().columns())
                        .or(() -> station.scenario().map(Scenario::pilots))
                        .orElse(1))
            .sum();
    double most = Math.min(MOST_NODES, Math.floor(MOST_ENTRIES / pilots));
    if (grid.boxSize() > most) {
      throw new BadInputException(
          "the beams need a grid of %.0f points, %s m apart, and with %s pilots in all the most is %.0f; use a smaller area, a narrower range of heights, smaller arrays or fewer pilots"
              .formatted(grid.boxSize(), Numbers.rounded(grid.step(), 2), pilots, most));
    }
    return grid;
  }
}
