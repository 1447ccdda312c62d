package org.hybridprecoder.io.internal.recording;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.io.internal.stored.Stored;
import org.hybridprecoder.io.internal.stored.StoredArray;
import org.hybridprecoder.io.internal.stored.Variables;
import org.hybridprecoder.io.internal.table.Heading;
import org.hybridprecoder.io.internal.table.Sheet;

/** The rows of a MATLAB, Octave or NumPy array. */
final class StoredSnapshots implements Snapshots {
  private final StoredArray array;
  private final String variable;
  private final String format;
  private int rows;

  /** A vector with an entry for each of the pilots is one row. */
  StoredSnapshots(Variables stored, Optional<String> name, int pilots) {
    Stored.Numeric chosen = stored.choose(name);
    StoredArray whole = chosen.array().get();
    array = whole.columns() == 1 && whole.rows() == pilots ? whole.transposed() : whole;
    variable = chosen.name();
    format = stored.format();
  }

  @Override
  public int width() {
    return array.columns();
  }

  private Optional<Complex> at(int row, int column) {
    return Optional.of(array.entries().at(row, column))
        .filter(value -> !value.isNaN() && !value.isInfinite());
  }

  @Override
  public List<Complex> head() {
    return IntStream.range(0, Math.min(HEAD, array.rows()) * width())
        .mapToObj(k -> at(k / width(), k % width()))
        .flatMap(Optional::stream)
        .toList();
  }

  @Override
  public Optional<Level> level() {
    return Level.named(new Heading(Sheet.lastName(variable)));
  }

  @Override
  public List<String> notes() {
    return List.of(format + (variable.isEmpty() ? "" : ", variable " + variable));
  }

  @Override
  public boolean next(double[] real, double[] imaginary) {
    if (rows == array.rows()) {
      return false;
    }
    for (int c = 0; c < real.length; c++) {
      Complex value = at(rows, c).orElse(Complex.NaN);
      real[c] = value.getReal();
      imaginary[c] = value.getImaginary();
    }
    rows++;
    return true;
  }

  @Override
  public BadInputException refusal(int entry, String clause) {
    return Sheet.of(array, "column").columns.get(entry).refusal(rows - 1, clause);
  }

  @Override
  public double done() {
    return (double) rows / array.rows();
  }
}
