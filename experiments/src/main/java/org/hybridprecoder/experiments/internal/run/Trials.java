package org.hybridprecoder.experiments.internal.run;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.NoResultException;
import org.hybridprecoder.core.NotEstimableException;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.core.model.Rmse;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposers;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.Wiring;
import org.hybridprecoder.design.Design;
import org.hybridprecoder.design.Designer;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.design.Method;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.experiments.internal.spec.Metric;
import org.hybridprecoder.experiments.internal.spec.Plan;
import org.hybridprecoder.experiments.internal.spec.SweepBuilder;
import org.hybridprecoder.experiments.internal.spec.Unit;
import org.hybridprecoder.experiments.internal.store.Trial;
import org.hybridprecoder.io.internal.result.Json;
import org.hybridprecoder.io.internal.result.Summaries;

/**
 * Runs single trials. A trial's draws come from the scenario's seed and its own index, so every
 * method and every machine sees the same ones.
 */
final class Trials {
  /** Noise draws in one trial of {@link Metric#RMSE_DEG}. */
  private static final int DRAWS = 200;

  /** The digital designs that trials share, by their scenario. */
  private final Map<String, Design> stepOne = new ConcurrentHashMap<>();

  /**
   * What a trial sends.
   *
   * @param evaluation of the design that the trial made itself; empty if it shares Step 1 with
   *     others
   */
  private record Made(
      Transmitter transmitter, Optional<Decomposition> parts, Optional<Evaluation> evaluation) {
    static Made of(Scenario scenario, Transmitter ideal, Optional<Decomposition> parts) {
      return new Made(
          (scenario.powerLimit() == PowerLimit.ELEMENT
                  ? ideal.withPowerLimit(PowerLimit.ELEMENT)
                  : ideal)
              .withErrors(scenario.phaseErrorDeg(), scenario.gainErrorDb()),
          parts,
          Optional.empty());
    }

    ComplexMatrix precoder() {
      return transmitter.precoder();
    }
  }

  /** An evaluation that has a trial's floor. */
  private Evaluation withFloor(Made made, Scenario scenario) {
    return made.evaluation()
        .orElseGet(() -> digital(scenario, made.transmitter().powerLimit()).evaluation());
  }

  private Evaluation evaluation(Made made, Scenario scenario) {
    return made.evaluation()
        .orElseGet(() -> withFloor(made, scenario).withTransmitter(made.transmitter()));
  }

  /** A value that fails costs no other; only a design that fails costs them all. */
  Trial run(Plan sweep, Unit unit, int index) {
    if (unit.scenario().isEmpty()) {
      return Trial.failed(unit.problem());
    }
    try {
      return measure(sweep, unit, unit.scenario().get(), index);
    } catch (RuntimeException e) {
      return Trial.failed(cause(e));
    }
  }

  private static String cause(RuntimeException failure) {
    if (failure instanceof CancellationException) {
      throw failure;
    }
    return failure instanceof BadInputException || failure instanceof NoResultException
        ? String.valueOf(failure.getMessage())
        : failure.toString();
  }

  private Trial measure(Plan sweep, Unit unit, Scenario scenario, int index) {
    List<Metric> metrics = sweep.layout.metrics();
    long seed = Seeds.child(scenario.options().seed(), index);
    Supplier<Made> maker = maker(sweep, scenario, seed);
    long start = System.nanoTime();
    Made made = maker.get();
    if (!sweep.randomTarget) {
      scenario.model().bound(made.precoder(), scenario.sectors().get(0).fromRad());
    }
    double milliseconds = (System.nanoTime() - start) / 1e6;
    DoubleStream.Builder values = DoubleStream.builder();
    Set<String> failures = new LinkedHashSet<>();
    for (Unit.Probe probe : unit.probes()) {
      for (Metric metric : metrics) {
        try {
          values.add(
              finite(
                  metric == Metric.RUNTIME_MS
                      ? milliseconds
                      : value(metric, scenario, made, probe, seed)));
        } catch (RuntimeException e) {
          values.add(Double.NaN);
          failures.add(
              Checks.label(metric)
                  + probe.aodDeg().map(aod -> " at " + Numbers.plain(aod) + " deg").orElse("")
                  + ": "
                  + cause(e));
        }
      }
    }
    return Trial.of(values.build().toArray(), failures);
  }

  private static double finite(double value) {
    if (!Double.isFinite(value)) {
      throw new NotEstimableException(
          "there the pilots reach the user not at all, or as one beam, or the array is at endfire");
    }
    return value;
  }

  /** Does what trials share, and returns the part that is timed. */
  private Supplier<Made> maker(Plan sweep, Scenario scenario, long seed) {
    if (!sweep.randomTarget
        && (scenario.method() == Method.ROBUST || scenario.method() == Method.STEERED)) {
      return () -> {
        Design design = new Designer().design(scenario.toBuilder().seed(seed).build());
        return new Made(
            design.evaluation().transmitter(), design.hybrid(), Optional.of(design.evaluation()));
      };
    }
    Optional<Design> digital =
        sweep.randomTarget
            ? Optional.empty()
            : Optional.of(
                digital(scenario, scenario.digital() ? scenario.powerLimit() : PowerLimit.TOTAL));
    ComplexMatrix target =
        digital
            .map(Design::digital)
            .orElseGet(
                () -> {
                  ComplexMatrix drawn =
                      ComplexMatrix.gaussian(
                          scenario.array().size(), scenario.pilots(), Seeds.stream(seed, -1));
                  return drawn.times(Math.sqrt(scenario.powerMw()) / drawn.norm());
                });
    if (scenario.digital()) {
      return () -> Made.of(scenario, Transmitter.digital(target), Optional.empty());
    }
    DecomposerOptions seeded = scenario.options().withSeed(seed);
    Scenario ofTrial =
        scenario.toBuilder()
            // A random target belongs to no array, so omp gets its default dictionary. Only tiles
            // need the array's shape.
            .array(
                sweep.randomTarget && scenario.network().wiring().equals(Wiring.FULL)
                    ? AntennaArray.linear(target.rows())
                    : scenario.array())
            .options(
                sweep.layout.metrics().stream().anyMatch(Metric::needsHistory)
                    ? seeded.withHistory()
                    : seeded)
            .build();
    // The decomposer is found now, so that the search of the class path is not timed.
    Designer designer = new Designer().withDecomposer(Decomposers.find(scenario.decomposer()));
    return () -> {
      Decomposition parts = designer.decompose(ofTrial, target);
      return Made.of(scenario, parts.transmitter(), Optional.of(parts));
    };
  }

  private Design digital(Scenario scenario, PowerLimit limit) {
    Scenario plain =
        scenario.toBuilder()
            .digital(true)
            .powerLimit(limit)
            .decomposer(Decomposers.DEFAULT)
            .options(DecomposerOptions.defaults())
            .phaseErrorDeg(0)
            .gainErrorDb(0)
            .rfChains(1)
            .resolution(PhaseResolution.INFINITE)
            .build();
    return stepOne.computeIfAbsent(
        Json.write(Summaries.of(plain), false), key -> new Designer().design(plain));
  }

  private static double aodRad(Scenario scenario, Unit.Probe probe) {
    Sector first = scenario.sectors().get(0);
    return probe.aodDeg().map(Math::toRadians).orElse(first.fromRad() + first.widthRad() / 2);
  }

  private double value(Metric metric, Scenario scenario, Made made, Unit.Probe probe, long seed) {
    // A digital design is its own exact decomposition.
    Function<ToDoubleFunction<Decomposition>, Double> ofParts =
        measure -> made.parts().map(measure::applyAsDouble).orElse(0.0);
    double aod = aodRad(scenario, probe);
    return switch (metric) {
      case DECOMPOSITION_ERROR -> ofParts.apply(Decomposition::error);
      case ERROR_FLOOR -> ofParts.apply(Decomposition::errorFloor);
      case ABSOLUTE_ERROR ->
          ofParts.apply(parts -> parts.error() * parts.problem().target().norm());
      case ERROR_BOUND ->
          ofParts.apply(
              parts -> parts.roundingErrorBound(probe.rounding().orElse(scenario.resolution())));
      case LAGRANGIAN_ROSE ->
          history(made).stream().anyMatch(iteration -> rises(iteration.lagrangians())) ? 1 : 0;
      case ERROR_ROSE ->
          rises(history(made).stream().map(Decomposition.Iteration::error).toList()) ? 1 : 0;
      case AEB_DEG ->
          scenario.regions().get(0) instanceof Patch
              ? scenario
                  .model()
                  .bound(made.precoder(), directionIn(regionOf(scenario, aod), aod))
                  .aebDeg()
              : scenario.model().bound(made.precoder(), aod).aebDeg();
      case WORST_AEB_DEG ->
          scenario.model().worstDirection(made.precoder(), scenario.regions()).aebDeg();
      case FLOOR_AEB_DEG -> withFloor(made, scenario).floorAebDeg();
      case PREDICTED_RMSE_DEG -> evaluation(made, scenario).predictedRmseDeg();
      case PREDICTED_MEAN_RMSE_DEG -> evaluation(made, scenario).predictedMeanRmseDeg();
      case RMSE_DEG ->
          Rmse.simulate(
                  scenario.model(),
                  made.transmitter(),
                  regionOf(scenario, aod),
                  directionIn(regionOf(scenario, aod), aod),
                  DRAWS,
                  Seeds.child(seed, -2))
              .rmseDeg();
      case RUNTIME_MS -> throw new IllegalArgumentException("the caller takes the time");
    };
  }

  private static UserRegion regionOf(Scenario scenario, double aodRad) {
    return scenario.regions().stream()
        .filter(region -> region.azimuths().contains(aodRad))
        .findFirst()
        .orElseThrow(
            () ->
                BadInputException.of(
                    SweepBuilder.AOD,
                    Numbers.degrees(aodRad),
                    "for this metric, an angle inside a sector"));
  }

  /** A patch is probed at its middle elevation. */
  private static Direction directionIn(UserRegion region, double aodRad) {
    return new Direction(
        aodRad, region instanceof Patch patch ? patch.elevations().samplesRad(3)[1] : 0);
  }

  private static List<Decomposition.Iteration> history(Made made) {
    return made.parts()
        .map(Decomposition::history)
        .filter(history -> !history.isEmpty())
        .orElseThrow(() -> new BadInputException("this method keeps no history of iterations"));
  }

  /** Whether a sequence of size about 1 ever rises by more than rounding. */
  private static boolean rises(List<Double> sequence) {
    return IntStream.range(1, sequence.size())
        .anyMatch(k -> sequence.get(k) > sequence.get(k - 1) + 1e-9);
  }
}
