package org.hybridprecoder.decomposition;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.check.Checks;

/**
 * The measured states of a phase shifter, which all shifters of a network share.
 *
 * @param responses the complex gain of each code from 0 on: 2^B of them, for B from 1 to 12
 */
public record ShifterStates(List<Complex> responses) {
  /** A move tries every state, so finer shifters are better taken as ideal. */
  private static final int MOST_BITS = 12;

  /**
   * States that span half the circle or more in order are over twice as like one ideal shifter as
   * the other.
   */
  private static final double CLEAR = 2;

  /** Refuses a table that no shifter has. */
  public ShifterStates {
    responses = List.copyOf(responses);
    int count = responses.size();
    if (count < 2 || count > 1 << MOST_BITS || Integer.bitCount(count) != 1) {
      throw BadInputException.of(
          "number of states",
          count,
          "2^B, one for each code of a shifter with 1 to " + MOST_BITS + " bits");
    }
    Checks.range(
        "gain of the strongest state",
        responses.stream().mapToDouble(Complex::abs).max().orElseThrow(),
        1e-9,
        1e9);
    if (responses.stream().map(state -> state.add(Complex.ZERO)).distinct().count() == 1) {
      throw new BadInputException("all states are the same, so the shifter cannot steer");
    }
  }

  /** From each code's gain in dB and its phase in degrees. */
  public static ShifterStates of(double[] gainsDb, double[] phasesDeg) {
    if (gainsDb.length != phasesDeg.length) {
      throw BadInputException.of(
          "number of phases", phasesDeg.length, gainsDb.length + ", as many as gains");
    }
    return new ShifterStates(
        IntStream.range(0, gainsDb.length)
            .mapToObj(
                code ->
                    ComplexUtils.polar2Complex(
                        Math.pow(10, gainsDb[code] / 20), Math.toRadians(phasesDeg[code])))
            .toList());
  }

  /**
   * Which way the phases go round as the code rises; empty if that is not clear, as with one bit.
   */
  Optional<ShifterDirection> direction() {
    double leading = likenessToIdeal(1);
    double lagging = likenessToIdeal(-1);
    return Math.max(leading, lagging) <= CLEAR * Math.min(leading, lagging) + 1e-9
        ? Optional.empty()
        : Optional.of(leading > lagging ? ShifterDirection.LEADS : ShifterDirection.LAGS);
  }

  /** The correlation of their phases with those of an ideal shifter that turns this way. */
  private double likenessToIdeal(int sign) {
    return IntStream.range(0, responses.size())
        .mapToObj(
            code ->
                ComplexUtils.polar2Complex(
                    1,
                    responses.get(code).getArgument()
                        - sign * 2 * Math.PI * code / responses.size()))
        .reduce(Complex.ZERO, Complex::add)
        .abs();
  }

  /** The number of bits that their codes have. */
  public PhaseResolution resolution() {
    return PhaseResolution.ofBits(Integer.numberOfTrailingZeros(responses.size()));
  }
}
