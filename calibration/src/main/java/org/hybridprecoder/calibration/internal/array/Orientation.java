package org.hybridprecoder.calibration.internal.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * One guess at how a device differs from its description in sign or in order, which no small error
 * of its elements explains.
 *
 * @param cause what a user should check if it is right; empty for the description itself
 * @param order which of the array's elements each port feeds
 * @param conjugated whether the recording has the other sign
 */
record Orientation(String cause, AntennaArray array, List<Integer> order, boolean conjugated) {
  /** The description first, and then each common mistake. */
  static List<Orientation> of(AntennaArray nominal, boolean complex) {
    List<Integer> inTurn = IntStream.range(0, nominal.size()).boxed().toList();
    List<Orientation> all = new ArrayList<>(List.of(new Orientation("", nominal, inTurn, false)));
    if (nominal.positions().isPresent()) {
      double[][] positions = nominal.positions().get();
      AntennaArray mirrored =
          nominal.withConvention(
              nominal.convention().equals(Optional.of(Convention.PHYSICAL))
                  ? Convention.PAPER
                  : Convention.PHYSICAL);
      all.add(
          new Orientation(
              "the mirror image (check --convention and --shifter, and the sign of the true angles)",
              mirrored,
              inTurn,
              false));
      if (complex) {
        all.add(
            new Orientation(
                "the mirror image with conjugated pilots (check --shifter)",
                mirrored,
                inTurn,
                true));
      }
      List<Integer> byColumns =
          inTurn.stream()
              .sorted(
                  Comparator.<Integer>comparingDouble(n -> positions[n][1])
                      .thenComparingDouble(n -> positions[n][2]))
              .toList();
      if (!byColumns.equals(inTurn)
          && Arrays.stream(positions).anyMatch(own -> own[2] != positions[0][2])) {
        all.add(
            new Orientation(
                "the other element order, column by column", nominal, byColumns, false));
      }
    }
    all.add(
        new Orientation(
            "the reverse element order",
            nominal,
            inTurn.stream().map(n -> nominal.size() - 1 - n).toList(),
            false));
    if (complex) {
      all.add(
          new Orientation(
              "the conjugates of the pilots (check --convention and --conjugate)",
              nominal,
              inTurn,
              true));
    }
    return all;
  }

  /** The matrix that takes the array's response to the ports'. */
  Dense permutation() {
    Dense matrix = new Dense(order.size(), order.size());
    IntStream.range(0, order.size()).forEach(port -> matrix.set(port, order.get(port), 1, 0));
    return matrix;
  }

  /** The ports' responses at some points of one or two angles, a column each. */
  Dense steering(List<double[]> points, int dimension) {
    int[] rows = order.stream().mapToInt(Integer::intValue).toArray();
    return Dense.join(
        points.stream()
            .map(
                point ->
                    (dimension == 1
                            ? Response.sample(array, point[0])
                            : Response.sample(array, point[0], point[1]))
                        .select(rows, new int[] {0}))
            .toList());
  }

  /** The distance of two ports' elements; without a layout, that of their numbers. */
  double[][] distances() {
    double[][] positions =
        array
            .positions()
            .orElseGet(
                () ->
                    IntStream.range(0, order.size())
                        .mapToObj(n -> new double[] {n})
                        .toArray(double[][]::new));
    return order.stream()
        .map(
            i ->
                order.stream()
                    .mapToDouble(j -> MathArrays.distance(positions[i], positions[j]))
                    .toArray())
        .toArray(double[][]::new);
  }
}
