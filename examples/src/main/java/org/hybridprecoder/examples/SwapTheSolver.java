package org.hybridprecoder.examples;

import org.hybridprecoder.core.lmi.ProblemKind;
import org.hybridprecoder.core.lmi.SdpBackend;
import org.hybridprecoder.core.lmi.SdpBackends;
import org.hybridprecoder.design.Designer;
import org.hybridprecoder.design.Method;
import org.hybridprecoder.design.Scenario;

/** Solves the paper's Step 1 on every backend that is available here. */
public final class SwapTheSolver {
  private SwapTheSolver() {}

  /** Runs the example. */
  public static void main(String[] args) {
    for (SdpBackend backend : SdpBackends.all()) {
      if (backend.declines(ProblemKind.CODEBOOK).isEmpty()) {
        Scenario scenario =
            Scenario.builder().method(Method.PAPER).digital(true).solver(backend.name()).build();
        System.out.println(backend.name() + ": " + new Designer().design(scenario).gridAebDeg());
      }
    }
  }
}
