package org.hybridprecoder.readers.internal.snapshots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.readers.internal.stored.StoredArray;
import org.hybridprecoder.readers.internal.table.NamedArray;
import org.hybridprecoder.readers.internal.table.Table;

/**
 * A nameless array with a column for each pilot, as the wrappers send again and again. It has no
 * headings to understand, and looking for them would take longer than an estimate.
 */
final class BareSnapshots implements Snapshots {
  private final StoredArray array;
  private final Head head;
  private int given;

  private BareSnapshots(StoredArray array, PilotList pilots, String format) {
    this.array = array;
    List<List<Complex>> first = new ArrayList<>();
    for (int row = 0; row < Math.min(HEAD, array.rows()); row++) {
      Complex[] own = new Complex[array.columns()];
      for (int m = 0; m < own.length; m++) {
        own[m] = entry(row, m);
      }
      first.add(List.of(own));
    }
    head =
        new Head(
            first,
            array.complex(),
            Optional.empty(),
            pilots.numbers(),
            0,
            List.of(format),
            List.of());
  }

  /** Empty for any other file, and if an outer column could hold times. */
  static Optional<Snapshots> of(Table file, PilotList pilots) {
    return file.named("")
        .filter(own -> file.request.equals(Table.Request.NONE) && own.tensor().shape().length == 2)
        .map(NamedArray::matrix)
        .filter(own -> own.columns() == pilots.numbers().size() && own.columns() > 1)
        .filter(
            own ->
                !(own.entries().at(0, 0).getReal() >= Stamps.EPOCH
                    || own.entries().at(0, own.columns() - 1).getReal() >= Stamps.EPOCH))
        .map(own -> new BareSnapshots(own, pilots, file.format()));
  }

  private Complex entry(int row, int pilot) {
    Complex value = array.entries().at(row, pilot);
    return value.isInfinite() || value.isNaN() ? Complex.NaN : value;
  }

  @Override
  public Optional<LogTable> table() {
    return Optional.empty();
  }

  @Override
  public Head head() {
    return head;
  }

  @Override
  public boolean next(double[] real, double[] imaginary) {
    if (given == array.rows()) {
      return false;
    }
    for (int m = 0; m < real.length; m++) {
      Complex value = entry(given, m);
      real[m] = value.getReal();
      imaginary[m] = value.getImaginary();
    }
    given++;
    return true;
  }

  @Override
  public double[] truthDeg() {
    return new double[0];
  }

  @Override
  public BadInputException refusal(int pilot, String clause) {
    return new BadInputException(
        "row %s: column %s holds %s, %s"
            .formatted(given, pilot + 1, Numbers.plain(entry(given - 1, pilot).getReal()), clause));
  }

  @Override
  public double done() {
    return (double) given / array.rows();
  }
}
