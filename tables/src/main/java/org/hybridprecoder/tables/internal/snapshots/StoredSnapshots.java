package org.hybridprecoder.tables.internal.snapshots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.tables.internal.stored.Stored;
import org.hybridprecoder.tables.internal.stored.StoredArray;
import org.hybridprecoder.tables.internal.stored.Variables;
import org.hybridprecoder.tables.internal.table.Heading;
import org.hybridprecoder.tables.internal.table.Sheet;

/** The rows of a MATLAB, Octave or NumPy array. */
final class StoredSnapshots implements Snapshots {
  private final StoredArray array;

  /** The column of each pilot. */
  private final int[] columns;

  private final Head head;
  private int rows;

  /** A vector with an entry for each of the pilots is one row. */
  StoredSnapshots(Variables stored, Optional<String> name, int pilots, boolean transposed) {
    Stored.Numeric chosen = stored.choose(name);
    StoredArray whole = chosen.array().get();
    boolean isVector = Math.min(whole.rows(), whole.columns()) == 1;
    if (isVector && Math.max(whole.rows(), whole.columns()) > pilots + 1) {
      throw new BadInputException(
          "it is one vector of "
              + Math.max(whole.rows(), whole.columns())
              + " numbers, as raw samples are, and the design has "
              + pilots
              + " pilots; "
              + RawSamples.ADVICE);
    }
    array = (isVector ? whole.columns() == 1 : transposed) ? whole.transposed() : whole;
    int first = Math.min(HEAD, array.rows());
    // A far wider array is refused unread.
    List<Integer> kept =
        array.columns() > 2 * pilots
            ? List.of()
            : Stamps.without(
                IntStream.range(0, array.columns())
                    .mapToObj(
                        c ->
                            IntStream.range(0, first)
                                .mapToDouble(row -> Stamps.realOrNan(at(row, c)))
                                .toArray())
                    .toList(),
                pilots);
    columns =
        PilotOrder.inTurn(kept.isEmpty() ? array.columns() : kept.size(), pilots).pilots().stream()
            .mapToInt(kept::get)
            .toArray();
    List<String> notes =
        new ArrayList<>(
            List.of(
                stored.format()
                    + (chosen.name().isEmpty() ? "" : ", variable " + chosen.name())
                    + (transposed ? ", transposed" : "")));
    IntStream.range(0, array.columns())
        .filter(c -> !kept.contains(c))
        .forEach(c -> notes.add("column " + (c + 1) + " left out"));
    head =
        new Head(
            IntStream.range(0, first)
                .mapToObj(row -> kept.stream().map(c -> at(row, c)).toList())
                .toList(),
            array.complex(),
            Level.named(new Heading(Sheet.lastName(chosen.name()))),
            notes,
            List.of());
  }

  private Complex at(int row, int column) {
    Complex value = array.entries().at(row, column);
    return value.isNaN() || value.isInfinite() ? Complex.NaN : value;
  }

  @Override
  public Head head() {
    return head;
  }

  @Override
  public boolean next(double[] real, double[] imaginary) {
    if (rows == array.rows()) {
      return false;
    }
    for (int m = 0; m < real.length; m++) {
      Complex value = at(rows, columns[m]);
      real[m] = value.getReal();
      imaginary[m] = value.getImaginary();
    }
    rows++;
    return true;
  }

  @Override
  public BadInputException refusal(int pilot, String clause) {
    return Sheet.of(array, "column").columns.get(columns[pilot]).refusal(rows - 1, clause);
  }

  @Override
  public double done() {
    return (double) rows / array.rows();
  }
}
