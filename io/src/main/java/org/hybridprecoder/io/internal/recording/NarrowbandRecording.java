package org.hybridprecoder.io.internal.recording;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.design.internal.Models;

/**
 * A file of narrowband pilots, read a batch at a time. Each batch has its noise learnt from its own
 * rows.
 */
public final class NarrowbandRecording implements Estimated {
  private static final int BATCH = 4096;

  /** So many rows of one residual each give the deviation to 5%, and add 6% to a batch's work. */
  private static final int SAMPLED = 256;

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Row(double[] real, double[] imaginary, double[] truthDeg) {}

  private final Recording recording;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private AngleEstimator estimator;
  private boolean begun;
  private double[] truthDeg = {};

  public NarrowbandRecording(Recording recording, AngleEstimator estimator) {
    this.recording = recording;
    this.estimator = estimator;
  }

  /**
   * A warning, if every pilot goes to the gain and the coordinates, and none is left to show the
   * noise.
   */
  public static Optional<String> ifNoiseIsUnseen(
      SignalModel model, List<UserRegion> regions, int pilots) {
    return Optional.of(
            pilots
                + " pilots leave no residual to show the noise, so std_deg and the doubts rest on the stated SNR; give the real one with --snr-db")
        .filter(
            any ->
                Models.residuals(model, regions, pilots) == 0
                    && Response.readout(model.array()).isEmpty());
  }

  private void readBatch() {
    List<Row> rows = new ArrayList<>();
    while (rows.size() < BATCH) {
      double[] real = new double[recording.pilots()];
      double[] imaginary = new double[real.length];
      if (!recording.next(real, imaginary)) {
        break;
      }
      rows.add(new Row(real, imaginary, recording.truthDeg()));
    }
    // A few last rows do better with the noise of the batch before.
    if (!begun || rows.size() >= SAMPLED) {
      // At random, since a log may take its users in turn.
      List<Row> some = new ArrayList<>(rows);
      Collections.shuffle(some, new Random(0));
      some = some.subList(0, Math.min(SAMPLED, some.size()));
      estimator =
          estimator.withNoiseOf(
              some.stream().map(Row::real).toArray(double[][]::new),
              some.stream().map(Row::imaginary).toArray(double[][]::new));
    }
    begun = true;
    ahead.addAll(rows);
  }

  @Override
  public Optional<Supplier<Outcome>> next() {
    if (ahead.isEmpty()) {
      readBatch();
    }
    AngleEstimator own = estimator;
    Optional<Row> next = Optional.ofNullable(ahead.poll());
    next.ifPresent(row -> truthDeg = row.truthDeg);
    return next.map(
        row -> () -> new Outcome(own.locate(row.real, row.imaginary), Optional.empty()));
  }

  @Override
  public boolean isWideband() {
    return false;
  }

  @Override
  public int batch() {
    return BATCH;
  }

  @Override
  public double[] truthDeg() {
    return truthDeg;
  }

  @Override
  public int angles() {
    return recording.angles();
  }

  @Override
  public List<String> notes() {
    return recording.notes();
  }

  @Override
  public double done() {
    return recording.done();
  }
}
