package org.hybridprecoder.io.internal.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.readers.internal.table.Level;

/**
 * Decides what a recording's real numbers are, and turns them into the sizes of the pilots. Not
 * thread-safe.
 */
final class Powers {
  /** Unnamed numbers that all lie between 0 and this could be decibels. */
  private static final double MOST_DB = 150;

  /** A reading of the numbers is the right one if it gives so much more SNR, in dB. */
  private static final double CLEARLY_BETTER = 3;

  /** Enough rows for a median. */
  private static final int TRIED = 15;

  private final List<double[]> head;
  final Level level;
  private final NotHeard notHeard;
  private final List<String> warnings = new ArrayList<>();
  private boolean lessNoise;

  /** {@code head} has the first rows, and {@code named} is what their header says. */
  Powers(
      List<double[]> head,
      Optional<Level> named,
      Optional<Level> stated,
      Optional<Level> usual,
      Optional<AngleEstimator> estimator) {
    this.head = head;
    if (stated.isPresent()
        && named.isPresent()
        && (stated.get() == Level.DB) != (named.get() == Level.DB)) {
      throw new BadInputException("it names " + named.get().phrase + ", which contradicts --unit");
    }
    // Amplitudes are linear too, so that word does not overrule a header that names them.
    level =
        stated
            .filter(unit -> unit != Level.LINEAR)
            .or(() -> named)
            .or(() -> stated)
            .orElseGet(() -> evident(usual, estimator));
    notHeard = new NotHeard(head, level == Level.DB);
  }

  /** Of numbers without a unit. */
  private Level evident(Optional<Level> usual, Optional<AngleEstimator> estimator) {
    double[] values =
        head.stream().flatMapToDouble(Arrays::stream).filter(Double::isFinite).toArray();
    long negative = Arrays.stream(values).filter(value -> value < 0).count();
    DoubleSummaryStatistics linear = new NotHeard(head, false).readings;
    if (negative == 0) {
      boolean either = linear.getMax() > 1 && linear.getMax() < MOST_DB;
      // Numbers that can be either are tried on a calibrated device, whose own unit may not be
      // theirs.
      if (either && usual.isPresent() && estimator.isPresent()) {
        return Stream.of(usual.get(), Level.DB, Level.LINEAR)
            .max(
                Comparator.comparingDouble(
                    tried ->
                        snrDb(tried, estimator.get())
                            + (tried == usual.get() ? CLEARLY_BETTER : 0)))
            .orElseThrow();
      }
      if (either) {
        warnings.add(
            "the recording names no unit, and was read as linear powers; if they are in dB, add --unit db (--unit linear confirms this reading)");
      }
      return usual.filter(own -> own != Level.DB).orElse(Level.LINEAR);
    }
    // Powers less their noise are mostly positive, and never far below 0.
    if (-linear.getMin() >= linear.getMax()
        || linear.getSum() <= 0
        || (linear.getMin() < 0 && 2 * negative > values.length)) {
      return Level.DB;
    }
    if (new NotHeard(head, true).readings.getMax() >= MOST_DB) {
      return Level.LINEAR;
    }
    double lead = estimator.map(own -> snrDb(Level.LINEAR, own) - snrDb(Level.DB, own)).orElse(0.0);
    Level likelier = lead > 0 ? Level.LINEAR : Level.DB;
    if (!(Math.abs(lead) > CLEARLY_BETTER)) {
      warnings.add(
          "the recording names no unit, and could be in dB or be linear powers less their noise; it was read as "
              + likelier.phrase
              + ", and --unit db or --unit linear settles it");
    }
    return likelier;
  }

  /** How well the first rows fit the design, if they are at a level. */
  private double snrDb(Level tried, AngleEstimator estimator) {
    NotHeard marks = new NotHeard(head, tried == Level.DB);
    DoubleStream.Builder snrs = DoubleStream.builder();
    for (double[] row : head.subList(0, Math.min(TRIED, head.size()))) {
      double[] sizes = row.clone();
      marks.blank(sizes);
      Arrays.setAll(
          sizes, m -> tried.amplitude(tried == Level.DB ? sizes[m] : Math.max(0, sizes[m])));
      estimator.fromPilots(sizes, new double[sizes.length]).ifPresent(own -> snrs.add(own.snrDb()));
    }
    return new Median().evaluate(snrs.build().toArray());
  }

  /** Overwrites a row's numbers with their sizes. {@code refusal} words that of one pilot. */
  void toAmplitudes(
      double[] real, double[] imaginary, BiFunction<Integer, String, BadInputException> refusal) {
    notHeard.blank(real);
    for (int m = 0; m < real.length; m++) {
      if (Math.abs(imaginary[m]) > 0) {
        throw refusal.apply(m, "which is complex, unlike the first rows");
      }
      if (real[m] < 0 && level != Level.DB) {
        if (-real[m] > notHeard.readings.getMax()) {
          throw refusal.apply(m, "which is negative; if the powers are in dB, add --unit db");
        }
        lessNoise = true;
        real[m] = 0;
      }
      real[m] = level.amplitude(real[m]);
      if (Double.isInfinite(real[m])) {
        throw refusal.apply(
            m,
            "which is too large for dB; if the powers are linear, add --unit linear, and leave a missing pilot empty or NaN");
      }
    }
  }

  /** How the rows so far were read, a phrase each. */
  List<String> notes() {
    return Stream.concat(
            Stream.of(
                level.phrase + (lessNoise ? " less their noise, with 0 for those below 0" : "")),
            notHeard.note().stream())
        .toList();
  }

  List<String> warnings() {
    return warnings;
  }
}
