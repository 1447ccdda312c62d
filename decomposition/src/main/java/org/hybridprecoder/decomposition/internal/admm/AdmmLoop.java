package org.hybridprecoder.decomposition.internal.admm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.Triangular;
import org.hybridprecoder.decomposition.internal.BasebandFit;
import org.hybridprecoder.decomposition.internal.ScaledProblem;

/**
 * Lines 3 to 11 of Algorithm 1: the ADMM iteration for F_RF at a fixed F_BB. Its buffers are
 * reused.
 */
final class AdmmLoop {
  /** The squared change of P below which the iteration is at its fixed point. */
  private static final double SETTLED = 1e-26;

  /** From this many complex products an iteration, threads pay. */
  private static final long PARALLEL_WORK = 1 << 14;

  private final ScaledProblem scaled;

  private final AdmmKernel.State state;
  private final Dense identity;
  private final Dense factor;
  private final Dense inverseRoot;
  private final double settled;

  AdmmLoop(ScaledProblem scaled, boolean stopAtFixedPoint) {
    this.scaled = scaled;

    settled = stopAtFixedPoint ? SETTLED : -1;
    identity = Dense.identity(scaled.chains);
    factor = identity.copy();
    inverseRoot = identity.copy();
    Dense offset = new Dense(scaled.target.rows, scaled.chains);
    state =
        new AdmmKernel.State(
            scaled.alphabet, offset, identity.copy(), offset.copy(), offset.copy());
  }

  /**
   * Iterates from F̃ = start and U = 0, overwrites {@code next} with F̃ rounded, and returns the
   * Lagrangians if the history is wanted.
   */
  List<Double> run(BasebandFit fit, Dense start, Dense next) {
    // Line 2 scales the least-squares F_BB to full power.
    double scale = 1 / Math.sqrt(Math.max(fit.captured(), 1e-60));
    double rho =
        scaled.options.rhoScale()
            * scale
            * scale
            * Math.max(
                Math.sqrt(2) * fit.gram.norm(), Math.max(fit.basebandAdjoint.energy(), 1e-60));
    Triangular.cholesky(factor.assign(fit.gram).scale(scale * scale / rho).add(1, identity));
    state.gain().assignGram(Triangular.solveLower(factor, inverseRoot.assign(identity)));
    state.offset().assignProduct(fit.correlation, state.gain()).scale(scale / rho);
    state.pull().assign(start);
    List<Double> lagrangians = List.of();
    if (scaled.options.history()) {
      lagrangians = runRecording(fit.basebandAdjoint.adjoint().scale(scale), rho);
    } else {
      int height = AdmmKernel.BLOCK_ROWS;
      IntStream blocks = IntStream.range(0, (start.rows + height - 1) / height);
      ((long) start.rows * scaled.chains * scaled.chains >= PARALLEL_WORK
              ? blocks.parallel()
              : blocks)
          .forEach(
              block ->
                  AdmmKernel.iterate(
                      state,
                      block * height,
                      Math.min(start.rows, (block + 1) * height),
                      scaled.options.innerIterations(),
                      settled));
    }
    scaled.alphabet.round(next.assign(state.auxiliary()));
    return lagrangians;
  }

  private List<Double> runRecording(Dense baseband, double rho) {
    List<Double> lagrangians = new ArrayList<>();
    Dense dual = new Dense(scaled.target.rows, scaled.chains);
    for (int inner = 0; inner < scaled.options.innerIterations(); inner++) {
      Dense pull = state.pull().copy();
      Dense phasors = pull.copy().add(1, dual);
      AdmmKernel.iterate(state, 0, dual.rows, 1, -1);
      dual.assign(state.auxiliary()).add(-1, pull);
      double misfit = state.auxiliary().times(baseband).add(-1, scaled.target).energy();
      lagrangians.add(
          (misfit
                  + rho
                      * (phasors.add(-1, state.auxiliary()).add(-1, dual).energy() - dual.energy()))
              / 2);
    }
    return lagrangians;
  }
}
