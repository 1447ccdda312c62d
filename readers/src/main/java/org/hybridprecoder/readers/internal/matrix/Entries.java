package org.hybridprecoder.readers.internal.matrix;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.readers.internal.table.ComplexColumns;
import org.hybridprecoder.readers.internal.table.Unit;

/**
 * What a user says the numbers of a matrix file are.
 *
 * @param phaseUnit present for phases
 * @param bits present for the codes of a shifter with so many bits
 */
public record Entries(Optional<Unit> phaseUnit, OptionalInt bits) {
  /** The numbers are the entries. */
  public static final Entries COMPLEX = new Entries(Optional.empty(), OptionalInt.empty());

  /** What a refusal of an undeclared table ends with. */
  static final String ASK =
      "say what it holds with --entries phase-deg, phase-rad, codes:B or complex, and add --transpose if each line is a beam";

  /** Reads the value of {@code --entries}. */
  public static Entries parse(String text) {
    String name = text.strip().toLowerCase(Locale.ROOT);
    if (name.matches("codes:([1-9]|1[0-6])")) {
      return new Entries(
          Optional.empty(), OptionalInt.of(Integer.parseInt(name.substring("codes:".length()))));
    }
    return switch (name) {
      case "complex" -> COMPLEX;
      case "phase-deg" -> new Entries(Optional.of(Unit.DEG), OptionalInt.empty());
      case "phase-rad" -> new Entries(Optional.of(Unit.RAD), OptionalInt.empty());
      default ->
          throw BadInputException.of(
              "entries", text, "complex, phase-deg, phase-rad, or codes:B with B from 1 to 16");
    };
  }

  /** The entries that a file's numbers stand for. */
  ComplexMatrix of(ComplexMatrix numbers) {
    return equals(COMPLEX)
        ? numbers
        : ComplexMatrix.of(
            numbers.rows(), numbers.columns(), (r, c) -> phasor(numbers.get(r, c), r, c));
  }

  private Complex phasor(Complex number, int row, int column) {
    double value = number.getReal();
    int levels = 1 << bits.orElse(0);
    if (number.getImaginary() != 0
        || (bits.isPresent() && (value != Math.rint(value) || value < 0 || value >= levels))) {
      throw BadInputException.of(
          "entry at row " + (row + 1) + ", column " + (column + 1),
          number.getImaginary() == 0 ? Numbers.plain(value) : "a complex number",
          bits.isPresent()
              ? "a whole number from 0 to " + (levels - 1) + ", as " + this + " are"
              : "a real number, as " + this + " are");
    }
    return ComplexColumns.phasor(value * phaseUnit.map(unit -> unit.size).orElse(360.0 / levels));
  }

  @Override
  public String toString() {
    return phaseUnit
        .map(unit -> "phases in " + unit.plural)
        .orElse(bits.isPresent() ? bits.getAsInt() + "-bit codes" : "entries");
  }
}
