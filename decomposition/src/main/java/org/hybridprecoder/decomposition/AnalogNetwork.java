package org.hybridprecoder.decomposition;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.check.Friends;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.decomposition.internal.hardware.Alphabet;
import org.hybridprecoder.decomposition.internal.hardware.Circuit;
import org.hybridprecoder.decomposition.internal.hardware.MeasuredStates;
import org.hybridprecoder.decomposition.internal.hardware.States;

/**
 * The phase shifters between the RF chains and the elements: how they are wired, which states they
 * have, and whether they switch from pilot to pilot. Immutable.
 */
public final class AnalogNetwork {
  static {
    Circuit.Access<AnalogNetwork> access = network -> network.circuit;
    Friends.grant(AnalogNetwork.class, access);
  }

  final Circuit circuit;

  private final Wiring wiring;
  private final PhaseResolution resolution;
  private final Optional<ShifterStates> states;
  private final Optional<ShifterDirection> shifter;

  private AnalogNetwork(
      Circuit circuit,
      Wiring wiring,
      PhaseResolution resolution,
      Optional<ShifterStates> states,
      Optional<ShifterDirection> shifter) {
    this.circuit = circuit;
    this.shifter = shifter;
    this.wiring = wiring;
    this.resolution = resolution;
    this.states = states;
    Optional<ShifterDirection> measured = states.flatMap(ShifterStates::direction);
    if (shifter.isPresent() && measured.isPresent() && !shifter.equals(measured)) {
      throw BadInputException.of(
          "shifter",
          Checks.label(shifter.get()),
          Checks.label(measured.get())
              + ", as the table of states says, in which a positive phase leads; if it lists delays, name that column delay_deg");
    }
  }

  /**
   * Ideal shifters that keep their phases over all pilots.
   *
   * @throws BadInputException if the wiring does not fit the array and the chains
   */
  public static AnalogNetwork of(
      AntennaArray array, int rfChains, Wiring wiring, PhaseResolution resolution) {
    return new AnalogNetwork(
        new Circuit(wiring.on(array, rfChains), Alphabet.of(resolution.bits()), false),
        wiring,
        resolution,
        Optional.empty(),
        Optional.empty());
  }

  /** The paper's network. */
  static AnalogNetwork of(DecompositionProblem problem) {
    return new AnalogNetwork(
        Circuit.full(
            problem.target().rows(), problem.rfChains(), Alphabet.of(problem.resolution().bits())),
        Wiring.FULL,
        problem.resolution(),
        Optional.empty(),
        Optional.empty());
  }

  /** This network with shifters that have measured states, which must agree with the resolution. */
  public AnalogNetwork withStates(ShifterStates measured) {
    if (!measured.resolution().equals(resolution)) {
      throw BadInputException.of(
          "bits",
          resolution,
          measured.resolution() + ", as the table has " + measured.responses().size() + " states");
    }
    return new AnalogNetwork(
        circuit.with(new MeasuredStates(measured.responses()), isSwitched()),
        wiring,
        resolution,
        Optional.of(measured),
        shifter);
  }

  /**
   * This network with shifters whose rising code acts in the given direction. For ideal ones that
   * changes only which code each state has; measured states must agree with it.
   */
  public AnalogNetwork withShifter(ShifterDirection direction) {
    return new AnalogNetwork(circuit, wiring, resolution, states, Optional.of(direction));
  }

  /**
   * This network with shifters that switch from pilot to pilot. With one chain, all pilots have the
   * same drive.
   */
  public AnalogNetwork switched() {
    return new AnalogNetwork(
        circuit.with(circuit.states, true), wiring, resolution, states, shifter);
  }

  /** The number of elements, N_Tx. */
  public int elements() {
    return circuit.elements;
  }

  /** The number of RF chains, N_RF. */
  public int rfChains() {
    return circuit.chains;
  }

  /** The rule by which it is wired. */
  public Wiring wiring() {
    return wiring;
  }

  /** Whether a shifter lies between an element and a chain, both counted from 0. */
  public boolean isWired(int element, int chain) {
    return circuit.isWired(element, Objects.checkIndex(chain, rfChains()));
  }

  /** Whether the shifters switch from pilot to pilot. */
  public boolean isSwitched() {
    return circuit.switched;
  }

  /** The resolution of the shifters, B. */
  public PhaseResolution resolution() {
    return resolution;
  }

  /** The measured states; empty for ideal shifters. */
  public Optional<ShifterStates> states() {
    return states;
  }

  /** What a rising code does, if that is stated. Ideal states are otherwise exp(+j2π code/2^B). */
  public Optional<ShifterDirection> shifter() {
    return shifter;
  }

  /**
   * The kernels number ideal states by rising phase. This turns their number into the shifter's
   * code, and back.
   */
  int recoded(int code) {
    return states.isEmpty() && shifter.equals(Optional.of(ShifterDirection.LAGS))
        ? Math.floorMod(-code, circuit.states.levels())
        : code;
  }

  /**
   * The limit that it keeps by itself: one switched chain, with states of one gain, drives all
   * elements alike.
   */
  public PowerLimit inherentLimit() {
    return circuit.hasEqualDrive() && circuit.states.isFlat()
        ? PowerLimit.ELEMENT
        : PowerLimit.TOTAL;
  }

  /**
   * Finishes a decomposition from its codes: solves for the F_BB that comes nearest to a target, at
   * its power.
   *
   * @param codes [element][column of F_RF]; those where nothing is wired are ignored
   */
  public Decomposition complete(ComplexMatrix target, int[][] codes) {
    DecompositionProblem problem = problem(target);
    int columns = circuit.columns(target.columns());
    if (codes.length != elements()
        || Arrays.stream(codes).anyMatch(row -> row.length != columns)
        || resolution.bits().isEmpty()) {
      throw new BadInputException(
          "the codes must be "
              + elements()
              + " x "
              + columns
              + ", and the shifters must have finitely many");
    }
    int[][] kept = new int[elements()][columns];
    Dense phasors = new Dense(elements(), columns);
    for (int n = 0; n < elements(); n++) {
      for (int c = 0; c < columns; c++) {
        kept[n][c] = Decomposition.UNWIRED;
        if (circuit.isWired(n, c)) {
          kept[n][c] = Checks.count("code", codes[n][c], 0, circuit.states.levels() - 1);
          circuit.states.put(recoded(kept[n][c]), phasors.re[c], phasors.im[c], n);
        }
      }
    }
    return fitted(problem, phasors, Optional.of(kept));
  }

  /**
   * Finishes a decomposition from the wanted F_RF, in place of its codes. Each shifter takes the
   * state that is nearest to its entry, times √N_Tx.
   *
   * @param analog a row for each element, and a column for each chain, or if switched for each
   *     chain of each pilot
   */
  public Decomposition complete(ComplexMatrix target, ComplexMatrix analog) {
    DecompositionProblem problem = problem(target);
    int columns = circuit.columns(target.columns());
    if (analog.rows() != elements() || analog.columns() != columns) {
      throw BadInputException.of("F_RF", analog, elements() + " x " + columns);
    }
    Dense phasors = Dense.of(analog).scale(Math.sqrt(elements()));
    return nearestCodes(phasors)
        .map(codes -> complete(target, codes))
        .orElseGet(() -> fitted(problem, circuit.round(phasors), Optional.empty()));
  }

  /** Empty at infinite resolution. */
  Optional<int[][]> nearestCodes(Dense phasors) {
    States own = circuit.states;
    return own.finite()
        ? Optional.of(
            IntStream.range(0, phasors.rows)
                .mapToObj(
                    n ->
                        IntStream.range(0, phasors.columns)
                            .map(c -> recoded(own.best(phasors.re[c][n], phasors.im[c][n], 1)))
                            .toArray())
                .toArray(int[][]::new))
        : Optional.empty();
  }

  /** Refuses a target that does not fit. */
  DecompositionProblem problem(ComplexMatrix target) {
    circuit.requireFit(target);
    return new DecompositionProblem(target, rfChains(), resolution);
  }

  private Decomposition fitted(
      DecompositionProblem problem, Dense phasors, Optional<int[][]> codes) {
    if (phasors.norm() == 0) {
      throw new BadInputException("every shifter is in a state of no gain, so nothing is sent");
    }
    ComplexMatrix target = problem.target();
    return Decomposition.atPower(
        problem,
        this,
        phasors,
        codes,
        circuit.baseband(phasors, Dense.of(target).scale(1 / target.norm())));
  }
}
