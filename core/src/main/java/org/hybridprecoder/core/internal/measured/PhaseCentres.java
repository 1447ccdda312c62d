package org.hybridprecoder.core.internal.measured;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * Finds where elements stand, from how their phases change between neighbouring directions. An
 * element at p has the factor exp(j2π p·u).
 */
final class PhaseCentres {
  /**
   * The first round takes the phases' changes as they are. The others mend those that had wrapped
   * around.
   */
  private static final int ROUNDS = 3;

  /** Holds at 0 what a narrow patch of directions leaves open, as a share of what it shows. */
  private static final double RIDGE = 1e-4;

  private PhaseCentres() {}

  /** A copy of responses, without the factors of some positions. */
  static Dense without(double[][] positions, Dense responses, DirectionSet directions) {
    Dense rest = new Dense(responses.rows, responses.columns);
    IntStream.range(0, rest.columns)
        .parallel()
        .forEach(
            k -> {
              for (int n = 0; n < rest.rows; n++) {
                double phase = 2 * Math.PI * dot(positions[n], directions.units[k]);
                double cos = FastMath.cos(phase);
                double sin = FastMath.sin(phase);
                rest.set(
                    n,
                    k,
                    cos * responses.re[k][n] + sin * responses.im[k][n],
                    cos * responses.im[k][n] - sin * responses.re[k][n]);
              }
            });
    return rest;
  }

  static double dot(double[] first, double[] second) {
    return first[0] * second[0] + first[1] * second[1] + first[2] * second[2];
  }

  /**
   * Against an element in the middle, from which the others' phases change most slowly. A phase
   * that is common to all may be anything.
   */
  static double[][] relative(Dense responses, DirectionSet directions) {
    double[] powers = responses.rowEnergies();
    double[][] rough =
        against(new ArrayRealVector(powers, false).getMaxIndex(), responses, directions);
    double[] middle = mean(rough);
    // A dead element is no reference.
    double least = StatUtils.mean(powers) / 4;
    return against(
        IntStream.range(0, rough.length)
            .filter(n -> powers[n] >= least)
            .boxed()
            .min(Comparator.comparingDouble(n -> MathArrays.distance(rough[n], middle)))
            .orElseThrow(),
        responses,
        directions);
  }

  static double[] mean(double[][] positions) {
    return MathArrays.scale(
        1.0 / positions.length, Arrays.stream(positions).reduce(MathArrays::ebeAdd).orElseThrow());
  }

  private static double[][] against(int reference, Dense responses, DirectionSet directions) {
    return IntStream.range(0, responses.rows)
        .parallel()
        .mapToObj(
            n ->
                of(
                    directions,
                    pair ->
                        change(responses, n, pair)
                            .multiply(change(responses, reference, pair).conjugate())))
        .toArray(double[][]::new);
  }

  private static Complex change(Dense responses, int element, DirectionSet.Pair pair) {
    return new Complex(responses.re[pair.second()][element], responses.im[pair.second()][element])
        .multiply(
            new Complex(responses.re[pair.first()][element], -responses.im[pair.first()][element]));
  }

  /**
   * The one position that all elements share, as where a solver's origin lies outside the array.
   */
  static double[] common(Dense responses, DirectionSet directions) {
    return of(directions, pair -> responses.inner(pair.first(), responses, pair.second()));
  }

  /** Least squares, in which each change of phase counts by its size. */
  private static double[] of(
      DirectionSet directions, Function<DirectionSet.Pair, Complex> changes) {
    List<Complex> known = directions.pairs.stream().map(changes).toList();
    double[] position = new double[3];
    for (int round = 0; round < ROUNDS; round++) {
      double[][] normal = new double[3][3];
      double[] pull = new double[3];
      for (int k = 0; k < known.size(); k++) {
        double[] way =
            MathArrays.scale(
                2 * Math.PI,
                MathArrays.ebeSubtract(
                    directions.units[directions.pairs.get(k).second()],
                    directions.units[directions.pairs.get(k).first()]));
        double missed =
            Math.IEEEremainder(known.get(k).getArgument() - dot(position, way), 2 * Math.PI);
        double weight = known.get(k).abs() / (round == 0 ? 1 : 1 + missed * missed);
        for (int a = 0; a < 3; a++) {
          pull[a] += weight * missed * way[a];
          for (int b = 0; b < 3; b++) {
            normal[a][b] += weight * way[a] * way[b];
          }
        }
      }
      double ridge = RIDGE * (normal[0][0] + normal[1][1] + normal[2][2]) + Double.MIN_NORMAL;
      IntStream.range(0, 3).forEach(a -> normal[a][a] += ridge);
      position =
          MathArrays.ebeAdd(
              position,
              new LUDecomposition(MatrixUtils.createRealMatrix(normal), 0)
                  .getSolver()
                  .solve(new ArrayRealVector(pull, false))
                  .toArray());
    }
    return position;
  }
}
