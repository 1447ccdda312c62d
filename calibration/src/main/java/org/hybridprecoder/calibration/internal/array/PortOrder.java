package org.hybridprecoder.calibration.internal.array;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hybridprecoder.calibration.internal.device.Observation;
import org.hybridprecoder.core.internal.linalg.Basis;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.Triangular;
import org.hybridprecoder.core.internal.number.Extremes;

/**
 * Finds which element each port feeds, where complex pilots show every port. Least squares on Fᵀ
 * then gives each row's responses x, up to a factor. For two ports n and r that feed the elements i
 * and j, x_n x_r* follows a_i a_j* over the rows, whatever their gains. So port r is tried on each
 * element j, and every other port takes the element that correlates best.
 */
final class PortOrder {
  /** The work grows with the cube of the elements. */
  private static final int MOST_ELEMENTS = 64;

  /** Directions of F that are weaker than this count as not sent. */
  private static final double RANK_TOLERANCE = 1e-6;

  private PortOrder() {}

  /**
   * Empty unless the rows show one element for each port. {@code inTurn} is the array as it is
   * stated.
   */
  static Optional<List<Integer>> of(
      Orientation inTurn, Dense transposed, List<Observation> observations, int dimension) {
    int size = transposed.columns;
    List<Observation> whole =
        observations.stream()
            .filter(
                observation ->
                    observation.complex()
                        && IntStream.range(0, observation.beams()).allMatch(observation::heard))
            .toList();
    Dense factor = transposed.gram();
    if (size > MOST_ELEMENTS
        || whole.isEmpty()
        || Basis.span(transposed.copy().scale(1 / transposed.norm()), RANK_TOLERANCE).columns < size
        || !Triangular.cholesky(factor)) {
      return Optional.empty();
    }
    Dense pilots = new Dense(transposed.rows, whole.size());
    for (int k = 0; k < whole.size(); k++) {
      System.arraycopy(whole.get(k).real(), 0, pilots.re[k], 0, pilots.rows);
      System.arraycopy(whole.get(k).imaginary(), 0, pilots.im[k], 0, pilots.rows);
    }
    Dense ports =
        against(
            Triangular.solveUpper(
                factor.adjoint(), Triangular.solveLower(factor, transposed.adjointTimes(pilots))),
            0);
    Dense elements = inTurn.steering(whole.stream().map(Observation::point).toList(), dimension);
    Optional<List<Integer>> best = Optional.empty();
    double highest = 0;
    for (int first = 0; first < size; first++) {
      // A row for each element, and a column for each port.
      Dense correlations = against(elements, first).adjointTimes(ports);
      List<Integer> order = new ArrayList<>();
      double sum = 0;
      for (int port = 0; port < size; port++) {
        double[] re = correlations.re[port];
        double[] im = correlations.im[port];
        int element = Extremes.argMax(size, n -> Math.hypot(re[n], im[n]));
        order.add(element);
        sum += Math.hypot(re[element], im[element]);
      }
      if (sum > highest && Set.copyOf(order).size() == size) {
        highest = sum;
        best = Optional.of(order);
      }
    }
    return best;
  }

  /**
   * The phasors of responses against one of them: a column for each port or element, and a row for
   * each direction.
   */
  private static Dense against(Dense responses, int reference) {
    Dense phasors = new Dense(responses.columns, responses.rows);
    for (int k = 0; k < responses.columns; k++) {
      double common = Math.atan2(responses.im[k][reference], responses.re[k][reference]);
      for (int n = 0; n < responses.rows; n++) {
        double phase = Math.atan2(responses.im[k][n], responses.re[k][n]) - common;
        phasors.set(k, n, Math.cos(phase), Math.sin(phase));
      }
    }
    return phasors;
  }
}
