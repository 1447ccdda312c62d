package org.hybridprecoder.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.model.Rmse;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.estimation.internal.space.Lattice;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Predictions against simulations on random scenarios. {@code -Dsoak=200} runs the whole, at full
 * effort.
 */
@Tag("soak")
class RobustSoakTest {
  private static final int SCENARIOS = Integer.getInteger("soak", 10);
  private static final double EFFORT = System.getProperty("soak") == null ? 0.1 : 1;

  /** The factor within which a prediction counts as right. */
  private static final double CLOSE = 1.3;

  /** The factor beyond which no prediction may lie, of the mean or of the worst direction. */
  private static final double FAR = 1.6;

  /**
   * One design, simulated.
   *
   * @param ratio of the predicted mean RMSE to the simulated one
   * @param worst the simulation of its worst direction
   * @param predictedWorstRad the prediction of that
   */
  private record Outcome(double ratio, Rmse worst, double predictedWorstRad) {
    /** The prediction over the nearest value of the simulation's 95% interval. */
    double worstRatio() {
      return predictedWorstRad
          / Math.max(worst.lowRad(), Math.min(worst.highRad(), predictedWorstRad));
    }

    static Outcome of(Evaluation design, long seed) {
      double mean =
          Math.sqrt(
              design.simulate(along(design, 1001, 61), inPatch(design) ? 10 : 40, seed).stream()
                  .mapToDouble(point -> Math.pow(point.rmseDeg(), 2))
                  .average()
                  .orElseThrow());
      return new Outcome(
          design.predictedMeanRmseDeg() / mean,
          worstOf(design, seed + 1),
          Math.toRadians(design.predictedRmseDeg()));
    }
  }

  private record Verdict(int index, Outcome robust, Outcome rival) {}

  /**
   * The suspects are the worst angle of a rough simulation and those of the prediction, whose peaks
   * a grid can miss. They are simulated afresh, so that picking them does not bias the result.
   */
  private static Rmse worstOf(Evaluation design, long seed) {
    UserRegion region = design.regions().get(0);
    ParameterSpace space = ParameterSpace.of(design.model().array(), region);
    IntFunction<List<Direction>> evenly =
        count -> Lattice.of(space, axis -> count).points().stream().map(space::direction).toList();
    int fine = along(design, 2001, 41);
    List<Direction> directions = evenly.apply(fine);
    double[] predicted = design.predictedRmseDeg(0, directions);
    int rough = along(design, 41, 7);
    List<Rmse> simulated = design.simulate(rough, 500, seed);
    return Stream.concat(
            Stream.of(
                evenly.apply(rough).get(largest(simulated.size(), k -> simulated.get(k).rmseRad())),
                directions.get(largest(predicted.length, k -> predicted[k])),
                design.confusedDirections().get(0)),
            evenly.apply(2).stream())
        .map(
            direction ->
                Rmse.simulate(
                    design.model(), design.transmitter(), region, direction, 4000, seed + 1))
        .max(Comparator.comparingDouble(Rmse::rmseRad))
        .orElseThrow();
  }

  private static int largest(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count)
        .boxed()
        .max(Comparator.comparingDouble(value::applyAsDouble))
        .orElseThrow();
  }

  private static boolean inPatch(Evaluation design) {
    return design.regions().get(0) instanceof Patch;
  }

  /** A number of directions along each angle. */
  private static int along(Evaluation design, int ofSector, int ofPatch) {
    return inPatch(design) ? ofPatch : ofSector;
  }

  private static Verdict check(int index, Scenario.Builder builder, Method method) {
    Scenario scenario =
        builder.options(DecomposerOptions.defaults().withSeed(index).withEffort(EFFORT)).build();
    Design robust = Searches.design(scenario);
    Design rival = Searches.design(scenario.toBuilder().method(method).build());
    assertThat(robust.worst().aebDeg())
        .as("scenario %d", index)
        .isGreaterThanOrEqualTo(robust.evaluation().floorAebDeg());
    assertThat(scenario.powerLimit().powerMw(robust.precoder())).isCloseTo(10, within(1e-8));
    return new Verdict(
        index, Outcome.of(robust.evaluation(), index), Outcome.of(rival.evaluation(), index));
  }

  private static void print(String name, List<Verdict> verdicts, ToDoubleFunction<Verdict> figure) {
    double[] sorted = verdicts.stream().mapToDouble(figure).sorted().toArray();
    System.out.println(
        name
            + ", at 0, 5, 25, 50, 75, 95 and 100%: "
            + IntStream.of(0, 5, 25, 50, 75, 95, 100)
                .mapToObj(share -> Numbers.rounded(sorted[share * (sorted.length - 1) / 100], 3))
                .toList());
  }

  @Test
  void thePredictionHoldsAndThePapersDesignIsNeverBetter() {
    soak(RandomScenarios::hybrid, Method.PAPER);
  }

  @Test
  void onAnyHardwareThePredictionHoldsAndSteeredBeamsAreNeverBetter() {
    soak(RandomScenarios::onAnyHardware, Method.STEERED);
  }

  @Test
  void inAPatchThePredictionHoldsAndSteeredBeamsAreNeverBetter() {
    soak(RandomScenarios::inAPatch, Method.STEERED);
  }

  @Test
  void forPowersThePredictionHoldsAndSteeredBeamsAreNeverBetter() {
    soak(RandomScenarios::measuringPower, Method.STEERED);
  }

  @Test
  void underAPeakLimitThePredictionHoldsAndSteeredBeamsAreNeverBetter() {
    soak(RandomScenarios::underAPeakLimit, Method.STEERED);
  }

  @Test
  void forReportsThePredictionHoldsAndSteeredBeamsAreNeverBetter() {
    soak(RandomScenarios::reportingBeams, Method.STEERED);
  }

  @Test
  void onASurfaceThePredictionHoldsAndSteeredBeamsAreNeverBetter() {
    soak(RandomScenarios::litByAFeed, Method.STEERED);
  }

  private static void soak(LongFunction<Scenario.Builder> scenarios, Method rival) {
    List<Verdict> verdicts =
        IntStream.range(0, SCENARIOS)
            .parallel()
            .mapToObj(index -> check(index, scenarios.apply(index), rival))
            .toList();
    print("predicted over simulated mean RMSE, robust", verdicts, verdict -> verdict.robust.ratio);
    print("predicted over simulated mean RMSE, " + rival, verdicts, verdict -> verdict.rival.ratio);
    print(
        "predicted over simulated worst RMSE, robust",
        verdicts,
        verdict -> verdict.robust.worstRatio());
    print(
        "worst RMSE, robust over " + rival,
        verdicts,
        verdict -> verdict.robust.worst.rmseRad() / verdict.rival.worst.rmseRad());
    List<Verdict> missed =
        verdicts.stream()
            .filter(verdict -> Math.abs(Math.log(verdict.robust.ratio)) > Math.log(CLOSE))
            .toList();
    System.out.println("mispredicted scenarios: " + missed.stream().map(Verdict::index).toList());
    assertThat(missed).hasSizeLessThanOrEqualTo(SCENARIOS / 10);
    assertThat(verdicts)
        .allSatisfy(
            verdict -> {
              assertThat(verdict.robust.ratio)
                  .as("the mean of scenario %d", verdict.index)
                  .isBetween(1 / FAR, FAR);
              assertThat(verdict.robust.worstRatio())
                  .as("the worst direction of scenario %d", verdict.index)
                  .isBetween(1 / FAR, FAR);
            });
    assertThat(verdicts)
        .filteredOn(verdict -> verdict.robust.worst.lowRad() > verdict.rival.worst.highRad())
        .isEmpty();
  }
}
