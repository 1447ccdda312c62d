package org.hybridprecoder.readers.internal.snapshots;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.readers.internal.table.Column;
import org.hybridprecoder.readers.internal.table.Level;
import org.hybridprecoder.readers.internal.table.Table;

/**
 * A file's snapshots, one after another, with an entry for each pilot, before it is known what the
 * numbers mean. Not thread-safe.
 */
public interface Snapshots {
  /** So many rows are looked at before the first is given. */
  int HEAD = 200;

  /**
   * What is known before the rows are read.
   *
   * @param rows the first ones, with NaN where an entry is missing
   * @param complex whether the entries are written or stored with imaginary parts, even ones of 0
   * @param level what the header says of real entries
   * @param numbers the device's own number of each pilot
   * @param angles how many true angles each row may have: none, the azimuth, or the elevation too
   * @param notes how the file is read, a phrase each
   * @param warnings what may have been meant otherwise, a sentence each
   */
  record Head(
      List<List<Complex>> rows,
      boolean complex,
      Optional<Level> level,
      List<Integer> numbers,
      int angles,
      List<String> notes,
      List<String> warnings) {}

  /** Opens a file of any format and layout. {@code transposed} says that each line is a pilot. */
  static Snapshots open(Path file, Table.Request request, PilotList pilots, boolean transposed) {
    try {
      return Table.follow(
          file,
          request,
          table ->
              BareSnapshots.of(table, pilots)
                  .filter(any -> !transposed)
                  .orElseGet(() -> of(table, pilots, transposed)));
    } catch (BadInputException e) {
      throw RawSamples.refusal(file).orElse(e);
    }
  }

  private static Snapshots of(Table file, PilotList pilots, boolean transposed) {
    if (transposed && file.source.equals("-")) {
      throw new BadInputException(
          "--transpose-recording does not combine with standard input, whose lines are answered as they come");
    }
    if (transposed && !file.holdsArrays()) {
      return Transposition.of(file, pilots, ", transposed");
    }
    LogTable table = LogTable.of(file, pilots, transposed);
    return ListedSnapshots.of(table, pilots)
        .orElseGet(
            () ->
                !file.holdsArrays() && !table.live && Transposition.isNamedBy(table.sheet)
                    ? Transposition.of(
                        file, pilots, ", transposed, as it names a pilot in each line")
                    : new TableSnapshots(table, pilots));
  }

  /** What they are read from, if that has columns. */
  Optional<LogTable> table();

  Head head();

  /**
   * Overwrites the parts with the next row's, and with NaN where an entry is missing; false at the
   * end.
   */
  boolean next(double[] real, double[] imaginary);

  /** The last row's true angles in degrees, with NaN for a missing one. */
  double[] truthDeg();

  /** The columns that tell users or passes apart. */
  default List<Column> users() {
    return table().map(LogTable::users).orElse(List.of());
  }

  /** Whose the last row is; empty unless a column tells users or passes apart. */
  default String user() {
    return "";
  }

  /** A refusal of a pilot's entry in the last row; the clause follows its text. */
  BadInputException refusal(int pilot, String clause);

  /** The share that has been read. */
  default double done() {
    return table().orElseThrow().done();
  }
}
