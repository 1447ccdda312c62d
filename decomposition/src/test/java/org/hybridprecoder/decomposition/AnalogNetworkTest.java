package org.hybridprecoder.decomposition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.internal.number.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AnalogNetworkTest {
  private static final PhaseResolution ONE_BIT = PhaseResolution.ofBits(1);
  private static final DecomposerOptions OPTIONS = DecomposerOptions.defaults();
  private static final Decomposer SEARCH = Decomposers.find("search");

  private static List<Integer> chainOfEach(AntennaArray array, int chains, Wiring wiring) {
    AnalogNetwork network = AnalogNetwork.of(array, chains, wiring, ONE_BIT);
    return IntStream.range(0, array.size())
        .flatMap(n -> IntStream.range(0, chains).filter(c -> network.isWired(n, c)))
        .boxed()
        .toList();
  }

  @Test
  void subarraysAreConsecutiveAndTilesFollowThePositions() {
    assertThat(chainOfEach(AntennaArray.linear(8), 3, Wiring.SUBARRAYS))
        .containsExactly(0, 0, 0, 1, 1, 1, 2, 2);
    assertThat(chainOfEach(AntennaArray.planar(2, 4), 2, Wiring.tiles(2, 2)))
        .containsExactly(0, 0, 1, 1, 0, 0, 1, 1);
    assertThat(chainOfEach(AntennaArray.planar(2, 4), 4, Wiring.tiles(1, 2)))
        .containsExactly(0, 0, 1, 1, 2, 2, 3, 3);
    AntennaArray shuffled =
        AntennaArray.of(new double[][] {{0, 0.5, 0.7}, {0, 0, 0}, {0, 0.501, 0}, {0, 0, 0.7}});
    assertThat(chainOfEach(shuffled, 2, Wiring.tiles(2, 1))).containsExactly(1, 0, 1, 0);
    assertThatThrownBy(() -> chainOfEach(AntennaArray.circular(8), 2, Wiring.tiles(1, 4)))
        .hasMessageContaining("rectangular grid");
  }

  @Test
  void codesAreKeptEvenWhereTwoStatesShareAPhaseOrOneIsOff() {
    List<Complex> states = List.of(Complex.ONE, new Complex(0.5), Complex.I, Complex.ZERO);
    AnalogNetwork network =
        AnalogNetwork.of(AntennaArray.linear(4), 2, Wiring.SUBARRAYS, PhaseResolution.ofBits(2))
            .withStates(new ShifterStates(states));
    Decomposition parts =
        network.complete(ComplexMatrix.identity(4), new int[][] {{1, 9}, {0, 9}, {9, 3}, {9, 2}});
    assertThat(parts.codes().orElseThrow())
        .isDeepEqualTo(new int[][] {{1, -1}, {0, -1}, {-1, 3}, {-1, 2}});
    assertThat(parts.analog().times(2))
        .isEqualTo(
            ComplexMatrix.of(
                new double[][] {{0.5, 0}, {1, 0}, {0, 0}, {0, 0}},
                new double[][] {{0, 0}, {0, 0}, {0, 0}, {0, 1}}));
    assertThat(parts.product().norm()).isCloseTo(2, within(1e-12));
  }

  static Stream<AnalogNetwork> networks() {
    ShifterStates uneven = ShifterStates.of(new double[] {-8, -11}, new double[] {20, 140});
    Wiring overlapping =
        Wiring.of(
            new boolean[][] {
              {true, false}, {true, true}, {true, true}, {true, true}, {false, true}
            });
    return Stream.of(Wiring.FULL, Wiring.SUBARRAYS, overlapping)
        .map(wiring -> AnalogNetwork.of(AntennaArray.linear(5), 2, wiring, ONE_BIT))
        .flatMap(ideal -> Stream.of(ideal, ideal.withStates(uneven)));
  }

  @ParameterizedTest
  @MethodSource("networks")
  void theSearchFindsTheLeastErrorOfAllCodes(AnalogNetwork network) {
    for (int seed = 0; seed < 3; seed++) {
      ComplexMatrix target = ComplexMatrix.gaussian(5, 3, Seeds.stream(seed, 7));
      double least =
          IntStream.range(0, 1 << 10)
              .mapToDouble(
                  bits ->
                      network
                          .complete(
                              target,
                              IntStream.range(0, 5)
                                  .mapToObj(
                                      n ->
                                          new int[] {
                                            (bits >> (2 * n)) & 1, (bits >> (2 * n + 1)) & 1
                                          })
                                  .toArray(int[][]::new))
                          .error())
              .min()
              .orElseThrow();
      assertThat(SEARCH.decompose(target, network, OPTIONS).error()).isCloseTo(least, within(1e-6));
    }
  }

  @Test
  void twoSwitchedChainsOfAnyPhaseSendAnyPrecoder() {
    ComplexMatrix target = ComplexMatrix.gaussian(9, 6, Seeds.stream(1, 0));
    AnalogNetwork network =
        AnalogNetwork.of(AntennaArray.linear(9), 2, Wiring.FULL, PhaseResolution.INFINITE)
            .switched();
    assertThat(SEARCH.decompose(target, network, OPTIONS).error()).isLessThan(1e-9);
  }

  @ParameterizedTest
  @MethodSource("networks")
  void silentPilotsAndElementsLeaveTheResultFeasible(AnalogNetwork network) {
    ComplexMatrix target =
        ComplexMatrix.of(5, 4, (n, m) -> m == 1 && n < 2 ? new Complex(1e-150) : Complex.ZERO);
    for (AnalogNetwork own : List.of(network, network.switched())) {
      assertThat(SEARCH.decompose(target, own, OPTIONS).product().norm() / target.norm())
          .isCloseTo(1, within(1e-9));
    }
  }

  @Test
  void aDecomposerOfTheFirstReleaseDeclinesAllButThePapersNetwork() {
    Decomposer released =
        new Decomposer() {
          @Override
          public String name() {
            return "mine";
          }

          @Override
          public Decomposition decompose(DecompositionProblem problem, DecomposerOptions options) {
            return problem.complete(ComplexMatrix.gaussian(5, 2, Seeds.stream(1, 0)));
          }
        };
    ComplexMatrix target = ComplexMatrix.identity(5);
    List<AnalogNetwork> all = networks().toList();
    assertThat(released.decompose(target, all.get(0), OPTIONS).error()).isLessThan(Math.sqrt(2));
    assertThat(Stream.concat(all.stream().skip(1), Stream.of(all.get(0).switched())))
        .allSatisfy(
            network ->
                assertThatThrownBy(() -> released.decompose(target, network, OPTIONS))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("mine cannot serve"));
  }
}
