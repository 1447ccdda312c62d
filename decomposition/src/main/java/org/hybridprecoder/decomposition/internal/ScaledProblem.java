package org.hybridprecoder.decomposition.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.DecompositionProblem;
import org.hybridprecoder.decomposition.Start;
import org.hybridprecoder.decomposition.internal.hardware.Alphabet;

/**
 * A problem in the form that the kernels use: a target of unit norm, and phasors of unit modulus.
 */
public final class ScaledProblem {
  public final DecompositionProblem problem;
  public final DecomposerOptions options;
  public final Dense target;
  public final Alphabet alphabet;
  public final int chains;
  public final RandomGenerator random;
  private final List<Decomposition.Iteration> history = new ArrayList<>();

  public ScaledProblem(
      Decomposer decomposer, DecompositionProblem problem, DecomposerOptions options) {
    decomposer.check(problem.resolution(), options);
    Checks.notInterrupted();
    this.problem = problem;
    this.options = options;
    this.target = unitTarget(problem);
    this.alphabet = Alphabet.of(problem.resolution().bits());
    this.chains = problem.rfChains();
    this.random = Seeds.stream(options.seed(), 0);
  }

  private static Dense unitTarget(DecompositionProblem problem) {
    return Dense.of(problem.target()).scale(1 / problem.target().norm());
  }

  public Dense randomPhasors() {
    return alphabet.random(target.rows, chains, random);
  }

  /** Random phases if the options say so, otherwise the target's. */
  public Dense start() {
    return options.start().equals(Optional.of(Start.RANDOM))
        ? randomPhasors()
        : phasesOfStrongest(target);
  }

  /** Whether {@link #start} takes every phase from the target. */
  public static boolean startIgnoresSeed(DecompositionProblem problem, DecomposerOptions options) {
    Dense target = unitTarget(problem);
    return !options.start().equals(Optional.of(Start.RANDOM))
        && IntStream.range(0, target.columns).filter(c -> target.energy(c) > 0).count()
            >= problem.rfChains();
  }

  /** The phases of a matrix's strongest columns; random ones for the chains that are left. */
  private Dense phasesOfStrongest(Dense matrix) {
    double[] energy = IntStream.range(0, matrix.columns).mapToDouble(matrix::energy).toArray();
    // Rounding the energies keeps the order of equally strong columns independent of the power.
    int[] order =
        IntStream.range(0, matrix.columns)
            .filter(c -> energy[c] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(c -> -Math.rint(energy[c] * 1e9)))
            .limit(chains)
            .mapToInt(Integer::intValue)
            .toArray();
    Dense phasors = randomPhasors();
    for (int c = 0; c < order.length; c++) {
      // An entry on a boundary between two phases, or at zero, would otherwise go where rounding
      // noise sends it.
      double nudge = 1e-9 * Math.sqrt(energy[order[c]] / matrix.rows);
      for (int n = 0; n < matrix.rows; n++) {
        alphabet.round(
            matrix.re[order[c]][n] + nudge,
            matrix.im[order[c]][n] + 0.3 * nudge,
            phasors.re[c],
            phasors.im[c],
            n);
      }
    }
    return phasors;
  }

  public void record(double error, List<Double> lagrangians) {
    if (options.history()) {
      history.add(new Decomposition.Iteration(error, lagrangians));
    }
  }

  public Decomposition finish(Dense phasors) {
    return problem.complete(phasors.toMatrix()).withHistory(history);
  }
}
