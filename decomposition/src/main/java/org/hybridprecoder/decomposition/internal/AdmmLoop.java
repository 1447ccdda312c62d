package org.hybridprecoder.decomposition.internal;

import java.util.ArrayList;
import java.util.List;
import org.hybridprecoder.core.internal.Dense;
import org.hybridprecoder.core.internal.Triangular;

/** Lines 3 to 11 of Algorithm 1: the ADMM iteration for F_RF at a fixed F_BB. */
final class AdmmLoop {
  private final Job job;
  private final Dense baseband;
  private final double rho;

  /** The auxiliary update is F̃ = offset + (F_RF − U) gain. */
  private final Dense offset;

  private final Dense gain;
  private final List<Double> lagrangians = new ArrayList<>();

  AdmmLoop(Job job, Dense baseband) {
    this.job = job;
    this.baseband = baseband;
    Dense adjoint = baseband.adjoint();
    Dense gram = adjoint.adjointTimes(adjoint);
    rho = job.options.rhoScale() * Math.max(Math.sqrt(2) * gram.norm(), baseband.energy());
    Triangular.cholesky(gram.add(rho, Dense.identity(job.chains)));
    Dense inverseRoot = Triangular.solveLower(gram, Dense.identity(job.chains));
    Dense inverse = inverseRoot.adjointTimes(inverseRoot);
    offset = job.target.times(adjoint.times(inverse));
    gain = inverse.scale(rho);
  }

  /** Iterates from F̃ = start and U = 0, and returns F̃ rounded. */
  Dense run(Dense start) {
    Dense auxiliary = start.copy();
    Dense dual = new Dense(start.rows, start.columns);
    Dense phasors = new Dense(start.rows, start.columns);
    Dense pull = new Dense(start.rows, start.columns);
    for (int inner = 0; inner < job.options.innerIterations(); inner++) {
      job.alphabet.round(phasors.assign(auxiliary).add(1, dual));
      auxiliary.assign(offset).addProduct(pull.assign(phasors).add(-1, dual), gain);
      dual.assign(auxiliary).add(-1, pull);
      if (job.options.history()) {
        lagrangians.add(lagrangian(auxiliary, phasors, dual));
      }
    }
    return job.alphabet.round(auxiliary);
  }

  List<Double> lagrangians() {
    return lagrangians;
  }

  private double lagrangian(Dense auxiliary, Dense phasors, Dense dual) {
    double misfit = auxiliary.times(baseband).add(-1, job.target).energy();
    return (misfit
            + rho * (auxiliary.copy().add(-1, phasors).add(1, dual).energy() - dual.energy()))
        / 2;
  }
}
