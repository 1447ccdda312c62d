package org.hybridprecoder.design.internal.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.ElementPattern;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.error.CoherentReceiver;
import org.hybridprecoder.core.internal.error.Link;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.noise.ShifterErrors;
import org.hybridprecoder.core.internal.noise.Shifters;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.internal.region.SectorRegion;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.design.internal.network.DigitalArray;
import org.hybridprecoder.design.internal.network.FullyConnected;
import org.hybridprecoder.design.internal.network.Network;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ObjectiveTest {
  private static final int CHAINS = 3;

  /** The kinds of parameter, as ranges of a setting. */
  enum Kind {
    PHASES,
    BASEBAND,
    DIGITAL
  }

  static Stream<Arguments> cases() {
    return Stream.of(Kind.values())
        .flatMap(
            kind ->
                Stream.of(
                    Arguments.of(kind, "isotropic", 1, 0, 0),
                    Arguments.of(kind, "isotropic", 40, 0, 0),
                    Arguments.of(kind, "isotropic", 40, 10, 0),
                    Arguments.of(kind, "cosine", 20, 1, 1),
                    Arguments.of(kind, "circle", 20, 8, 1)));
  }

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Trial(Objective objective, Network network, double[] setting, double[] direction) {
    static Trial of(Kind kind, String elements, double snr, double phaseDeg, double gainDb) {
      AntennaArray array =
          elements.equals("circle")
              ? AntennaArray.circular(9).withPattern(ElementPattern.TR_38_901)
              : AntennaArray.linear(9)
                  .withPattern(
                      elements.equals("cosine") ? ElementPattern.COSINE : ElementPattern.ISOTROPIC);
      Link link =
          new Link(
              SectorRegion.of(array, List.of(new Sector(-50, 30), new Sector(40, 50))),
              CoherentReceiver::new,
              snr,
              ShifterErrors.of(phaseDeg, gainDb));
      Network network =
          kind == Kind.DIGITAL
              ? new DigitalArray(9, CHAINS)
              : new FullyConnected(
                  9, CHAINS, CHAINS, PhaseResolution.ofBits(2), (target, seed) -> target);
      RandomGenerator random = Seeds.stream(4, 0);
      double[] setting = network.random(random);
      double[] direction =
          IntStream.range(0, setting.length)
              .mapToDouble(
                  k -> (k < network.phases()) == (kind == Kind.PHASES) ? random.nextGaussian() : 0)
              .toArray();
      return new Trial(
          new Objective(link, Math.toRadians(Objective.RESERVE_DEG), 4, 1),
          network,
          setting,
          direction);
    }

    Shifters moved(double step) {
      return network.shifters(
          IntStream.range(0, setting.length)
              .mapToDouble(k -> setting[k] + step * direction[k])
              .toArray());
    }

    double slope() {
      return MathArrays.linearCombination(
          network.gradient(setting, objective.of(moved(0)).gradient()), direction);
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theGradientLeavesASecondOrderTaylorRemainder(
      Kind kind, String elements, double snr, double phaseDeg, double gainDb) {
    Trial trial = Trial.of(kind, elements, snr, phaseDeg, gainDb);
    Objective.Value here = trial.objective.of(trial.moved(0));
    assertThat(here.log())
        .as("mistakes matter here")
        .isGreaterThan(trial.objective.at(4, 0).of(trial.moved(0)).log() + 0.1);
    double slope = trial.slope();
    DoubleUnaryOperator remainder =
        step ->
            Math.abs(trial.objective.of(trial.moved(step), here).log() - here.log() - step * slope);
    assertThat(Math.log10(remainder.applyAsDouble(1e-4) / remainder.applyAsDouble(1e-5)))
        .isCloseTo(2, within(0.1));
  }

  /**
   * Elements a wavelength apart have a grating lobe, which only the first one's offset tells from
   * the truth.
   */
  @ParameterizedTest
  @CsvSource({"0.002, true", "0.5, false"})
  void twinsThatPhaseErrorsWouldMergeMakeAPrecoderFragile(double offset, boolean fragile) {
    AntennaArray array =
        AntennaArray.of(
            IntStream.range(0, 6)
                .mapToObj(n -> new double[] {0, n == 0 ? offset : n, 0})
                .toArray(double[][]::new));
    Link link =
        new Link(
            SectorRegion.of(array, List.of(new Sector(-40, 40))),
            CoherentReceiver::new,
            1e8,
            ShifterErrors.NONE);
    assertThat(
            new Objective(link, Math.toRadians(Objective.RESERVE_DEG), 60, 1)
                .isFragile(Shifters.digital(Dense.identity(6).scale(1 / Math.sqrt(6)))))
        .isEqualTo(fragile);
  }
}
