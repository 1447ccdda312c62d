package org.hybridprecoder.backend.ipm.internal;

import java.util.Optional;
import java.util.ServiceLoader;
import org.hybridprecoder.core.lmi.BackendAnswer;
import org.hybridprecoder.core.lmi.ConeProgram;
import org.hybridprecoder.core.lmi.ProblemKind;
import org.hybridprecoder.core.lmi.SdpBackend;
import org.hybridprecoder.core.lmi.SolveOptions;
import org.hybridprecoder.core.lmi.SolveStatus;

/** A primal-dual interior-point method for exactly the cone of Step 1; see {@link CentralPath}. */
public final class InteriorPointBackend implements SdpBackend {
  private static final int ITERATION_LIMIT = 150;

  /** Called by {@link ServiceLoader}. */
  public InteriorPointBackend() {}

  @Override
  public String name() {
    return "ipm";
  }

  @Override
  public String description() {
    return "interior-point method for this cone, in plain Java";
  }

  @Override
  public int priority() {
    return 20;
  }

  @Override
  public Optional<String> declines(ProblemKind kind) {
    return Optional.empty();
  }

  @Override
  public BackendAnswer solve(ConeProgram program, SolveOptions options) {
    long start = System.nanoTime();
    CentralPath path = new CentralPath(program);
    for (int iteration = 0; ; iteration++) {
      Optional<SolveStatus> stop =
          path.relativeGap() <= 0.9 * options.gap()
              ? Optional.of(SolveStatus.OPTIMAL)
              : options.stopReason(iteration, ITERATION_LIMIT, start);
      if (stop.isPresent() || !path.step()) {
        return path.answer(stop.orElse(SolveStatus.INACCURATE), iteration);
      }
    }
  }
}
