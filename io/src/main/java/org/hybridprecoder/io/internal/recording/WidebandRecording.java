package org.hybridprecoder.io.internal.recording;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.channel.Band;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.WidebandEstimator;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.readers.internal.snapshots.PilotList;
import org.hybridprecoder.readers.internal.snapshots.WidebandRows;
import org.hybridprecoder.readers.internal.table.Sheet;
import org.hybridprecoder.readers.internal.table.Table;
import org.hybridprecoder.readers.internal.text.InputFiles;

/** A file of wideband pilots, read a batch at a time. */
public final class WidebandRecording implements Estimated {
  /** The readings of a batch: four megabytes. */
  private static final int READINGS = 1 << 18;

  /** So many snapshots are looked at before the first is given. No batch has fewer. */
  private static final int HEAD = 4;

  /**
   * A band's middle that is off the carrier by less than this share of a subcarrier is only
   * rounded.
   */
  private static final double ROUNDED = 0.05;

  /** The parts are indexed [pilot][subcarrier]. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Snapshot(double[][] real, double[][] imaginary, double[] truthDeg) {}

  private final String source;
  private final WidebandRows rows;
  private final WidebandEstimator estimator;
  private final PilotList pilots;
  private final int subcarriers;
  private final boolean conjugated;
  private final List<String> notes;

  /** The parts of two batches' snapshots, which later ones use again. */
  private final List<double[][][]> buffers = new ArrayList<>();

  private final Deque<Snapshot> ahead = new ArrayDeque<>();

  /** The subcarriers that carry no pilots. */
  private final int[] unused;

  private long read;
  private double[] truthDeg = {};

  /**
   * For a model with a band. {@code conjugated} says that the file's pilots are the conjugates of
   * the model's.
   */
  public WidebandRecording(
      Path file,
      Table.Request request,
      PilotList pilots,
      boolean conjugated,
      SignalModel model,
      Function<SignalModel, WidebandEstimator> estimators) {
    Band band = model.band().orElseThrow();
    this.pilots = pilots;
    this.conjugated = conjugated;
    source = file.toString();
    subcarriers = band.subcarriers();
    double spacingHz = 1e6 * band.bandwidthMhz() / subcarriers;
    double carrierHz = 1e9 * model.array().frequencyGhz().orElseThrow();
    rows =
        WidebandRows.open(
            file, new WidebandRows.Expected(pilots, subcarriers, spacingHz, carrierHz, request));
    notes = new ArrayList<>(rows.head().notes());
    double centreHz = rows.head().centreHz();
    boolean centred = Math.abs(centreHz - carrierHz) < ROUNDED * spacingHz;
    estimator = estimators.apply(centred ? model : Models.retuned(model, centreHz / 1e9));
    if (!centred) {
      notes.add("the subcarriers' middle is at " + Numbers.rounded(centreHz / 1e9, 9) + " GHz");
    }
    Stream.generate(this::read)
        .limit(isLive() ? 1 : HEAD)
        .flatMap(Optional::stream)
        .forEach(ahead::add);
    int[] stuck = IntStream.range(0, subcarriers).filter(this::isStuck).toArray();
    // Pilots without noise may repeat as a whole.
    unused = 2 * stuck.length < subcarriers ? stuck : new int[0];
    if (unused.length > 0) {
      notes.add(
          "subcarriers "
              + Sheet.list(Arrays.stream(unused).boxed().toList())
              + " (counted from 0) never change, and are left out");
    }
    if (conjugated) {
      notes.add("conjugated");
    }
  }

  /**
   * Many receivers fill their guard bands with constants. A lone snapshot shows that from pilot to
   * pilot.
   */
  private boolean isStuck(int k) {
    List<List<Complex>> readings =
        ahead.stream()
            .map(
                own ->
                    pilots.chosen().stream()
                        .map(m -> new Complex(own.real[m][k], own.imaginary[m][k]))
                        .toList())
            .toList();
    return readings.stream().flatMap(List::stream).noneMatch(Complex::isNaN)
        && (readings.size() == 1 ? Set.copyOf(readings.get(0)).size() : Set.copyOf(readings).size())
            == 1;
  }

  private Optional<Snapshot> read() {
    int slot = (int) (read++ % (2L * batch()));
    if (slot == buffers.size()) {
      buffers.add(new double[2][pilots.numbers().size()][subcarriers]);
    }
    double[][][] parts = buffers.get(slot);
    return InputFiles.naming(
        source,
        () ->
            rows.next(parts[0], parts[1])
                ? Optional.of(new Snapshot(parts[0], parts[1], rows.truthDeg()))
                : Optional.empty());
  }

  /** What may have been meant otherwise, a sentence each. */
  public List<String> warnings() {
    return rows.head().warnings();
  }

  @Override
  public boolean isWideband() {
    return true;
  }

  @Override
  public boolean isLive() {
    return rows.isLive();
  }

  @Override
  public int batch() {
    return Math.max(HEAD, Math.min(4096, READINGS / subcarriers / pilots.numbers().size()));
  }

  @Override
  public Optional<Supplier<Outcome>> next() {
    Optional<Snapshot> next = Optional.ofNullable(ahead.poll()).or(this::read);
    next.ifPresent(own -> truthDeg = own.truthDeg);
    return next.map(own -> () -> estimate(chosen(own.real), chosen(own.imaginary)));
  }

  private double[][] chosen(double[][] all) {
    double[][] some = pilots.chosen().stream().map(m -> all[m]).toArray(double[][]::new);
    for (double[] pilot : some) {
      for (int k : unused) {
        pilot[k] = Double.NaN;
      }
    }
    return some;
  }

  /** Exchanging the parts conjugates, but for a common factor. */
  private Outcome estimate(double[][] real, double[][] imaginary) {
    Optional<WidebandEstimator.Arrival> arrival =
        InputFiles.naming(
            source,
            () ->
                conjugated
                    ? estimator.fromPilots(/* real= */ imaginary, /* imaginary= */ real)
                    : estimator.fromPilots(real, imaginary));
    return new Outcome(arrival.map(WidebandEstimator.Arrival::location), arrival);
  }

  @Override
  public double[] truthDeg() {
    return truthDeg;
  }

  @Override
  public int angles() {
    return rows.head().angles();
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public double done() {
    return rows.done();
  }

  @Override
  public void close() {
    rows.close();
  }
}
