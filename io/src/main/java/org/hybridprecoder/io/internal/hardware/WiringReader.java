package org.hybridprecoder.io.internal.hardware;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.decomposition.Wiring;
import org.hybridprecoder.io.internal.matrix.Entries;
import org.hybridprecoder.io.internal.matrix.Matrices;
import org.hybridprecoder.io.internal.matrix.Reading;
import org.hybridprecoder.io.internal.text.InputFiles;

/** Reads a wiring: a matrix of 0 and 1, with a row for each element and a column for each chain. */
public final class WiringReader {
  private static final Matrices NUMBERS =
      new Matrices(Optional.empty(), Optional.of(Entries.COMPLEX), false);

  /**
   * What a table holds.
   *
   * @param note how it was read
   */
  public record Read(Wiring wiring, String note) {}

  private WiringReader() {}

  /** From a file of any format. */
  public static Read read(Path file) {
    Reading reading = NUMBERS.read(file);
    return InputFiles.naming(file.toString(), () -> of(reading));
  }

  /** From the text of a table; {@code source} names it in messages. */
  public static Read parse(String text, String source) {
    return of(NUMBERS.parse(text, source));
  }

  private static Read of(Reading reading) {
    ComplexMatrix table = reading.matrix();
    boolean[][] wired = new boolean[table.rows()][table.columns()];
    for (int n = 0; n < table.rows(); n++) {
      for (int c = 0; c < table.columns(); c++) {
        wired[n][c] = table.real(n, c) == 1;
        if (table.imaginary(n, c) != 0 || !(wired[n][c] || table.real(n, c) == 0)) {
          throw BadInputException.of(
              "wiring at row " + (n + 1) + ", column " + (c + 1),
              table.imaginary(n, c) == 0 ? Numbers.plain(table.real(n, c)) : "a complex number",
              "1 where the chain feeds the element, and 0 elsewhere");
        }
      }
    }
    return new Read(
        Wiring.of(wired),
        table.rows()
            + " elements x "
            + table.columns()
            + " chains; "
            + Stream.concat(reading.notes().stream(), reading.warnings().stream())
                .collect(Collectors.joining("; ")));
  }
}
