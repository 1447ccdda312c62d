package org.hybridprecoder.backend.ipm.internal;

import java.util.List;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.lmi.BackendAnswer;
import org.hybridprecoder.core.lmi.ConeProgram;
import org.hybridprecoder.core.lmi.ProblemKind;
import org.hybridprecoder.core.lmi.SolveStatus;

/**
 * Mehrotra's predictor-corrector method with Nesterov-Todd scaling.
 *
 * <p>Step 1 is homogeneous, so fixing t = 1 removes its free variable and its equality. With P_k =
 * [u_k v_k], what is left is
 *
 * <pre>
 * minimise tr X           subject to  X ⪰ 0,  S_k = P_kᴴ X P_k − diag(w_k, 0) ⪰ 0
 * maximise Σ w_k Y_k[1,1]  subject to  Y_k ⪰ 0,  Z = I − Σ P_k Y_k P_kᴴ ⪰ 0
 * </pre>
 *
 * Both have obvious interior points, so every iterate is feasible. Scaling turns P_k into Rᴴ P_k
 * T_k and keeps this form, so each step is taken from a point where all matrices are diagonal.
 */
final class CentralPath {
  private final PowerBlock power;
  private final ConeBlock cones;
  private final List<Block> blocks;
  private final NewtonSystem newton;
  private final Dense u;
  private final Dense v;
  private final int degree;

  CentralPath(ConeProgram program) {
    u = Dense.of(program.u());
    v = Dense.of(program.v());
    // With unit u ⟂ v and weights up to 1, X = 2I gives S_k = diag(2 − w_k, 2). Where v = 0 that
    // last entry is a harmless constant.
    Dense vectors = Dense.join(List.of(u, v));
    power =
        program.kind() == ProblemKind.CODEBOOK
            ? new DiagonalBlock(vectors)
            : new HermitianBlock(vectors);
    cones = new ConeBlock(program, power.firstDual);
    blocks = List.of(power, cones);
    newton = new NewtonSystem(power, cones, u.rows, u.columns);
    degree = u.rows + 2 * u.columns;
  }

  double relativeGap() {
    return gap() / power.trace();
  }

  private double gap() {
    return power.gapAfter(0, 0) + cones.gapAfter(0, 0);
  }

  /** Takes one step; false if rounding errors allow none. */
  boolean step() {
    double gap = gap();
    power.scaleVectors(u, newton.u);
    power.scaleVectors(v, newton.v);
    cones.mix(newton.u, newton.v);

    blocks.forEach(Block::aimAtOptimum);
    if (!newton.factor() || !newton.solve(gap / degree)) {
      return false;
    }
    double primal = Math.min(1, reach(true));
    double dual = Math.min(1, reach(false));
    double shrink = (power.gapAfter(primal, dual) + cones.gapAfter(primal, dual)) / gap;
    double shortest = Math.min(primal, dual);
    // The rules for centring and for the distance to the boundary follow Toh, Todd and Tütüncü's
    // SDPT3.
    double centring =
        Math.min(1, Math.pow(Math.max(shrink, 0), Math.max(1, 3 * shortest * shortest)));

    for (Block block : blocks) {
      block.aimAtCentre(centring * gap / degree);
    }
    if (!newton.solve(gap / degree)) {
      return false;
    }
    double fraction = 0.9 + 0.09 * shortest;
    primal = Math.min(1, fraction * reach(true));
    dual = Math.min(1, fraction * reach(false));
    return Math.max(primal, dual) > 1e-6
        && power.advance(primal, dual)
        && cones.advance(primal, dual);
  }

  private double reach(boolean primal) {
    double rate = 1e-30;
    for (Block block : blocks) {
      rate = Math.max(rate, block.shrinkRate(primal ? block.primalStep : block.dualStep));
    }
    return 1 / rate;
  }

  BackendAnswer answer(SolveStatus status, int iterations) {
    return new BackendAnswer(status, power.primal(), cones.multipliers(), iterations);
  }
}
