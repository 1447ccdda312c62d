package org.hybridprecoder.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Kernels;
import org.hybridprecoder.estimation.internal.space.AmbiguityFunction;
import org.hybridprecoder.estimation.internal.space.Observable;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * Finds the places that all stations' beams together confuse with a true one. Those are the distant
 * minima of D = Σ E (1 − ρ²), for each station's energy E and the correlation ρ of its pilots at
 * the two places. So one station's sidelobe is none if another rules it out. Immutable.
 */
final class Rivals {
  /**
   * Only so many of the strongest stations guide the search. All count in a mistake's probability.
   */
  private static final int STRONGEST = 4;

  /** Gauss-Newton steps, each at most one of the grid, and the share of that at which they end. */
  private static final int MOST_STEPS = 4;

  private static final double SETTLED = 0.15;

  private final AreaGrid grid;
  private final List<Link> links;

  /**
   * Each station's pilots on the grid. They may be those of slightly older beams, since they only
   * give starts.
   */
  private final List<AmbiguityFunction> scans;

  /**
   * One station's pilots at a true position.
   *
   * @param pilots what gives those of any response
   * @param unit what its user keeps of them, at unit length
   */
  record Heard(int station, UnaryOperator<Dense> pilots, Dense unit, double energy) {}

  Rivals(AreaGrid grid, List<Link> links, List<Shifters> sent) {
    this.grid = grid;
    this.links = links;
    scans =
        IntStream.range(0, links.size())
            .parallel()
            .mapToObj(station -> scan(links.get(station), sent.get(station)))
            .toList();
  }

  private AmbiguityFunction scan(Link link, Shifters shifters) {
    Dense transposed = shifters.precoder().transpose();
    return new AmbiguityFunction(
        link.measurement()
            .observable()
            .seeAll(
                Dense.join(
                    grid.nodes().stream()
                        .map(node -> transposed.times(link.response(node.at())))
                        .toList())));
  }

  /** Up to so many, but none whose D is surely beyond {@code harmless}. */
  List<Position> of(Position truth, List<Heard> heard, int most, double harmless) {
    List<Heard> strongest =
        heard.stream()
            .sorted(Comparator.comparingDouble(own -> -own.energy()))
            .limit(STRONGEST)
            .toList();
    double[] likeness = new double[grid.nodes().size()];
    double[] row = new double[likeness.length];
    Dense scratch = scans.get(0).scratch();
    for (Heard own : strongest) {
      Kernels.blend(
          1,
          likeness,
          -own.energy(),
          scans.get(own.station()).unlikeness(own.unit(), 0, scratch, row),
          likeness);
    }
    List<Position> found = new ArrayList<>(List.of(truth));
    Predicate<Position> isNew =
        place -> found.stream().allMatch(other -> other.apartM(place) > grid.step());
    for (int peak : grid.peaks(likeness, 1 + most)) {
      Optional.of(grid.nodes().get(peak).at())
          .filter(isNew)
          .flatMap(start -> refined(start, strongest, harmless))
          .filter(isNew)
          .ifPresent(found::add);
    }
    return found.subList(1, found.size());
  }

  /**
   * With u the unit pilots of a place, h their derivatives, t the truth's and c = uᴴt: δ = (Σ E
   * |c|² Re hᴴh)⁻¹ Σ E Re(conj c hᴴt).
   */
  private Optional<Position> refined(Position start, List<Heard> heard, double harmless) {
    int dimension = grid.area.dimension();
    Position place = start;
    for (int count = 0; count < MOST_STEPS; count++) {
      RealMatrix curvature = new Array2DRowRealMatrix(dimension, dimension);
      RealVector slope = new ArrayRealVector(dimension);
      double distance = 0;
      for (Heard own : heard) {
        Link link = links.get(own.station());
        Dense sample = own.pilots().apply(link.sample(place));
        link.measurement().observable().see(sample);
        Observable.turns(sample);
        Complex overlap = sample.inner(0, own.unit(), 0);
        double squared = overlap.multiply(overlap.conjugate()).getReal();
        distance += own.energy() * (1 - squared);
        for (int a = 0; a < dimension; a++) {
          slope.addToEntry(
              a,
              own.energy()
                  * sample.inner(1 + a, own.unit(), 0).multiply(overlap.conjugate()).getReal());
          for (int b = 0; b < dimension; b++) {
            curvature.addToEntry(
                a, b, own.energy() * squared * sample.inner(1 + a, sample, 1 + b).getReal());
          }
        }
      }
      // Marquardt's damping keeps a step short along a direction that nothing tells.
      RealMatrix damping =
          MatrixUtils.createRealIdentityMatrix(dimension)
              .scalarMultiply(1e-3 * curvature.getTrace() + 1e-100);
      RealVector step = new LUDecomposition(curvature.add(damping), 0).getSolver().solve(slope);
      // The model of D is quadratic only nearby, so twice its gain is allowed for.
      if (distance - 2 * step.dotProduct(slope) > harmless) {
        return Optional.empty();
      }
      double share = Math.min(1, grid.step() / (step.getNorm() + Double.MIN_NORMAL));
      Position from = place;
      place =
          grid.area.nearest(
              Position.of(
                  axis -> from.along(axis) + (axis < dimension ? share * step.getEntry(axis) : 0)));
      if (place.apartM(from) < SETTLED * grid.step()) {
        break;
      }
    }
    return Optional.of(place);
  }
}
