package org.hybridprecoder.readers.internal.matrix;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.number.Numbers;

/**
 * A matrix, with how its file was read.
 *
 * @param matrix a row for each element
 * @param notes phrases for the line "read as"
 * @param warnings sentences on what may have been meant otherwise
 */
public record Reading(ComplexMatrix matrix, List<String> notes, List<String> warnings) {
  /** This reading, with a phrase before its notes. */
  Reading from(String source) {
    return new Reading(matrix, Stream.concat(Stream.of(source), notes.stream()).toList(), warnings);
  }

  /** Another matrix in its place, and why. */
  public Reading as(ComplexMatrix other, String why) {
    return new Reading(other, Stream.concat(notes.stream(), Stream.of(why)).toList(), warnings);
  }

  /** This reading, with more warnings. */
  public Reading warning(List<String> more) {
    return new Reading(matrix, notes, Stream.concat(warnings.stream(), more.stream()).toList());
  }

  /** This reading, with rows and columns exchanged. */
  Reading transposed(String why) {
    return as(matrix.transpose(), why);
  }

  /** Numbers of which no header says anything. */
  static Reading of(ComplexMatrix numbers, Optional<Entries> declared) {
    boolean real =
        IntStream.range(0, numbers.columns())
            .allMatch(
                c ->
                    IntStream.range(0, numbers.rows()).allMatch(r -> numbers.imaginary(r, c) == 0));
    Entries entries = declared.orElse(Entries.COMPLEX);
    return new Reading(
        entries.of(numbers),
        List.of(
            entries.equals(Entries.COMPLEX)
                ? (real ? "real entries" : "complex entries")
                : entries.toString()),
        real && declared.isEmpty() ? looksLike(numbers).stream().toList() : List.of());
  }

  /** Weights are seldom above 1 in size, and phases in degrees seldom all below 30. */
  private static Optional<String> looksLike(ComplexMatrix real) {
    Supplier<DoubleStream> values =
        () ->
            IntStream.range(0, real.rows() * real.columns())
                .mapToDouble(k -> real.real(k % real.rows(), k / real.rows()));
    double largest = values.get().map(Math::abs).max().orElseThrow();
    boolean codes =
        values.get().allMatch(value -> value >= 0 && value == Math.rint(value))
            && values.get().anyMatch(value -> value == 0)
            && largest >= 3
            && largest < 256
            && Integer.bitCount((int) largest + 1) == 1;
    String guess =
        codes
            ? "codes; if they are, add --entries codes:" + Integer.bitCount((int) largest)
            : largest >= 30 && largest <= 3600
                ? "phases in degrees; if they are, add --entries phase-deg"
                : "";
    return guess.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the matrix is real, with entries up to "
                + Numbers.rounded(largest, 4)
                + ", and was read as amplitudes, but they look like "
                + guess
                + " (--entries complex confirms amplitudes)");
  }
}
