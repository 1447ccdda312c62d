package org.hybridprecoder.estimation.internal.estimate;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.scatter.Scatter;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * Chooses the filter that whitens the hardware errors and the echoes of a snapshot. Thread-safe.
 */
final class Filters {
  /**
   * They are whitened for the snapshot's own SNR, in steps of this factor, and up to so many from
   * the measurement's.
   */
  private static final double LEVEL = 2;

  private static final int MOST_LEVELS = 12;

  private final MeasurementModel measurement;
  private final Shifters shifters;

  /**
   * Whether the echoes are a mean over unlike users. Their filter would cost the many who meet
   * none, so it serves only the snapshots that are likelier with it.
   */
  private final boolean pooled;

  private final Map<Integer, Stage> levels = new ConcurrentHashMap<>();

  /** What a stage makes of a snapshot. */
  record Ranked(Stage stage, Ranking ranking) {}

  Filters(MeasurementModel measurement, Shifters shifters) {
    this.measurement = measurement;
    this.shifters = shifters;
    pooled =
        measurement.mixesPilots() && measurement.scatters().stream().anyMatch(Scatter::isPooled);
  }

  /**
   * Ranks a snapshot again behind its filter, if it has one. Its SNR is {@code relative} times the
   * stated one.
   */
  Ranked rank(Snapshot snapshot, Ranked plain, double relative, Workers workers) {
    if (!measurement.hasFilter() || snapshot.missing().length > 0) {
      return plain;
    }
    int level =
        (int)
            Math.max(
                -MOST_LEVELS,
                Math.min(MOST_LEVELS, Math.rint(Math.log(relative) / Math.log(LEVEL))));
    Stage stage =
        levels.computeIfAbsent(
            level,
            own -> new Stage(measurement.at(measurement.snr() * Math.pow(LEVEL, own)), shifters));
    Ranked filtered = new Ranked(stage, workers.of(stage.search).rank(snapshot));
    ToDoubleFunction<Ranked> likelihood =
        own -> workers.of(own.stage.search).logLikelihood(own.ranking.best(), snapshot);
    return pooled && likelihood.applyAsDouble(plain) >= likelihood.applyAsDouble(filtered)
        ? plain
        : filtered;
  }
}
