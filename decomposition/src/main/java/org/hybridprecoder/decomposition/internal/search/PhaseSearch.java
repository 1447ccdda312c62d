package org.hybridprecoder.decomposition.internal.search;

import java.util.Comparator;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.linalg.Basis;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.HermitianEigen;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.DecompositionProblem;
import org.hybridprecoder.decomposition.internal.Job;

/**
 * Our own decomposer: {@link PhaseDescent} under {@link Annealing}, and the exact decomposition
 * where there is one.
 */
public final class PhaseSearch implements Decomposer {
  /**
   * Sweeps at effort 1. Problems whose sweep takes fewer than SMALL complex products get more, and
   * those above LARGE get fewer.
   */
  private static final int SWEEPS = 110;

  private static final int FEWEST_SWEEPS = 40;
  private static final double SMALL = 3000;
  private static final double LARGE = 5e5;

  /**
   * From this many products in all, and always in the rough landscape of 1 bit, two runs go side by
   * side and the better one is kept.
   */
  private static final double PARALLEL_WORK = 5e6;

  /** Called by {@link ServiceLoader}. */
  public PhaseSearch() {}

  @Override
  public String name() {
    return "search";
  }

  @Override
  public String description() {
    return "annealed descent on single phases, with the baseband eliminated";
  }

  @Override
  public Decomposition decompose(DecompositionProblem problem, DecomposerOptions options) {
    Job job = new Job(this, problem, options);
    if (job.chains == job.target.rows) {
      return job.finish(job.randomPhasors());
    }
    boolean oneBit = job.alphabet.levels() == 2;
    Dense directions =
        oneBit ? packedRealDirections(job.target) : HermitianEigen.principal(job.target, 1e-13);
    if (!job.alphabet.finite() && 2 * directions.columns <= job.chains) {
      // Eigenvalues of the Gram matrix cannot tell a weak direction from none; pivoted Gram-Schmidt
      // can.
      Dense span = Basis.span(job.target, 1e-12);
      return job.finish(
          InformedStarts.of(
              span, Math.min(span.columns, job.chains / 2), job.chains, job.alphabet, job.random));
    }
    double work = (double) job.target.rows * job.chains * (directions.columns + job.chains);
    int sweeps =
        (int)
            Math.ceil(
                options.effort()
                    * (oneBit ? 0.7 : 1)
                    * (work > LARGE
                        ? Math.max(FEWEST_SWEEPS, SWEEPS * LARGE / work)
                        : Math.max(SWEEPS, Math.min(10 * SWEEPS, SMALL * SWEEPS / work))));
    // One bit has two runs, so each is shorter. The number of runs depends on the problem alone, so
    // the result is the same on any number of
    // threads.
    IntStream runs =
        work * sweeps > PARALLEL_WORK || oneBit
            ? IntStream.range(0, 2).parallel()
            : IntStream.of(0);
    return job.finish(
        runs.mapToObj(run -> new Annealing(job, directions, run, sweeps).run())
            .min(Comparator.comparingDouble(Annealing::residual))
            .orElseThrow()
            .phasors());
  }

  /**
   * Real phasors see only Re(T Tᴴ), and treat a column's real and imaginary parts as two targets.
   * Packing its real factor in pairs halves the work.
   */
  private static Dense packedRealDirections(Dense target) {
    Dense parts = new Dense(target.rows, 2 * target.columns);
    for (int c = 0; c < target.columns; c++) {
      parts.re[2 * c] = target.re[c];
      parts.re[2 * c + 1] = target.im[c];
    }
    Dense real = HermitianEigen.principal(parts, 1e-13);
    Dense packed = real.view(0, (real.columns + 1) / 2);
    for (int c = packed.columns; c < real.columns; c++) {
      packed.im[c - packed.columns] = real.re[c];
    }
    return packed;
  }
}
