package org.hybridprecoder.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.channel.Channel;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.design.internal.Tuner;
import org.hybridprecoder.estimation.internal.space.Shifters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JointErrorsTest {
  private static final List<Position> USERS =
      List.of(new Position(2.3, 5.1, 1), new Position(8.7, 2.2, 1), new Position(6.1, 6.4, 1));

  private static Site randomBeams(Scenario scenario, Area area) {
    RandomGenerator random = Seeds.stream(3, 0);
    return new Site(
        area,
        Room.stations(scenario).stream()
            .map(
                station -> {
                  ComplexMatrix beams = ComplexMatrix.gaussian(scenario.array().size(), 6, random);
                  return station.sending(
                      Transmitter.digital(beams.times(1 / beams.norm()))
                          .withErrors(scenario.phaseErrorDeg(), 0));
                })
            .toList());
  }

  private static List<Shifters> sent(Site site) {
    return site.stations().stream()
        .map(own -> Shifters.digital(Dense.of(own.transmitter().orElseThrow().precoder())))
        .toList();
  }

  /**
   * The Fisher matrix of the position and of each station's complex gain, from differences of exact
   * pilots.
   */
  @Test
  void theBoundIsThatOfThePathLengths() {
    Site site =
        randomBeams(
            Room.hardware(AntennaArray.planar(3, 4)).build(), Room.AREA.withHeights(0.5, 2));
    SiteGeometry geometry = new SiteGeometry(site);
    Position user = USERS.get(1);
    RealMatrix slopes = new Array2DRowRealMatrix(4 * 12, 3 + 2 * 4);
    for (int s = 0; s < 4; s++) {
      Station station = site.stations().get(s);
      Function<Position, Complex[]> pilots =
          at -> Room.pilots(station, station.pose(), at, Seeds.stream(0, 0));
      Complex[] here = pilots.apply(user);
      for (int m = 0; m < 6; m++) {
        Map<Integer, Complex> row =
            new HashMap<>(Map.of(3 + 2 * s, here[m], 4 + 2 * s, here[m].multiply(Complex.I)));
        for (int a = 0; a < 3; a++) {
          int moved = a;
          DoubleFunction<Complex[]> off =
              step ->
                  pilots.apply(Position.of(axis -> user.along(axis) + (axis == moved ? step : 0)));
          row.put(a, off.apply(1e-6)[m].subtract(off.apply(-1e-6)[m]).divide(2e-6));
        }
        for (Map.Entry<Integer, Complex> entry : row.entrySet()) {
          slopes.setEntry(12 * s + 2 * m, entry.getKey(), entry.getValue().getReal());
          slopes.setEntry(12 * s + 2 * m + 1, entry.getKey(), entry.getValue().getImaginary());
        }
      }
    }
    double bound =
        Math.sqrt(
            MatrixUtils.inverse(slopes.transpose().multiply(slopes).scalarMultiply(2))
                .getSubMatrix(0, 2, 0, 2)
                .getTrace());
    List<Tuner.Sent> beams = site.stations().stream().map(own -> own.sent.orElseThrow()).toList();
    assertThat(geometry.predictor(beams).at(List.of(user), JointErrors.Caution.LOCAL).get(0).boundM)
        .isCloseTo(bound, within(0.005 * bound));
  }

  /**
   * The rivals move with the beams, which the gradient does not follow. Nor does it follow the
   * axes, which matters only in coloured noise.
   */
  @ParameterizedTest
  @CsvSource({
    "COHERENT, 0, false, 0",
    "POWER, 0, false, 0",
    "COHERENT, 8, true, 0",
    "POWER, 8, true, 0",
    "POWER, 0, false, 4"
  })
  void theGradientIsTheSlopeOfTheErrors(
      ReceiverType receiver, double phaseErrorDeg, boolean scatter, int reported) {
    Scenario scenario =
        Room.hardware(AntennaArray.planar(3, 4))
            .receiver(receiver)
            .phaseErrorDeg(phaseErrorDeg)
            .reportedBeams(reported)
            .channel(scatter ? Channel.rician(12) : Channel.LINE_OF_SIGHT)
            .build();
    Site site = randomBeams(scenario, Room.AREA);
    SiteGeometry geometry = new SiteGeometry(site);
    Rivals rivals = new Rivals(geometry.scan, geometry.links, sent(site));
    for (JointErrors.Caution caution :
        List.of(
            JointErrors.Caution.LOCAL, new JointErrors.Caution(4, 0.5, Double.POSITIVE_INFINITY))) {
      Function<List<Shifters>, JointErrors> errors =
          sent -> new JointErrors(site.area(), geometry.links, sent, rivals, USERS, caution);
      Dense gradient = errors.apply(sent(site)).gradient(new double[] {1, 1, 1}, List.of(1)).get(0);
      DoubleUnaryOperator along =
          step -> {
            List<Shifters> moved = sent(site);
            moved.get(1).weights().add(step / gradient.norm(), gradient);
            return errors.apply(moved).places.stream()
                .mapToDouble(own -> Math.log(own.mse()))
                .sum();
          };
      double tolerance = caution.rivals() > 0 ? 0.15 : scatter || reported > 0 ? 0.05 : 1e-3;
      assertThat((along.applyAsDouble(1e-6) - along.applyAsDouble(-1e-6)) / 2e-6)
          .as("%s", caution)
          .isCloseTo(gradient.norm(), within(tolerance * gradient.norm()));
    }
  }
}
