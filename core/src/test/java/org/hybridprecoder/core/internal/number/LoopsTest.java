package org.hybridprecoder.core.internal.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LoopsTest {
  private static final Loops PLAIN = new Loops();

  /** Numbers of many sizes, with a zero now and then in both parts. */
  private static double[][] columns(int rows, int count, long seed) {
    RandomGenerator random = Seeds.stream(seed, rows);
    double[][] columns =
        Stream.generate(() -> random.doubles(rows, -1, 1).map(x -> x * Math.exp(20 * x)).toArray())
            .limit(count)
            .toArray(double[][]::new);
    int zero = random.nextInt(2 * rows + 1);
    if (zero < rows) {
      Arrays.stream(columns).forEach(column -> column[zero] = 0);
    }
    return columns;
  }

  /** The columns have every length around a few vectors, and the runs are enough to be compiled. */
  private static void assertSameBits(BiConsumer<Loops, double[][]> call) {
    Loops vectors = Loops.fastest();
    assumeTrue(vectors.getClass() != Loops.class, "this processor has no vectors of 256 bits");
    for (int seed = 0; seed < 1000; seed++) {
      for (int rows = 0; rows <= 21; rows++) {
        double[][] expected = columns(rows, 6, seed);
        double[][] actual = columns(rows, 6, seed);
        call.accept(PLAIN, expected);
        call.accept(vectors, actual);
        assertThat(Arrays.deepEquals(actual, expected)).as("%d rows, seed %d", rows, seed).isTrue();
      }
    }
  }

  @Test
  void vectorsAddTwoColumnsToTheSameBits() {
    double[] xr = {0.3, -1.7};
    double[] xi = {2.9, 0.11};
    assertSameBits(
        (loops, c) ->
            loops.addTwo(
                new double[][] {c[0], c[1]},
                new double[][] {c[2], c[3]},
                0,
                xr,
                xi,
                c[4],
                c[5],
                0));
  }

  @Test
  void vectorsNormaliseToTheSameBits() {
    assertSameBits((loops, c) -> loops.normalise(c[0], c[1], 0));
  }

  @Test
  void vectorsBlendToTheSameBitsAlsoInPlace() {
    assertSameBits(
        (loops, c) -> {
          loops.blend(0.3, c[0], -1.7, c[1], c[2], 0);
          loops.blend(2.9, c[3], 0.11, c[4], c[4], 0);
        });
  }

  @Test
  void normalisingKeepsThePhaseAndGivesZeroThePhaseOfOne() {
    double[] re = {3, 0, -5e-100, 0, 8e100};
    double[] im = {-4, 2, 12e-100, 0, 6e100};
    Kernels.normalise(re, im);
    assertThat(re).containsExactly(new double[] {0.6, 0, -5.0 / 13, 1, 0.8}, within(1e-15));
    assertThat(im).containsExactly(new double[] {-0.8, 1, 12.0 / 13, 0, 0.6}, within(1e-15));
  }
}
