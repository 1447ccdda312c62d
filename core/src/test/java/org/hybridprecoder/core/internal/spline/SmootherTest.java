package org.hybridprecoder.core.internal.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.hybridprecoder.core.internal.number.Seeds;
import org.junit.jupiter.api.Test;

class SmootherTest {
  private static final List<Knots> PLANE = List.of(new Knots(-1, 2, 7), new Knots(0, 1, 4));

  private static List<Smoother.Sample> scattered(int count, Function<double[], double[]> function) {
    RandomGenerator random = Seeds.stream(1, 0);
    return Stream.generate(() -> new double[] {random.nextDouble(-1, 2), random.nextDouble()})
        .limit(count)
        .map(point -> Smoother.Sample.of(point, function.apply(point), 1))
        .toList();
  }

  @Test
  void thirdDifferencesLeaveAQuadraticAndItsSlopesAsTheyAre() {
    Spline fitted =
        new Smoother(PLANE, 3, List.of(100.0, 5.0))
            .fit(scattered(60, p -> new double[] {p[0] * p[0] * p[1] - 3 * p[1] * p[1], 2}));
    double[][] found = fitted.withSlopes(0.7, 0.2);
    assertThat(found[0]).containsExactly(new double[] {0.49 * 0.2 - 0.12, 2}, within(1e-6));
    assertThat(found[1]).containsExactly(new double[] {1.4 * 0.2, 0}, within(1e-6));
    assertThat(found[2]).containsExactly(new double[] {0.49 - 1.2, 0}, within(1e-6));
  }

  @Test
  void theFitAndItsVarianceAreThoseOfDenseLeastSquares() {
    List<Smoother.Sample> samples = scattered(400, p -> new double[] {Math.sin(9 * p[0] * p[1])});
    Spline basis =
        new Spline(PLANE, MatrixUtils.createRealIdentityMatrix(Spline.size(PLANE)).getData());
    RealMatrix design =
        MatrixUtils.createRealMatrix(
            samples.stream().map(sample -> basis.at(sample.point())).toArray(double[][]::new));
    RealVector dense =
        new QRDecomposition(design)
            .getSolver()
            .solve(
                new ArrayRealVector(
                    samples.stream().mapToDouble(sample -> sample.values()[0]).toArray()));
    Smoother free = new Smoother(PLANE, 2, List.of(0.0, 0.0));
    double[] point = {0.4, 0.6};
    RealVector here = new ArrayRealVector(basis.at(point));
    assertThat(free.fit(samples).at(point)[0]).isCloseTo(here.dotProduct(dense), within(1e-5));
    assertThat(free.variances(samples, List.of(point))[0])
        .isCloseTo(
            here.dotProduct(MatrixUtils.inverse(design.transpose().multiply(design)).operate(here)),
            within(1e-5));
  }

  @Test
  void aValueWithoutWeightCountsForNothingInItsOwnFunctionAlone() {
    List<Smoother.Sample> samples = new ArrayList<>(scattered(50, p -> new double[] {1, 1}));
    samples.add(
        new Smoother.Sample(new double[] {0.5, 0.5}, new double[] {100, 100}, new double[] {0, 1}));
    double[] found = Smoother.of(PLANE).fit(samples).at(0.5, 0.5);
    assertThat(found[0]).isCloseTo(1, within(1e-6));
    assertThat(found[1]).isGreaterThan(5);
  }

  @Test
  void aLongGapUnderAStiffPenaltyStaysFinite() {
    List<Smoother.Sample> few =
        IntStream.range(0, 20)
            .mapToObj(k -> Smoother.Sample.of(new double[] {0.001 * k}, new double[] {1}, 1))
            .toList();
    assertThat(new Smoother(List.of(new Knots(0, 1, 1500)), 3, List.of(1e9)).fit(few).at(0.9)[0])
        .isBetween(-10.0, 10.0);
  }

  @Test
  void tuningFindsEachAxisOwnStiffness() {
    Smoother tuned =
        Smoother.of(PLANE)
            .tuned(
                own ->
                    Math.pow(Math.log10(own.stiffness().get(0)) - 4, 2)
                        + Math.pow(Math.log10(own.stiffness().get(1)) + 2, 2)
                        - own.order());
    assertThat(tuned.order()).isEqualTo(3);
    assertThat(tuned.stiffness().get(0)).isBetween(5e3, 2e4);
    assertThat(tuned.stiffness().get(1)).isBetween(5e-3, 2e-2);
  }
}
