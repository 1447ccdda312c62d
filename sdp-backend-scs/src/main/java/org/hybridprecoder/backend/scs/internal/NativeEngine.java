package org.hybridprecoder.backend.scs.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.ReentrantLock;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.PointerScope;
import org.hybridprecoder.core.NoResultException;

/** The SCS that is installed on this machine, through {@link ScsLibrary}. */
final class NativeEngine implements Engine {
  /**
   * SCS swaps the process's SIGINT handler in and out, and its flag is global, so calls must not
   * overlap.
   */
  private static final ReentrantLock LOCK = new ReentrantLock(true);

  /**
   * SCS's acceleration calls LAPACK's dgesv. A threaded OpenBLAS recurses there in frames of over
   * 500 KB, which jump the guard of a Java thread's 1 MB and overwrite other memory. So SCS gets a
   * thread with twice the 8 MB that a C program has.
   */
  private static final long STACK_BYTES = 16 << 20;

  private static final Optional<String> UNAVAILABLE = LibraryCheck.run();

  @Override
  public Optional<String> unavailable() {
    return UNAVAILABLE;
  }

  @Override
  public Point solve(ConicProblem problem, Limits limits, Optional<Point> start)
      throws InterruptedException {
    LOCK.lockInterruptibly();
    try {
      return CompletableFuture.supplyAsync(
              () -> run(problem, limits, start),
              task -> new Thread(null, task, "scs", STACK_BYTES).start())
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      LOCK.unlock();
    }
  }

  @SuppressWarnings("try") // The scope frees every pointer that is made while it is open.
  private static Point run(ConicProblem problem, Limits limits, Optional<Point> start) {
    try (PointerScope scope = new PointerScope()) {
      Point point = new Point(problem);
      ScsLibrary.Work work =
          ScsLibrary.init(
              data(problem), cone(problem), settings(limits, start.orElse(point).scale));
      if (work == null || work.isNull()) {
        throw new NoResultException(
            "native SCS refused the problem; a build without LAPACK has no semidefinite cone");
      }
      try {
        boolean caught = ScsLibrary.caughtSigint() != 0;
        if (!caught) {
          iterate(work, start, point);
        }
        if (caught || point.exitCode == SIGINT || ScsLibrary.caughtSigint() != 0) {
          point.exitCode = SIGINT;
          // The JVM's handler is back in place, so Ctrl-C now does what it would have done.
          ScsLibrary.raiseSigint();
        }
        return point;
      } finally {
        ScsLibrary.finish(work);
      }
    }
  }

  private static void iterate(ScsLibrary.Work work, Optional<Point> start, Point result) {
    // SCS allocates these itself only if they are null; ours are freed with the scope.
    DoublePointer x = new DoublePointer(start.orElse(result).x);
    DoublePointer y = new DoublePointer(start.orElse(result).y);
    DoublePointer s = new DoublePointer(start.orElse(result).s);
    ScsLibrary.Solution solution = new ScsLibrary.Solution();
    solution.x(x);
    solution.y(y);
    solution.s(s);
    ScsLibrary.Info info = new ScsLibrary.Info();
    result.exitCode = ScsLibrary.solve(work, solution, info, start.isPresent() ? 1 : 0);
    result.iterations = info.iter();
    result.scale = info.scale();
    x.get(result.x);
    y.get(result.y);
    s.get(result.s);
  }

  private static ScsLibrary.Data data(ConicProblem problem) {
    ScsLibrary.Matrix matrix = new ScsLibrary.Matrix();
    matrix.m(problem.offset.length);
    matrix.n(problem.cost.length);
    matrix.x(new DoublePointer(problem.values));
    matrix.i(new IntPointer(problem.rowIndices));
    matrix.p(new IntPointer(problem.columnStarts));
    ScsLibrary.Data data = new ScsLibrary.Data();
    data.m(problem.offset.length);
    data.n(problem.cost.length);
    data.matrix(matrix);
    data.b(new DoublePointer(problem.offset));
    data.c(new DoublePointer(problem.cost));
    return data;
  }

  private static ScsLibrary.Cone cone(ConicProblem problem) {
    ScsLibrary.Cone cone = new ScsLibrary.Cone();
    cone.z(problem.zeros);
    cone.l(problem.nonNegatives);
    cone.q(sizes(problem.secondOrder));
    cone.qsize(problem.secondOrder.size());
    cone.s(sizes(problem.semidefinite));
    cone.ssize(problem.semidefinite.size());
    return cone;
  }

  private static IntPointer sizes(List<Integer> sizes) {
    return sizes.isEmpty()
        ? new IntPointer()
        : new IntPointer(sizes.stream().mapToInt(Integer::intValue).toArray());
  }

  private static ScsLibrary.Settings settings(Limits limits, double scale) {
    ScsLibrary.Settings settings = new ScsLibrary.Settings();
    ScsLibrary.setDefaults(settings);
    settings.verbose(0);
    settings.scale(scale);
    settings.maxIterations(limits.iterations());
    settings.absoluteTolerance(limits.tolerance());
    settings.relativeTolerance(limits.tolerance());
    settings.timeLimitSeconds(limits.seconds());
    return settings;
  }
}
