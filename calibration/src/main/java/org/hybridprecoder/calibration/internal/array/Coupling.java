package org.hybridprecoder.calibration.internal.array;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * The matrix C that takes the nominal response to the real one, as a vector of unknowns:
 *
 * <pre>C = diag(exp u) (I + T + X) diag(exp v).</pre>
 *
 * u and v are each element's gain and phase, before and behind the coupling. T has one value for
 * all pairs at the same distance, and X one for each pair. All are 0 for the nominal array, towards
 * which a {@link Prior} shrinks them. Immutable.
 */
final class Coupling {
  /**
   * So many of the shortest distances have a shared value. Further ones are below −30 dB on any
   * printed array.
   */
  private static final int DISTANCES = 6;

  /** The deviation of an element's complex log gain: about 35° and 5 dB. */
  private static final double GAIN = 0.8;

  /** That of the coupling of neighbours, about −10 dB. It falls with the distance. */
  private static final double SHARED = 0.3;

  /**
   * The first unknown is the logarithm of a power receiver's noise, over the mean beam. It starts
   * here.
   */
  private static final double LOG_NOISE = -4;

  private final int size;

  /**
   * For each pair: the shortest distance of all over its own, and the rank of its own among the
   * different ones, or -1.
   */
  private final double[][] nearness;

  private final int[][] rank;

  /**
   * How far the unknowns may stray; a deviation of 0 holds them at 0.
   *
   * @param name what is fitted under it
   * @param own the deviation of X for neighbours, which falls with the square of the distance
   * @param rest that of X for any pair
   */
  record Prior(String name, boolean shared, double own, double rest) {
    /** Ever freer ones. */
    static final List<Prior> LADDER =
        List.of(
            new Prior("a gain for each element", false, 0, 0),
            new Prior("gains, and a coupling for each distance", true, 0, 0),
            new Prior("gains, and a coupling for each pair of neighbours", true, 0.1, 0),
            new Prior("gains, and a weak coupling of all pairs", true, 0.1, 0.015),
            new Prior("gains, and a coupling of all pairs", true, 0.2, 0.08));
  }

  Coupling(double[][] distances) {
    size = distances.length;
    double[] different =
        Arrays.stream(distances)
            .flatMapToDouble(Arrays::stream)
            .filter(own -> own > 0)
            .map(Coupling::rounded)
            .sorted()
            .distinct()
            .limit(DISTANCES)
            .toArray();
    double shortest = different.length == 0 ? 1 : different[0];
    nearness =
        Arrays.stream(distances)
            .map(row -> Arrays.stream(row).map(own -> shortest / Math.max(shortest, own)).toArray())
            .toArray(double[][]::new);
    rank =
        Arrays.stream(distances)
            .map(
                row ->
                    Arrays.stream(row)
                        .mapToInt(own -> Math.max(-1, Arrays.binarySearch(different, rounded(own))))
                        .toArray())
            .toArray(int[][]::new);
  }

  /** To a hundredth of a wavelength, but never to 0. */
  private static double rounded(double distance) {
    return distance == 0 ? 0 : Math.max(1, Math.rint(100 * distance)) / 100;
  }

  // Each complex unknown has two places, from these on.
  private int u(int element) {
    return 1 + 2 * element;
  }

  private int v(int element) {
    return u(size + element);
  }

  private int t(int distance) {
    return u(2 * size + distance);
  }

  private int x(int row, int column) {
    return t(DISTANCES + row * size + column);
  }

  /** The unknowns of the nominal array. */
  double[] nominal() {
    double[] unknowns = new double[x(size, 0)];
    unknowns[0] = LOG_NOISE;
    return unknowns;
  }

  /** The unknowns of an array whose elements have random phases, as a start for the fit. */
  double[] scrambled(RandomGenerator random) {
    double[] unknowns = nominal();
    IntStream.range(0, size)
        .forEach(n -> unknowns[u(n) + 1] = random.nextDouble(-Math.PI, Math.PI));
    return unknowns;
  }

  /** The deviation of each unknown. The noise is free. */
  double[] deviations(Prior prior) {
    double[] all = new double[x(size, 0)];
    all[0] = Double.POSITIVE_INFINITY;
    Arrays.fill(all, u(0), prior.shared && prior.own == 0 ? t(0) : v(0), GAIN);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        if (prior.shared && rank[i][j] >= 0) {
          Arrays.fill(
              all, t(rank[i][j]), t(rank[i][j]) + 2, SHARED * nearness[i][j] / sharedScale());
        }
        Arrays.fill(
            all,
            x(i, j),
            x(i, j) + 2,
            i == j ? 0 : Math.hypot(prior.own * nearness[i][j] * nearness[i][j], prior.rest));
      }
    }
    return all;
  }

  /**
   * A shared value moves two entries for each element. In this unit it moves C as much as any other
   * unknown, which a descent needs.
   */
  private double sharedScale() {
    return 1 / Math.sqrt(2.0 * size);
  }

  private static Complex at(double[] unknowns, int place) {
    return new Complex(unknowns[place], unknowns[place + 1]);
  }

  private static void add(double[] to, int place, Complex value) {
    to[place] += value.getReal();
    to[place + 1] += value.getImaginary();
  }

  private Complex[] gains(double[] unknowns, IntUnaryOperator place) {
    return IntStream.range(0, size)
        .mapToObj(n -> at(unknowns, place.applyAsInt(n)).exp())
        .toArray(Complex[]::new);
  }

  /** C. */
  Dense matrix(double[] unknowns) {
    Complex[] before = gains(unknowns, this::u);
    Complex[] behind = gains(unknowns, this::v);
    Dense matrix = new Dense(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        Complex shared =
            rank[i][j] < 0 ? Complex.ZERO : at(unknowns, t(rank[i][j])).multiply(sharedScale());
        Complex entry =
            at(unknowns, x(i, j))
                .add(shared)
                .add(i == j ? 1 : 0)
                .multiply(before[i])
                .multiply(behind[j]);
        matrix.set(i, j, entry.getReal(), entry.getImaginary());
      }
    }
    return matrix;
  }

  /** From a gradient by C to that by the unknowns. */
  double[] back(double[] unknowns, Dense matrix, Dense byMatrix) {
    Complex[] before = gains(unknowns, this::u);
    Complex[] behind = gains(unknowns, this::v);
    double[] gradient = new double[unknowns.length];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        Complex by = new Complex(byMatrix.re[j][i], byMatrix.im[j][i]);
        Complex byGain = by.multiply(new Complex(matrix.re[j][i], -matrix.im[j][i]));
        Complex byCoupling = by.multiply(before[i].multiply(behind[j]).conjugate());
        add(gradient, u(i), byGain);
        add(gradient, v(j), byGain);
        add(gradient, x(i, j), byCoupling);
        if (rank[i][j] >= 0) {
          add(gradient, t(rank[i][j]), byCoupling.multiply(sharedScale()));
        }
      }
    }
    return gradient;
  }

  /** Errors as large as some unknowns, each at a random phase. */
  double[] turned(double[] unknowns, RandomGenerator random) {
    double[] errors = new double[unknowns.length];
    for (int place = u(0); place < unknowns.length; place += 2) {
      add(
          errors,
          place,
          at(unknowns, place).multiply(new Complex(0, random.nextDouble(2 * Math.PI)).exp()));
    }
    return errors;
  }
}
