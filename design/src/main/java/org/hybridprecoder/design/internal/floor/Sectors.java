package org.hybridprecoder.design.internal.floor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.AzimuthScan;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.optimise.LocalMinimum;
import org.hybridprecoder.core.lmi.LmiConstraint;
import org.hybridprecoder.estimation.internal.space.Lattice;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.estimation.internal.space.SampledResponse;

/**
 * The users' sectors on their grids, and the search for the angles that a precoder serves worst.
 */
final class Sectors {
  /** Dips of the information that are followed in one scan of a sector. */
  private static final int MOST_DIPS = 160;

  final AntennaArray array;
  private final List<Scanned> grids;

  /** A sector, and the array's response on its grid. */
  private record Scanned(Sector sector, Lattice grid, SampledResponse response) {
    static Scanned of(AntennaArray array, Sector sector) {
      ParameterSpace space = ParameterSpace.of(array, sector);
      Lattice grid = Lattice.of(space, axis -> AzimuthScan.grid(array, sector).length);
      return new Scanned(
          sector,
          grid,
          new SampledResponse(array.size(), grid.size(), 2, k -> space.sample(grid.point(k))));
    }
  }

  /** A local minimum of the information. */
  record Dip(double angleRad, double value) {}

  /** A factor on each element's response. */
  private final double[] gains;

  Sectors(AntennaArray array, List<Sector> sectors) {
    this(
        array,
        sectors.stream().map(sector -> Scanned.of(array, sector)).toList(),
        DoubleStream.generate(() -> 1).limit(array.size()).toArray());
  }

  private Sectors(AntennaArray array, List<Scanned> grids, double[] gains) {
    this.array = array;
    this.grids = grids;
    this.gains = gains;
  }

  /** These sectors, seen by elements with other factors on their responses. */
  Sectors rescaled(double[] newGains) {
    return new Sectors(array, grids, newGains);
  }

  /** The conjugated response at some angles: the vectors of the constraints. */
  Response vectors(double... anglesRad) {
    Response response = Response.of(array, anglesRad);
    return new Response(
        response.steering().conjugate().scaleRows(gains),
        response.slope().conjugate().scaleRows(gains));
  }

  /** As {@link LmiConstraint#accuracy}. */
  LmiConstraint constraint(double angleRad) {
    Response vectors = vectors(angleRad);
    return new LmiConstraint(vectors.slope().toMatrix(), vectors.steering().toMatrix(), 1);
  }

  /** The number of grid points in all sectors. */
  int samples() {
    return grids.stream().mapToInt(grid -> grid.grid().size()).sum();
  }

  /** About {@code count} angles, shared among the sectors by width, with all edges. */
  double[] spread(int count) {
    int samples = samples();
    return grids.stream()
        .flatMapToDouble(
            grid ->
                Arrays.stream(
                    grid.sector()
                        .samplesRad(
                            Math.max(2, (int) ((long) count * grid.grid().size() / samples)))))
        .toArray();
  }

  /** The local minima of a precoder's information that lie below a level, lowest first. */
  List<Dip> below(Dense precoder, double level) {
    Dense rescaled = precoder.copy().scaleRows(gains);
    return grids.stream()
        .flatMap(grid -> dips(grid, rescaled, level))
        .filter(dip -> dip.value() < level)
        .sorted(Comparator.comparingDouble(Dip::value))
        .toList();
  }

  private Stream<Dip> dips(Scanned scanned, Dense precoder, double level) {
    double[] angles = scanned.grid().values(0);
    double[] values =
        IntStream.range(0, angles.length)
            .mapToDouble(Response.ofSamples(scanned.response().through(precoder))::information)
            .toArray();
    Dense transposed = precoder.transpose();
    IntUnaryOperator inside = k -> Math.max(0, Math.min(values.length - 1, k));
    IntFunction<double[]> at = k -> new double[] {angles[inside.applyAsInt(k)]};
    // Between samples a dip can go below its lowest one by a share of its rise to the neighbours.
    return scanned
        .grid()
        .dips(values)
        .filter(
            k ->
                1.5 * values[k]
                        - 0.5
                            * Math.max(
                                values[inside.applyAsInt(k - 1)], values[inside.applyAsInt(k + 1)])
                    < level)
        .limit(MOST_DIPS)
        .mapToObj(
            k ->
                LocalMinimum.of(
                    angle -> Response.of(array, angle).through(transposed).information(0),
                    at.apply(k),
                    at.apply(k - 1),
                    at.apply(k + 1),
                    1e-2))
        .map(found -> new Dip(found.at()[0], found.value()));
  }
}
