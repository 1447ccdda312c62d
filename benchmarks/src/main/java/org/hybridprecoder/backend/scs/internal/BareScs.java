package org.hybridprecoder.backend.scs.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.hybridprecoder.core.lmi.ConeProgram;

/**
 * Native SCS without our translation and checks, so that a comparison times only the peer. It sits
 * in the backend's package to reach the engine.
 */
public final class BareScs {
  private static final double PATIENCE_SECONDS = 10;

  private BareScs() {}

  /**
   * One cold run, at the loosest tolerance that certifies the gap; empty if SCS is absent or needs
   * too long.
   */
  public static Optional<Supplier<Object>> call(ConeProgram program, double gap) {
    if (new NativeEngine().unavailable().isPresent()) {
      return Optional.empty();
    }
    Translation translation = new Translation(program, false);
    for (double tolerance = 100 * gap; tolerance > 1e-13; tolerance /= Math.sqrt(10)) {
      Engine.Limits limits = new Engine.Limits(tolerance, Integer.MAX_VALUE, PATIENCE_SECONDS);
      Engine.Point point = run(translation, limits);
      if (point.exitCode != Engine.SOLVED) {
        break;
      }
      if (program
          .certify(translation.answer(point, gap / 4, 0))
          .filter(proof -> proof.gap() <= gap)
          .isPresent()) {
        return Optional.of(() -> run(translation, limits));
      }
    }
    return Optional.empty();
  }

  private static Engine.Point run(Translation translation, Engine.Limits limits) {
    try {
      return new NativeEngine().solve(translation.problem, limits, Optional.empty());
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
