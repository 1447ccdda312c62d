package org.hybridprecoder.design.internal.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.ElementPattern;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.channel.Band;
import org.hybridprecoder.core.channel.Channel;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.decomposition.AnalogNetwork;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.Wiring;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.design.internal.network.DigitalArray;
import org.hybridprecoder.design.internal.network.Frame;
import org.hybridprecoder.design.internal.network.Network;
import org.hybridprecoder.design.internal.network.Setting;
import org.hybridprecoder.design.internal.network.ShifterNetwork;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.ShifterErrors;
import org.hybridprecoder.estimation.internal.space.Shifters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ObjectiveTest {

  /** The hardware, and which of its parameters move. */
  enum Kind {
    PHASES,
    BASEBAND,
    DIGITAL,
    DIGITAL_UNDER_ELEMENT_LIMIT,
    DIGITAL_UNDER_PEAK_LIMIT,
    BASEBAND_UNDER_PEAK_LIMIT,
    SUBARRAY_PHASES_UNDER_ELEMENT_LIMIT,
    SWITCHED_DRIVES,
    ONE_CHAIN_PHASES;

    Network network(AntennaArray array, int beams) {
      Frame frame = new Frame(beams, beams, Frame.Filling.MIXED);
      PowerLimit limit =
          name().contains("PEAK")
              ? PowerLimit.PEAK
              : name().endsWith("LIMIT") ? PowerLimit.ELEMENT : PowerLimit.TOTAL;
      AnalogNetwork analog =
          AnalogNetwork.of(
              array,
              this == ONE_CHAIN_PHASES ? 1 : beams,
              name().startsWith("SUBARRAY") ? Wiring.SUBARRAYS : Wiring.FULL,
              PhaseResolution.ofBits(2));
      return name().startsWith("DIGITAL")
          ? new DigitalArray(array.size(), frame, limit)
          : ShifterNetwork.of(
              this == SWITCHED_DRIVES || this == ONE_CHAIN_PHASES ? analog.switched() : analog,
              frame,
              limit,
              (target, seed) -> {
                throw new AssertionError("no start is fitted");
              });
    }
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
                    Arguments.of(kind, "circle", 20, 8, 1),
                    Arguments.of(kind, "power", 30, 0, 0),
                    Arguments.of(kind, "power", 200, 8, 1),
                    Arguments.of(kind, "patch, power", 200, 5, 0),
                    Arguments.of(kind, "reports, power", 100, 0, 0),
                    Arguments.of(kind, "reports, cdl, power", 400, 5, 0),
                    Arguments.of(kind, "patch", 8, 0, 0),
                    Arguments.of(kind, "patch", 8, 8, 1),
                    Arguments.of(kind, "rician", 40, 0, 0),
                    Arguments.of(kind, "cdl", 40, 5, 0),
                    Arguments.of(kind, "cdl, power", 200, 0, 0),
                    Arguments.of(kind, "patch, cdl, power", 60, 0, 0),
                    Arguments.of(kind, "band", 20, 0, 0),
                    Arguments.of(kind, "band, cdl", 30, 5, 1)));
  }

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Trial(Objective objective, Network network, Setting setting, double[] direction) {
    static Trial of(Kind kind, String elements, double snr, double phaseDeg, double gainDb) {
      AntennaArray array =
          elements.startsWith("patch")
              ? AntennaArray.planar(3, 3, 0.7).withPattern(ElementPattern.TR_38_901)
              : elements.equals("circle")
                  ? AntennaArray.circular(9).withPattern(ElementPattern.TR_38_901)
                  : AntennaArray.linear(9)
                      .withPattern(
                          elements.equals("cosine")
                              ? ElementPattern.COSINE
                              : ElementPattern.ISOTROPIC);
      MeasurementModel measurement =
          Models.measurement(
              signal(array.atFrequencyGhz(10), elements),
              Stream.of(new Sector(-50, 30), new Sector(40, 50))
                  .map(sector -> elements.startsWith("patch") ? new Patch(sector, -20, 35) : sector)
                  .toList(),
              snr,
              ShifterErrors.of(phaseDeg, gainDb));
      // Three powers hardly fix two angles, and no mistake would show beside that local error.
      Network network =
          kind.network(
              array,
              elements.equals("patch, cdl, power") || elements.startsWith("reports") ? 5 : 3);
      RandomGenerator random = Seeds.stream(7, 0);
      Setting setting = network.random(random);
      double[] direction =
          IntStream.range(0, setting.values.length)
              .mapToDouble(
                  k ->
                      (k < network.phases()) == kind.name().contains("PHASES")
                          ? random.nextGaussian()
                          : 0)
              .toArray();
      return new Trial(
          new Objective(
              measurement,
              Math.toRadians(Objective.RESERVE_DEG),
              elements.equals("circle") ? 0.1 : 0,
              4,
              1,
              0.3,
              Detail.WHOLE),
          network,
          setting,
          direction);
    }

    private static SignalModel signal(AntennaArray array, String words) {
      SignalModel model =
          SignalModel.of(array, 0)
              .withReceiver(words.endsWith("power") ? ReceiverType.POWER : ReceiverType.COHERENT)
              .withReportedBeams(words.startsWith("reports") ? 3 : 0)
              .withChannel(
                  words.contains("rician")
                      ? Channel.rician(6)
                      : words.contains("cdl") ? Channel.cdlD() : Channel.LINE_OF_SIGHT);
      return words.contains("band") ? model.withBand(new Band(2000, 32)) : model;
    }

    Shifters moved(double step) {
      return network
          .send(
              setting.at(
                  IntStream.range(0, direction.length)
                      .mapToDouble(k -> setting.values[k] + step * direction[k])
                      .toArray()),
              objective.sharpness())
          .shifters();
    }

    double slope() {
      return MathArrays.linearCombination(
          network
              .send(setting, objective.sharpness())
              .back()
              .apply(objective.of(moved(0)).gradient(0)),
          direction);
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theGradientLeavesASecondOrderTaylorRemainder(
      Kind kind, String elements, double snr, double phaseDeg, double gainDb) {
    Trial trial = Trial.of(kind, elements, snr, phaseDeg, gainDb);
    Objective.Value here = trial.objective.of(trial.moved(0));
    assertThat(trial.objective.at(4, 1).of(trial.moved(0)).log())
        .as("mistakes matter here")
        .isGreaterThan(trial.objective.at(4, 0).of(trial.moved(0)).log() + 0.1);
    double slope = trial.slope();
    DoubleUnaryOperator remainder =
        step ->
            Math.abs(
                trial.objective.withSidelobesOf(here, trial.moved(step)).log()
                    - here.log()
                    - step * slope);
    assertThat(Math.log10(remainder.applyAsDouble(1e-5) / remainder.applyAsDouble(1e-6)))
        .isCloseTo(2, within(0.1));
  }

  /**
   * Elements a wavelength apart have a grating lobe, which only the first one's offset tells from
   * the truth.
   */
  @ParameterizedTest
  @CsvSource({"0.002, true", "0.5, false"})
  void sidelobesThatPhaseErrorsWouldMergeMakeAPrecoderFragile(double offset, boolean fragile) {
    AntennaArray array =
        AntennaArray.of(
            IntStream.range(0, 6)
                .mapToObj(n -> new double[] {0, n == 0 ? offset : n, 0})
                .toArray(double[][]::new));
    MeasurementModel measurement =
        new MeasurementModel(
            Region.of(array, List.of(new Sector(-40, 40))),
            ReceiverType.COHERENT,
            1e8,
            ShifterErrors.NONE);
    assertThat(
            new Objective(
                    measurement, Math.toRadians(Objective.RESERVE_DEG), 0, 60, 1, 0, Detail.WHOLE)
                .isFragile(Shifters.digital(Dense.identity(6).scale(1 / Math.sqrt(6)))))
        .isEqualTo(fragile);
  }

  @Test
  void everyOtherDirectionOfAWideSectorGivesNearlyTheSameMean() {
    MeasurementModel measurement =
        new MeasurementModel(
            Region.of(AntennaArray.linear(48), List.of(new Sector(-60, 60))),
            ReceiverType.COHERENT,
            100,
            ShifterErrors.of(0, 0));
    Network network = new DigitalArray(48, new Frame(4, 4, Frame.Filling.MIXED), PowerLimit.TOTAL);
    Shifters shifters = network.send(network.random(Seeds.stream(7, 0)), 1).shifters();
    Objective thinned = new Objective(measurement, 0, 0, 1, 1, 0, Detail.THINNED);
    assertThat(thinned.of(shifters).log() - thinned.everywhere().of(shifters).log())
        .isNotZero()
        .isCloseTo(0, within(0.2));
  }
}
