package org.hybridprecoder.core.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.channel.Channel;
import org.hybridprecoder.core.channel.Ray;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.junit.jupiter.api.Test;

/** An estimator that is told of a list in which only some users have an echo. */
class ListedRaysTest {
  private static final int ELEMENTS = 12;
  private static final int PILOTS = 16;
  private static final int TRIALS = 400;
  private static final double SNR_DB = 30;
  private static final double ECHO_RAD = Math.toRadians(9);
  private static final double ECHO_DB = -6;

  private final ComplexMatrix drawn = ComplexMatrix.gaussian(ELEMENTS, PILOTS, Seeds.stream(1, 0));
  private final ComplexMatrix precoder = drawn.times(1 / drawn.norm());
  private final SignalModel untold =
      SignalModel.of(AntennaArray.linear(ELEMENTS).withConvention(Convention.PHYSICAL), SNR_DB);
  private final SignalModel told = untold.withChannel(oneInFourWithAnEcho());

  private static Channel oneInFourWithAnEcho() {
    Ray direct = new Ray(new Direction(0, 0), 0, 0, 0);
    Ray echo = new Ray(new Direction(ECHO_RAD, 0), ECHO_DB, 0, 10);
    return Channel.ofRays(
        "list",
        List.of(List.of(direct, echo), List.of(direct), List.of(direct), List.of(direct)),
        0);
  }

  private Dense pilots(double azimuthRad, double amplitude, double phaseRad) {
    return Dense.of(
        precoder
            .transpose()
            .times(
                ComplexMatrix.of(
                    ELEMENTS,
                    1,
                    (n, any) ->
                        ComplexUtils.polar2Complex(
                            amplitude, phaseRad + Math.PI * n * Math.sin(azimuthRad)))));
  }

  private double rmseDeg(SignalModel model, double echoAmplitude) {
    AngleEstimator estimator =
        new AngleEstimator(model, Transmitter.digital(precoder), List.of(new Sector(-30, 30)));
    RandomGenerator random = Seeds.stream(2, 0);
    return Math.sqrt(
        IntStream.range(0, TRIALS)
            .mapToDouble(
                trial -> {
                  double truth = random.nextDouble(-0.4, 0.4);
                  Dense received =
                      pilots(truth, 1, 0)
                          .add(
                              1,
                              pilots(
                                  truth + ECHO_RAD, echoAmplitude, random.nextDouble(2 * Math.PI)))
                          .add(
                              Math.pow(10, -SNR_DB / 20),
                              Dense.of(ComplexMatrix.gaussian(PILOTS, 1, random)));
                  return Math.pow(
                      estimator
                              .fromPilots(received.re[0], received.im[0])
                              .orElseThrow()
                              .direction()
                              .azimuthDeg()
                          - Math.toDegrees(truth),
                      2);
                })
            .average()
            .orElseThrow());
  }

  @Test
  void costsAUserWithoutTheEchoNothing() {
    assertThat(rmseDeg(told, 0)).isLessThan(1.05 * rmseDeg(untold, 0));
  }

  @Test
  void helpsAUserWithTheEcho() {
    double amplitude = Math.pow(10, ECHO_DB / 20);
    assertThat(rmseDeg(told, amplitude)).isLessThan(0.5 * rmseDeg(untold, amplitude));
  }
}
