package org.hybridprecoder.backend.scs.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** One build of SCS. */
interface Engine {
  /** SCS's exit code for a point within the tolerance. */
  int SOLVED = 1;

  /** SCS's exit code after SIGINT. */
  int SIGINT = -5;

  /** SCS's default for its setting {@code scale}. */
  double FIRST_SCALE = 0.1;

  /** Why this engine cannot run here; empty if it can. */
  Optional<String> unavailable();

  /** Runs SCS once, warm if there is a start. */
  Point solve(ConicProblem problem, Limits limits, Optional<Point> start)
      throws InterruptedException;

  record Limits(double tolerance, int iterations, double seconds) {}

  /** What SCS returned. The vectors hold NaN after some exit codes. */
  final class Point {
    final double[] x;
    final double[] y;
    final double[] s;
    int exitCode;
    int iterations;
    double scale = FIRST_SCALE;

    Point(ConicProblem problem) {
      x = new double[problem.cost.length];
      y = new double[problem.offset.length];
      s = new double[problem.offset.length];
    }

    boolean usable() {
      return exitCode > 0
          && Stream.of(x, y, s).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite);
    }
  }
}
