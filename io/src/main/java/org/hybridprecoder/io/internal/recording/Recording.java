package org.hybridprecoder.io.internal.recording;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.readers.internal.snapshots.LogTable;
import org.hybridprecoder.readers.internal.snapshots.PilotList;
import org.hybridprecoder.readers.internal.snapshots.Snapshots;
import org.hybridprecoder.readers.internal.table.Level;
import org.hybridprecoder.readers.internal.table.Sheet;
import org.hybridprecoder.readers.internal.table.Table;
import org.hybridprecoder.readers.internal.text.InputFiles;

/** A file's snapshots, as complex pilots or their sizes. Not thread-safe. */
public final class Recording {
  private final String source;
  private final Snapshots rows;
  private final Expectation expected;

  /** Empty for complex pilots. */
  private final Optional<Powers> powers;

  /**
   * What a design and the user say about a recording.
   *
   * @param receiver empty if the entries are to say
   * @param usual what its real numbers are if neither it nor the user says
   * @param request which of the file's variables or sheets, and what its columns are
   * @param unit what its real numbers are
   * @param transposed whether each line is a pilot
   * @param conjugated whether its complex pilots are the conjugates of the model's
   */
  public record Expectation(
      PilotList pilots,
      Optional<ReceiverType> receiver,
      Optional<Level> usual,
      Table.Request request,
      Optional<String> unit,
      boolean transposed,
      boolean conjugated) {}

  private Recording(
      String source,
      Snapshots rows,
      Expectation expected,
      Optional<Level> unit,
      Optional<AngleEstimator> estimator) {
    this.source = source;
    this.rows = rows;
    this.expected = expected;
    List<Complex> entries =
        rows.head().rows().stream().flatMap(List::stream).filter(value -> !value.isNaN()).toList();
    if (entries.isEmpty()) {
      throw new BadInputException("its first " + Snapshots.HEAD + " rows hold no number");
    }
    boolean coherent = expected.receiver().equals(Optional.of(ReceiverType.COHERENT));
    // A power that was computed as y times its conjugate is stored as a complex number too.
    boolean complex =
        (coherent && rows.head().complex())
            || entries.stream().anyMatch(value -> value.getImaginary() != 0);
    if (complex && unit.isPresent()) {
      throw new BadInputException(
          "its entries are complex, which contradicts --unit; drop that option");
    }
    if (!complex && coherent) {
      throw new BadInputException(
          "its entries are real, as powers are, but the design is for a receiver of complex pilots; add --receiver power to estimate from them all the same, and design with --receiver power for a far smaller error");
    }
    powers =
        complex
            ? Optional.empty()
            : Optional.of(
                new Powers(
                    rows.head().rows().stream()
                        .map(row -> row.stream().mapToDouble(Complex::getReal).toArray())
                        .toList(),
                    rows.head().level(),
                    unit,
                    expected.usual(),
                    estimator));
  }

  /**
   * Opens a file of any format, and checks its first rows. Where they could be in either of two
   * units, an estimator says which fits.
   */
  public static Recording open(
      Path file, Expectation expected, Optional<AngleEstimator> estimator) {
    Optional<Level> unit = expected.unit().map(name -> Checks.choice("unit", name, Level.class));
    Snapshots rows =
        Snapshots.open(file, expected.request(), expected.pilots(), expected.transposed());
    return InputFiles.naming(
        file.toString(), () -> new Recording(file.toString(), rows, expected, unit, estimator));
  }

  /**
   * Overwrites the parts with the next snapshot's, and with NaN where a pilot is missing; false at
   * the end.
   */
  boolean next(double[] real, double[] imaginary) {
    return InputFiles.naming(
        source,
        () -> {
          if (!rows.next(real, imaginary)) {
            return false;
          }
          powers.ifPresent(own -> own.toAmplitudes(real, imaginary, rows::refusal));
          if (expected.conjugated()) {
            Arrays.setAll(imaginary, m -> -imaginary[m]);
          }
          return true;
        });
  }

  /** The first snapshots of complex pilots, as {@link #next} gives them. */
  Stream<List<Complex>> firstPilots() {
    return rows.head().rows().stream()
        .map(row -> expected.conjugated() ? row.stream().map(Complex::conjugate).toList() : row);
  }

  int pilots() {
    return numbers().size();
  }

  /** The device's own number of each pilot. */
  List<Integer> numbers() {
    return rows.head().numbers();
  }

  /** Whether the pilots' phases count. */
  boolean isComplex() {
    return powers.isEmpty() && !expected.receiver().equals(Optional.of(ReceiverType.POWER));
  }

  /** What its real numbers are; empty for complex pilots. */
  public Optional<Level> level() {
    return powers.map(own -> own.level);
  }

  /**
   * A warning, if nearly all of the first rows hold equally many powers of changing beams, as
   * reports of the strongest do.
   */
  public Optional<String> ifReports() {
    List<List<Boolean>> heard =
        rows.head().rows().stream()
            .map(row -> row.stream().map(value -> !value.isNaN()).toList())
            .toList();
    Map.Entry<Integer, Long> usual =
        Collections.max(
            heard.stream()
                .collect(
                    Collectors.groupingBy(
                        row -> Collections.frequency(row, true), Collectors.counting()))
                .entrySet(),
            Map.Entry.comparingByValue());
    return powers.isPresent()
            && 10 * usual.getValue() >= 9L * heard.size()
            && heard.stream()
                    .filter(row -> Collections.frequency(row, true) == usual.getKey())
                    .distinct()
                    .count()
                > 3
        ? Optional.of(
            "the rows hold "
                + usual.getKey()
                + " of "
                + pilots()
                + " beams each; if those are the strongest, add --missing weaker (--missing unknown confirms that they are not)")
        : Optional.empty();
  }

  /** How many true angles a snapshot may have. */
  public int angles() {
    return rows.head().angles();
  }

  /** Those of the last snapshot in degrees, with NaN for a missing one. */
  double[] truthDeg() {
    return InputFiles.naming(source, rows::truthDeg);
  }

  /** Whose the last snapshot is; empty if all are one user's. */
  String user() {
    return rows.user();
  }

  /** Refuses the rows so far, if they are of several stations or polarisations. */
  void requireOneSource() {
    rows.table().ifPresent(LogTable::requireOneSource);
  }

  /** Whether the snapshots are taken as they arrive. */
  boolean isLive() {
    return rows.table().filter(table -> table.live).isPresent();
  }

  double done() {
    return rows.done();
  }

  /** How the rows so far were read, a phrase each. */
  public List<String> notes() {
    String use =
        !isComplex()
            ? ", of which only the powers are used"
            : expected.conjugated() ? ", conjugated" : "";
    List<String> own = powers.map(Powers::notes).orElse(List.of("complex pilots" + use));
    return Stream.concat(rows.head().notes().stream(), own.stream()).toList();
  }

  /** Those phrases for a reader that tells the users apart. */
  List<String> notesWithUsers() {
    String users = Sheet.list(rows.users());
    return Stream.concat(
            notes().stream().filter(note -> !note.equals(users + " left out")),
            Stream.of("a track for each value of " + users).filter(any -> !users.isEmpty()))
        .toList();
  }

  /** What may have been meant otherwise, a sentence each. */
  public List<String> warnings() {
    return Stream.concat(
            rows.head().warnings().stream(),
            powers.stream().flatMap(own -> own.warnings().stream()))
        .toList();
  }
}
