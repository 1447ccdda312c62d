package org.hybridprecoder.readers.internal.snapshots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.readers.internal.stored.NpyStream;
import org.hybridprecoder.readers.internal.stored.Tensor;
import org.hybridprecoder.readers.internal.table.NamedArray;
import org.hybridprecoder.readers.internal.table.Sheet;
import org.hybridprecoder.readers.internal.table.Table;

/**
 * An array of snapshots × pilots × subcarriers. Its sizes show if the dimensions are in another
 * order.
 */
final class StoredReadings implements WidebandRows {
  private final long snapshots;

  /** Of the pilots and the subcarriers, among a snapshot's two dimensions. */
  private final int[] axes;

  private final LongFunction<Tensor> snapshot;
  private final Optional<NpyStream> stream;

  /** Where each pilot of the file stands in the list. */
  private final List<Integer> places;

  private final TrueAngles truth;
  private final Head head;
  private long given;

  StoredReadings(Table table, Expected expected) {
    NamedArray chosen =
        table.chosen(array -> TrueAngles.isNamedBy(array.heading, expected.pilots())).orElseThrow();
    Optional<NpyStream> opened = chosen.stream();
    stream =
        opened.filter(
            own ->
                own.isInOrder()
                    && own.shape().length == 3
                    && order(own.shape(), expected).filter(order -> order[0] == 0).isPresent());
    long[] shape;
    if (stream.isPresent()) {
      shape = stream.get().shape();
      snapshot = index -> stream.get().next();
    } else {
      opened.ifPresent(NpyStream::close);
      Tensor all = chosen.tensor().squeezed();
      long[] own = all.shape();
      shape = own.length == 2 ? new long[] {1, own[0], own[1]} : own;
      int first = required(shape, expected)[0];
      Tensor turned =
          own.length == 2
              ? all
              : all.along(
                  IntStream.concat(
                          IntStream.of(first), IntStream.range(0, 3).filter(axis -> axis != first))
                      .toArray());
      snapshot = index -> own.length == 2 ? turned : turned.at((int) index);
    }
    int[] order = required(shape, expected);
    snapshots = shape[order[0]];
    axes = order[1] < order[2] ? new int[] {0, 1} : new int[] {1, 0};
    places =
        shape[order[1]] == expected.pilots().numbers().size()
            ? IntStream.range(0, (int) shape[order[1]]).boxed().toList()
            : expected.pilots().chosen();
    List<String> warnings = new ArrayList<>();
    List<NamedArray.Block> angles =
        TrueAngles.variables(table, snapshots, expected.pilots(), warnings);
    truth =
        angles.isEmpty()
            ? TrueAngles.NONE
            : TrueAngles.of(Sheet.of(angles, table).columns, expected.pilots());
    warnings.addAll(truth.warnings());
    String[] names = new String[3];
    names[order[0]] = snapshots + " snapshots";
    names[order[1]] = places.size() + " pilots";
    names[order[2]] = expected.subcarriers() + " subcarriers";
    head =
        new Head(
            truth.angles().size(),
            expected.carrierHz(),
            Stream.concat(
                    Stream.of(table.describe(chosen), String.join(" x ", names)),
                    truth.note().stream())
                .toList(),
            warnings);
  }

  /**
   * The dimensions of the snapshots, the pilots and the subcarriers; where the sizes allow several
   * orders, the usual one.
   */
  private static Optional<int[]> order(long[] shape, Expected expected) {
    return Stream.of(new int[][] {{0, 1, 2}, {0, 2, 1}, {2, 0, 1}, {2, 1, 0}, {1, 0, 2}, {1, 2, 0}})
        .filter(
            order ->
                shape.length == 3
                    && shape[order[0]] > 0
                    && shape[order[2]] == expected.subcarriers()
                    && (shape[order[1]] == expected.pilots().numbers().size()
                        || shape[order[1]] == expected.pilots().chosen().size()))
        .findFirst();
  }

  private static int[] required(long[] shape, Expected expected) {
    return order(shape, expected)
        .orElseThrow(
            () ->
                BadInputException.of(
                    "size",
                    Tensor.name(shape),
                    "snapshots x "
                        + expected.pilots().numbers().size()
                        + " pilots x "
                        + expected.subcarriers()
                        + " subcarriers, with NaN for a missing reading; for a narrowband recording add --bandwidth-mhz 0"));
  }

  @Override
  public Head head() {
    return head;
  }

  @Override
  public boolean next(double[][] real, double[][] imaginary) {
    if (given == snapshots) {
      return false;
    }
    Tensor own = snapshot.apply(given++);
    if (!own.isComplex()) {
      throw new BadInputException("its entries are real, but wideband pilots need their phases");
    }
    own.along(axes)
        .copyTo(
            places.stream().map(m -> real[m]).toArray(double[][]::new),
            places.stream().map(m -> imaginary[m]).toArray(double[][]::new));
    return true;
  }

  @Override
  public double[] truthDeg() {
    return truth.at((int) given - 1);
  }

  @Override
  public double done() {
    return (double) given / snapshots;
  }

  @Override
  public void close() {
    stream.ifPresent(NpyStream::close);
  }
}
