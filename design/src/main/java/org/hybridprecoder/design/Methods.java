package org.hybridprecoder.design;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.NotEstimableException;
import org.hybridprecoder.core.lmi.ProblemKind;
import org.hybridprecoder.core.lmi.SdpBackend;
import org.hybridprecoder.core.lmi.SdpBackends;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposers;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.design.internal.Pilots;
import org.hybridprecoder.design.internal.floor.BoundOptimum;
import org.hybridprecoder.design.internal.network.Precoding;
import org.hybridprecoder.design.internal.objective.Warnings;
import org.hybridprecoder.design.internal.paper.GridMethod;
import org.hybridprecoder.design.internal.search.RobustMethod;
import org.hybridprecoder.design.internal.search.Stop;

/** Hands a scenario to its method, and brings the result to the scenario's power. */
final class Methods {
  private Methods() {}

  /** The paper's Step 2, at the target's own power. */
  static Decomposition decompose(Scenario scenario, ComplexMatrix digital, Decomposer step2) {
    Decomposition parts =
        step2.decompose(
            digital, scenario.network(), scenario.options().withArray(scenario.array()));
    return backedOff(scenario, Precoding.of(parts)).hybrid().orElseThrow();
  }

  /** The paper's methods know only a limit on the total power. */
  private static Precoding backedOff(Scenario scenario, Precoding design) {
    return scenario.powerLimit() == PowerLimit.TOTAL
        ? design
        : design.at(scenario.powerLimit(), PowerLimit.TOTAL.powerMw(design.target()));
  }

  /** The methods {@code paper} and {@code covariance}. */
  static Draft onGrid(Scenario scenario, SdpBackend solver, Decomposer step2) {
    GridMethod grid =
        new GridMethod(
            Models.propagation(scenario.model()).commonArray().orElseThrow(),
            scenario.sectors(),
            scenario.pilots(),
            scenario.powerMw());
    GridMethod.Solved step1 =
        scenario.method() == Method.PAPER
            ? grid.overCodebook(solver)
            : grid.overCovariances(solver);
    return new Draft(
        Optional.of(step1.problem()),
        step1.solution(),
        scenario.digital()
            ? backedOff(scenario, Precoding.digital(step1.digital()))
            : Precoding.of(decompose(scenario, step1.digital(), step2)),
        List.of(),
        () -> Warnings.USE_ROBUST,
        Optional.empty());
  }

  /** The method {@code steered}. Its Step 1 only proves the floor. */
  static Draft steered(Scenario scenario, Hardware hardware, BoundOptimum step1) {
    return draft(
        scenario,
        step1,
        hardware.atPower(hardware.steered.get()),
        List.of(),
        () -> Warnings.USE_ROBUST,
        Optional.empty());
  }

  /** The method {@code robust}, from a solved Step 1. */
  static Draft robust(
      Scenario scenario, Hardware hardware, BoundOptimum step1, Consumer<String> progress) {
    Precoding steered = hardware.steered.get();
    Optional<Precoding> papers = papers(scenario);
    RobustMethod.Result result =
        new RobustMethod(
                hardware.measurement,
                hardware.digitalArray,
                hardware.hybrid,
                scenario.options().effort(),
                scenario.options().seed(),
                progress)
            .design(step1.precoder(), Stream.concat(papers.stream(), Stream.of(steered)).toList());
    ComplexMatrix sent = result.sent().transmitter().precoder();
    ComplexMatrix digital =
        hardware.measurement.mixesPilots()
            ? Pilots.alignedWith(result.digital(), sent)
            : result.digital().toMatrix();
    return draft(
        scenario,
        step1,
        hardware.atPower(result.sent().fitTo(digital.times(sent.norm() / digital.norm()))),
        result.fragile() ? List.of(Warnings.FRAGILE) : List.of(),
        hardware::remedy,
        Optional.of(
            result.sent().equals(steered)
                ? Stop.STEERED_BETTER
                : papers.equals(Optional.of(result.sent())) ? Stop.PAPER_BETTER : result.stop()));
  }

  private static Draft draft(
      Scenario scenario,
      BoundOptimum step1,
      Precoding sent,
      List<String> warnings,
      Supplier<String> remedy,
      Optional<Stop> stop) {
    return new Draft(
        step1.problem().map(problem -> problem.withPower(scenario.powerMw())),
        step1.solution(scenario.powerMw()),
        sent,
        warnings,
        remedy,
        stop);
  }

  /**
   * What {@code --method paper} gives on the same hardware, at 1 mW; empty for two angles or
   * several ranges, and where its codebook cannot resolve its own grid.
   */
  private static Optional<Precoding> papers(Scenario scenario) {
    if (scenario.regions().get(0).dimension() > 1
        || Models.propagation(scenario.model()).commonArray().isEmpty()) {
      return Optional.empty();
    }
    Scenario paper =
        scenario.toBuilder()
            .method(Method.PAPER)
            .powerDbm(0)
            .options(DecomposerOptions.defaults().withSeed(scenario.options().seed()))
            .build();
    try {
      return Optional.of(
          onGrid(
                  paper,
                  SdpBackends.find(SdpBackends.AUTO, ProblemKind.CODEBOOK),
                  Decomposers.find(scenario.papersDecomposer()))
              .sent());
    } catch (NotEstimableException e) {
      return Optional.empty();
    }
  }
}
