package org.hybridprecoder.backend.scs.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.hybridprecoder.core.lmi.BackendAnswer;
import org.hybridprecoder.core.lmi.Certificate;
import org.hybridprecoder.core.lmi.ConeProgram;
import org.hybridprecoder.core.lmi.ProblemKind;
import org.hybridprecoder.core.lmi.SdpBackend;
import org.hybridprecoder.core.lmi.SolveOptions;
import org.hybridprecoder.core.lmi.SolveStatus;

/**
 * The Splitting Conic Solver of O'Donoghue, Chu, Parikh and Boyd, on whichever engine is available.
 */
public abstract class ScsBackend implements SdpBackend {
  private static final int ITERATION_LIMIT = 500_000;

  /**
   * SCS cannot see a Java interrupt, so it runs in warm-started slices of about this much
   * arithmetic.
   */
  private static final double WORK_PER_SLICE = 2e9;

  private final String name;
  private final String description;
  private final boolean asPrinted;
  private final boolean mayBeNative;
  private final boolean mayBeWasm;

  private ScsBackend(
      String name, String description, boolean asPrinted, boolean mayBeNative, boolean mayBeWasm) {
    this.name = name;
    this.description = description;
    this.asPrinted = asPrinted;
    this.mayBeNative = mayBeNative;
    this.mayBeWasm = mayBeWasm;
  }

  /** The compact form, on native SCS if it is installed and otherwise on WebAssembly. */
  public static final class Compact extends ScsBackend {
    /** Called by {@link ServiceLoader}. */
    public Compact() {
      super("scs", "SCS: native if it is installed, otherwise WebAssembly", false, true, true);
    }

    @Override
    public int priority() {
      return 5;
    }
  }

  /** The paper's 4 × 4 LMIs, which need the semidefinite cone of native SCS. */
  public static final class AsPrinted extends ScsBackend {
    /** Called by {@link ServiceLoader}. */
    public AsPrinted() {
      super("scs-4x4", "native SCS on the 4 x 4 LMIs as the paper prints them", true, true, false);
    }
  }

  /** The compact form on WebAssembly, even where native SCS is installed. */
  public static final class WebAssembly extends ScsBackend {
    /** Called by {@link ServiceLoader}. */
    public WebAssembly() {
      super("scs-wasm", "SCS's WebAssembly build, under Node", false, false, true);
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public Optional<String> declines(ProblemKind kind) {
    List<String> reasons = new ArrayList<>();
    if (mayBeNative) {
      Optional<String> reason = new NativeEngine().unavailable();
      if (reason.isEmpty()) {
        return reason;
      }
      reasons.add(reason.get());
    }
    if (mayBeWasm) {
      Optional<String> reason =
          kind == ProblemKind.CODEBOOK
              ? new WasmEngine().unavailable()
              : Optional.of("WebAssembly SCS has no semidefinite cone, which needs native SCS");
      if (reason.isEmpty()) {
        return reason;
      }
      reasons.add(reason.get());
    }
    return Optional.of(String.join("; ", reasons));
  }

  @Override
  public BackendAnswer solve(ConeProgram program, SolveOptions options) {
    long start = System.nanoTime();
    Engine engine =
        mayBeNative && new NativeEngine().unavailable().isEmpty()
            ? new NativeEngine()
            : new WasmEngine();
    Translation translation = new Translation(program, asPrinted);
    int slice =
        (int)
            Math.max(50, Math.min(20_000, WORK_PER_SLICE / translation.problem.workPerIteration()));
    BackendAnswer best = BackendAnswer.uniform(SolveStatus.INACCURATE, program, 0);
    double bestGap = 1;
    double tolerance = options.gap() / 10;
    Optional<Engine.Point> last = Optional.empty();
    int iterations = 0;
    Optional<SolveStatus> stop = options.stopReason(iterations, ITERATION_LIMIT, start);
    while (stop.isEmpty()) {
      double secondsLeft =
          Math.max(1e-6, (options.timeLimit().toNanos() - (System.nanoTime() - start)) / 1e9);
      Engine.Point point;
      try {
        point =
            engine.solve(
                translation.problem,
                new Engine.Limits(
                    tolerance,
                    Math.min(slice, options.iterationLimit().orElse(ITERATION_LIMIT) - iterations),
                    secondsLeft),
                last);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return best.withStatus(SolveStatus.INTERRUPTED);
      }
      if (point.exitCode == Engine.SIGINT) {
        Thread.currentThread().interrupt();
        return best.withStatus(SolveStatus.INTERRUPTED);
      }
      iterations += Math.max(1, point.iterations);
      if (point.usable()) {
        BackendAnswer answer = translation.answer(point, options.gap() / 4, iterations);
        double gap = program.certify(answer).map(Certificate::gap).orElse(1.0);
        best = gap < bestGap ? answer : best;
        bestGap = Math.min(gap, bestGap);
      }
      // SCS's residuals are not our gap: when it is content and the certificate is not, ask for
      // more.
      tolerance /= point.exitCode == Engine.SOLVED ? 10 : 1;
      last = Optional.of(point);
      stop =
          bestGap <= options.gap()
              ? Optional.of(SolveStatus.OPTIMAL)
              : options.stopReason(iterations, ITERATION_LIMIT, start);
      stop =
          stop.isEmpty() && (!point.usable() || tolerance < 1e-15)
              ? Optional.of(SolveStatus.INACCURATE)
              : stop;
    }
    return new BackendAnswer(stop.get(), best.primal(), best.multipliers(), iterations);
  }
}
