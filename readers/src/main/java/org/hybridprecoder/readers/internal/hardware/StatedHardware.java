package org.hybridprecoder.readers.internal.hardware;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Angles;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.decomposition.AnalogNetwork;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.ShifterDirection;
import org.hybridprecoder.decomposition.ShifterStates;
import org.hybridprecoder.decomposition.Wiring;
import org.hybridprecoder.readers.internal.matrix.Matrices;
import org.hybridprecoder.readers.internal.table.ComplexColumns;

/**
 * What a user says about the hardware that sends a matrix.
 *
 * @param wiring which F_RF must keep to
 * @param switched whether the phases switch, even if the file does not say so
 * @param states the shifters' real states, which take the place of those that the matrix asks for
 * @param shifter what a rising code does
 * @param limit what its power limits
 */
public record StatedHardware(
    Wiring wiring,
    boolean switched,
    Optional<ShifterStates> states,
    Optional<ShifterDirection> shifter,
    PowerLimit limit) {
  /** An entry within this share of a state is that state; tables print about four digits. */
  private static final double SAME = 1e-3;

  /**
   * A matrix on its hardware.
   *
   * @param network empty if nothing is known to lie between chains and elements
   */
  public record Sent(Transmitter transmitter, Optional<AnalogNetwork> network) {}

  /**
   * Puts a file's matrices on this hardware. A plain matrix on switched phases is one chain's
   * codebook.
   *
   * @param areCodes whether the entries were read from codes, and so are the nominal phasors
   * @param conjugate whether the file was made for aᴴF
   * @param powerMw under the limit; by default the file's own
   */
  public Sent send(
      Matrices.Transmitted file,
      AntennaArray array,
      boolean areCodes,
      boolean conjugate,
      Optional<Double> powerMw) {
    ComplexMatrix meant = file.reading().matrix();
    Checks.precoderNorm(meant);
    if (meant.rows() != array.size()) {
      throw BadInputException.of(
          "precoder", meant, "one row for each of the array's " + array.size() + " elements");
    }
    UnaryOperator<ComplexMatrix> ours = matrix -> conjugate ? matrix.conjugate() : matrix;
    boolean changing = switched || file.marks().switched();
    if (file.analog().isEmpty() && !wiring.equals(Wiring.FULL)) {
      throw new BadInputException(
          "wiring applies only to a file with F_RF and F_BB; a plain matrix has one shifter for each element");
    }
    if (file.analog().isEmpty() && !changing && states.isPresent()) {
      throw new BadInputException(
          "states apply only to a file with F_RF and F_BB, or with --switched to one chain's codebook");
    }
    if (file.analog().isEmpty() && !changing) {
      return new Sent(
          Transmitter.digital(ours.apply(meant).times(factor(meant, meant, powerMw)))
              .withPowerLimit(limit),
          Optional.empty());
    }
    ComplexMatrix asked = file.analog().orElse(meant);
    ComplexMatrix analog =
        states.map(table -> onStates(asked, table, file.codes(), areCodes)).orElse(asked);
    ComplexMatrix unscaled =
        file.analog().isPresent() ? file.baseband() : ComplexMatrix.identity(meant.columns());
    ComplexMatrix baseband =
        ours.apply(unscaled).times(factor(analog.times(unscaled), meant, powerMw));
    Transmitter transmitter =
        changing
            ? Transmitter.switched(ours.apply(analog), baseband)
            : Transmitter.hybrid(ours.apply(analog), baseband);
    // A file may have more chains than elements, which no stated wiring has.
    Optional<AnalogNetwork> network =
        transmitter.rfChains() > array.size() && wiring.equals(Wiring.FULL)
            ? Optional.empty()
            : Optional.of(
                network(
                    array,
                    transmitter.rfChains(),
                    states.map(ShifterStates::resolution).orElse(PhaseResolution.INFINITE),
                    changing));
    network.ifPresent(stated -> requireWired(analog, stated));
    boolean even =
        limit == PowerLimit.TOTAL
            && changing
            && transmitter.rfChains() == 1
            && isEven(transmitter.precoder())
            && network.orElseThrow().inherentLimit() == PowerLimit.ELEMENT;
    return new Sent(transmitter.withPowerLimit(even ? PowerLimit.ELEMENT : limit), network);
  }

  /** Whether a rising code turns the phase backwards, in the physical convention. */
  public boolean lags() {
    return shifter.equals(Optional.of(ShifterDirection.LAGS));
  }

  private double factor(ComplexMatrix sent, ComplexMatrix meant, Optional<Double> powerMw) {
    double norm = Checks.precoderNorm(sent);
    // Dividing first keeps the squares of very large and very small matrices finite.
    double size = norm * Math.sqrt(limit.powerMw(sent.times(1 / norm)));
    return powerMw
            .map(Math::sqrt)
            .orElseGet(() -> meant.norm() * Math.sqrt(limit.powerMw(meant.times(1 / meant.norm()))))
        / size;
  }

  /** The network of so many chains on an array. */
  public AnalogNetwork network(
      AntennaArray array, int chains, PhaseResolution resolution, boolean changing) {
    AnalogNetwork ideal = AnalogNetwork.of(array, chains, wiring, resolution);
    AnalogNetwork directed = shifter.map(ideal::withShifter).orElse(ideal);
    AnalogNetwork fixed = states.map(directed::withStates).orElse(directed);
    return changing ? fixed.switched() : fixed;
  }

  private static boolean isEven(ComplexMatrix precoder) {
    ComplexMatrix unit = precoder.times(1 / precoder.norm());
    return PowerLimit.ELEMENT.powerMw(unit) < 1 + SAME;
  }

  private static void requireWired(ComplexMatrix analog, AnalogNetwork network) {
    for (int n = 0; n < analog.rows(); n++) {
      for (int c = 0; c < analog.columns(); c++) {
        if (analog.get(n, c).abs() > 0 && !network.isWired(n, c % network.rfChains())) {
          throw new BadInputException(
              "F_RF connects element "
                  + n
                  + " to chain "
                  + c % network.rfChains()
                  + " (counted from 0), but the wiring does not");
        }
      }
    }
  }

  /**
   * The states of the file's codes. Without any, its entries must be the table's states, or their
   * phases, or the nominal phasors of their codes.
   */
  private ComplexMatrix onStates(
      ComplexMatrix asked, ShifterStates table, Optional<ComplexMatrix> codes, boolean areCodes) {
    List<Complex> states = table.responses();
    List<Complex> nominal =
        IntStream.range(0, states.size())
            .mapToObj(
                code -> ComplexColumns.phasor((lags() ? -360.0 : 360.0) * code / states.size()))
            .toList();
    List<Complex> phases =
        states.stream()
            .map(state -> ComplexColumns.phasor(Math.toDegrees(state.getArgument())))
            .toList();
    for (List<Complex> candidates :
        areCodes ? List.of(nominal) : List.of(states, phases, nominal)) {
      Optional<int[][]> match = matched(asked, candidates, codes);
      if (match.isPresent()) {
        int[][] found = match.get();
        return ComplexMatrix.of(
            asked.rows(),
            asked.columns(),
            (n, c) -> found[c][n] < 0 ? Complex.ZERO : states.get(found[c][n]));
      }
    }
    throw new BadInputException(
        "states: the matrix holds neither this table's %s states nor the nominal phases of %s-bit codes; for a table of codes, add --entries codes:%2$s"
            .formatted(states.size(), table.resolution()));
  }

  /**
   * The code of each entry, [column][row], if all are these candidates at one common size; −1 for
   * 0.
   */
  private static Optional<int[][]> matched(
      ComplexMatrix asked, List<Complex> candidates, Optional<ComplexMatrix> stored) {
    Complex strongest =
        IntStream.range(0, asked.rows() * asked.columns())
            .mapToObj(k -> asked.get(k % asked.rows(), k / asked.rows()))
            .max(Comparator.comparingDouble(Complex::abs))
            .orElseThrow();
    // The strongest entry is one of the candidates with its phase, which sets the size.
    return candidates.stream()
        .filter(
            candidate ->
                candidate.abs() > 0
                    && Angles.apart(candidate.getArgument(), strongest.getArgument()) < SAME)
        .flatMap(
            candidate ->
                codesOf(asked.times(candidate.abs() / strongest.abs()), candidates, stored)
                    .stream())
        .findFirst();
  }

  private static Optional<int[][]> codesOf(
      ComplexMatrix entries, List<Complex> candidates, Optional<ComplexMatrix> stored) {
    Optional<ComplexMatrix> fitting =
        stored.filter(
            codes -> codes.rows() == entries.rows() && codes.columns() == entries.columns());
    int[][] found = new int[entries.columns()][entries.rows()];
    for (int c = 0; c < entries.columns(); c++) {
      for (int n = 0; n < entries.rows(); n++) {
        Complex entry = entries.get(n, c);
        OptionalInt code =
            (fitting.isPresent()
                    ? IntStream.of((int) fitting.get().real(n, c))
                        .filter(own -> own >= 0 && own < candidates.size())
                    : IntStream.range(0, candidates.size()))
                .filter(own -> candidates.get(own).subtract(entry).abs() <= SAME * entry.abs())
                .findFirst();
        if (code.isEmpty() && entry.abs() > 0) {
          return Optional.empty();
        }
        found[c][n] = code.orElse(-1);
      }
    }
    return Optional.of(found);
  }
}
