package org.hybridprecoder.io.internal.recording;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.core.model.Likelihood;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.near.Place;
import org.hybridprecoder.design.internal.Models;

/**
 * A file of narrowband pilots, read a batch at a time. Each batch has its noise learnt from its own
 * rows, and a stream from those so far.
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
  private final List<Row> recent = new ArrayList<>();
  private long read;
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
    while (rows.size() < (isLive() ? 1 : BATCH)) {
      double[] real = new double[recording.pilots()];
      double[] imaginary = new double[real.length];
      if (!recording.next(real, imaginary)) {
        break;
      }
      rows.add(new Row(real, imaginary, recording.truthDeg()));
    }
    if (isLive()) {
      rows.forEach(this::remember);
    } else if (read == 0 || rows.size() >= SAMPLED) {
      // A few last rows do better with the noise of the batch before.
      learn(rows);
    }
    read += rows.size();
    ahead.addAll(rows);
  }

  /** A stream's noise is learnt anew whenever its rows have doubled, and later once a batch. */
  private void remember(Row row) {
    recent.add(row);
    if (recent.size() == BATCH || (read < BATCH && Integer.bitCount(recent.size()) == 1)) {
      learn(recent);
    }
    if (recent.size() == BATCH) {
      recent.clear();
    }
  }

  private void learn(List<Row> rows) {
    // At random, since a log may take its users in turn.
    List<Row> some = new ArrayList<>(rows);
    Collections.shuffle(some, new Random(0));
    some = some.subList(0, Math.min(SAMPLED, some.size()));
    estimator =
        estimator.withNoiseOf(
            some.stream().map(Row::real).toArray(double[][]::new),
            some.stream().map(Row::imaginary).toArray(double[][]::new));
  }

  /**
   * The next snapshot's likelihood, in place of its estimate; empty at the end, and within if it
   * has too few pilots.
   */
  public Optional<Supplier<Optional<Likelihood>>> nextLikelihood() {
    return next((own, row) -> own.likelihood(row.real, row.imaginary));
  }

  /** Places for those likelihoods. */
  public Likelihood.Grid grid(List<Place> places) {
    return estimator.grid(places);
  }

  @Override
  public Optional<Supplier<Outcome>> next() {
    return next((own, row) -> new Outcome(own.locate(row.real, row.imaginary), Optional.empty()));
  }

  private <T> Optional<Supplier<T>> next(BiFunction<AngleEstimator, Row, T> work) {
    if (ahead.isEmpty()) {
      readBatch();
    }
    AngleEstimator own = estimator;
    Optional<Row> next = Optional.ofNullable(ahead.poll());
    next.ifPresent(row -> truthDeg = row.truthDeg);
    return next.map(row -> () -> work.apply(own, row));
  }

  @Override
  public boolean isLive() {
    return recording.isLive();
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
