package org.hybridprecoder.design;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.NoResultException;
import org.hybridprecoder.core.NotEstimableException;
import org.hybridprecoder.core.internal.Plausibility;
import org.hybridprecoder.core.internal.check.Friends;
import org.hybridprecoder.core.lmi.ProblemKind;
import org.hybridprecoder.core.lmi.SdpBackend;
import org.hybridprecoder.core.lmi.SdpBackends;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.Decomposers;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.design.internal.Tuner;
import org.hybridprecoder.design.internal.floor.BoundOptimum;
import org.hybridprecoder.design.internal.network.Precoding;

/**
 * Turns a {@link Scenario} into a {@link Design}. Immutable; it prints nothing, and honours
 * interruption.
 */
public final class Designer {
  static {
    Tuner.Access<Designer, Scenario> access =
        (designer, scenario) -> hardware(scenario, designer.decomposerFor(scenario)).tuner();
    Friends.grant(Designer.class, access);
  }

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
    SdpBackend solver =
        backend.orElseGet(
            () ->
                SdpBackends.find(
                    scenario.solver(),
                    scenario.method() == Method.PAPER
                        ? ProblemKind.CODEBOOK
                        : ProblemKind.SUBSPACE));
    Decomposer step2 = decomposerFor(scenario);
    Hardware hardware = hardware(scenario, step2);
    // Proving the floor leaves a core idle.
    Optional<ForkJoinTask<Precoding>> steered =
        Optional.of(hardware)
            .filter(any -> scenario.method() == Method.ROBUST)
            .map(own -> ForkJoinTask.adapt(own.steered::get).fork());
    BoundOptimum optimum =
        BoundOptimum.of(
            Models.propagation(scenario.model()), scenario.regions(), hardware.limit, progress);
    steered.ifPresent(ForkJoinTask::join);
    progress.accept(
        "designing with " + solver.name() + (scenario.digital() ? "" : " and " + step2.name()));
    Draft draft =
        switch (scenario.method()) {
          case ROBUST -> Methods.robust(scenario, hardware, optimum.solvedBy(solver), progress);
          case STEERED -> Methods.steered(scenario, hardware, optimum.solvedBy(solver));
          case PAPER, COVARIANCE -> Methods.onGrid(scenario, solver, step2);
        };
    progress.accept("checking the design");
    return new Design(scenario, hardware, draft, optimum.floor());
  }

  /**
   * Runs the paper's Step 2 alone: fits the scenario's hardware to a digital precoder, with the
   * scenario's decomposer and at the precoder's own power. Under an element limit both are then
   * scaled down, until no element sends more than its share of that power.
   *
   * @param digital F_opt, with a row for each element and a column for each pilot
   */
  public Decomposition decompose(Scenario scenario, ComplexMatrix digital) {
    return Methods.decompose(scenario, digital, decomposerFor(scenario));
  }

  /** Refuses hardware that cannot serve the scenario. */
  private static Hardware hardware(Scenario scenario, Decomposer step2) {
    if (!scenario.digital()) {
      step2.check(scenario.resolution(), scenario.options());
    }
    Plausibility.check(scenario.array(), scenario.sectors());
    scenario.regions().forEach(scenario.model()::requireEstimable);
    Models.requireResolved(scenario.model(), scenario.regions(), scenario.powerMw());
    if (!scenario.digital()) {
      Decomposers.requireServes(step2, scenario.network());
      if (scenario.rfChains() == 1 && !scenario.network().isSwitched()) {
        throw new NotEstimableException(
            "with rf-chains = 1 every pilot uses the same beam, so a change of angle looks like a change of gain; use at least 2, or add --switched if the phases can change from pilot to pilot");
      }
    }
    return new Hardware(scenario, step2);
  }

  private Decomposer decomposerFor(Scenario scenario) {
    return decomposer.orElseGet(() -> Decomposers.find(scenario.decomposer()));
  }
}
