package org.hybridprecoder.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignalModelTest {
  private static final Complex GAIN = new Complex(0.3, -1.7);

  @ParameterizedTest
  @CsvSource({"16, 0, 1.4900174065e-4", "16, 30, 1.9866898753e-4", "10, -60, 2.4562711186e-3"})
  void identityPrecoderMatchesTheClosedFormAndDoatools(int size, double angleDeg, double doatools) {
    double angle = Math.toRadians(angleDeg);
    double variance =
        Math.pow(
            SignalModel.of(AntennaArray.linear(size), 0)
                .bound(ComplexMatrix.identity(size), angle)
                .aebRad(),
            2);
    assertThat(variance / doatools).isCloseTo(1, within(1e-9));
    assertThat(variance * Math.pow(Math.PI * Math.cos(angle), 2) * size * (size * size - 1))
        .isCloseTo(6, within(1e-12));
  }

  @Property(tries = 30, seed = "2")
  void boundTimesCosineIsThePapersEquationSix(
      @ForAll @IntRange(min = 2, max = 24) int size,
      @ForAll @IntRange(min = -80, max = 80) int angleDeg,
      @ForAll long seed) {
    double angle = Math.toRadians(angleDeg);
    double spacing = 0.4;
    ComplexMatrix precoder = ComplexMatrix.gaussian(size, 5, Seeds.stream(seed, 0));
    ComplexMatrix a =
        ComplexMatrix.of(
            size, 1, (n, c) -> new Complex(0, -2 * Math.PI * spacing * n * Math.sin(angle)).exp());
    ComplexMatrix d = ComplexMatrix.of(size, size, (r, c) -> new Complex(r == c ? r : 0));
    ComplexMatrix z = precoder.conjugate().times(precoder.transpose());
    ComplexMatrix outer = a.times(a.adjoint());
    ComplexMatrix bracket =
        outer.times(d).times(z).times(d).minus(d.times(outer).times(d).times(z));
    double ratio =
        a.adjoint().times(z).times(a).real(0, 0)
            / a.adjoint().times(z).times(bracket).times(a).real(0, 0);
    double printed = Math.sqrt(ratio / 10) / (2 * Math.sqrt(2) * Math.PI * spacing);
    double ours =
        SignalModel.of(AntennaArray.linear(size, spacing), 10).bound(precoder, angle).aebRad();
    assertThat(ours * Math.cos(angle) / printed).isCloseTo(1, within(1e-9));
  }

  @Property(tries = 30, seed = "3")
  void boundAgreesWithTheFisherMatrixAndFiniteDifferencesOnAnIrregularArray(@ForAll long seed) {
    RandomGenerator random = Seeds.stream(seed, 0);
    AntennaArray array =
        AntennaArray.of(
                IntStream.range(0, 7)
                    .mapToObj(n -> random.doubles(3, -2, 2).toArray())
                    .toArray(double[][]::new))
            .atElevationDeg(20);
    SignalModel model = SignalModel.of(array, 7);
    ComplexMatrix precoder = ComplexMatrix.gaussian(7, 4, random);
    double angle = random.nextDouble(-3, 3);
    double[][] fisher = model.fisher(precoder, angle, GAIN);
    double[][] numeric =
        differenced(
            x -> model.received(precoder, x[0], new Complex(x[1], x[2]), ComplexMatrix.identity(1)),
            new double[] {angle, GAIN.getReal(), GAIN.getImaginary()},
            7);
    for (int i = 0; i < 3; i++) {
      assertThat(fisher[i]).containsExactly(numeric[i], within(1e-7 * fisher[0][0]));
    }
    assertThat(model.bound(precoder, angle).aebRad() / boundOf(fisher)).isCloseTo(1, within(1e-10));
    assertThat(model.bound(precoder, angle).aebRad() / boundOf(numeric)).isCloseTo(1, within(1e-6));
  }

  @Test
  void userAntennasOnlyMultiplyTheSnrEvenWithAnUnknownAngleOfArrival() {
    SignalModel model = SignalModel.of(AntennaArray.circular(6), 3).withUserAntennas(4);
    ComplexMatrix precoder = ComplexMatrix.gaussian(6, 5, Seeds.stream(4, 0));
    double[][] numeric =
        differenced(
            x ->
                model.received(
                    precoder,
                    x[0],
                    new Complex(x[1], x[2]),
                    ComplexMatrix.of(
                        4, 1, (r, c) -> new Complex(0, -Math.PI * r * Math.sin(x[3])).exp())),
            new double[] {0.4, GAIN.getReal(), GAIN.getImaginary(), -0.9},
            3);
    assertThat(model.bound(precoder, 0.4).aebRad() / boundOf(numeric)).isCloseTo(1, within(1e-6));
  }

  @Property(tries = 10, seed = "5")
  void worstBoundMatchesABruteForceScan(@ForAll long seed) {
    SignalModel model = SignalModel.of(AntennaArray.nested(3, 4), 10);
    ComplexMatrix precoder = ComplexMatrix.gaussian(7, 3, Seeds.stream(seed, 0));
    Sector sector = new Sector(-40, 25);
    double brute =
        model.bounds(precoder, sector.samplesRad(20_000)).stream()
            .mapToDouble(AngleBound::aebRad)
            .max()
            .orElseThrow();
    assertThat(model.worstBound(precoder, List.of(sector)).aebRad() / brute)
        .isBetween(1 - 1e-12, 1.001);
  }

  @Test
  void oneBeamOrEndfireGivesAnInfiniteBoundAndNeverNaN() {
    SignalModel model = SignalModel.of(AntennaArray.linear(8), 10);
    RandomGenerator random = Seeds.stream(6, 0);
    assertThat(
            model
                .bound(
                    ComplexMatrix.gaussian(8, 1, random)
                        .times(ComplexMatrix.gaussian(1, 5, random)),
                    0.2)
                .aebRad())
        .isInfinite();
    assertThat(model.bound(ComplexMatrix.identity(8), Math.PI / 2).aebRad()).isInfinite();
    assertThat(model.bound(ComplexMatrix.identity(8).times(0), 0).aebRad()).isInfinite();
  }

  @Test
  void blindAnglesAreRefusedWithTheirCause() {
    assertThatThrownBy(
            () -> SignalModel.of(AntennaArray.linear(8), 0).requireEstimable(new Sector(81, 97)))
        .hasMessageContaining("endfire lies at 90 deg");
    assertThatThrownBy(
            () -> SignalModel.of(AntennaArray.planar(4, 1), 0).requireEstimable(new Sector(-5, 5)))
        .hasMessageContaining("no horizontal extent");
    assertThatThrownBy(
            () -> SignalModel.of(AntennaArray.linear(1), 0).requireEstimable(new Sector(-5, 5)))
        .hasMessageContaining("one element");
  }

  /** The Slepian-Bangs formula, with central differences of the mean. */
  private static double[][] differenced(
      Function<double[], ComplexMatrix> mean, double[] point, double snrDb) {
    double step = 1e-6;
    List<Dense> derivatives = new ArrayList<>();
    for (int i = 0; i < point.length; i++) {
      double[] above = point.clone();
      double[] below = point.clone();
      above[i] += step;
      below[i] -= step;
      ComplexMatrix change = mean.apply(above).minus(mean.apply(below)).times(0.5 / step);
      derivatives.add(
          Dense.of(
              ComplexMatrix.of(
                  change.rows() * change.columns(),
                  1,
                  (k, c) -> change.get(k % change.rows(), k / change.rows()))));
    }
    Dense all = Dense.join(derivatives);
    return all.adjointTimes(all).scale(2 * Math.pow(10, snrDb / 10) / Math.pow(GAIN.abs(), 2)).re;
  }

  private static double boundOf(double[][] fisher) {
    return Math.sqrt(MatrixUtils.inverse(MatrixUtils.createRealMatrix(fisher)).getEntry(0, 0));
  }
}
