package org.hybridprecoder.decomposition;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.decomposition.internal.hardware.Alphabet;

/** A feasible hybrid precoder for a {@link DecompositionProblem}. Immutable. */
public final class Decomposition {
  private final DecompositionProblem problem;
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

  Decomposition(
      DecompositionProblem problem,
      ComplexMatrix analog,
      ComplexMatrix baseband,
      List<Iteration> history) {
    this.problem = problem;
    this.analog = analog;
    this.baseband = baseband;
    this.history = List.copyOf(history);
  }

  /** What was decomposed. */
  public DecompositionProblem problem() {
    return problem;
  }

  /**
   * The analog matrix F_RF: a row for each element and a column for each RF chain, with entries
   * exp(j2π code / 2^B) / √N_Tx.
   */
  public ComplexMatrix analog() {
    return analog;
  }

  /** The baseband matrix F_BB, in √mW: a row for each RF chain, a column for each pilot. */
  public ComplexMatrix baseband() {
    return baseband;
  }

  /** F_RF F_BB, which has the target's power. */
  public ComplexMatrix product() {
    return analog.times(baseband);
  }

  /** The relative error ‖F_opt − F_RF F_BB‖ / ‖F_opt‖: the paper's DecpErr. */
  public double error() {
    return problem.target().minus(product()).norm() / problem.target().norm();
  }

  /**
   * The code of each phase shifter, [element][chain], from 0 to 2^B − 1; empty at infinite
   * resolution.
   */
  public Optional<int[][]> codes() {
    Alphabet alphabet = Alphabet.of(problem.resolution().bits());
    if (!alphabet.finite()) {
      return Optional.empty();
    }
    int[][] codes = new int[analog.rows()][analog.columns()];
    for (int n = 0; n < codes.length; n++) {
      for (int c = 0; c < analog.columns(); c++) {
        codes[n][c] = alphabet.code(analog.real(n, c), analog.imaginary(n, c));
      }
    }
    return Optional.of(codes);
  }

  /** One phase shifter's setting, in degrees from 0 up to but not including 360. */
  public double phaseDeg(int element, int chain) {
    OptionalInt bits = problem.resolution().bits();
    if (bits.isPresent()) {
      return Alphabet.of(problem.resolution().bits())
              .code(analog.real(element, chain), analog.imaginary(element, chain))
          * 360.0
          / (1 << bits.getAsInt());
    }
    return (Math.toDegrees(analog.get(element, chain).getArgument()) + 360) % 360;
  }

  /**
   * The start and the iterations that led here, if {@link DecomposerOptions#withHistory} asked for
   * them and the method has any.
   */
  public List<Iteration> history() {
    return history;
  }

  /** The same decomposition, with a decomposer's record of its iterations. */
  public Decomposition withHistory(List<Iteration> iterations) {
    return new Decomposition(problem, analog, baseband, iterations);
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
