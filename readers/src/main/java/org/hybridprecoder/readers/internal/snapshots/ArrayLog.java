package org.hybridprecoder.readers.internal.snapshots;

import java.util.ArrayList;
import java.util.List;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.readers.internal.stored.Tensor;
import org.hybridprecoder.readers.internal.table.NamedArray;
import org.hybridprecoder.readers.internal.table.Sheet;
import org.hybridprecoder.readers.internal.table.Table;

/**
 * The rows of a MATLAB, Octave or NumPy file: a matrix of snapshots, or vectors with an entry for
 * each reading.
 */
final class ArrayLog implements LogTable.Rows {
  private final Sheet sheet;
  private final int rows;
  private int given;

  ArrayLog(
      Table table,
      PilotList expected,
      boolean transposed,
      List<String> notes,
      List<String> warnings) {
    List<NamedArray> all = table.arrays();
    List<NamedArray.Block> blocks = new ArrayList<>();
    if (table.request.variable().isEmpty()
        && all.size() > 1
        && all.stream()
            .anyMatch(
                array ->
                    ReadingColumns.namesOrigin(array.heading)
                        && array.isVector()
                        && !array.tensor().isComplex())) {
      notes.add(table.format());
      all.forEach(array -> blocks.add(array.flattened()));
    } else {
      NamedArray chosen =
          table.chosen(array -> TrueAngles.isNamedBy(array.heading, expected)).orElseThrow();
      notes.add(table.describe(chosen) + (transposed ? ", transposed" : ""));
      blocks.add(snapshots(chosen, expected, transposed));
      blocks.addAll(
          TrueAngles.variables(table, blocks.get(0).entries().rows(), expected, warnings));
    }
    rows = blocks.get(0).entries().rows();
    int head = Math.min(Snapshots.HEAD, rows);
    sheet = Sheet.of(blocks, table, head, row -> row < head ? row : given - 1);
  }

  /** A vector with an entry for each of the pilots is one row. */
  private static NamedArray.Block snapshots(
      NamedArray array, PilotList expected, boolean transposed) {
    long[] shape = array.shape();
    int pilots = expected.numbers().size();
    if (shape.length == 3) {
      throw new BadInputException(
          "it has the size "
              + Tensor.name(array.tensor().shape())
              + "; if its three dimensions are snapshots, pilots and subcarriers, give --bandwidth-mhz and --subcarriers");
    }
    if (shape.length == 1 && pilots > 0 && shape[0] > pilots + 1) {
      throw new BadInputException(
          "it is one vector of "
              + shape[0]
              + " numbers, as raw samples are, and the design has "
              + pilots
              + " pilots; "
              + RawSamples.ADVICE);
    }
    NamedArray.Block block =
        array.asTable(array.isVector() ? array.matrix().columns() == 1 : transposed);
    // A far wider array is refused unread.
    int columns = block.entries().columns();
    if (pilots > 0 && columns > 2 * pilots) {
      PilotOrder.inTurn(columns, expected);
    }
    Checks.count("columns", columns, 1, 2 * Checks.MAX_PILOTS);
    return block;
  }

  @Override
  public Sheet sheet() {
    return sheet;
  }

  @Override
  public boolean next() {
    boolean more = given < rows;
    given += more ? 1 : 0;
    return more;
  }

  @Override
  public int line() {
    return given;
  }

  @Override
  public double done() {
    return (double) given / rows;
  }
}
