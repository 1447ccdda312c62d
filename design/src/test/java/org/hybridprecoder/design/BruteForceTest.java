package org.hybridprecoder.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.AngleBound;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.decomposition.AnalogNetwork;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.ShifterStates;
import org.hybridprecoder.decomposition.Wiring;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * On tiny arrays, every choice of codes is tried. The sector is narrow and the SNR high, so the
 * bound is the error.
 */
class BruteForceTest {
  private static final Sector SECTOR = new Sector(4, 14);
  private static final ShifterStates UNEVEN =
      ShifterStates.of(new double[] {0, -1.5}, new double[] {10, 155});

  static Stream<Scenario.Builder> cases() {
    Supplier<Scenario.Builder> tiny =
        () ->
            Scenario.builder()
                .array(AntennaArray.linear(4))
                .sectors(SECTOR)
                .snrDb(30)
                .resolution(PhaseResolution.ofBits(1))
                .rfChains(2)
                .pilots(2);
    return Stream.of(
        tiny.get().switched(true).rfChains(1).pilots(3),
        tiny.get().switched(true).rfChains(1).pilots(3).states(UNEVEN),
        tiny.get()
            .switched(true)
            .rfChains(1)
            .pilots(3)
            .states(UNEVEN)
            .powerLimit(PowerLimit.ELEMENT),
        tiny.get()
            .switched(true)
            .rfChains(1)
            .array(AntennaArray.linear(3))
            .resolution(PhaseResolution.ofBits(2)),
        tiny.get(),
        tiny.get().states(UNEVEN).powerLimit(PowerLimit.ELEMENT),
        tiny.get().wiring(Wiring.SUBARRAYS).resolution(PhaseResolution.ofBits(2)),
        tiny.get().wiring(Wiring.SUBARRAYS).states(UNEVEN).switched(true),
        tiny.get()
            .wiring(
                Wiring.of(
                    new boolean[][] {{true, false}, {true, true}, {true, true}, {false, true}}))
            .states(UNEVEN));
  }

  @ParameterizedTest
  @MethodSource("cases")
  @Tag("soak")
  void theSearchFindsTheBestCodes(Scenario.Builder builder) {
    Scenario scenario = builder.build();
    AnalogNetwork network = scenario.network();
    int levels = 1 << scenario.resolution().bits().orElseThrow();
    List<Complex> states =
        network
            .states()
            .map(ShifterStates::responses)
            .orElseGet(
                () ->
                    IntStream.range(0, levels)
                        .mapToObj(
                            code -> ComplexUtils.polar2Complex(1, 2 * Math.PI * code / levels))
                        .toList());
    int columns = network.rfChains() * (network.isSwitched() ? scenario.pilots() : 1);
    List<Integer> places =
        IntStream.range(0, columns * network.elements())
            .filter(k -> network.isWired(k / columns, k % columns % network.rfChains()))
            .boxed()
            .toList();
    double best =
        IntStream.range(0, (int) Math.pow(levels, places.size()))
            .parallel()
            .mapToDouble(
                choice ->
                    withBestBaseband(
                        scenario,
                        ComplexMatrix.of(
                            network.elements(),
                            columns,
                            (n, c) -> {
                              int digit = places.indexOf(n * columns + c);
                              return digit < 0
                                  ? Complex.ZERO
                                  : states.get(choice / (int) Math.pow(levels, digit) % levels);
                            })))
            .min()
            .orElseThrow();
    assertThat(Searches.design(scenario).worst().aebDeg() / best).isBetween(0.995, 1.002);
  }

  private static double withBestBaseband(Scenario scenario, ComplexMatrix analog) {
    if (scenario.rfChains() == 1) {
      return worstBound(scenario, analog);
    }
    boolean switched = analog.columns() > 2;
    MultivariateFunction bound =
        x ->
            worstBound(
                scenario,
                analog.times(
                    ComplexMatrix.of(
                        analog.columns(),
                        2,
                        (r, m) ->
                            switched && r / 2 != m
                                ? Complex.ZERO
                                : r % 2 == 0
                                    ? new Complex(m == 0 ? 1 : x[0])
                                    : new Complex(x[1 + 2 * m], x[2 + 2 * m]))));
    RandomGenerator random = Seeds.stream(3, 0);
    // A simplex stalls at the kinks of a maximum, so each of some starts is run twice.
    UnaryOperator<double[]> descend =
        start ->
            new SimplexOptimizer(new SimpleValueChecker(1e-6, 0, 150))
                .optimize(
                    MaxEval.unlimited(),
                    new ObjectiveFunction(bound),
                    GoalType.MINIMIZE,
                    new InitialGuess(start),
                    new NelderMeadSimplex(5, 0.5))
                .getPoint();
    return Stream.generate(() -> DoubleStream.generate(random::nextGaussian).limit(5).toArray())
        .limit(2)
        .map(descend)
        .map(descend)
        .mapToDouble(bound::value)
        .min()
        .orElseThrow();
  }

  private static double worstBound(Scenario scenario, ComplexMatrix precoder) {
    return Math.min(
        1e9,
        scenario.model().bounds(precoder, SECTOR.samplesRad(7)).stream()
                .mapToDouble(AngleBound::aebDeg)
                .max()
                .orElseThrow()
            * Math.sqrt(scenario.powerLimit().powerMw(precoder) / scenario.powerMw()));
  }
}
