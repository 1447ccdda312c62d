package org.hybridprecoder.tracking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Extremes;

/**
 * Finds the phases of a beam that lights a spot evenly. It maximises the sum of the pattern's sizes
 * over the spot, by Gerchberg and Saxton's alternating projections. They start from a chirp, whose
 * pattern has a quadratic phase.
 */
final class FlatBeam {
  /** The spot's points are so many beamwidths apart. */
  private static final double STEP = 0.4;

  /** More rounds raise the sum by less than a thousandth. */
  private static final int ROUNDS = 30;

  /** Common phases that are tried for the rounding, and the rounds on the states after each. */
  private static final int TURNS = 7;

  private static final int ROUNDED = 3;

  /** The conjugate responses over the spot, a column for each point. */
  private final Dense matched;

  private final Dense chirp;

  FlatBeam(Beamspace beamspace, Pyramid.Spot spot, boolean rising) {
    // The array's own beam adds a beamwidth to the spot.
    int[] counts =
        DoubleStream.of(spot.widths())
            .mapToInt(width -> 1 + (int) Math.ceil((width - 1) / STEP))
            .toArray();
    chirp = new Dense(IntStream.of(counts).reduce(1, (a, b) -> a * b), 1);
    List<Dense> responses = new ArrayList<>();
    for (int k = 0; k < chirp.rows; k++) {
      double[] place = spot.middle().clone();
      double phase = 0;
      for (int axis = 0; axis < place.length; axis++) {
        int index = axis == 0 ? k % counts[0] : k / counts[0];
        double offset =
            (spot.widths()[axis] - 1)
                * (index - (counts[axis] - 1) / 2.0)
                / Math.max(1, counts[axis] - 1);
        place[axis] += offset;
        // Its slope reaches ±π a beamwidth at the edges, which the ends of the aperture give.
        phase += (rising ? Math.PI : -Math.PI) * offset * offset / spot.widths()[axis];
      }
      responses.add(beamspace.response(place));
      chirp.set(k, 0, Math.cos(phase), Math.sin(phase));
    }
    matched = Dense.join(responses).conjugate();
  }

  /** The weights, each of which is one of some states, or of size 1 if there are none. */
  Dense weights(List<Complex> states) {
    Dense weights = unit(matched.times(chirp));
    for (int round = 0; round < ROUNDS && chirp.rows > 1; round++) {
      weights = unit(pull(weights));
    }
    Dense pull = pull(weights);
    return states.isEmpty()
        ? weights
        : Collections.max(
            IntStream.range(0, TURNS)
                .mapToObj(turn -> rounded(pull, 2 * Math.PI * turn / TURNS, states))
                .toList(),
            Comparator.comparingDouble(own -> own.realInner(pull(own)) / own.norm()));
  }

  /** The gradient of the sum of the pattern's sizes. */
  private Dense pull(Dense weights) {
    return matched.times(unit(matched.adjointTimes(weights)));
  }

  private Dense rounded(Dense pull, double turn, List<Complex> states) {
    Dense wanted = new Dense(pull.rows, 1);
    wanted.addColumn(0, Math.cos(turn), Math.sin(turn), pull, 0);
    for (int round = 0; round < ROUNDED; round++) {
      wanted = pull(nearest(wanted, states));
    }
    return nearest(wanted, states);
  }

  private static Dense nearest(Dense wanted, List<Complex> states) {
    Dense weights = new Dense(wanted.rows, 1);
    for (int n = 0; n < wanted.rows; n++) {
      double re = wanted.re[0][n];
      double im = wanted.im[0][n];
      Complex state =
          states.get(
              Extremes.argMax(
                  states.size(),
                  code -> re * states.get(code).getReal() + im * states.get(code).getImaginary()));
      weights.set(n, 0, state.getReal(), state.getImaginary());
    }
    return weights;
  }

  /** Overwrites each entry with its phase. */
  private static Dense unit(Dense column) {
    for (int k = 0; k < column.rows; k++) {
      double size =
          Math.sqrt(column.re[0][k] * column.re[0][k] + column.im[0][k] * column.im[0][k]);
      column.set(
          k, 0, size > 0 ? column.re[0][k] / size : 1, size > 0 ? column.im[0][k] / size : 0);
    }
    return column;
  }
}
