package org.hybridprecoder.decomposition.internal.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Basis;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.HermitianEigen;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.decomposition.AnalogNetwork;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.DecompositionProblem;
import org.hybridprecoder.decomposition.internal.Circuits;
import org.hybridprecoder.decomposition.internal.ScaledProblem;
import org.hybridprecoder.decomposition.internal.hardware.Circuit;
import org.hybridprecoder.decomposition.internal.hardware.LeastSquares;
import org.hybridprecoder.decomposition.internal.hardware.States;

/**
 * Our own decomposer: {@link PhaseDescent} under {@link Annealing}, and the exact decomposition
 * where there is one.
 */
public final class PhaseSearch implements Decomposer {
  /**
   * Sweeps at effort 1. Problems whose sweep takes fewer than SMALL complex products get more, and
   * those above LARGE get fewer.
   */
  private static final int SWEEPS = 110;

  private static final int FEWEST_SWEEPS = 40;
  private static final double SMALL = 3000;
  private static final double LARGE = 5e5;

  /**
   * From this many products in all, and always in the rough landscape of 1 bit, two runs go side by
   * side and the better one is kept.
   */
  private static final double PARALLEL_WORK = 5e6;

  /** Called by {@link ServiceLoader}. */
  public PhaseSearch() {}

  @Override
  public String name() {
    return "search";
  }

  @Override
  public String description() {
    return "annealed descent on single phases, with the baseband eliminated";
  }

  @Override
  public Optional<String> declines(AnalogNetwork network) {
    return Optional.empty();
  }

  @Override
  public Decomposition decompose(DecompositionProblem problem, DecomposerOptions options) {
    ScaledProblem scaled = new ScaledProblem(this, problem, options);
    return scaled.finish(
        search(
            Circuit.full(scaled.target.rows, scaled.chains, scaled.alphabet),
            scaled.target,
            options,
            1));
  }

  @Override
  public Decomposition decompose(
      ComplexMatrix target, AnalogNetwork network, DecomposerOptions options) {
    Circuit circuit = Circuits.of(network);
    if (circuit.isPapers()) {
      return Decomposer.super.decompose(target, network, options);
    }
    check(network.resolution(), options);
    circuit.requireFit(target);
    Checks.notInterrupted();
    Dense unit = Dense.of(target).scale(1 / Checks.precoderNorm(target));
    // At an equal drive, each shifter can only take the phase of its own entry.
    Dense phasors =
        circuit.hasEqualDrive() ? circuit.round(unit) : byPieces(circuit, unit, options);
    return network.complete(target, phasors.scale(1 / Math.sqrt(circuit.elements)).toMatrix());
  }

  private static Dense byPieces(Circuit circuit, Dense target, DecomposerOptions options) {
    Dense phasors = new Dense(circuit.elements, circuit.columns(target.columns));
    List<Circuit.Piece> pieces = circuit.pieces(target.columns);
    for (int k = 0; k < pieces.size(); k++) {
      Circuit.Piece piece = pieces.get(k);
      Dense own = target.select(piece.elements(), piece.pilots());
      if (own.energy() < 1e-60) {
        // A piece that stays silent may have any phases.
        own.re[0][0] = 1;
      }
      Dense found =
          search(
              piece.circuit(),
              own.scale(1 / own.norm()),
              options.withSeed(Seeds.child(options.seed(), k)),
              pieces.size());
      if (piece.circuit().isPapers()) {
        LeastSquares.repair(found);
      }
      phasors.assignSelected(piece.elements(), piece.chains(), found);
    }
    return phasors;
  }

  /** The phasors of one of so many pieces that share the work, for a target of unit norm. */
  private static Dense search(
      Circuit circuit, Dense target, DecomposerOptions options, int pieces) {
    States states = circuit.states;
    RandomGenerator random = Seeds.stream(options.seed(), 0);
    if (circuit.isPapers() && circuit.chains == circuit.elements) {
      return states.random(circuit.elements, circuit.chains, random);
    }
    boolean oneBit = states.levels() == 2;
    Dense directions =
        oneBit && circuit.isPapers()
            ? packedRealDirections(target)
            : HermitianEigen.principal(target, 1e-13);
    if (circuit.isPapers() && !states.finite() && 2 * directions.columns <= circuit.chains) {
      // Eigenvalues of the Gram matrix cannot tell a weak direction from none; pivoted Gram-Schmidt
      // can.
      Dense span = Basis.span(target, 1e-12);
      return InformedStarts.of(
          span, Math.min(span.columns, circuit.chains / 2), circuit.chains, states, random);
    }
    double work =
        (double) pieces * circuit.elements * circuit.chains * (directions.columns + circuit.chains);
    int sweeps =
        (int)
            Math.ceil(
                options.effort()
                    * (oneBit ? 0.7 : 1)
                    * (work > LARGE
                        ? Math.max(FEWEST_SWEEPS, SWEEPS * LARGE / work)
                        : Math.max(SWEEPS, Math.min(10 * SWEEPS, SMALL * SWEEPS / work))));
    // One bit has two runs, so each is shorter. The number of runs depends on the problem alone, so
    // the result is the same on any number of threads.
    IntStream runs =
        work * sweeps > PARALLEL_WORK || oneBit
            ? IntStream.range(0, 2).parallel()
            : IntStream.of(0);
    return runs.mapToObj(
            run ->
                new Annealing(circuit, directions, Seeds.stream(options.seed(), 1L + run), sweeps)
                    .run())
        .min(Comparator.comparingDouble(Annealing::residual))
        .orElseThrow()
        .phasors();
  }

  /**
   * Real phasors see only Re(T Tᴴ), and treat a column's real and imaginary parts as two targets.
   * Packing its real factor in pairs halves the work.
   */
  private static Dense packedRealDirections(Dense target) {
    Dense parts = new Dense(target.rows, 2 * target.columns);
    for (int c = 0; c < target.columns; c++) {
      parts.re[2 * c] = target.re[c];
      parts.re[2 * c + 1] = target.im[c];
    }
    Dense real = HermitianEigen.principal(parts, 1e-13);
    Dense packed = real.view(0, (real.columns + 1) / 2);
    for (int c = packed.columns; c < real.columns; c++) {
      packed.im[c - packed.columns] = real.re[c];
    }
    return packed;
  }
}
