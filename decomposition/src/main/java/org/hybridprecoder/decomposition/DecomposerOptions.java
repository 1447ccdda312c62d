package org.hybridprecoder.decomposition;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.internal.check.Checks;

/** The settings of a decomposer. Immutable. */
public final class DecomposerOptions {
  private long seed = 1;
  private Optional<Start> start = Optional.empty();
  private double rhoScale = 1;
  private int outerIterations = 10;
  private int innerIterations = 50;
  private boolean history;
  private double effort = 1;
  private PhaseResolution startResolution = PhaseResolution.INFINITE;
  private Optional<AntennaArray> array = Optional.empty();

  private DecomposerOptions() {}

  /** Seed 1, the method's own start, and the paper's 10 outer and 50 inner iterations. */
  public static DecomposerOptions defaults() {
    return new DecomposerOptions();
  }

  private DecomposerOptions with(Consumer<DecomposerOptions> change) {
    DecomposerOptions copy = new DecomposerOptions();
    copy.seed = seed;
    copy.start = start;
    copy.rhoScale = rhoScale;
    copy.outerIterations = outerIterations;
    copy.innerIterations = innerIterations;
    copy.history = history;
    copy.effort = effort;
    copy.startResolution = startResolution;
    copy.array = array;
    change.accept(copy);
    return copy;
  }

  /** Sets the seed of all random choices. */
  public DecomposerOptions withSeed(long value) {
    return with(copy -> copy.seed = value);
  }

  /** Sets the start, for the methods that have several. */
  public DecomposerOptions withStart(Start value) {
    return with(copy -> copy.start = Optional.of(value));
  }

  /**
   * For {@code admm}: multiplies the ρ of the paper's Theorem 1. Below 1 the theorem no longer
   * applies.
   */
  public DecomposerOptions withRhoScale(double value) {
    return with(copy -> copy.rhoScale = Checks.range("rho-scale", value, 1e-6, 1e6));
  }

  /** For {@code admm}: sets the numbers of outer and inner iterations, I_max and k_max. */
  public DecomposerOptions withIterations(int outer, int inner) {
    return with(
        copy -> {
          copy.outerIterations = Checks.count("outer iterations", outer, 1, 1_000_000);
          copy.innerIterations = Checks.count("inner iterations", inner, 1, 1_000_000);
        });
  }

  /** For {@code search} and the robust method: multiplies the work that they spend. */
  public DecomposerOptions withEffort(double value) {
    return with(copy -> copy.effort = Checks.range("effort", value, 0.001, 10_000));
  }

  /** For {@code manifold}: the resolution at which its start is computed; infinite by default. */
  public DecomposerOptions withStartResolution(PhaseResolution value) {
    return with(copy -> copy.startResolution = value);
  }

  /**
   * For {@code omp}: the array whose steering vectors it picks from; a half-wavelength linear one
   * by default.
   */
  public DecomposerOptions withArray(AntennaArray value) {
    return with(copy -> copy.array = Optional.of(value));
  }

  /** Asks for {@link Decomposition#history}, which costs time. */
  public DecomposerOptions withHistory() {
    return with(copy -> copy.history = true);
  }

  /** The seed of all random choices. */
  public long seed() {
    return seed;
  }

  /** The start; empty for the method's own default. */
  public Optional<Start> start() {
    return start;
  }

  /** The factor on the ADMM penalty ρ of the paper's Theorem 1. */
  public double rhoScale() {
    return rhoScale;
  }

  /** How many times {@code admm} alternates between F_BB and F_RF: the paper's I_max. */
  public int outerIterations() {
    return outerIterations;
  }

  /** How many ADMM iterations each step for F_RF takes: the paper's k_max. */
  public int innerIterations() {
    return innerIterations;
  }

  /** The factor on the work of {@code search} and of the robust method; 1 by default. */
  public double effort() {
    return effort;
  }

  /** The resolution of a start that another decomposer computes. */
  public PhaseResolution startResolution() {
    return startResolution;
  }

  /** The array, where it is known. */
  public Optional<AntennaArray> array() {
    return array;
  }

  /** Whether the history is wanted. */
  public boolean history() {
    return history;
  }

  /** For {@link Decomposer#check}: refuses a start or a ρ that a method would otherwise ignore. */
  public void requireOnly(String decomposer, List<Start> starts, boolean takesRho) {
    if (start.isPresent() && !starts.contains(start.get())) {
      throw BadInputException.of(
          "start",
          Checks.label(start.get()),
          (starts.isEmpty()
                  ? "no start"
                  : String.join(" or ", starts.stream().map(Checks::label).toList()))
              + " with decomposer "
              + decomposer);
    }
    if (rhoScale != 1 && !takesRho) {
      throw BadInputException.of(
          "rho-scale", rhoScale, "no rho-scale with decomposer " + decomposer);
    }
  }
}
