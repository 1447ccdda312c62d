package org.hybridprecoder.io.internal.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.io.internal.matrix.TextMatrix;
import org.hybridprecoder.io.internal.stored.Content;
import org.hybridprecoder.io.internal.stored.Variables;
import org.hybridprecoder.io.internal.stored.Workbook;
import org.hybridprecoder.io.internal.text.InputFiles;
import org.hybridprecoder.io.internal.text.RowStream;

/**
 * A file with a row for each snapshot and a column for each pilot, as complex pilots or their
 * sizes. Not thread-safe.
 */
public final class Recording {
  /** Unnamed numbers that all lie between 0 and this could be decibels. */
  private static final double MOST_DB = 150;

  private final String source;
  private final Snapshots rows;

  /** Empty for complex pilots. */
  private final Optional<Level> level;

  private final List<String> notes;
  private final List<String> warnings = new ArrayList<>();

  /**
   * What a design and the user say about a recording.
   *
   * @param variable which of the file's variables or sheets
   * @param unit what its real numbers are
   */
  public record Expectation(
      int pilots, ReceiverType receiver, Optional<String> variable, Optional<Level> unit) {}

  private Recording(String source, Snapshots rows, Expectation expected) {
    this.source = source;
    this.rows = rows;
    int pilots = expected.pilots();
    if (rows.width() != pilots) {
      throw new BadInputException(
          "it has "
              + rows.width()
              + (rows.width() == 1 ? " column" : " columns")
              + ", and the design has "
              + pilots
              + " pilots; "
              + (rows.width() == 2 * pilots
                  ? "if these are real and imaginary parts, name them in a header, as re0, im0, re1, im1"
                  : "give a row for each snapshot and a column for each pilot, so transpose it if it is the other way round, and leave a missing pilot empty or NaN"));
    }
    List<Complex> head = rows.head();
    if (head.isEmpty()) {
      throw new BadInputException("its first " + Snapshots.HEAD + " rows hold no number");
    }
    boolean complex = head.stream().anyMatch(value -> value.getImaginary() != 0);
    if (complex && expected.unit().isPresent()) {
      throw new BadInputException(
          "its entries are complex, which contradicts --unit; drop that option");
    }
    if (!complex && expected.receiver() == ReceiverType.COHERENT) {
      throw new BadInputException(
          "its entries are real, as powers are, but the design is for a receiver of complex pilots; add --receiver power to estimate from them all the same, and design with --receiver power for a far smaller error");
    }
    level =
        complex
            ? Optional.empty()
            : Optional.of(
                level(
                    head.stream().mapToDouble(Complex::getReal).summaryStatistics(),
                    expected.unit()));
    notes =
        Stream.concat(
                rows.notes().stream(),
                Stream.of(
                    level
                        .map(own -> own.phrase)
                        .orElse(
                            expected.receiver() == ReceiverType.POWER
                                ? "complex pilots, of which only the powers are used"
                                : "complex pilots")))
            .toList();
  }

  /** Opens a file of any format, and checks its first rows. */
  public static Recording open(Path file, Expectation expected) {
    String source = file.toString();
    BiFunction<RowStream, String, Recording> ofTable =
        (stream, format) ->
            new Recording(
                source, new TableSnapshots(stream, source, format, expected.pilots()), expected);
    Function<RowStream, Recording> ofText =
        stream -> {
          expected
              .variable()
              .ifPresent(
                  name -> {
                    throw Variables.nameless(name);
                  });
          return ofTable.apply(stream, "text");
        };
    return Content.read(
        file,
        content -> {
          if (content instanceof Variables stored) {
            return new Recording(
                source,
                new StoredSnapshots(stored, expected.variable(), expected.pilots()),
                expected);
          }
          if (content instanceof Workbook workbook) {
            Workbook.Tab tab = workbook.tab(expected.variable());
            return ofTable.apply(RowStream.of(tab.rows(), source), "sheet " + tab.name());
          }
          return ofText.apply(
              RowStream.of(TextMatrix.unbracketed(((Content.Text) content).text()), source));
        },
        ofText);
  }

  private Level level(DoubleSummaryStatistics range, Optional<Level> stated) {
    Optional<Level> named = rows.level();
    if (stated.isPresent()
        && named.isPresent()
        && (stated.get() == Level.DB) != (named.get() == Level.DB)) {
      throw new BadInputException("it names " + named.get().phrase + ", which contradicts --unit");
    }
    if (named.isEmpty()
        && stated.isEmpty()
        && range.getMin() >= 0
        && range.getMax() > 1
        && range.getMax() < MOST_DB) {
      warnings.add(
          "the recording names no unit, and was read as linear powers; if they are in dB, add --unit db (--unit linear confirms this reading)");
    }
    return stated
        .filter(unit -> unit != Level.LINEAR)
        .or(() -> named)
        .or(() -> stated)
        .orElse(range.getMin() < 0 ? Level.DB : Level.LINEAR);
  }

  /**
   * Overwrites the parts with the next snapshot's, and with NaN where a pilot is missing; false at
   * the end.
   */
  boolean next(double[] real, double[] imaginary) {
    return InputFiles.naming(
        source, () -> rows.next(real, imaginary) && toAmplitudes(real, imaginary));
  }

  private boolean toAmplitudes(double[] real, double[] imaginary) {
    for (int m = 0; level.isPresent() && m < real.length; m++) {
      if (Math.abs(imaginary[m]) > 0) {
        throw rows.refusal(m, "which is complex, unlike the first rows");
      }
      if (real[m] < 0 && level.get() != Level.DB) {
        throw rows.refusal(m, "which is negative; if the powers are in dB, add --unit db");
      }
      real[m] = level.get().amplitude(real[m]);
      if (Double.isInfinite(real[m])) {
        throw rows.refusal(
            m,
            "which is too large for dB; if the powers are linear, add --unit linear, and leave a missing pilot empty or NaN");
      }
    }
    return true;
  }

  int pilots() {
    return rows.width();
  }

  double done() {
    return rows.done();
  }

  /** How it is read, a phrase each. */
  public List<String> notes() {
    return notes;
  }

  /** What may have been meant otherwise, a sentence each. */
  public List<String> warnings() {
    return warnings;
  }
}
