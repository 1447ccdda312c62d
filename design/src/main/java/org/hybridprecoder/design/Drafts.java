package org.hybridprecoder.design;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.NotEstimableException;
import org.hybridprecoder.core.internal.error.CoherentReceiver;
import org.hybridprecoder.core.internal.error.Link;
import org.hybridprecoder.core.internal.noise.ShifterErrors;
import org.hybridprecoder.core.internal.noise.Shifters;
import org.hybridprecoder.core.internal.region.SectorRegion;
import org.hybridprecoder.core.lmi.ProblemKind;
import org.hybridprecoder.core.lmi.SdpBackend;
import org.hybridprecoder.core.lmi.SdpBackends;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposers;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.DecompositionProblem;
import org.hybridprecoder.design.internal.Pilots;
import org.hybridprecoder.design.internal.floor.BoundOptimum;
import org.hybridprecoder.design.internal.network.DigitalArray;
import org.hybridprecoder.design.internal.network.FullyConnected;
import org.hybridprecoder.design.internal.network.Network;
import org.hybridprecoder.design.internal.objective.Warnings;
import org.hybridprecoder.design.internal.paper.GridMethod;
import org.hybridprecoder.design.internal.search.RobustMethod;

/** Hands a scenario to its method, and brings the result to the scenario's power and pilots. */
final class Drafts {
  /**
   * The share of a decomposer's usual effort that goes into one start. Many rough starts beat a few
   * polished ones.
   */
  private static final double START_EFFORT = 0.05;

  private Drafts() {}

  /** The paper's Step 2. */
  static Decomposition decompose(Scenario scenario, ComplexMatrix digital, Decomposer step2) {
    return step2.decompose(
        new DecompositionProblem(digital, scenario.rfChains(), scenario.resolution()),
        scenario.options().withArray(scenario.array()));
  }

  /** The methods {@code paper} and {@code covariance}. */
  static Draft onGrid(Scenario scenario, SdpBackend solver, Decomposer step2) {
    GridMethod grid =
        new GridMethod(scenario.array(), scenario.sectors(), scenario.pilots(), scenario.powerMw());
    GridMethod.Solved step1 =
        scenario.method() == Method.PAPER
            ? grid.overCodebook(solver)
            : grid.overCovariances(solver);
    return new Draft(
        Optional.of(step1.problem()),
        step1.solution(),
        step1.digital(),
        scenario.digital()
            ? Optional.empty()
            : Optional.of(decompose(scenario, step1.digital(), step2)),
        List.of(),
        Warnings.USE_ROBUST,
        Optional.empty());
  }

  /** The method {@code robust}, from a solved Step 1. */
  static Draft robust(
      Scenario scenario, BoundOptimum step1, Decomposer step2, Consumer<String> progress) {
    Link link =
        new Link(
            SectorRegion.of(scenario.array(), scenario.sectors()),
            CoherentReceiver::new,
            // Adding the decibels first makes a design depend on their sum alone, to the bit.
            scenario.userAntennas() * Math.pow(10, (scenario.snrDb() + scenario.powerDbm()) / 10),
            ShifterErrors.of(scenario.phaseErrorDeg(), scenario.gainErrorDb()));
    int elements = scenario.array().size();
    int useful = Math.min(elements, RobustMethod.usefulRank(link));
    int rank =
        Math.min(
            Math.min(useful, scenario.pilots()),
            scenario.digital() ? elements : scenario.rfChains());
    Optional<Network> hybrid =
        scenario.digital()
            ? Optional.empty()
            : Optional.of(
                new FullyConnected(
                    elements,
                    scenario.rfChains(),
                    rank,
                    scenario.resolution(),
                    (target, seed) ->
                        decompose(
                                scenario.toBuilder()
                                    .options(
                                        scenario.options().withSeed(seed).withEffort(START_EFFORT))
                                    .build(),
                                target,
                                step2)
                            .analog()));
    RobustMethod.Result result =
        new RobustMethod(
                link,
                new DigitalArray(elements, rank),
                hybrid,
                scenario.options().effort(),
                scenario.options().seed(),
                progress)
            .design(step1.precoder(), papers(scenario));

    double amplitude = Math.sqrt(scenario.powerMw());
    ComplexMatrix sent =
        Pilots.spread(Shifters.compact(result.sent().precoder()), scenario.pilots())
            .times(amplitude);
    ComplexMatrix digital =
        scenario.digital() ? sent : Pilots.alignedWith(result.digital(), sent).times(amplitude);
    return new Draft(
        step1.problem().map(problem -> problem.withPower(scenario.powerMw())),
        step1.solution(scenario.powerMw()),
        digital,
        result
            .sent()
            .analog()
            .map(
                phases ->
                    new DecompositionProblem(digital, scenario.rfChains(), scenario.resolution())
                        .complete(phases, sent)),
        result.fragile() ? List.of(Warnings.FRAGILE) : List.of(),
        Warnings.remedy(
            !scenario.digital() && scenario.rfChains() < elements,
            scenario.pilots() == rank && rank < useful),
        Optional.of(result.stop()));
  }

  /**
   * What {@code --method paper} gives on the same hardware, at 1 mW; empty where its codebook
   * cannot resolve its own grid.
   */
  private static Optional<Transmitter> papers(Scenario scenario) {
    Scenario paper =
        scenario.toBuilder()
            .method(Method.PAPER)
            .powerDbm(0)
            .options(DecomposerOptions.defaults().withSeed(scenario.options().seed()))
            .build();
    try {
      return Optional.of(
          transmitter(
              onGrid(
                  paper,
                  SdpBackends.find(SdpBackends.AUTO, ProblemKind.CODEBOOK),
                  Decomposers.find(Scenario.PAPERS_DECOMPOSER))));
    } catch (NotEstimableException e) {
      return Optional.empty();
    }
  }

  /** A draft's matrices, without errors. */
  static Transmitter transmitter(Draft draft) {
    return draft
        .hybrid()
        .map(parts -> Transmitter.hybrid(parts.analog(), parts.baseband()))
        .orElseGet(() -> Transmitter.digital(draft.digital()));
  }
}
