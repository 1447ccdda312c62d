package org.hybridprecoder.readers.internal.hardware;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Angles;
import org.hybridprecoder.readers.internal.matrix.Marks;
import org.hybridprecoder.readers.internal.matrix.Matrices;
import org.hybridprecoder.readers.internal.matrix.Reading;

/**
 * The signs that a user states for a file of matrices. The file's numbers stand as they are, but
 * its codes are what was loaded into the shifters, so F_RF follows those.
 *
 * @param lags whether the shifters are stated to lag, which implies the physical convention
 */
public record Signs(Convention convention, boolean lags) {
  /** Radians; a file of single precision is well within it. */
  private static final double SAME = 1e-5;

  private static final int MOST_BITS = 16;

  /**
   * What is sent under these signs.
   *
   * @param areCodes whether a plain matrix was read from codes, as exp(+j2π code/2^B)
   */
  public Matrices.Transmitted applyTo(Matrices.Transmitted file, boolean areCodes) {
    Reading reading = file.reading();
    Marks made = file.marks();
    if (file.analog().isEmpty()) {
      return areCodes && lags
          ? Matrices.Transmitted.plain(
              reading.as(reading.matrix().conjugate(), "of shifters that lag"), made)
          : file;
    }
    ComplexMatrix analog = file.analog().get();
    if (!file.codes().map(codes -> areIdeal(analog, codes, made.lags())).orElse(true)) {
      return file;
    }
    // The paper's shifters lag, so these are two ways to write one design.
    boolean restated =
        made.ofLayout() && (made.physical() ? made.lags() && convention == Convention.PAPER : lags);
    if (!restated && (file.codes().isEmpty() || made.lags() == lags)) {
      return file;
    }
    ComplexMatrix baseband = restated ? file.baseband().conjugate() : file.baseband();
    return new Matrices.Transmitted(
        reading.as(
            analog.conjugate().times(baseband),
            restated
                ? "both conjugated into the " + Checks.label(convention) + " convention"
                : "F_RF conjugated, as its codes were made for shifters that turn the other way"),
        Optional.of(analog.conjugate()),
        baseband,
        file.codes(),
        made);
  }

  /** Whether the phases are those of the codes on an ideal shifter of some resolution. */
  private static boolean areIdeal(ComplexMatrix analog, ComplexMatrix codes, boolean lagging) {
    int rows = analog.rows();
    return codes.rows() == rows
        && codes.columns() == analog.columns()
        && IntStream.rangeClosed(1, MOST_BITS)
            .mapToDouble(bits -> (lagging ? -2 : 2) * Math.PI / (1 << bits))
            .anyMatch(
                step ->
                    IntStream.range(0, rows * analog.columns())
                        .allMatch(
                            k ->
                                codes.real(k % rows, k / rows) < 0
                                    || Angles.apart(
                                            analog.get(k % rows, k / rows).getArgument(),
                                            step * codes.real(k % rows, k / rows))
                                        < SAME));
  }
}
