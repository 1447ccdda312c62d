package org.hybridprecoder.decomposition;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.model.Transmitter;

/** A feasible hybrid precoder on an {@link AnalogNetwork}. Immutable. */
public final class Decomposition {
  /** The code of a place without a shifter. */
  static final int UNWIRED = -1;

  private final DecompositionProblem problem;
  private final AnalogNetwork network;
  private final Optional<int[][]> codes;
  private final ComplexMatrix analog;
  private final ComplexMatrix baseband;
  private final List<Iteration> history;

  /**
   * The start of a decomposer, or one of its outer iterations.
   *
   * @param error DecpErr after it
   * @param lagrangians for {@code admm}, the augmented Lagrangian over ‖F_opt‖² after each inner
   *     iteration; otherwise empty
   */
  public record Iteration(double error, List<Double> lagrangians) {
    /** Copies the list. */
    public Iteration {
      lagrangians = List.copyOf(lagrangians);
    }
  }

  private Decomposition(
      DecompositionProblem problem,
      AnalogNetwork network,
      ComplexMatrix analog,
      Optional<int[][]> codes,
      ComplexMatrix baseband,
      List<Iteration> history) {
    this.problem = problem;
    this.network = network;
    this.analog = analog;
    this.codes = codes;
    this.baseband = baseband;
    this.history = List.copyOf(history);
  }

  /** Scales the phasors to F_RF, and the baseband to the target's power, both in place. */
  static Decomposition atPower(
      DecompositionProblem problem,
      AnalogNetwork network,
      Dense phasors,
      Optional<int[][]> codes,
      Dense baseband) {
    double root = Math.sqrt(phasors.rows);
    baseband.scale(problem.target().norm() * root / phasors.times(baseband).norm());
    return new Decomposition(
        problem,
        network,
        phasors.scale(1 / root).toMatrix(),
        codes,
        baseband.toMatrix(),
        List.of());
  }

  /** These F_RF and F_BB, on a network that differs at most in how it numbers its states. */
  Decomposition on(AnalogNetwork other) {
    Dense phasors = Dense.of(analog).scale(Math.sqrt(analog.rows()));
    return other.shifter().equals(network.shifter())
        ? this
        : new Decomposition(problem, other, analog, other.nearestCodes(phasors), baseband, history);
  }

  /** What was decomposed. */
  public DecompositionProblem problem() {
    return problem;
  }

  /** The hardware that it is for. */
  public AnalogNetwork network() {
    return network;
  }

  /**
   * The analog matrix F_RF: a row for each element and a column for each RF chain; if switched, for
   * each chain of the first pilot, then of the next. An entry is its shifter's state over √N_Tx,
   * which for an ideal shifter is exp(j2π code / 2^B) / √N_Tx, or the conjugate if it {@link
   * ShifterDirection#LAGS}. It is 0 where nothing is wired.
   */
  public ComplexMatrix analog() {
    return analog;
  }

  /**
   * The baseband matrix F_BB, in √mW: a row for each column of F_RF, a column for each pilot. If
   * switched, it is block diagonal.
   */
  public ComplexMatrix baseband() {
    return baseband;
  }

  /** F_RF F_BB. A decomposer gives it the target's power. */
  public ComplexMatrix product() {
    return analog.times(baseband);
  }

  /** F_RF and F_BB as hardware without errors, under the limit that the network keeps by itself. */
  public Transmitter transmitter() {
    return (network.isSwitched()
            ? Transmitter.switched(analog, baseband)
            : Transmitter.hybrid(analog, baseband))
        .withPowerLimit(network.inherentLimit());
  }

  /** These settings of the shifters for another target, behind an F_BB that is taken as it is. */
  public Decomposition withBaseband(ComplexMatrix target, ComplexMatrix newBaseband) {
    if (newBaseband.rows() != analog.columns()
        || newBaseband.columns() != target.columns()
        || network.circuit.columns(target.columns()) != analog.columns()) {
      throw BadInputException.of(
          "F_BB",
          newBaseband,
          analog.columns()
              + " x "
              + (network.isSwitched() ? baseband : target).columns()
              + ", as many columns as the target");
    }
    if (network.isSwitched()) {
      Checks.blockDiagonal(newBaseband);
    }
    return new Decomposition(network.problem(target), network, analog, codes, newBaseband, history);
  }

  /**
   * The error below which no network of so many chains can go: the problem's floor, or 0 if it is
   * switched.
   */
  public double errorFloor() {
    return network.isSwitched() ? 0 : problem.errorFloor();
  }

  /** The relative error ‖F_opt − F_RF F_BB‖ / ‖F_opt‖: the paper's DecpErr. */
  public double error() {
    return problem.target().minus(product()).norm() / problem.target().norm();
  }

  /**
   * The code of each phase shifter, [element][column of F_RF], from 0 to 2^B − 1, and −1 where
   * nothing is wired; empty at infinite resolution.
   */
  public Optional<int[][]> codes() {
    return codes.map(table -> Arrays.stream(table).map(int[]::clone).toArray(int[][]::new));
  }

  /**
   * The phase of one entry of F_RF, in degrees from 0 up to but not including 360; 0 where nothing
   * is wired.
   *
   * @param chain the column of F_RF
   */
  public double phaseDeg(int element, int chain) {
    return codes
        .map(table -> table[element][chain])
        .filter(code -> code != UNWIRED)
        .map(network::recoded)
        .map(network.circuit.states::phaseDeg)
        .orElseGet(() -> (Math.toDegrees(analog.get(element, chain).getArgument()) + 360) % 360);
  }

  /**
   * The start and the iterations that led here, if {@link DecomposerOptions#withHistory} asked for
   * them and the method has any.
   */
  public List<Iteration> history() {
    return history;
  }

  /** This decomposition, with a decomposer's record of its iterations. */
  public Decomposition withHistory(List<Iteration> iterations) {
    return new Decomposition(problem, network, analog, codes, baseband, iterations);
  }

  /**
   * The paper's DecpUB: a bound on the absolute error ‖F_opt − F_RF F_BB‖ if these phases are
   * rounded to a coarser resolution and F_BB is kept.
   */
  public double roundingErrorBound(PhaseResolution coarser) {
    double constant =
        Math.sqrt((double) analog.rows() * analog.columns()) * analog.norm() * baseband.norm();
    return error() * problem.target().norm() + constant * coarser.roundingDistance();
  }
}
