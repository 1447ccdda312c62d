package org.hybridprecoder.experiments.internal.run;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.NoResultException;
import org.hybridprecoder.core.NotEstimableException;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.Rmse;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.design.PositionErrors;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.experiments.internal.run.Designs.Made;
import org.hybridprecoder.experiments.internal.spec.Metric;
import org.hybridprecoder.experiments.internal.spec.SweepBuilder;
import org.hybridprecoder.experiments.internal.spec.WorkUnit;
import org.hybridprecoder.experiments.internal.store.Trial;

/**
 * Runs single trials. A trial's draws come from the scenario's seed and its own index, so every
 * method and every machine sees the same ones.
 */
final class Trials {
  /** Noise draws in one trial of {@link Metric#RMSE_DEG}. */
  private static final int DRAWS = 200;

  private final Designs designs = new Designs();

  /**
   * Runs one trial of units with the same {@link PlannedUnit#work}, and returns what each measures.
   * A value that fails costs no other; only a design that fails costs them all.
   */
  List<Trial> run(List<PlannedUnit> places, int index) {
    PlannedUnit first = places.get(0);
    if (first.unit().scenario().isEmpty()) {
      return Collections.nCopies(places.size(), Trial.failed(first.unit().problem()));
    }
    Scenario scenario = first.unit().scenario().get();
    long seed = Seeds.child(scenario.options().seed(), index);
    try {
      Supplier<Made> maker = designs.maker(first, scenario, seed);
      long start = System.nanoTime();
      Made made = maker.get();
      if (!first.plan().randomTarget) {
        scenario.model().bound(made.precoder(), scenario.sectors().get(0).fromRad());
      }
      double milliseconds = (System.nanoTime() - start) / 1e6;
      return places.stream()
          .map(place -> measure(place, scenario, made, milliseconds, seed))
          .toList();
    } catch (RuntimeException e) {
      return Collections.nCopies(places.size(), Trial.failed(cause(e)));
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

  private Trial measure(
      PlannedUnit place, Scenario scenario, Made made, double milliseconds, long seed) {
    DoubleStream.Builder values = DoubleStream.builder();
    Set<String> failures = new LinkedHashSet<>();
    for (WorkUnit.Probe probe : place.unit().probes()) {
      for (Metric metric : place.plan().layout.metrics()) {
        try {
          if (place.unit().matrix().isPresent() && !metric.needsUsers()) {
            throw new BadInputException("a matrix was made elsewhere, so it has no such figure");
          }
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

  private static double aodRad(Scenario scenario, WorkUnit.Probe probe) {
    Sector first = scenario.sectors().get(0);
    return probe.aodDeg().map(Math::toRadians).orElse(first.fromRad() + first.widthRad() / 2);
  }

  private double value(
      Metric metric, Scenario scenario, Made made, WorkUnit.Probe probe, long seed) {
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
          scenario.regions().get(0).dimension() > 1
              ? modelAt(scenario, aod).bound(made.precoder(), directionAt(scenario, aod)).aebDeg()
              : modelAt(scenario, aod).bound(made.precoder(), aod).aebDeg();
      case WORST_AEB_DEG ->
          scenario.model().worstDirection(made.precoder(), scenario.regions()).aebDeg();
      case FLOOR_AEB_DEG -> designs.withFloor(made, scenario).floorAebDeg();
      case PREDICTED_RMSE_DEG -> designs.evaluation(made, scenario).predictedRmseDeg();
      case PREDICTED_MEAN_RMSE_DEG -> designs.evaluation(made, scenario).predictedMeanRmseDeg();
      case WORST_PEB_M -> position(made, scenario).worst().pebM();
      case FLOOR_PEB_M -> position(made, scenario).floorPebM();
      case PREDICTED_RMSE_M -> position(made, scenario).predictedRmseM();
      case PREDICTED_MEAN_RMSE_M -> position(made, scenario).predictedMeanRmseM();
      case RMSE_DEG ->
          Rmse.simulate(
                  modelAt(scenario, aod),
                  made.transmitter(),
                  regionOf(scenario, aod),
                  directionAt(scenario, aod),
                  DRAWS,
                  Seeds.child(seed, -2))
              .rmseDeg();
      case RUNTIME_MS -> throw new IllegalArgumentException("the caller takes the time");
    };
  }

  private PositionErrors position(Made made, Scenario scenario) {
    return designs
        .evaluation(made, scenario)
        .position()
        .orElseThrow(
            () ->
                new BadInputException(
                    "this metric needs a range-m of LOW..HIGH with a finite HIGH"));
  }

  /** With the range of the user at an angle. */
  private static SignalModel modelAt(Scenario scenario, double aodRad) {
    return scenario.model().ranges().size() > 1
        ? scenario.model().ofUser(scenario.regions().indexOf(regionOf(scenario, aodRad)))
        : scenario.model();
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
  private static Direction directionAt(Scenario scenario, double aodRad) {
    ParameterSpace space = ParameterSpace.of(scenario.array(), regionOf(scenario, aodRad));
    return space.direction(space.middle().with(0, aodRad));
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
