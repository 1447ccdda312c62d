package org.hybridprecoder.design.internal.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.ElementPattern;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.estimation.internal.error.IntervalErrors;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.error.Prediction;
import org.hybridprecoder.estimation.internal.error.Sketch;
import org.hybridprecoder.estimation.internal.space.GridErrors;
import org.hybridprecoder.estimation.internal.space.ShifterErrors;
import org.hybridprecoder.estimation.internal.space.Shifters;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The stand-ins for the prediction, against the prediction itself and against finite differences.
 */
class RoughObjectiveTest {
  private static MeasurementModel measurement(String array, double phaseErrorDeg) {
    boolean ring = array.equals("ring");
    return Models.measurement(
        SignalModel.of(
            ring
                ? AntennaArray.circular(24, 0.5)
                : AntennaArray.linear(24)
                    .withPattern(
                        array.equals("patches") ? ElementPattern.COSINE : ElementPattern.ISOTROPIC),
            0),
        List.of(ring ? new Sector(-180, 180) : new Sector(-35, 60)),
        60,
        ShifterErrors.of(phaseErrorDeg, 0));
  }

  /** Two layers of shifters, at about 1 mW. */
  private static Shifters random(int pilots, long seed) {
    Dense weights = Dense.of(ComplexMatrix.gaussian(48, pilots, Seeds.stream(seed, 0)));
    return new Shifters(weights.scale(1 / weights.norm()), 24);
  }

  @ParameterizedTest
  @CsvSource({"line, 0, 4", "line, 5, 7", "patches, 0, 6", "ring, 0, 5", "line, 0, 20"})
  void itsMeanIsNearThePredictions(String array, double phaseErrorDeg, int pilots) {
    MeasurementModel measurement = measurement(array, phaseErrorDeg);
    Objective rough = Objective.of(measurement).withoutReserve().rough().orElseThrow();
    for (int seed = 0; seed < 4; seed++) {
      Shifters shifters = random(pilots, seed);
      GridErrors errors =
          rough
              .detail()
              .errors(measurement, 0, shifters, IntervalErrors.Mistakes.PLAIN, Optional.empty());
      Prediction exact = Prediction.of(measurement, shifters);
      assertThat(Math.sqrt(new Mean().evaluate(errors.squares(), errors.users())))
          .isCloseTo(exact.mean(), withinPercentage(20));
      assertThat(Sketch.mean(measurement, shifters, 400))
          .isCloseTo(exact.mean(), withinPercentage(10));
      assertThat(Sketch.worst(measurement, shifters))
          .isCloseTo(exact.worst(), withinPercentage(10));
    }
  }

  @ParameterizedTest
  @CsvSource({"line, 0, 0", "line, 5, 0.1", "patches, 0, 0.1", "ring, 0, 0"})
  void itsGradientIsItsSlope(String array, double phaseErrorDeg, double scatter) {
    Objective rough =
        Objective.of(measurement(array, phaseErrorDeg))
            .rough()
            .orElseThrow()
            .amid(scatter)
            .at(2, 1);
    Shifters here = random(5, 1);
    Dense gradient = rough.of(here).gradient(0);
    for (int seed = 2; seed < 11; seed++) {
      Dense way = random(5, seed).weights().scale(3).add(1 / gradient.norm(), gradient);
      assertThat(slope(rough, here, way))
          .as("direction %d", seed)
          .isCloseTo(gradient.realInner(way), withinPercentage(0.5));
    }
  }

  /**
   * The slope along one direction, away from the kinks. Single precision needs long steps, and the
   * objective jumps in one that a faint sidelobe enters or leaves. The median over four adjoining
   * steps leaves that one out.
   */
  private static double slope(Objective objective, Shifters here, Dense way) {
    double step = 5e-5;
    double[] values =
        IntStream.rangeClosed(-2, 2)
            .mapToDouble(
                k -> objective.of(here.with(here.weights().copy().add(k * step, way))).log())
            .toArray();
    return StatUtils.percentile(
        IntStream.range(0, 4).mapToDouble(k -> (values[k + 1] - values[k]) / step).toArray(), 50);
  }
}
