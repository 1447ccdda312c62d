package org.hybridprecoder.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.NoResultException;
import org.hybridprecoder.core.NotEstimableException;
import org.hybridprecoder.core.lmi.LmiSolution;
import org.hybridprecoder.core.lmi.ProblemKind;
import org.hybridprecoder.core.lmi.RobustLmiProblem;
import org.hybridprecoder.core.lmi.SdpBackend;
import org.hybridprecoder.core.lmi.SdpBackends;
import org.hybridprecoder.core.lmi.SolveOptions;
import org.hybridprecoder.core.model.AngleBound;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.Decomposers;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.DecompositionProblem;

/**
 * Turns a {@link Scenario} into a {@link Design}. Immutable; it prints nothing, and honours
 * interruption.
 */
public final class Designer {
  private final Optional<SdpBackend> backend;
  private final Optional<Decomposer> decomposer;
  private final Consumer<String> progress;

  /** A designer that finds the backend and the decomposer by the names in each scenario. */
  public Designer() {
    this(Optional.empty(), Optional.empty(), message -> {});
  }

  private Designer(
      Optional<SdpBackend> backend, Optional<Decomposer> decomposer, Consumer<String> progress) {
    this.backend = backend;
    this.decomposer = decomposer;
    this.progress = progress;
  }

  /** Uses this backend, whatever the scenario names. */
  public Designer withBackend(SdpBackend own) {
    return new Designer(Optional.of(own), decomposer, progress);
  }

  /** Uses this decomposer, whatever the scenario names. */
  public Designer withDecomposer(Decomposer own) {
    return new Designer(backend, Optional.of(own), progress);
  }

  /** Reports progress as short lines of text. */
  public Designer withProgress(Consumer<String> listener) {
    return new Designer(backend, decomposer, listener);
  }

  /**
   * Runs Step 1 and, unless the scenario is digital, Step 2.
   *
   * @throws BadInputException if the scenario names an unknown solver or decomposer, or its angles
   *     cannot be estimated
   * @throws NoResultException if the solver gives no usable answer
   * @throws CancellationException if the thread is interrupted
   */
  public Design design(Scenario scenario) {
    boolean codebook = scenario.method() == Method.PAPER;
    SdpBackend solver =
        backend.orElseGet(
            () ->
                SdpBackends.find(
                    scenario.solver(), codebook ? ProblemKind.CODEBOOK : ProblemKind.SUBSPACE));
    Decomposer step2 = decomposer.orElseGet(() -> Decomposers.find(scenario.decomposer()));
    step2.check(scenario.resolution(), scenario.options());
    scenario.sectors().forEach(scenario.model()::requireEstimable);
    if (!scenario.digital() && scenario.rfChains() == 1) {
      throw new NotEstimableException(
          "with rf-chains = 1 every pilot uses the same beam, so a change of angle looks like a change of gain; use at least 2");
    }
    progress.accept("Step 1 on " + solver.name());
    RobustLmiProblem problem =
        codebook ? GridProblems.codebook(scenario) : GridProblems.covariance(scenario);
    LmiSolution step1 = Solutions.usable(problem.solve(solver, SolveOptions.defaults()));
    // G design angles span at most 2G ≤ M dimensions, so the rank never exceeds the pilots.
    ComplexMatrix digital =
        codebook
            ? Pilots.padded(step1.precoder(), scenario.pilots())
            : Pilots.spread(step1.precoder(), scenario.pilots());
    Optional<Decomposition> hybrid = Optional.empty();
    if (!scenario.digital()) {
      progress.accept("Step 2 by " + step2.name());
      hybrid =
          Optional.of(
              step2.decompose(
                  new DecompositionProblem(digital, scenario.rfChains(), scenario.resolution()),
                  scenario.options().withArray(scenario.array())));
    }
    AngleBound worst =
        scenario
            .model()
            .worstBound(hybrid.map(Decomposition::product).orElse(digital), scenario.sectors());
    List<String> warnings = new ArrayList<>();
    Warnings.solver(step1).ifPresent(warnings::add);
    Warnings.bound(worst, scenario.sectors()).ifPresent(warnings::add);
    return new Design(scenario, problem, step1, digital, hybrid, worst, warnings);
  }
}
