package org.hybridprecoder.examples;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposers;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.DecompositionProblem;
import org.hybridprecoder.design.Design;
import org.hybridprecoder.design.Designer;
import org.hybridprecoder.design.Method;
import org.hybridprecoder.design.Scenario;

/** A decomposer of your own: each chain takes the phases of one of the target's columns. */
public final class OwnDecomposer implements Decomposer {
  @Override
  public String name() {
    return "first-columns";
  }

  @Override
  public Decomposition decompose(DecompositionProblem problem, DecomposerOptions options) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
    ComplexMatrix target = problem.target();
    return problem.complete(
        ComplexMatrix.of(
            target.rows(),
            problem.rfChains(),
            (element, chain) -> target.get(element, chain % target.columns())));
  }

  /** Runs the example, beside the built-in search. */
  public static void main(String[] args) {
    Scenario scenario = Scenario.builder().method(Method.PAPER).build();
    for (Decomposer decomposer : List.of(new OwnDecomposer(), Decomposers.find("search"))) {
      Design design = new Designer().withDecomposer(decomposer).design(scenario);
      System.out.println(decomposer.name() + ": " + design.hybrid().orElseThrow().error());
    }
  }
}
