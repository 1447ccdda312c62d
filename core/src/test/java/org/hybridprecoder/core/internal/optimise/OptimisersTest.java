package org.hybridprecoder.core.internal.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.core.internal.number.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptimisersTest {
  /** Rosenbrock's valley, whose one minimum is 0 at all ones. */
  private static Lbfgs.Value valley(double[] x) {
    double value = 0;
    double[] gradient = new double[x.length];
    for (int i = 0; i + 1 < x.length; i++) {
      double across = x[i + 1] - x[i] * x[i];
      value += 100 * across * across + (1 - x[i]) * (1 - x[i]);
      gradient[i] += -400 * across * x[i] - 2 * (1 - x[i]);
      gradient[i + 1] += 200 * across;
    }
    return new Lbfgs.Value(value, () -> gradient);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 10})
  void lbfgsFollowsACurvedValleyToItsMinimum(int size) {
    double[] point = new double[size];
    Arrays.fill(point, 0.3);
    double value = Lbfgs.minimise(OptimisersTest::valley, point, 400, 1e-20);
    assertThat(Arrays.stream(point)).allSatisfy(x -> assertThat(x).isCloseTo(1, within(1e-6)));
    assertThat(value).isEqualTo(valley(point).value());
  }

  @Test
  void lbfgsStopsSoonAfterItsEvaluationsAreSpentAndHasGained() {
    double[] point = {-1.2, 1};
    double before = valley(point).value();
    AtomicInteger calls = new AtomicInteger();
    double after =
        Lbfgs.minimise(
            x -> {
              calls.incrementAndGet();
              return valley(x);
            },
            point,
            10,
            0);
    assertThat(after).isLessThan(before);
    // A step that has begun may retreat six times.
    assertThat(calls.get()).isBetween(10, 16);
  }

  private static BoxStep randomBox(int size, double halfWidth, RandomGenerator random) {
    BoxStep box = new BoxStep(size);
    double[][] root = new double[size][];
    Arrays.setAll(
        root, i -> DoubleStream.generate(random::nextGaussian).limit(size + 2L).toArray());
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        box.hessian[i][j] = MathArrays.linearCombination(root[i], root[j]);
      }
      box.gradient[i] = random.nextGaussian();
      box.low[i] = -halfWidth * random.nextDouble(0.5, 1);
      box.high[i] = halfWidth * random.nextDouble(0.5, 1);
    }
    return box;
  }

  private static double quadratic(BoxStep box, double... x) {
    return IntStream.range(0, x.length)
        .mapToDouble(
            i -> x[i] * (2 * box.gradient[i] + MathArrays.linearCombination(box.hessian[i], x)))
        .sum();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 6})
  void inAWideBoxTheStepIsNewtons(int size) {
    BoxStep box = randomBox(size, 1e4, Seeds.stream(size, 0));
    box.solve();
    for (int i = 0; i < size; i++) {
      assertThat(MathArrays.linearCombination(box.hessian[i], box.step))
          .isCloseTo(-box.gradient[i], within(1e-6));
    }
  }

  /**
   * A variable stays at a wall that it has met, so now and then the step misses the box's lowest
   * point.
   */
  @Test
  void inANarrowBoxItStaysInsideGainsWhatItSaysAndMostlyMatchesAScan() {
    int best = 0;
    for (int seed = 0; seed < 100; seed++) {
      BoxStep box = randomBox(2, 0.2, Seeds.stream(seed, 1));
      double gain = box.solve();
      IntStream.range(0, 2)
          .forEach(i -> assertThat(box.step[i]).isBetween(box.low[i], box.high[i]));
      assertThat(gain).isPositive().isCloseTo(-quadratic(box, box.step), within(1e-12));
      double scanned =
          IntStream.range(0, 101 * 101)
              .mapToDouble(
                  k ->
                      -quadratic(
                          box,
                          box.low[0] + k % 101 * (box.high[0] - box.low[0]) / 100,
                          box.low[1] + Math.floorDiv(k, 101) * (box.high[1] - box.low[1]) / 100))
              .max()
              .orElseThrow();
      best += gain >= scanned - 1e-9 ? 1 : 0;
    }
    assertThat(best).isGreaterThanOrEqualTo(85);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aSearchWithoutDerivativesFindsAMinimumInsideOrAtAWall(int size) {
    for (double centre : new double[] {0.3, 1.7}) {
      IntFunction<double[]> all = value -> DoubleStream.generate(() -> value).limit(size).toArray();
      LocalMinimum found =
          LocalMinimum.of(
              x -> Arrays.stream(x).map(own -> Math.cosh(own - centre)).sum(),
              all.apply(0),
              all.apply(-1),
              all.apply(1),
              1e-8);
      assertThat(Arrays.stream(found.at()))
          .allSatisfy(x -> assertThat(x).isCloseTo(Math.min(1, centre), within(1e-4)));
    }
  }
}
