package org.hybridprecoder.decomposition;

import java.util.OptionalInt;
import org.hybridprecoder.core.BadInputException;
import org.jspecify.annotations.Nullable;

/** The resolution B of the phase shifters: 1 to 16 bits, or infinite. */
public final class PhaseResolution {
  /** Phase shifters that take any phase. */
  public static final PhaseResolution INFINITE = new PhaseResolution(0);

  private static final int MOST_BITS = 16;
  private static final String ALLOWED = "a whole number from 1 to " + MOST_BITS + ", or inf";

  private final int bits;

  private PhaseResolution(int bits) {
    this.bits = bits;
  }

  /** The 2^B phases 2π b / 2^B. */
  public static PhaseResolution ofBits(int bits) {
    if (bits < 1 || bits > MOST_BITS) {
      throw BadInputException.of("bits", bits, ALLOWED);
    }
    return new PhaseResolution(bits);
  }

  /** Reads a number of bits, or {@code inf}. */
  public static PhaseResolution parse(String text) {
    if (text.matches("(?i)\\+?\\.?inf(inity|inite)?|∞")) {
      return INFINITE;
    }
    if (!text.matches("\\+?\\d{1,9}(\\.0{1,2})?")) {
      throw BadInputException.of("bits", text, ALLOWED);
    }
    return ofBits((int) Double.parseDouble(text));
  }

  /** The number of bits, B; empty if the shifters take any phase. */
  public OptionalInt bits() {
    return bits == 0 ? OptionalInt.empty() : OptionalInt.of(bits);
  }

  /** The furthest that rounding moves a unit phasor, |1 − exp(jπ/2^B)|: the paper's Table II. */
  public double roundingDistance() {
    return bits == 0 ? 0 : 2 * Math.sin(Math.PI / (2 << bits));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PhaseResolution that && bits == that.bits;
  }

  @Override
  public int hashCode() {
    return bits;
  }

  @Override
  public String toString() {
    return bits == 0 ? "inf" : Integer.toString(bits);
  }
}
