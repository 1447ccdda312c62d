package org.hybridprecoder.core.lmi;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.check.Checks;

/** When a backend stops. Immutable. */
public final class SolveOptions {
  private static final SolveOptions DEFAULTS =
      new SolveOptions(1e-6, OptionalInt.empty(), Duration.ofDays(365));

  private final double gap;
  private final OptionalInt iterationLimit;
  private final Duration timeLimit;

  private SolveOptions(double gap, OptionalInt iterationLimit, Duration timeLimit) {
    this.gap = gap;
    this.iterationLimit = iterationLimit;
    this.timeLimit = timeLimit;
  }

  /** A gap of 1e-6, the backend's own iteration limit, and no time limit to speak of. */
  public static SolveOptions defaults() {
    return DEFAULTS;
  }

  /** Sets the relative certified gap at which a solution counts as optimal. */
  public SolveOptions withGap(double newGap) {
    return new SolveOptions(Checks.range("gap", newGap, 1e-14, 1), iterationLimit, timeLimit);
  }

  /**
   * Limits the backend's iterations. For the LP backend they are rounds of cuts: 1 gives the plain
   * relaxation.
   */
  public SolveOptions withIterationLimit(int limit) {
    return new SolveOptions(
        gap,
        OptionalInt.of(Checks.count("iteration limit", limit, 1, Integer.MAX_VALUE)),
        timeLimit);
  }

  /** Limits the wall-clock time, which backends check between iterations. */
  public SolveOptions withTimeLimit(Duration limit) {
    if (limit.isNegative() || limit.isZero() || limit.compareTo(DEFAULTS.timeLimit) > 0) {
      throw BadInputException.of("time limit", limit, "a time above 0, up to a year");
    }
    return new SolveOptions(gap, iterationLimit, limit);
  }

  /** The relative certified gap to reach. */
  public double gap() {
    return gap;
  }

  /** The iteration limit; empty for the backend's own. */
  public OptionalInt iterationLimit() {
    return iterationLimit;
  }

  /** The wall-clock time after which a backend stops. */
  public Duration timeLimit() {
    return timeLimit;
  }

  /**
   * Why a backend must stop now; empty if it may go on.
   *
   * @param iterations how many it has done
   * @param ownLimit its limit where the user set none
   * @param startNanos {@link System#nanoTime} when it began
   */
  public Optional<SolveStatus> stopReason(int iterations, int ownLimit, long startNanos) {
    if (Thread.currentThread().isInterrupted()) {
      return Optional.of(SolveStatus.INTERRUPTED);
    }
    if (iterations >= iterationLimit.orElse(ownLimit)) {
      return Optional.of(SolveStatus.ITERATION_LIMIT);
    }
    return System.nanoTime() - startNanos >= timeLimit.toNanos()
        ? Optional.of(SolveStatus.TIME_LIMIT)
        : Optional.empty();
  }
}
