package org.hybridprecoder.io.internal.recording;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.core.model.Estimate;
import org.hybridprecoder.core.model.WidebandEstimator;

/**
 * A recording's snapshots, each with the work of estimating it. Not thread-safe, but that work is.
 */
public interface Estimated extends AutoCloseable {
  /**
   * What came of one snapshot.
   *
   * @param location empty if it has too few pilots
   * @param arrival present for wideband pilots that gave an estimate
   */
  record Outcome(
      Optional<AngleEstimator.Location> location, Optional<WidebandEstimator.Arrival> arrival) {
    Optional<Estimate> estimate() {
      return location.map(AngleEstimator.Location::estimate);
    }

    boolean doubtful() {
      return arrival
          .map(WidebandEstimator.Arrival::doubtful)
          .or(() -> estimate().map(Estimate::doubtful))
          .orElse(true);
    }
  }

  /** Whether the pilots are wideband. */
  boolean isWideband();

  /** Whether each snapshot is to be answered before the next is waited for. */
  boolean isLive();

  /** How many snapshots keep all cores busy, and take no memory to speak of. */
  int batch();

  /**
   * The next snapshot's work; empty at the end. It must be done before two batches more are read.
   */
  Optional<Supplier<Outcome>> next();

  /** That snapshot's true angles in degrees, with NaN for a missing one. */
  double[] truthDeg();

  /** How many true angles a snapshot may have. */
  int angles();

  /** How the rows so far were read, a phrase each. */
  List<String> notes();

  /** The share that has been read. */
  double done();

  @Override
  default void close() {}
}
