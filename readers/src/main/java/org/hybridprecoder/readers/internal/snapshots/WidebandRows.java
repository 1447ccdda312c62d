package org.hybridprecoder.readers.internal.snapshots;

import java.nio.file.Path;
import java.util.List;
import org.hybridprecoder.readers.internal.table.Heading;
import org.hybridprecoder.readers.internal.table.Table;

/** A wideband recording's snapshots, one after another. Not thread-safe. */
public interface WidebandRows extends AutoCloseable {
  /**
   * What a design says of its recordings.
   *
   * @param spacingHz of the subcarriers
   */
  record Expected(
      PilotList pilots,
      int subcarriers,
      double spacingHz,
      double carrierHz,
      Table.Request request) {}

  /**
   * What is known before the rows are read.
   *
   * @param angles how many true angles each row may have
   * @param centreHz the middle of the subcarriers, which an FFT's grid has half a step below the
   *     carrier
   * @param notes how the file is read, a phrase each
   * @param warnings what may have been meant otherwise, a sentence each
   */
  record Head(int angles, double centreHz, List<String> notes, List<String> warnings) {}

  /** Opens a file of any format. */
  static WidebandRows open(Path file, Expected expected) {
    return Table.follow(
        file,
        expected.request(),
        table ->
            table
                .lines()
                .<WidebandRows>map(
                    lines ->
                        new ListedReadings(
                            new LogTable(
                                lines, table.format(), expected.request().columns(), Heading.NONE),
                            expected))
                .orElseGet(() -> new StoredReadings(table, expected)));
  }

  Head head();

  /**
   * Overwrites the parts of each listed pilot at each subcarrier with the next snapshot's, and with
   * NaN where a reading is missing; false at the end.
   */
  boolean next(double[][] real, double[][] imaginary);

  /** The last snapshot's true angles in degrees, with NaN for a missing one. */
  double[] truthDeg();

  /** Whether the snapshots are taken as they arrive. */
  default boolean isLive() {
    return false;
  }

  /** The share that has been read. */
  double done();

  @Override
  default void close() {}
}
