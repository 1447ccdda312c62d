package org.hybridprecoder.experiments.internal.run;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposers;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.DecompositionProblem;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.Wiring;
import org.hybridprecoder.decomposition.internal.Repeatable;
import org.hybridprecoder.design.Design;
import org.hybridprecoder.design.Designer;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.design.Method;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.experiments.internal.spec.Plan;
import org.hybridprecoder.io.internal.output.Json;
import org.hybridprecoder.io.internal.scenario.ScenarioJson;

/** Makes what trials send, and does only once the work that is the same in all of them. */
final class Designs {
  private final Map<String, Decomposer> decomposers = new ConcurrentHashMap<>();

  /** The digital designs, by their scenario. */
  private final Map<String, Design> stepOne = new ConcurrentHashMap<>();

  private final Map<Transmitter, Evaluation> ofMatrices = new ConcurrentHashMap<>();

  /** The decompositions that no seed changes, by {@link PlannedUnit#work}. */
  private final Map<Object, Decomposition> stepTwo = new ConcurrentHashMap<>();

  /**
   * What a trial sends.
   *
   * @param evaluation of the design that the trial made itself; empty if it shares Step 1 with
   *     others
   */
  record Made(
      Transmitter transmitter, Optional<Decomposition> parts, Optional<Evaluation> evaluation) {
    static Made of(Scenario scenario, Transmitter ideal, Optional<Decomposition> parts) {
      return new Made(
          (scenario.powerLimit() == PowerLimit.TOTAL
                  ? ideal
                  : ideal.withPowerLimit(scenario.powerLimit()))
              .withErrors(scenario.phaseErrorDeg(), scenario.gainErrorDb()),
          parts,
          Optional.empty());
    }

    ComplexMatrix precoder() {
      return transmitter.precoder();
    }
  }

  /** An evaluation that has a trial's floor. */
  Evaluation withFloor(Made made, Scenario scenario) {
    return made.evaluation()
        .orElseGet(() -> digital(scenario, made.transmitter().powerLimit()).evaluation());
  }

  Evaluation evaluation(Made made, Scenario scenario) {
    return made.evaluation()
        .orElseGet(() -> withFloor(made, scenario).withTransmitter(made.transmitter()));
  }

  /** Does what trials share, and returns the part that is timed. */
  Supplier<Made> maker(PlannedUnit place, Scenario scenario, long seed) {
    Plan sweep = place.plan();
    if (place.unit().matrix().isPresent()) {
      Transmitter sent = place.unit().matrix().get().transmitter();
      Evaluation own =
          ofMatrices.computeIfAbsent(
              sent, any -> Evaluation.of(scenario.model(), scenario.regions(), sent));
      return () -> new Made(sent, Optional.empty(), Optional.of(own));
    }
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
            .options(sweep.needsHistory() ? seeded.withHistory() : seeded)
            .build();
    // The decomposer is found now, so that the search of the class path is not timed.
    Decomposer decomposer = decomposers.computeIfAbsent(scenario.decomposer(), Decomposers::find);
    Designer designer = new Designer().withDecomposer(decomposer);
    boolean once =
        !sweep.randomTarget
            && !sweep.isTimed()
            && decomposer instanceof Repeatable repeatable
            && repeatable.ignoresSeed(
                new DecompositionProblem(target, scenario.rfChains(), scenario.resolution()),
                seeded);
    return () -> {
      Decomposition parts =
          once
              ? stepTwo.computeIfAbsent(place.work(), work -> designer.decompose(ofTrial, target))
              : designer.decompose(ofTrial, target);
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
        Json.write(ScenarioJson.of(plain), false), key -> new Designer().design(plain));
  }
}
